; Does Container entail [Initial Within Final] inh MuF subset inh NuF ?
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
(declare-fun b!11 (Sets Sets) Sets)
(declare-fun y!53 (Sets) Sets)
(declare-fun differs!4 (Sets) Sets)
(declare-fun y!73 () Sets)
(declare-fun a!58 () Sets)
(declare-fun a!59 () Sets)
(declare-fun y!74 () Sets)
(declare-fun b!20 (Sets Sets) Sets)
(declare-fun b!21 (Sets Sets) Sets)
(declare-fun y!75 (Sets) Sets)
(declare-fun differs!11 (Sets) Sets)
(declare-fun y!76 (Sets) Sets)
(declare-fun differs!12 (Sets) Sets)
(declare-fun b!24 (Sets Sets) Sets)
(declare-fun y!85 (Sets) Sets)
(declare-fun differs!16 (Sets) Sets)
(declare-fun a!70 (Sets) Sets)
(declare-fun a!71 (Sets) Sets)
(declare-fun y!93 (Sets) Sets)
(declare-fun a!76 (Sets) Sets)
(declare-fun a!77 (Sets) Sets)
(declare-fun y!102 (Sets) Sets)
(declare-fun b!31 (Sets Sets) Sets)
(declare-fun y!109 (Sets) Sets)
(declare-fun differs!20 (Sets) Sets)
(declare-fun a!90 (Sets) Sets)
(declare-fun a!91 (Sets) Sets)
(declare-fun y!125 (Sets) Sets)
(declare-fun b!36 (Sets) Sets)
(declare-fun y!126 (Sets) Sets)
(declare-fun differs!24 (Sets) Sets)
(declare-fun a!100 (Sets) Sets)
(declare-fun a!101 (Sets) Sets)
(declare-fun y!140 (Sets) Sets)
(declare-fun b!41 (Sets Sets) Sets)
(declare-fun y!141 (Sets) Sets)
(declare-fun differs!28 (Sets) Sets)
(declare-fun a!104 (Sets Sets Sets) Sets)
(declare-fun a!105 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!44 Sets) (x!19 Sets)) (! (or (not (single y!44)) (not (single x!19)) (mem y!44 (app!1 def!1 x!19))) :pattern ((mem y!44 (app!1 def!1 x!19))))) :named Definedness!1))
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
(assert (! (forall ((x!21 Sets) (y!46 Sets)) (! (or (not (single x!21)) (not (mem y!46 (app!1 iniMor!1 x!21)))) :pattern ((mem y!46 (app!1 iniMor!1 x!21))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [No Positions] inh (B leaf) = bottom
(assert (! (forall ((y!48 Sets)) (! (not (mem y!48 (app!1 inh!1 (app!1 B!1 leaf!1)))) :pattern ((mem y!48 (app!1 inh!1 (app!1 B!1 leaf!1)))))) :named No_Positions!1))
; [Functional] forall a : A. forall f. f in pow (inh MuF) (B a) -> cons <a, f> : MuF
(assert (! (and (forall ((a!39 Sets) (f!13 Sets) (y!54 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (not (mem y!54 (app!1 inh!1 (app!1 B!1 a!39)))) (mem (b!11 a!39 f!13) (app!1 inh!1 (app!1 B!1 a!39)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13) (mem y!54 (app!1 inh!1 (app!1 B!1 a!39)))))) (forall ((a!39 Sets) (f!13 Sets) (y!54 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (not (mem y!54 (app!1 inh!1 (app!1 B!1 a!39)))) (not (mem (app!1 f!13 (b!11 a!39 f!13)) (app!1 inh!1 MuF!1)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13) (mem y!54 (app!1 inh!1 (app!1 B!1 a!39)))))) (forall ((a!39 Sets)) (! (or (not (single iniMor!1)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) iniMor!1)) (app!1 inh!1 MuF!1)) (mem (y!53 a!39) (app!1 inh!1 (app!1 B!1 a!39)))) :pattern ((app!1 B!1 a!39)) :pattern ((app!1 pair!1 a!39)) :pattern ((mem a!39 (app!1 inh!1 A!1))))) (forall ((a!39 Sets) (f!13 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (mem (y!53 a!39) (app!1 inh!1 (app!1 B!1 a!39))) (and (mem (differs!4 f!13) iniMor!1) (not (= f!13 (differs!4 f!13)))) (and (single f!13) (not (mem f!13 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= (app!1 inh!1 MuF!1) mu!1) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= (app!1 inh!1 NuF!1) nu!1) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem y!73 (app!1 inh!1 MuF!1)) (not (mem y!73 (app!1 inh!1 NuF!1))) (or (not (mem y!73 mu!1)) (and (single a!59) (mem a!58 (app!1 inh!1 A!1)) (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59))) (or (and (mem y!74 (app!1 inh!1 (app!1 B!1 a!58))) (forall ((b!17 Sets)) (! (or (not (mem b!17 (app!1 inh!1 (app!1 B!1 a!58)))) (mem (app!1 a!59 b!17) mu!1)) :pattern ((app!1 a!59 b!17)) :pattern ((mem b!17 (app!1 inh!1 (app!1 B!1 a!58)))))) (forall ((b!17 Sets)) (! (or (not (mem b!17 (app!1 inh!1 (app!1 B!1 a!58)))) (not (mem (app!1 a!59 b!17) (app!1 inh!1 MuF!1))) (mem (app!1 a!59 b!17) (app!1 inh!1 NuF!1))) :pattern ((app!1 a!59 b!17)) :pattern ((mem (app!1 a!59 b!17) (app!1 inh!1 MuF!1))) :pattern ((mem b!17 (app!1 inh!1 (app!1 B!1 a!58))))))) (and (forall ((y!68 Sets)) (! (not (mem y!68 (app!1 inh!1 (app!1 B!1 a!58)))) :pattern ((mem y!68 (app!1 inh!1 (app!1 B!1 a!58)))))) (= iniMor!1 a!59))))) (or (mem y!73 nu!1) (and (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (mem (b!20 a!54 a!55) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) nu!1))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (mem (app!1 a!55 (b!20 a!54 a!55)) mu!1)) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets) (a!60 Sets) (a!61 Sets) (y!78 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (not (single a!61)) (not (mem a!60 (app!1 inh!1 A!1))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 cons!1 (app!1 (app!1 pair!1 a!60) a!61)))) (not (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))) (mem (b!21 a!60 a!61) (app!1 inh!1 (app!1 B!1 a!60)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (app!1 (app!1 pair!1 a!60) a!61) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54))) (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets) (a!60 Sets) (a!61 Sets) (y!78 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (not (single a!61)) (not (mem a!60 (app!1 inh!1 A!1))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 cons!1 (app!1 (app!1 pair!1 a!60) a!61)))) (not (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 (b!21 a!60 a!61)) mu!1)) (mem (app!1 a!61 (b!21 a!60 a!61)) (app!1 inh!1 MuF!1))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (app!1 (app!1 pair!1 a!60) a!61) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54))) (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets) (a!60 Sets) (a!61 Sets) (y!78 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (not (single a!61)) (not (mem a!60 (app!1 inh!1 A!1))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 cons!1 (app!1 (app!1 pair!1 a!60) a!61)))) (not (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))) (not (mem (app!1 a!61 (b!21 a!60 a!61)) mu!1)) (not (mem (app!1 a!61 (b!21 a!60 a!61)) (app!1 inh!1 NuF!1)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (app!1 (app!1 pair!1 a!60) a!61) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54))) (mem y!78 (app!1 inh!1 (app!1 B!1 a!60)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets) (a!60 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (not (single iniMor!1)) (not (mem a!60 (app!1 inh!1 A!1))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 cons!1 (app!1 (app!1 pair!1 a!60) iniMor!1)))) (mem (y!75 a!60) (app!1 inh!1 (app!1 B!1 a!60)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (app!1 B!1 a!60) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets) (a!55 Sets) (y!77 Sets) (a!60 Sets) (a!61 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (not (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 MuF!1))) (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 inh!1 NuF!1)) (not (single a!61)) (not (mem a!60 (app!1 inh!1 A!1))) (not (mem (app!1 a!55 (b!20 a!54 a!55)) (app!1 cons!1 (app!1 (app!1 pair!1 a!60) a!61)))) (mem (y!75 a!60) (app!1 inh!1 (app!1 B!1 a!60))) (and (mem (differs!11 a!61) iniMor!1) (not (= a!61 (differs!11 a!61)))) (and (single a!61) (not (mem a!61 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55) (app!1 (app!1 pair!1 a!60) a!61) (mem y!77 (app!1 inh!1 (app!1 B!1 a!54)))))) (forall ((a!54 Sets)) (! (or (not (single iniMor!1)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))) (mem (y!76 a!54) (app!1 inh!1 (app!1 B!1 a!54)))) :pattern ((app!1 B!1 a!54)) :pattern ((app!1 pair!1 a!54)) :pattern ((mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) iniMor!1)))) :pattern ((mem a!54 (app!1 inh!1 A!1))))) (forall ((a!54 Sets) (a!55 Sets)) (! (or (not (single a!55)) (not (mem a!54 (app!1 inh!1 A!1))) (not (mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55)))) (mem (y!76 a!54) (app!1 inh!1 (app!1 B!1 a!54))) (and (mem (differs!12 a!55) iniMor!1) (not (= a!55 (differs!12 a!55)))) (and (single a!55) (not (mem a!55 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!54) a!55)) :pattern ((mem y!73 (app!1 cons!1 (app!1 (app!1 pair!1 a!54) a!55))))))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!82 Sets) (a!64 Sets) (a!65 Sets) (y!86 Sets)) (! (or (not (single a!65)) (not (mem a!64 (app!1 inh!1 A!1))) (not (mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65)))) (mem y!82 mu!1) (not (mem y!86 (app!1 inh!1 (app!1 B!1 a!64)))) (mem (b!24 a!64 a!65) (app!1 inh!1 (app!1 B!1 a!64)))) :pattern ((mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65))) (mem y!86 (app!1 inh!1 (app!1 B!1 a!64)))))) (forall ((y!82 Sets) (a!64 Sets) (a!65 Sets) (y!86 Sets)) (! (or (not (single a!65)) (not (mem a!64 (app!1 inh!1 A!1))) (not (mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65)))) (mem y!82 mu!1) (not (mem y!86 (app!1 inh!1 (app!1 B!1 a!64)))) (not (mem (app!1 a!65 (b!24 a!64 a!65)) mu!1))) :pattern ((mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65))) (mem y!86 (app!1 inh!1 (app!1 B!1 a!64)))))) (forall ((y!82 Sets) (a!64 Sets)) (! (or (not (single iniMor!1)) (not (mem a!64 (app!1 inh!1 A!1))) (not (mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) iniMor!1)))) (mem y!82 mu!1) (mem (y!85 a!64) (app!1 inh!1 (app!1 B!1 a!64)))) :pattern ((mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) iniMor!1)))))) (forall ((y!82 Sets) (a!64 Sets) (a!65 Sets)) (! (or (not (single a!65)) (not (mem a!64 (app!1 inh!1 A!1))) (not (mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65)))) (mem y!82 mu!1) (mem (y!85 a!64) (app!1 inh!1 (app!1 B!1 a!64))) (and (mem (differs!16 a!65) iniMor!1) (not (= a!65 (differs!16 a!65)))) (and (single a!65) (not (mem a!65 iniMor!1)))) :pattern ((mem y!82 (app!1 cons!1 (app!1 (app!1 pair!1 a!64) a!65))))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!90 Sets)) (! (or (not (mem y!90 mu!1)) (single (a!71 y!90))) :pattern ((mem y!90 mu!1)))) (forall ((y!90 Sets)) (! (or (not (mem y!90 mu!1)) (mem (a!70 y!90) (app!1 inh!1 A!1))) :pattern ((mem y!90 mu!1)))) (forall ((y!90 Sets)) (! (or (not (mem y!90 mu!1)) (mem y!90 (app!1 cons!1 (app!1 (app!1 pair!1 (a!70 y!90)) (a!71 y!90))))) :pattern ((mem y!90 mu!1)))) (forall ((y!90 Sets)) (! (or (not (mem y!90 mu!1)) (and (mem (y!93 y!90) (app!1 inh!1 (app!1 B!1 (a!70 y!90)))) (forall ((b!26 Sets)) (! (or (not (mem b!26 (app!1 inh!1 (app!1 B!1 (a!70 y!90))))) (mem (app!1 (a!71 y!90) b!26) mu!1)) :pattern ((app!1 (a!71 y!90) b!26)) :pattern ((mem b!26 (app!1 inh!1 (app!1 B!1 (a!70 y!90)))))))) (and (forall ((y!92 Sets)) (! (not (mem y!92 (app!1 inh!1 (app!1 B!1 (a!70 y!90))))) :pattern ((mem y!92 (app!1 inh!1 (app!1 B!1 (a!70 y!90))))))) (= iniMor!1 (a!71 y!90)))) :pattern ((mem y!90 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!95 Sets)) (! (or (not (mem y!95 unrolled!1)) (mem y!95 mu!1)) :pattern ((mem y!95 mu!1)) :pattern ((mem y!95 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!99 Sets)) (! (or (not (mem y!99 nu!1)) (single (a!77 y!99))) :pattern ((mem y!99 nu!1)))) (forall ((y!99 Sets)) (! (or (not (mem y!99 nu!1)) (mem (a!76 y!99) (app!1 inh!1 A!1))) :pattern ((mem y!99 nu!1)))) (forall ((y!99 Sets)) (! (or (not (mem y!99 nu!1)) (mem y!99 (app!1 cons!1 (app!1 (app!1 pair!1 (a!76 y!99)) (a!77 y!99))))) :pattern ((mem y!99 nu!1)))) (forall ((y!99 Sets)) (! (or (not (mem y!99 nu!1)) (and (mem (y!102 y!99) (app!1 inh!1 (app!1 B!1 (a!76 y!99)))) (forall ((b!28 Sets)) (! (or (not (mem b!28 (app!1 inh!1 (app!1 B!1 (a!76 y!99))))) (mem (app!1 (a!77 y!99) b!28) nu!1)) :pattern ((app!1 (a!77 y!99) b!28)) :pattern ((mem b!28 (app!1 inh!1 (app!1 B!1 (a!76 y!99)))))))) (and (forall ((y!101 Sets)) (! (not (mem y!101 (app!1 inh!1 (app!1 B!1 (a!76 y!99))))) :pattern ((mem y!101 (app!1 inh!1 (app!1 B!1 (a!76 y!99))))))) (= iniMor!1 (a!77 y!99)))) :pattern ((mem y!99 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!106 Sets) (a!80 Sets) (a!81 Sets) (y!110 Sets)) (! (or (not (single a!81)) (not (mem a!80 (app!1 inh!1 A!1))) (not (mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81)))) (mem y!106 nu!1) (not (mem y!110 (app!1 inh!1 (app!1 B!1 a!80)))) (mem (b!31 a!80 a!81) (app!1 inh!1 (app!1 B!1 a!80)))) :pattern ((mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81))) (mem y!110 (app!1 inh!1 (app!1 B!1 a!80)))))) (forall ((y!106 Sets) (a!80 Sets) (a!81 Sets) (y!110 Sets)) (! (or (not (single a!81)) (not (mem a!80 (app!1 inh!1 A!1))) (not (mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81)))) (mem y!106 nu!1) (not (mem y!110 (app!1 inh!1 (app!1 B!1 a!80)))) (not (mem (app!1 a!81 (b!31 a!80 a!81)) nu!1))) :pattern ((mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81))) (mem y!110 (app!1 inh!1 (app!1 B!1 a!80)))))) (forall ((y!106 Sets) (a!80 Sets)) (! (or (not (single iniMor!1)) (not (mem a!80 (app!1 inh!1 A!1))) (not (mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) iniMor!1)))) (mem y!106 nu!1) (mem (y!109 a!80) (app!1 inh!1 (app!1 B!1 a!80)))) :pattern ((mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) iniMor!1)))))) (forall ((y!106 Sets) (a!80 Sets) (a!81 Sets)) (! (or (not (single a!81)) (not (mem a!80 (app!1 inh!1 A!1))) (not (mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81)))) (mem y!106 nu!1) (mem (y!109 a!80) (app!1 inh!1 (app!1 B!1 a!80))) (and (mem (differs!20 a!81) iniMor!1) (not (= a!81 (differs!20 a!81)))) (and (single a!81) (not (mem a!81 iniMor!1)))) :pattern ((mem y!106 (app!1 cons!1 (app!1 (app!1 pair!1 a!80) a!81))))))))
; An unrolling of nu!1
(assert (forall ((y!112 Sets)) (! (or (not (mem y!112 nu!1)) (mem y!112 unrolled!2)) :pattern ((mem y!112 unrolled!2)) :pattern ((mem y!112 nu!1)))))
; A named set
(assert (and (forall ((y!119 Sets)) (! (or (not (mem y!119 unrolled!1)) (single (a!91 y!119))) :pattern ((mem y!119 unrolled!1)))) (forall ((y!119 Sets)) (! (or (not (mem y!119 unrolled!1)) (mem (a!90 y!119) (app!1 inh!1 A!1))) :pattern ((mem y!119 unrolled!1)))) (forall ((y!119 Sets)) (! (or (not (mem y!119 unrolled!1)) (mem y!119 (app!1 cons!1 (app!1 (app!1 pair!1 (a!90 y!119)) (a!91 y!119))))) :pattern ((mem y!119 unrolled!1)))) (forall ((y!119 Sets)) (! (or (not (mem y!119 unrolled!1)) (and (mem (y!125 y!119) (app!1 inh!1 (app!1 B!1 (a!90 y!119)))) (forall ((b!34 Sets)) (! (not (mem b!34 (app!1 inh!1 (app!1 B!1 (a!90 y!119))))) :pattern ((mem b!34 (app!1 inh!1 (app!1 B!1 (a!90 y!119)))))))) (and (forall ((y!121 Sets)) (! (not (mem y!121 (app!1 inh!1 (app!1 B!1 (a!90 y!119))))) :pattern ((mem y!121 (app!1 inh!1 (app!1 B!1 (a!90 y!119))))))) (= iniMor!1 (a!91 y!119)))) :pattern ((mem y!119 unrolled!1)))) (forall ((y!122 Sets) (a!88 Sets) (a!89 Sets) (y!127 Sets)) (! (or (not (single a!89)) (not (mem a!88 (app!1 inh!1 A!1))) (not (mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) a!89)))) (mem y!122 unrolled!1) (not (mem y!127 (app!1 inh!1 (app!1 B!1 a!88)))) (mem (b!36 a!88) (app!1 inh!1 (app!1 B!1 a!88)))) :pattern ((mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) a!89))) (mem y!127 (app!1 inh!1 (app!1 B!1 a!88)))))) (forall ((y!122 Sets) (a!88 Sets)) (! (or (not (single iniMor!1)) (not (mem a!88 (app!1 inh!1 A!1))) (not (mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) iniMor!1)))) (mem y!122 unrolled!1) (mem (y!126 a!88) (app!1 inh!1 (app!1 B!1 a!88)))) :pattern ((mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) iniMor!1)))))) (forall ((y!122 Sets) (a!88 Sets) (a!89 Sets)) (! (or (not (single a!89)) (not (mem a!88 (app!1 inh!1 A!1))) (not (mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) a!89)))) (mem y!122 unrolled!1) (mem (y!126 a!88) (app!1 inh!1 (app!1 B!1 a!88))) (and (mem (differs!24 a!89) iniMor!1) (not (= a!89 (differs!24 a!89)))) (and (single a!89) (not (mem a!89 iniMor!1)))) :pattern ((mem y!122 (app!1 cons!1 (app!1 (app!1 pair!1 a!88) a!89))))))))
; A named set
(assert (and (forall ((y!134 Sets)) (! (or (not (mem y!134 unrolled!2)) (single (a!101 y!134))) :pattern ((mem y!134 unrolled!2)))) (forall ((y!134 Sets)) (! (or (not (mem y!134 unrolled!2)) (mem (a!100 y!134) (app!1 inh!1 A!1))) :pattern ((mem y!134 unrolled!2)))) (forall ((y!134 Sets)) (! (or (not (mem y!134 unrolled!2)) (mem y!134 (app!1 cons!1 (app!1 (app!1 pair!1 (a!100 y!134)) (a!101 y!134))))) :pattern ((mem y!134 unrolled!2)))) (forall ((y!134 Sets)) (! (or (not (mem y!134 unrolled!2)) (and (mem (y!140 y!134) (app!1 inh!1 (app!1 B!1 (a!100 y!134)))) (forall ((b!39 Sets)) (! (or (not (mem b!39 (app!1 inh!1 (app!1 B!1 (a!100 y!134))))) (single (app!1 (a!101 y!134) b!39))) :pattern ((app!1 (a!101 y!134) b!39)) :pattern ((mem b!39 (app!1 inh!1 (app!1 B!1 (a!100 y!134)))))))) (and (forall ((y!136 Sets)) (! (not (mem y!136 (app!1 inh!1 (app!1 B!1 (a!100 y!134))))) :pattern ((mem y!136 (app!1 inh!1 (app!1 B!1 (a!100 y!134))))))) (= iniMor!1 (a!101 y!134)))) :pattern ((mem y!134 unrolled!2)))) (forall ((y!137 Sets) (a!98 Sets) (a!99 Sets) (y!142 Sets)) (! (or (not (single a!99)) (not (mem a!98 (app!1 inh!1 A!1))) (not (mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99)))) (mem y!137 unrolled!2) (not (mem y!142 (app!1 inh!1 (app!1 B!1 a!98)))) (mem (b!41 a!98 a!99) (app!1 inh!1 (app!1 B!1 a!98)))) :pattern ((mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99))) (mem y!142 (app!1 inh!1 (app!1 B!1 a!98)))))) (forall ((y!137 Sets) (a!98 Sets) (a!99 Sets) (y!142 Sets)) (! (or (not (single a!99)) (not (mem a!98 (app!1 inh!1 A!1))) (not (mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99)))) (mem y!137 unrolled!2) (not (mem y!142 (app!1 inh!1 (app!1 B!1 a!98)))) (not (single (app!1 a!99 (b!41 a!98 a!99))))) :pattern ((mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99))) (mem y!142 (app!1 inh!1 (app!1 B!1 a!98)))))) (forall ((y!137 Sets) (a!98 Sets)) (! (or (not (single iniMor!1)) (not (mem a!98 (app!1 inh!1 A!1))) (not (mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) iniMor!1)))) (mem y!137 unrolled!2) (mem (y!141 a!98) (app!1 inh!1 (app!1 B!1 a!98)))) :pattern ((mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) iniMor!1)))))) (forall ((y!137 Sets) (a!98 Sets) (a!99 Sets)) (! (or (not (single a!99)) (not (mem a!98 (app!1 inh!1 A!1))) (not (mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99)))) (mem y!137 unrolled!2) (mem (y!141 a!98) (app!1 inh!1 (app!1 B!1 a!98))) (and (mem (differs!28 a!99) iniMor!1) (not (= a!99 (differs!28 a!99)))) (and (single a!99) (not (mem a!99 iniMor!1)))) :pattern ((mem y!137 (app!1 cons!1 (app!1 (app!1 pair!1 a!98) a!99))))))))
; app!1 is pointwise
(assert (forall ((y!143 Sets) (A!2 Sets) (A!3 Sets)) (! (or (not (mem y!143 (app!1 A!2 A!3))) (and (single A!2) (single A!3)) (and (or (not (single A!2)) (not (single A!3))) (mem (a!104 y!143 A!2 A!3) A!2) (mem (a!105 y!143 A!2 A!3) A!3) (mem y!143 (app!1 (a!104 y!143 A!2 A!3) (a!105 y!143 A!2 A!3))))) :pattern ((mem y!143 (app!1 A!2 A!3))))))
(assert (forall ((y!143 Sets) (A!2 Sets) (A!3 Sets) (a!102 Sets) (a!103 Sets)) (! (or (not (mem a!102 A!2)) (not (mem a!103 A!3)) (not (mem y!143 (app!1 a!102 a!103))) (mem y!143 (app!1 A!2 A!3))) :pattern ((mem a!102 A!2) (mem a!103 A!3) (mem y!143 (app!1 A!2 A!3))) :pattern ((mem a!102 A!2) (mem a!103 A!3) (app!1 A!2 A!3) (mem y!143 (app!1 a!102 a!103))))))
(check-sat)
