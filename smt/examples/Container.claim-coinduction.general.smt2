; Does Container entail [Coinduction] P subset step P -> P subset inh NuF ?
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
(declare-fun a!58 (Sets) Sets)
(declare-fun a!59 (Sets) Sets)
(declare-fun y!80 (Sets) Sets)
(declare-fun b!20 (Sets Sets) Sets)
(declare-fun y!81 () Sets)
(declare-fun b!21 (Sets Sets) Sets)
(declare-fun y!82 (Sets) Sets)
(declare-fun differs!11 (Sets) Sets)
(declare-fun y!83 (Sets) Sets)
(declare-fun differs!12 (Sets) Sets)
(declare-fun b!24 (Sets Sets) Sets)
(declare-fun y!92 (Sets) Sets)
(declare-fun differs!16 (Sets) Sets)
(declare-fun a!68 (Sets) Sets)
(declare-fun a!69 (Sets) Sets)
(declare-fun y!100 (Sets) Sets)
(declare-fun a!74 (Sets) Sets)
(declare-fun a!75 (Sets) Sets)
(declare-fun y!109 (Sets) Sets)
(declare-fun b!31 (Sets Sets) Sets)
(declare-fun y!116 (Sets) Sets)
(declare-fun differs!20 (Sets) Sets)
(declare-fun a!88 (Sets) Sets)
(declare-fun a!89 (Sets) Sets)
(declare-fun y!132 (Sets) Sets)
(declare-fun b!36 (Sets) Sets)
(declare-fun y!133 (Sets) Sets)
(declare-fun differs!24 (Sets) Sets)
(declare-fun a!98 (Sets) Sets)
(declare-fun a!99 (Sets) Sets)
(declare-fun y!147 (Sets) Sets)
(declare-fun b!41 (Sets Sets) Sets)
(declare-fun y!148 (Sets) Sets)
(declare-fun differs!28 (Sets) Sets)
(declare-fun a!102 (Sets Sets Sets) Sets)
(declare-fun a!103 (Sets Sets Sets) Sets)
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
(assert (! (and (forall ((a!42 Sets) (f!14 Sets) (y!58 Sets)) (! (or (not (single f!14)) (not (mem a!42 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!42) f!14)) (app!1 inh!1 MuF!1)) (not (mem y!58 (app!1 inh!1 (app!1 B!1 a!42)))) (mem (b!12 a!42 f!14) (app!1 inh!1 (app!1 B!1 a!42)))) :pattern ((app!1 (app!1 pair!1 a!42) f!14) (mem y!58 (app!1 inh!1 (app!1 B!1 a!42)))))) (forall ((a!42 Sets) (f!14 Sets) (y!58 Sets)) (! (or (not (single f!14)) (not (mem a!42 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!42) f!14)) (app!1 inh!1 MuF!1)) (not (mem y!58 (app!1 inh!1 (app!1 B!1 a!42)))) (not (mem (app!1 f!14 (b!12 a!42 f!14)) (app!1 inh!1 MuF!1)))) :pattern ((app!1 (app!1 pair!1 a!42) f!14) (mem y!58 (app!1 inh!1 (app!1 B!1 a!42)))))) (forall ((a!42 Sets)) (! (or (not (single iniMor!1)) (not (mem a!42 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!42) iniMor!1)) (app!1 inh!1 MuF!1)) (mem (y!57 a!42) (app!1 inh!1 (app!1 B!1 a!42)))) :pattern ((app!1 B!1 a!42)) :pattern ((app!1 pair!1 a!42)) :pattern ((mem a!42 (app!1 inh!1 A!1))))) (forall ((a!42 Sets) (f!14 Sets)) (! (or (not (single f!14)) (not (mem a!42 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!42) f!14)) (app!1 inh!1 MuF!1)) (mem (y!57 a!42) (app!1 inh!1 (app!1 B!1 a!42))) (and (mem (differs!4 f!14) iniMor!1) (not (= f!14 (differs!4 f!14)))) (and (single f!14) (not (mem f!14 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!42) f!14))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= (app!1 inh!1 MuF!1) mu!1) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= (app!1 inh!1 NuF!1) nu!1) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem y!79 P!4) (forall ((y!71 Sets)) (! (or (not (mem y!71 P!4)) (single (a!59 y!71))) :pattern ((mem y!71 P!4)))) (forall ((y!71 Sets)) (! (or (not (mem y!71 P!4)) (mem (a!58 y!71) (app!1 inh!1 A!1))) :pattern ((mem y!71 P!4)))) (forall ((y!71 Sets)) (! (or (not (mem y!71 P!4)) (mem y!71 (app!1 cons!1 (app!1 (app!1 pair!1 (a!58 y!71)) (a!59 y!71))))) :pattern ((mem y!71 P!4)))) (forall ((y!71 Sets)) (! (or (not (mem y!71 P!4)) (and (mem (y!80 y!71) (app!1 inh!1 (app!1 B!1 (a!58 y!71)))) (forall ((b!17 Sets)) (! (or (not (mem b!17 (app!1 inh!1 (app!1 B!1 (a!58 y!71))))) (mem (app!1 (a!59 y!71) b!17) P!4)) :pattern ((app!1 (a!59 y!71) b!17)) :pattern ((mem b!17 (app!1 inh!1 (app!1 B!1 (a!58 y!71)))))))) (and (forall ((y!73 Sets)) (! (not (mem y!73 (app!1 inh!1 (app!1 B!1 (a!58 y!71))))) :pattern ((mem y!73 (app!1 inh!1 (app!1 B!1 (a!58 y!71))))))) (= iniMor!1 (a!59 y!71)))) :pattern ((mem y!71 P!4)))) (not (mem y!79 (app!1 inh!1 NuF!1))) (or (mem y!79 nu!1) (and (forall ((a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (mem (b!20 a!54 a!55) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) nu!1))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) P!4)) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (mem y!81 P!4)) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!84 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) P!4)) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (and (forall ((a!56 Sets) (a!57 Sets) (y!85 Sets)) (! (or (not (single a!57)) (not (mem a!56 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57)))) (not (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))) (mem (b!21 a!56 a!57) (app!1 inh!1 (app!1 B!1 a!56)))) :pattern ((app!1 (app!1 pair!1 a!56) a!57) (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57))) (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))))) (forall ((a!56 Sets) (a!57 Sets) (y!85 Sets)) (! (or (not (single a!57)) (not (mem a!56 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57)))) (not (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))) (not (mem (app!1 a!57 (b!21 a!56 a!57)) P!4))) :pattern ((app!1 (app!1 pair!1 a!56) a!57) (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57))) (mem y!85 (app!1 inh!1 (app!1 B!1 a!56)))))) (forall ((a!56 Sets)) (! (or (not (single iniMor!1)) (not (mem a!56 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) iniMor!1)))) (mem (y!82 a!56) (app!1 inh!1 (app!1 B!1 a!56)))) :pattern ((app!1 B!1 a!56)) :pattern ((app!1 pair!1 a!56)) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) iniMor!1)))) :pattern ((mem a!56 (app!1 inh!1 A!1))))) (forall ((a!56 Sets) (a!57 Sets)) (! (or (not (single a!57)) (not (mem a!56 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57)))) (mem (y!82 a!56) (app!1 inh!1 (app!1 B!1 a!56))) (and (mem (differs!11 a!57) iniMor!1) (not (= a!57 (differs!11 a!57)))) (and (single a!57) (not (mem a!57 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!56) a!57)) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!56) a!57)))))))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!84 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets)) (! (or (not (single iniMor!1)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))) (mem (y!83 a!54) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((app!1 B!1 a!54)) :pattern ((app!1 pair!1 a!54)) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))) :pattern ((mem a!54 (app!1 inh!1 A!1))))) (forall ((a!54 Sets) (a!55 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (mem (y!83 a!54) (app!1 inh!1 (app!1 B!1 a!54))) (and (mem (differs!12 a!55) iniMor!1) (not (= a!55 (differs!12 a!55)))) (and (single a!55) (not (mem a!55 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55)) :pattern ((mem y!79 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))))))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!89 Sets) (a!62 Sets) (a!63 Sets) (y!93 Sets)) (! (or (not (single a!63)) (not (mem a!62 (app!1 inh!1 A!1))) (not (mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63)))) (mem y!89 mu!1) (not (mem y!93 (app!1 inh!1 (app!1 B!1 a!62)))) (mem (b!24 a!62 a!63) (app!1 inh!1 (app!1 B!1 a!62)))) :pattern ((mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63))) (mem y!93 (app!1 inh!1 (app!1 B!1 a!62)))))) (forall ((y!89 Sets) (a!62 Sets) (a!63 Sets) (y!93 Sets)) (! (or (not (single a!63)) (not (mem a!62 (app!1 inh!1 A!1))) (not (mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63)))) (mem y!89 mu!1) (not (mem y!93 (app!1 inh!1 (app!1 B!1 a!62)))) (not (mem (app!1 a!63 (b!24 a!62 a!63)) mu!1))) :pattern ((mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63))) (mem y!93 (app!1 inh!1 (app!1 B!1 a!62)))))) (forall ((y!89 Sets) (a!62 Sets)) (! (or (not (single iniMor!1)) (not (mem a!62 (app!1 inh!1 A!1))) (not (mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) iniMor!1)))) (mem y!89 mu!1) (mem (y!92 a!62) (app!1 inh!1 (app!1 B!1 a!62)))) :pattern ((mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) iniMor!1)))))) (forall ((y!89 Sets) (a!62 Sets) (a!63 Sets)) (! (or (not (single a!63)) (not (mem a!62 (app!1 inh!1 A!1))) (not (mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63)))) (mem y!89 mu!1) (mem (y!92 a!62) (app!1 inh!1 (app!1 B!1 a!62))) (and (mem (differs!16 a!63) iniMor!1) (not (= a!63 (differs!16 a!63)))) (and (single a!63) (not (mem a!63 iniMor!1)))) :pattern ((mem y!89 (app!1 cons!1 (app!1 (app!1 pair!1 a!62) a!63))))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!97 Sets)) (! (or (not (mem y!97 mu!1)) (single (a!69 y!97))) :pattern ((mem y!97 mu!1)))) (forall ((y!97 Sets)) (! (or (not (mem y!97 mu!1)) (mem (a!68 y!97) (app!1 inh!1 A!1))) :pattern ((mem y!97 mu!1)))) (forall ((y!97 Sets)) (! (or (not (mem y!97 mu!1)) (mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 (a!68 y!97)) (a!69 y!97))))) :pattern ((mem y!97 mu!1)))) (forall ((y!97 Sets)) (! (or (not (mem y!97 mu!1)) (and (mem (y!100 y!97) (app!1 inh!1 (app!1 B!1 (a!68 y!97)))) (forall ((b!26 Sets)) (! (or (not (mem b!26 (app!1 inh!1 (app!1 B!1 (a!68 y!97))))) (mem (app!1 (a!69 y!97) b!26) mu!1)) :pattern ((app!1 (a!69 y!97) b!26)) :pattern ((mem b!26 (app!1 inh!1 (app!1 B!1 (a!68 y!97)))))))) (and (forall ((y!99 Sets)) (! (not (mem y!99 (app!1 inh!1 (app!1 B!1 (a!68 y!97))))) :pattern ((mem y!99 (app!1 inh!1 (app!1 B!1 (a!68 y!97))))))) (= iniMor!1 (a!69 y!97)))) :pattern ((mem y!97 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!102 Sets)) (! (or (not (mem y!102 unrolled!1)) (mem y!102 mu!1)) :pattern ((mem y!102 mu!1)) :pattern ((mem y!102 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!106 Sets)) (! (or (not (mem y!106 nu!1)) (single (a!75 y!106))) :pattern ((mem y!106 nu!1)))) (forall ((y!106 Sets)) (! (or (not (mem y!106 nu!1)) (mem (a!74 y!106) (app!1 inh!1 A!1))) :pattern ((mem y!106 nu!1)))) (forall ((y!106 Sets)) (! (or (not (mem y!106 nu!1)) (mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 (a!74 y!106)) (a!75 y!106))))) :pattern ((mem y!106 nu!1)))) (forall ((y!106 Sets)) (! (or (not (mem y!106 nu!1)) (and (mem (y!109 y!106) (app!1 inh!1 (app!1 B!1 (a!74 y!106)))) (forall ((b!28 Sets)) (! (or (not (mem b!28 (app!1 inh!1 (app!1 B!1 (a!74 y!106))))) (mem (app!1 (a!75 y!106) b!28) nu!1)) :pattern ((app!1 (a!75 y!106) b!28)) :pattern ((mem b!28 (app!1 inh!1 (app!1 B!1 (a!74 y!106)))))))) (and (forall ((y!108 Sets)) (! (not (mem y!108 (app!1 inh!1 (app!1 B!1 (a!74 y!106))))) :pattern ((mem y!108 (app!1 inh!1 (app!1 B!1 (a!74 y!106))))))) (= iniMor!1 (a!75 y!106)))) :pattern ((mem y!106 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!113 Sets) (a!78 Sets) (a!79 Sets) (y!117 Sets)) (! (or (not (single a!79)) (not (mem a!78 (app!1 inh!1 A!1))) (not (mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79)))) (mem y!113 nu!1) (not (mem y!117 (app!1 inh!1 (app!1 B!1 a!78)))) (mem (b!31 a!78 a!79) (app!1 inh!1 (app!1 B!1 a!78)))) :pattern ((mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79))) (mem y!117 (app!1 inh!1 (app!1 B!1 a!78)))))) (forall ((y!113 Sets) (a!78 Sets) (a!79 Sets) (y!117 Sets)) (! (or (not (single a!79)) (not (mem a!78 (app!1 inh!1 A!1))) (not (mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79)))) (mem y!113 nu!1) (not (mem y!117 (app!1 inh!1 (app!1 B!1 a!78)))) (not (mem (app!1 a!79 (b!31 a!78 a!79)) nu!1))) :pattern ((mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79))) (mem y!117 (app!1 inh!1 (app!1 B!1 a!78)))))) (forall ((y!113 Sets) (a!78 Sets)) (! (or (not (single iniMor!1)) (not (mem a!78 (app!1 inh!1 A!1))) (not (mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) iniMor!1)))) (mem y!113 nu!1) (mem (y!116 a!78) (app!1 inh!1 (app!1 B!1 a!78)))) :pattern ((mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) iniMor!1)))))) (forall ((y!113 Sets) (a!78 Sets) (a!79 Sets)) (! (or (not (single a!79)) (not (mem a!78 (app!1 inh!1 A!1))) (not (mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79)))) (mem y!113 nu!1) (mem (y!116 a!78) (app!1 inh!1 (app!1 B!1 a!78))) (and (mem (differs!20 a!79) iniMor!1) (not (= a!79 (differs!20 a!79)))) (and (single a!79) (not (mem a!79 iniMor!1)))) :pattern ((mem y!113 (app!1 cons!1 (app!1 (app!1 pair!1 a!78) a!79))))))))
; An unrolling of nu!1
(assert (forall ((y!119 Sets)) (! (or (not (mem y!119 nu!1)) (mem y!119 unrolled!2)) :pattern ((mem y!119 unrolled!2)) :pattern ((mem y!119 nu!1)))))
; A named set
(assert (and (forall ((y!126 Sets)) (! (or (not (mem y!126 unrolled!1)) (single (a!89 y!126))) :pattern ((mem y!126 unrolled!1)))) (forall ((y!126 Sets)) (! (or (not (mem y!126 unrolled!1)) (mem (a!88 y!126) (app!1 inh!1 A!1))) :pattern ((mem y!126 unrolled!1)))) (forall ((y!126 Sets)) (! (or (not (mem y!126 unrolled!1)) (mem y!126 (app!1 cons!1 (app!1 (app!1 pair!1 (a!88 y!126)) (a!89 y!126))))) :pattern ((mem y!126 unrolled!1)))) (forall ((y!126 Sets)) (! (or (not (mem y!126 unrolled!1)) (and (mem (y!132 y!126) (app!1 inh!1 (app!1 B!1 (a!88 y!126)))) (forall ((b!34 Sets)) (! (not (mem b!34 (app!1 inh!1 (app!1 B!1 (a!88 y!126))))) :pattern ((mem b!34 (app!1 inh!1 (app!1 B!1 (a!88 y!126)))))))) (and (forall ((y!128 Sets)) (! (not (mem y!128 (app!1 inh!1 (app!1 B!1 (a!88 y!126))))) :pattern ((mem y!128 (app!1 inh!1 (app!1 B!1 (a!88 y!126))))))) (= iniMor!1 (a!89 y!126)))) :pattern ((mem y!126 unrolled!1)))) (forall ((y!129 Sets) (a!86 Sets) (a!87 Sets) (y!134 Sets)) (! (or (not (single a!87)) (not (mem a!86 (app!1 inh!1 A!1))) (not (mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) a!87)))) (mem y!129 unrolled!1) (not (mem y!134 (app!1 inh!1 (app!1 B!1 a!86)))) (mem (b!36 a!86) (app!1 inh!1 (app!1 B!1 a!86)))) :pattern ((mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) a!87))) (mem y!134 (app!1 inh!1 (app!1 B!1 a!86)))))) (forall ((y!129 Sets) (a!86 Sets)) (! (or (not (single iniMor!1)) (not (mem a!86 (app!1 inh!1 A!1))) (not (mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) iniMor!1)))) (mem y!129 unrolled!1) (mem (y!133 a!86) (app!1 inh!1 (app!1 B!1 a!86)))) :pattern ((mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) iniMor!1)))))) (forall ((y!129 Sets) (a!86 Sets) (a!87 Sets)) (! (or (not (single a!87)) (not (mem a!86 (app!1 inh!1 A!1))) (not (mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) a!87)))) (mem y!129 unrolled!1) (mem (y!133 a!86) (app!1 inh!1 (app!1 B!1 a!86))) (and (mem (differs!24 a!87) iniMor!1) (not (= a!87 (differs!24 a!87)))) (and (single a!87) (not (mem a!87 iniMor!1)))) :pattern ((mem y!129 (app!1 cons!1 (app!1 (app!1 pair!1 a!86) a!87))))))))
; A named set
(assert (and (forall ((y!141 Sets)) (! (or (not (mem y!141 unrolled!2)) (single (a!99 y!141))) :pattern ((mem y!141 unrolled!2)))) (forall ((y!141 Sets)) (! (or (not (mem y!141 unrolled!2)) (mem (a!98 y!141) (app!1 inh!1 A!1))) :pattern ((mem y!141 unrolled!2)))) (forall ((y!141 Sets)) (! (or (not (mem y!141 unrolled!2)) (mem y!141 (app!1 cons!1 (app!1 (app!1 pair!1 (a!98 y!141)) (a!99 y!141))))) :pattern ((mem y!141 unrolled!2)))) (forall ((y!141 Sets)) (! (or (not (mem y!141 unrolled!2)) (and (mem (y!147 y!141) (app!1 inh!1 (app!1 B!1 (a!98 y!141)))) (forall ((b!39 Sets)) (! (or (not (mem b!39 (app!1 inh!1 (app!1 B!1 (a!98 y!141))))) (single (app!1 (a!99 y!141) b!39))) :pattern ((app!1 (a!99 y!141) b!39)) :pattern ((mem b!39 (app!1 inh!1 (app!1 B!1 (a!98 y!141)))))))) (and (forall ((y!143 Sets)) (! (not (mem y!143 (app!1 inh!1 (app!1 B!1 (a!98 y!141))))) :pattern ((mem y!143 (app!1 inh!1 (app!1 B!1 (a!98 y!141))))))) (= iniMor!1 (a!99 y!141)))) :pattern ((mem y!141 unrolled!2)))) (forall ((y!144 Sets) (a!96 Sets) (a!97 Sets) (y!149 Sets)) (! (or (not (single a!97)) (not (mem a!96 (app!1 inh!1 A!1))) (not (mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97)))) (mem y!144 unrolled!2) (not (mem y!149 (app!1 inh!1 (app!1 B!1 a!96)))) (mem (b!41 a!96 a!97) (app!1 inh!1 (app!1 B!1 a!96)))) :pattern ((mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97))) (mem y!149 (app!1 inh!1 (app!1 B!1 a!96)))))) (forall ((y!144 Sets) (a!96 Sets) (a!97 Sets) (y!149 Sets)) (! (or (not (single a!97)) (not (mem a!96 (app!1 inh!1 A!1))) (not (mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97)))) (mem y!144 unrolled!2) (not (mem y!149 (app!1 inh!1 (app!1 B!1 a!96)))) (not (single (app!1 a!97 (b!41 a!96 a!97))))) :pattern ((mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97))) (mem y!149 (app!1 inh!1 (app!1 B!1 a!96)))))) (forall ((y!144 Sets) (a!96 Sets)) (! (or (not (single iniMor!1)) (not (mem a!96 (app!1 inh!1 A!1))) (not (mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) iniMor!1)))) (mem y!144 unrolled!2) (mem (y!148 a!96) (app!1 inh!1 (app!1 B!1 a!96)))) :pattern ((mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) iniMor!1)))))) (forall ((y!144 Sets) (a!96 Sets) (a!97 Sets)) (! (or (not (single a!97)) (not (mem a!96 (app!1 inh!1 A!1))) (not (mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97)))) (mem y!144 unrolled!2) (mem (y!148 a!96) (app!1 inh!1 (app!1 B!1 a!96))) (and (mem (differs!28 a!97) iniMor!1) (not (= a!97 (differs!28 a!97)))) (and (single a!97) (not (mem a!97 iniMor!1)))) :pattern ((mem y!144 (app!1 cons!1 (app!1 (app!1 pair!1 a!96) a!97))))))))
; app!1 is pointwise
(assert (forall ((y!150 Sets) (A!2 Sets) (A!3 Sets)) (! (or (not (mem y!150 (app!1 A!2 A!3))) (and (single A!2) (single A!3)) (and (or (not (single A!2)) (not (single A!3))) (mem (a!102 y!150 A!2 A!3) A!2) (mem (a!103 y!150 A!2 A!3) A!3) (mem y!150 (app!1 (a!102 y!150 A!2 A!3) (a!103 y!150 A!2 A!3))))) :pattern ((mem y!150 (app!1 A!2 A!3))))))
(assert (forall ((y!150 Sets) (A!2 Sets) (A!3 Sets) (a!100 Sets) (a!101 Sets)) (! (or (not (mem a!100 A!2)) (not (mem a!101 A!3)) (not (mem y!150 (app!1 a!100 a!101))) (mem y!150 (app!1 A!2 A!3))) :pattern ((mem a!100 A!2) (mem a!101 A!3) (mem y!150 (app!1 A!2 A!3))) :pattern ((mem a!100 A!2) (mem a!101 A!3) (app!1 A!2 A!3) (mem y!150 (app!1 a!100 a!101))))))
(check-sat)
