; Does Container entail [Induction] step P subset P -> inh MuF subset P ?
; unsat: the claim holds in every model of the axioms.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
; Sets as terms. A value of Sets is a subset of the carrier, and an element is its singleton.
; (single x): x has exactly one member. (mem x A): x is a singleton within A.
(declare-sort Sets 0)
(declare-fun single (Sets) Bool)
(declare-fun mem (Sets Sets) Bool)
(assert (forall ((x Sets) (A Sets)) (! (=> (mem x A) (single x)) :pattern ((mem x A)))))
(assert (forall ((x Sets)) (! (=> (single x) (mem x x)) :pattern ((single x)))))
(assert (forall ((x Sets) (y Sets)) (! (=> (and (mem x y) (single y)) (= x y)) :pattern ((mem x y)))))
; The carrier is not empty.
(declare-fun some () Sets)
(assert (single some))
; True of every set. To assert it of a term shows that term to the triggers.
(declare-fun seen (Sets) Bool)
; A set that is no singleton is empty or has two members.
(declare-fun first (Sets) Sets)
(declare-fun second (Sets) Sets)
(assert (forall ((A Sets) (x Sets)) (!
  (=> (and (mem x A) (not (single A)))
      (and (mem (first A) A) (mem (second A) A) (not (= (first A) (second A)))))
  :pattern ((single A) (mem x A)))))
(declare-fun def!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 () Sets)
(declare-fun A!1 () Sets)
(declare-fun MuF!1 () Sets)
(declare-fun NuF!1 () Sets)
(declare-fun leaf!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun B!1 () Sets)
(declare-fun pair!1 () Sets)
(declare-fun cons!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun unrolled!2 () Sets)
(declare-fun b!12 (Sets Sets) Sets)
(declare-fun y!57 (Sets) Sets)
(declare-fun differs!4 (Sets) Sets)
(declare-fun P!4 () Sets)
(declare-fun y!79 () Sets)
(declare-fun b!20 (Sets Sets) Sets)
(declare-fun y!80 (Sets) Sets)
(declare-fun differs!8 (Sets) Sets)
(declare-fun a!60 () Sets)
(declare-fun a!61 () Sets)
(declare-fun y!81 () Sets)
(declare-fun y!82 () Sets)
(declare-fun a!62 () Sets)
(declare-fun a!63 () Sets)
(declare-fun y!83 () Sets)
(declare-fun b!23 (Sets Sets) Sets)
(declare-fun y!91 (Sets) Sets)
(declare-fun differs!12 (Sets) Sets)
(declare-fun a!72 (Sets) Sets)
(declare-fun a!73 (Sets) Sets)
(declare-fun y!99 (Sets) Sets)
(declare-fun a!78 (Sets) Sets)
(declare-fun a!79 (Sets) Sets)
(declare-fun y!108 (Sets) Sets)
(declare-fun b!30 (Sets Sets) Sets)
(declare-fun y!115 (Sets) Sets)
(declare-fun differs!16 (Sets) Sets)
(declare-fun a!92 (Sets) Sets)
(declare-fun a!93 (Sets) Sets)
(declare-fun y!131 (Sets) Sets)
(declare-fun b!35 (Sets) Sets)
(declare-fun y!132 (Sets) Sets)
(declare-fun differs!20 (Sets) Sets)
(declare-fun a!102 (Sets) Sets)
(declare-fun a!103 (Sets) Sets)
(declare-fun y!146 (Sets) Sets)
(declare-fun b!40 (Sets Sets) Sets)
(declare-fun y!147 (Sets) Sets)
(declare-fun differs!24 (Sets) Sets)
(declare-fun a!106 (Sets Sets Sets) Sets)
(declare-fun a!107 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!48 Sets) (x!20 Sets)) (! (or (not (single y!48)) (not (single x!20)) (mem y!48 (app!1 def!1 x!20))) :pattern ((mem y!48 (app!1 def!1 x!20))))) :named Definedness!1))
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [A.Sort] sorts A
(assert (! (mem A!1 (app!1 inh!1 Sort!1)) :named A.Sort!1))
; [MuF.Sort] sorts MuF
(assert (! (mem MuF!1 (app!1 inh!1 Sort!1)) :named MuF.Sort!1))
; [NuF.Sort] sorts NuF
(assert (! (mem NuF!1 (app!1 inh!1 Sort!1)) :named NuF.Sort!1))
; [leaf.Functional] function leaf : A
(assert (! (mem leaf!1 (app!1 inh!1 A!1)) :named leaf.Functional!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!22 Sets) (y!50 Sets)) (! (or (not (single x!22)) (not (mem y!50 (app!1 iniMor!1 x!22)))) :pattern ((mem y!50 (app!1 iniMor!1 x!22))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [No Positions] inh (B leaf) = bottom
(assert (! (forall ((y!52 Sets)) (! (not (mem y!52 (app!1 inh!1 (app!1 B!1 leaf!1)))) :pattern ((mem y!52 (app!1 inh!1 (app!1 B!1 leaf!1)))))) :named No_Positions!1))
; [Functional] forall a : A. forall f. f in pow (inh MuF) (B a) -> cons <a, f> : MuF
(assert (! (and (forall ((a!44 Sets) (f!14 Sets) (y!58 Sets)) (! (or (not (single f!14)) (not (mem a!44 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!44) f!14)) (app!1 inh!1 MuF!1)) (not (mem y!58 (app!1 inh!1 (app!1 B!1 a!44)))) (mem (b!12 a!44 f!14) (app!1 inh!1 (app!1 B!1 a!44)))) :pattern ((app!1 (app!1 pair!1 a!44) f!14) (mem y!58 (app!1 inh!1 (app!1 B!1 a!44)))))) (forall ((a!44 Sets) (f!14 Sets) (y!58 Sets)) (! (or (not (single f!14)) (not (mem a!44 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!44) f!14)) (app!1 inh!1 MuF!1)) (not (mem y!58 (app!1 inh!1 (app!1 B!1 a!44)))) (not (mem (app!1 f!14 (b!12 a!44 f!14)) (app!1 inh!1 MuF!1)))) :pattern ((app!1 (app!1 pair!1 a!44) f!14) (mem y!58 (app!1 inh!1 (app!1 B!1 a!44)))))) (forall ((a!44 Sets)) (! (or (not (single iniMor!1)) (not (mem a!44 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!44) iniMor!1)) (app!1 inh!1 MuF!1)) (mem (y!57 a!44) (app!1 inh!1 (app!1 B!1 a!44)))) :pattern ((app!1 B!1 a!44)) :pattern ((app!1 pair!1 a!44)) :pattern ((mem a!44 (app!1 inh!1 A!1))))) (forall ((a!44 Sets) (f!14 Sets)) (! (or (not (single f!14)) (not (mem a!44 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!44) f!14)) (app!1 inh!1 MuF!1)) (mem (y!57 a!44) (app!1 inh!1 (app!1 B!1 a!44))) (and (mem (differs!4 f!14) iniMor!1) (not (= f!14 (differs!4 f!14)))) (and (single f!14) (not (mem f!14 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!44) f!14))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= (app!1 inh!1 MuF!1) mu!1) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= (app!1 inh!1 NuF!1) nu!1) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem y!79 (app!1 inh!1 MuF!1)) (forall ((y!71 Sets) (a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (mem y!71 P!4) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (mem (b!20 a!54 a!55) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((y!71 Sets) (a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (mem y!71 P!4) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) P!4))) :pattern ((mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((y!71 Sets) (a!54 Sets)) (! (or (not (single iniMor!1)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))) (mem y!71 P!4) (mem (y!80 a!54) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))))) (forall ((y!71 Sets) (a!54 Sets) (a!55 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (mem y!71 P!4) (mem (y!80 a!54) (app!1 inh!1 (app!1 B!1 a!54))) (and (mem (differs!8 a!55) iniMor!1) (not (= a!55 (differs!8 a!55)))) (and (single a!55) (not (mem a!55 iniMor!1)))) :pattern ((mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))))) (not (mem y!79 P!4)) (or (not (mem y!79 mu!1)) (and (single a!61) (mem a!60 (app!1 inh!1 A!1)) (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!60) a!61))) (or (and (mem y!81 (app!1 inh!1 (app!1 B!1 a!60))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (mem (app!1 a!61 b!18) mu!1)) :pattern ((app!1 a!61 b!18)) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) (mem (app!1 a!61 b!18) P!4) (single a!63)) :pattern ((app!1 a!61 b!18)) :pattern ((mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) (mem (app!1 a!61 b!18) P!4) (mem a!62 (app!1 inh!1 A!1))) :pattern ((app!1 a!61 b!18)) :pattern ((mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) (mem (app!1 a!61 b!18) P!4) (mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63)))) :pattern ((app!1 a!61 b!18)) :pattern ((mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) (mem (app!1 a!61 b!18) P!4) (and (mem y!83 (app!1 inh!1 (app!1 B!1 a!62))) (forall ((b!19 Sets)) (! (or (not (mem b!19 (app!1 inh!1 (app!1 B!1 a!62)))) (mem (app!1 a!63 b!19) P!4)) :pattern ((app!1 a!63 b!19)) :pattern ((mem b!19 (app!1 inh!1 (app!1 B!1 a!62))))))) (and (forall ((y!77 Sets)) (! (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!62)))) :pattern ((mem y!77 (app!1 inh!1 (app!1 B!1 a!62)))))) (= iniMor!1 a!63))) :pattern ((app!1 a!61 b!18)) :pattern ((mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) (mem (app!1 a!61 b!18) P!4) (not (mem y!82 P!4))) :pattern ((app!1 a!61 b!18)) :pattern ((mem (app!1 a!61 b!18) (app!1 inh!1 MuF!1))) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 a!60))))))) (and (forall ((y!78 Sets)) (! (not (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))) :pattern ((mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))))) (= iniMor!1 a!61)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!88 Sets) (a!66 Sets) (a!67 Sets) (y!92 Sets)) (! (or (not (single a!67)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))) (mem y!88 mu!1) (not (mem y!92 (app!1 inh!1 (app!1 B!1 a!66)))) (mem (b!23 a!66 a!67) (app!1 inh!1 (app!1 B!1 a!66)))) :pattern ((mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67))) (mem y!92 (app!1 inh!1 (app!1 B!1 a!66)))))) (forall ((y!88 Sets) (a!66 Sets) (a!67 Sets) (y!92 Sets)) (! (or (not (single a!67)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))) (mem y!88 mu!1) (not (mem y!92 (app!1 inh!1 (app!1 B!1 a!66)))) (not (mem (app!1 a!67 (b!23 a!66 a!67)) mu!1))) :pattern ((mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67))) (mem y!92 (app!1 inh!1 (app!1 B!1 a!66)))))) (forall ((y!88 Sets) (a!66 Sets)) (! (or (not (single iniMor!1)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) iniMor!1)))) (mem y!88 mu!1) (mem (y!91 a!66) (app!1 inh!1 (app!1 B!1 a!66)))) :pattern ((mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) iniMor!1)))))) (forall ((y!88 Sets) (a!66 Sets) (a!67 Sets)) (! (or (not (single a!67)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))) (mem y!88 mu!1) (mem (y!91 a!66) (app!1 inh!1 (app!1 B!1 a!66))) (and (mem (differs!12 a!67) iniMor!1) (not (= a!67 (differs!12 a!67)))) (and (single a!67) (not (mem a!67 iniMor!1)))) :pattern ((mem y!88 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67))))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!96 Sets)) (! (or (not (mem y!96 mu!1)) (single (a!73 y!96))) :pattern ((mem y!96 mu!1)))) (forall ((y!96 Sets)) (! (or (not (mem y!96 mu!1)) (mem (a!72 y!96) (app!1 inh!1 A!1))) :pattern ((mem y!96 mu!1)))) (forall ((y!96 Sets)) (! (or (not (mem y!96 mu!1)) (mem y!96 (app!1 cons!1 (app!1 (app!1 pair!1 (a!72 y!96)) (a!73 y!96))))) :pattern ((mem y!96 mu!1)))) (forall ((y!96 Sets)) (! (or (not (mem y!96 mu!1)) (and (mem (y!99 y!96) (app!1 inh!1 (app!1 B!1 (a!72 y!96)))) (forall ((b!25 Sets)) (! (or (not (mem b!25 (app!1 inh!1 (app!1 B!1 (a!72 y!96))))) (mem (app!1 (a!73 y!96) b!25) mu!1)) :pattern ((app!1 (a!73 y!96) b!25)) :pattern ((mem b!25 (app!1 inh!1 (app!1 B!1 (a!72 y!96)))))))) (and (forall ((y!98 Sets)) (! (not (mem y!98 (app!1 inh!1 (app!1 B!1 (a!72 y!96))))) :pattern ((mem y!98 (app!1 inh!1 (app!1 B!1 (a!72 y!96))))))) (= iniMor!1 (a!73 y!96)))) :pattern ((mem y!96 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!101 Sets)) (! (or (not (mem y!101 unrolled!1)) (mem y!101 mu!1)) :pattern ((mem y!101 mu!1)) :pattern ((mem y!101 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!105 Sets)) (! (or (not (mem y!105 nu!1)) (single (a!79 y!105))) :pattern ((mem y!105 nu!1)))) (forall ((y!105 Sets)) (! (or (not (mem y!105 nu!1)) (mem (a!78 y!105) (app!1 inh!1 A!1))) :pattern ((mem y!105 nu!1)))) (forall ((y!105 Sets)) (! (or (not (mem y!105 nu!1)) (mem y!105 (app!1 cons!1 (app!1 (app!1 pair!1 (a!78 y!105)) (a!79 y!105))))) :pattern ((mem y!105 nu!1)))) (forall ((y!105 Sets)) (! (or (not (mem y!105 nu!1)) (and (mem (y!108 y!105) (app!1 inh!1 (app!1 B!1 (a!78 y!105)))) (forall ((b!27 Sets)) (! (or (not (mem b!27 (app!1 inh!1 (app!1 B!1 (a!78 y!105))))) (mem (app!1 (a!79 y!105) b!27) nu!1)) :pattern ((app!1 (a!79 y!105) b!27)) :pattern ((mem b!27 (app!1 inh!1 (app!1 B!1 (a!78 y!105)))))))) (and (forall ((y!107 Sets)) (! (not (mem y!107 (app!1 inh!1 (app!1 B!1 (a!78 y!105))))) :pattern ((mem y!107 (app!1 inh!1 (app!1 B!1 (a!78 y!105))))))) (= iniMor!1 (a!79 y!105)))) :pattern ((mem y!105 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!112 Sets) (a!82 Sets) (a!83 Sets) (y!116 Sets)) (! (or (not (single a!83)) (not (mem a!82 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83)))) (mem y!112 nu!1) (not (mem y!116 (app!1 inh!1 (app!1 B!1 a!82)))) (mem (b!30 a!82 a!83) (app!1 inh!1 (app!1 B!1 a!82)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83))) (mem y!116 (app!1 inh!1 (app!1 B!1 a!82)))))) (forall ((y!112 Sets) (a!82 Sets) (a!83 Sets) (y!116 Sets)) (! (or (not (single a!83)) (not (mem a!82 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83)))) (mem y!112 nu!1) (not (mem y!116 (app!1 inh!1 (app!1 B!1 a!82)))) (not (mem (app!1 a!83 (b!30 a!82 a!83)) nu!1))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83))) (mem y!116 (app!1 inh!1 (app!1 B!1 a!82)))))) (forall ((y!112 Sets) (a!82 Sets)) (! (or (not (single iniMor!1)) (not (mem a!82 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) iniMor!1)))) (mem y!112 nu!1) (mem (y!115 a!82) (app!1 inh!1 (app!1 B!1 a!82)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) iniMor!1)))))) (forall ((y!112 Sets) (a!82 Sets) (a!83 Sets)) (! (or (not (single a!83)) (not (mem a!82 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83)))) (mem y!112 nu!1) (mem (y!115 a!82) (app!1 inh!1 (app!1 B!1 a!82))) (and (mem (differs!16 a!83) iniMor!1) (not (= a!83 (differs!16 a!83)))) (and (single a!83) (not (mem a!83 iniMor!1)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!82) a!83))))))))
; An unrolling of nu!1
(assert (forall ((y!118 Sets)) (! (or (not (mem y!118 nu!1)) (mem y!118 unrolled!2)) :pattern ((mem y!118 unrolled!2)) :pattern ((mem y!118 nu!1)))))
; A named set
(assert (and (forall ((y!125 Sets)) (! (or (not (mem y!125 unrolled!1)) (single (a!93 y!125))) :pattern ((mem y!125 unrolled!1)))) (forall ((y!125 Sets)) (! (or (not (mem y!125 unrolled!1)) (mem (a!92 y!125) (app!1 inh!1 A!1))) :pattern ((mem y!125 unrolled!1)))) (forall ((y!125 Sets)) (! (or (not (mem y!125 unrolled!1)) (mem y!125 (app!1 cons!1 (app!1 (app!1 pair!1 (a!92 y!125)) (a!93 y!125))))) :pattern ((mem y!125 unrolled!1)))) (forall ((y!125 Sets)) (! (or (not (mem y!125 unrolled!1)) (and (mem (y!131 y!125) (app!1 inh!1 (app!1 B!1 (a!92 y!125)))) (forall ((b!33 Sets)) (! (not (mem b!33 (app!1 inh!1 (app!1 B!1 (a!92 y!125))))) :pattern ((mem b!33 (app!1 inh!1 (app!1 B!1 (a!92 y!125)))))))) (and (forall ((y!127 Sets)) (! (not (mem y!127 (app!1 inh!1 (app!1 B!1 (a!92 y!125))))) :pattern ((mem y!127 (app!1 inh!1 (app!1 B!1 (a!92 y!125))))))) (= iniMor!1 (a!93 y!125)))) :pattern ((mem y!125 unrolled!1)))) (forall ((y!128 Sets) (a!90 Sets) (a!91 Sets) (y!133 Sets)) (! (or (not (single a!91)) (not (mem a!90 (app!1 inh!1 A!1))) (not (mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) a!91)))) (mem y!128 unrolled!1) (not (mem y!133 (app!1 inh!1 (app!1 B!1 a!90)))) (mem (b!35 a!90) (app!1 inh!1 (app!1 B!1 a!90)))) :pattern ((mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) a!91))) (mem y!133 (app!1 inh!1 (app!1 B!1 a!90)))))) (forall ((y!128 Sets) (a!90 Sets)) (! (or (not (single iniMor!1)) (not (mem a!90 (app!1 inh!1 A!1))) (not (mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) iniMor!1)))) (mem y!128 unrolled!1) (mem (y!132 a!90) (app!1 inh!1 (app!1 B!1 a!90)))) :pattern ((mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) iniMor!1)))))) (forall ((y!128 Sets) (a!90 Sets) (a!91 Sets)) (! (or (not (single a!91)) (not (mem a!90 (app!1 inh!1 A!1))) (not (mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) a!91)))) (mem y!128 unrolled!1) (mem (y!132 a!90) (app!1 inh!1 (app!1 B!1 a!90))) (and (mem (differs!20 a!91) iniMor!1) (not (= a!91 (differs!20 a!91)))) (and (single a!91) (not (mem a!91 iniMor!1)))) :pattern ((mem y!128 (app!1 cons!1 (app!1 (app!1 pair!1 a!90) a!91))))))))
; A named set
(assert (and (forall ((y!140 Sets)) (! (or (not (mem y!140 unrolled!2)) (single (a!103 y!140))) :pattern ((mem y!140 unrolled!2)))) (forall ((y!140 Sets)) (! (or (not (mem y!140 unrolled!2)) (mem (a!102 y!140) (app!1 inh!1 A!1))) :pattern ((mem y!140 unrolled!2)))) (forall ((y!140 Sets)) (! (or (not (mem y!140 unrolled!2)) (mem y!140 (app!1 cons!1 (app!1 (app!1 pair!1 (a!102 y!140)) (a!103 y!140))))) :pattern ((mem y!140 unrolled!2)))) (forall ((y!140 Sets)) (! (or (not (mem y!140 unrolled!2)) (and (mem (y!146 y!140) (app!1 inh!1 (app!1 B!1 (a!102 y!140)))) (forall ((b!38 Sets)) (! (or (not (mem b!38 (app!1 inh!1 (app!1 B!1 (a!102 y!140))))) (single (app!1 (a!103 y!140) b!38))) :pattern ((app!1 (a!103 y!140) b!38)) :pattern ((mem b!38 (app!1 inh!1 (app!1 B!1 (a!102 y!140)))))))) (and (forall ((y!142 Sets)) (! (not (mem y!142 (app!1 inh!1 (app!1 B!1 (a!102 y!140))))) :pattern ((mem y!142 (app!1 inh!1 (app!1 B!1 (a!102 y!140))))))) (= iniMor!1 (a!103 y!140)))) :pattern ((mem y!140 unrolled!2)))) (forall ((y!143 Sets) (a!100 Sets) (a!101 Sets) (y!148 Sets)) (! (or (not (single a!101)) (not (mem a!100 (app!1 inh!1 A!1))) (not (mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101)))) (mem y!143 unrolled!2) (not (mem y!148 (app!1 inh!1 (app!1 B!1 a!100)))) (mem (b!40 a!100 a!101) (app!1 inh!1 (app!1 B!1 a!100)))) :pattern ((mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101))) (mem y!148 (app!1 inh!1 (app!1 B!1 a!100)))))) (forall ((y!143 Sets) (a!100 Sets) (a!101 Sets) (y!148 Sets)) (! (or (not (single a!101)) (not (mem a!100 (app!1 inh!1 A!1))) (not (mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101)))) (mem y!143 unrolled!2) (not (mem y!148 (app!1 inh!1 (app!1 B!1 a!100)))) (not (single (app!1 a!101 (b!40 a!100 a!101))))) :pattern ((mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101))) (mem y!148 (app!1 inh!1 (app!1 B!1 a!100)))))) (forall ((y!143 Sets) (a!100 Sets)) (! (or (not (single iniMor!1)) (not (mem a!100 (app!1 inh!1 A!1))) (not (mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) iniMor!1)))) (mem y!143 unrolled!2) (mem (y!147 a!100) (app!1 inh!1 (app!1 B!1 a!100)))) :pattern ((mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) iniMor!1)))))) (forall ((y!143 Sets) (a!100 Sets) (a!101 Sets)) (! (or (not (single a!101)) (not (mem a!100 (app!1 inh!1 A!1))) (not (mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101)))) (mem y!143 unrolled!2) (mem (y!147 a!100) (app!1 inh!1 (app!1 B!1 a!100))) (and (single a!101) (not (mem a!101 iniMor!1))) (and (mem (differs!24 a!101) iniMor!1) (not (= a!101 (differs!24 a!101))))) :pattern ((mem y!143 (app!1 cons!1 (app!1 (app!1 pair!1 a!100) a!101))))))))
; app!1 is pointwise
(assert (forall ((y!149 Sets) (A!2 Sets) (A!3 Sets)) (! (or (not (mem y!149 (app!1 A!2 A!3))) (and (single A!2) (single A!3)) (and (or (not (single A!2)) (not (single A!3))) (mem (a!106 y!149 A!2 A!3) A!2) (mem (a!107 y!149 A!2 A!3) A!3) (mem y!149 (app!1 (a!106 y!149 A!2 A!3) (a!107 y!149 A!2 A!3))))) :pattern ((mem y!149 (app!1 A!2 A!3))))))
(assert (forall ((y!149 Sets) (A!2 Sets) (A!3 Sets) (a!104 Sets) (a!105 Sets)) (! (or (not (mem a!104 A!2)) (not (mem a!105 A!3)) (not (mem y!149 (app!1 a!104 a!105))) (mem y!149 (app!1 A!2 A!3))) :pattern ((mem a!104 A!2) (mem a!105 A!3) (mem y!149 (app!1 A!2 A!3))) :pattern ((mem a!104 A!2) (mem a!105 A!3) (app!1 A!2 A!3) (mem y!149 (app!1 a!104 a!105))))))
(check-sat)
