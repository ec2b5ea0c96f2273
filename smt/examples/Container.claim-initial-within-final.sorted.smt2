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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 (Sets) Sets)
(declare-fun A!1 () Sets)
(declare-fun MuF!1 () Sets)
(declare-fun NuF!1 () Sets)
(declare-fun leaf!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun B!1 (Sets) Sets)
(declare-fun pair!1 (Sets Sets) Sets)
(declare-fun cons!1 (Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun rank!2 (Sets) Real)
(declare-fun b!9 (Sets Sets) Sets)
(declare-fun y!39 (Sets) Sets)
(declare-fun y!46 () Sets)
(declare-fun b!12 (Sets Sets) Sets)
(declare-fun y!53 (Sets) Sets)
(declare-fun a!38 (Sets) Sets)
(declare-fun a!39 (Sets) Sets)
(declare-fun y!61 (Sets) Sets)
(declare-fun a!44 (Sets) Sets)
(declare-fun a!45 (Sets) Sets)
(declare-fun y!68 (Sets) Sets)
(declare-fun b!19 (Sets Sets Sets) Sets)
(declare-fun y!75 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [A.Sort] sorts A
(assert (! (mem A!1 (inh!1 Sort!1)) :named A.Sort!1))
; [MuF.Sort] sorts MuF
(assert (! (mem MuF!1 (inh!1 Sort!1)) :named MuF.Sort!1))
; [NuF.Sort] sorts NuF
(assert (! (mem NuF!1 (inh!1 Sort!1)) :named NuF.Sort!1))
; [leaf.Functional] function leaf : A
(assert (! (mem leaf!1 (inh!1 A!1)) :named leaf.Functional!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!14 Sets) (y!32 Sets)) (! (or (not (single x!14)) (not (mem y!32 (app!1 iniMor!1 x!14)))) :pattern ((mem y!32 (app!1 iniMor!1 x!14))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [No Positions] inh (B leaf) = bottom
(assert (! (forall ((y!34 Sets)) (! (not (mem y!34 (inh!1 (B!1 leaf!1)))) :pattern ((mem y!34 (inh!1 (B!1 leaf!1)))))) :named No_Positions!1))
; [Functional] forall a : A. forall f. f in pow (inh MuF) (B a) -> cons <a, f> : MuF
(assert (! (and (forall ((a!29 Sets) (f!11 Sets) (y!40 Sets)) (! (or (not (single f!11)) (not (mem a!29 (inh!1 A!1))) (mem (cons!1 (pair!1 a!29 f!11)) (inh!1 MuF!1)) (not (mem y!40 (inh!1 (B!1 a!29)))) (mem (b!9 a!29 f!11) (inh!1 (B!1 a!29)))) :pattern ((mem y!40 (inh!1 (B!1 a!29))) (pair!1 a!29 f!11)) :pattern ((mem y!40 (inh!1 (B!1 a!29))) (single f!11)))) (forall ((a!29 Sets) (f!11 Sets) (y!40 Sets)) (! (or (not (single f!11)) (not (mem a!29 (inh!1 A!1))) (mem (cons!1 (pair!1 a!29 f!11)) (inh!1 MuF!1)) (not (mem y!40 (inh!1 (B!1 a!29)))) (not (mem (app!1 f!11 (b!9 a!29 f!11)) (inh!1 MuF!1)))) :pattern ((mem y!40 (inh!1 (B!1 a!29))) (pair!1 a!29 f!11)) :pattern ((mem y!40 (inh!1 (B!1 a!29))) (single f!11)))) (forall ((a!29 Sets)) (! (or (not (single iniMor!1)) (not (mem a!29 (inh!1 A!1))) (mem (cons!1 (pair!1 a!29 iniMor!1)) (inh!1 MuF!1)) (mem (y!39 a!29) (inh!1 (B!1 a!29)))) :pattern ((pair!1 a!29 iniMor!1)) :pattern ((B!1 a!29)) :pattern ((mem a!29 (inh!1 A!1)))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= mu!1 (inh!1 MuF!1)) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= nu!1 (inh!1 NuF!1)) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem y!46 (inh!1 MuF!1)) (not (mem y!46 (inh!1 NuF!1))) (forall ((y!45 Sets)) (! (or (not (mem y!45 (inh!1 MuF!1))) (mem y!45 (inh!1 NuF!1)) (not (< (rank!1 y!45) (rank!1 y!46)))) :pattern ((mem y!45 (inh!1 NuF!1))) :pattern ((mem y!45 (inh!1 MuF!1)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!50 Sets) (a!32 Sets) (a!33 Sets) (y!54 Sets)) (! (or (not (single a!33)) (not (mem a!32 (inh!1 A!1))) (not (mem y!50 (cons!1 (pair!1 a!32 a!33)))) (mem y!50 mu!1) (not (mem y!54 (inh!1 (B!1 a!32)))) (mem (b!12 a!32 a!33) (inh!1 (B!1 a!32)))) :pattern ((mem y!50 (cons!1 (pair!1 a!32 a!33))) (mem y!54 (inh!1 (B!1 a!32)))))) (forall ((y!50 Sets) (a!32 Sets) (a!33 Sets) (y!54 Sets)) (! (or (not (single a!33)) (not (mem a!32 (inh!1 A!1))) (not (mem y!50 (cons!1 (pair!1 a!32 a!33)))) (mem y!50 mu!1) (not (mem y!54 (inh!1 (B!1 a!32)))) (not (mem (app!1 a!33 (b!12 a!32 a!33)) mu!1))) :pattern ((mem y!50 (cons!1 (pair!1 a!32 a!33))) (mem y!54 (inh!1 (B!1 a!32)))))) (forall ((y!50 Sets) (a!32 Sets)) (! (or (not (single iniMor!1)) (not (mem a!32 (inh!1 A!1))) (not (mem y!50 (cons!1 (pair!1 a!32 iniMor!1)))) (mem y!50 mu!1) (mem (y!53 a!32) (inh!1 (B!1 a!32)))) :pattern ((mem y!50 (cons!1 (pair!1 a!32 iniMor!1))))))))
; mu!1 is reached in stages
(assert (and (forall ((y!58 Sets)) (! (or (not (mem y!58 mu!1)) (single (a!39 y!58))) :pattern ((mem y!58 mu!1)))) (forall ((y!58 Sets)) (! (or (not (mem y!58 mu!1)) (mem (a!38 y!58) (inh!1 A!1))) :pattern ((mem y!58 mu!1)))) (forall ((y!58 Sets)) (! (or (not (mem y!58 mu!1)) (mem y!58 (cons!1 (pair!1 (a!38 y!58) (a!39 y!58))))) :pattern ((mem y!58 mu!1)))) (forall ((y!58 Sets)) (! (or (not (mem y!58 mu!1)) (and (mem (y!61 y!58) (inh!1 (B!1 (a!38 y!58)))) (forall ((b!14 Sets)) (! (or (not (mem b!14 (inh!1 (B!1 (a!38 y!58))))) (mem (app!1 (a!39 y!58) b!14) mu!1)) :pattern ((app!1 (a!39 y!58) b!14)) :pattern ((mem b!14 (inh!1 (B!1 (a!38 y!58))))))) (forall ((b!14 Sets)) (! (or (not (mem b!14 (inh!1 (B!1 (a!38 y!58))))) (< (rank!1 (app!1 (a!39 y!58) b!14)) (rank!1 y!58))) :pattern ((app!1 (a!39 y!58) b!14)) :pattern ((mem b!14 (inh!1 (B!1 (a!38 y!58)))))))) (and (forall ((y!60 Sets)) (! (not (mem y!60 (inh!1 (B!1 (a!38 y!58))))) :pattern ((mem y!60 (inh!1 (B!1 (a!38 y!58))))))) (= iniMor!1 (a!39 y!58)))) :pattern ((mem y!58 mu!1))))))
; nu!1 is a fixpoint
(assert (and (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!1)) (single (a!45 y!65))) :pattern ((mem y!65 nu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!1)) (mem (a!44 y!65) (inh!1 A!1))) :pattern ((mem y!65 nu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!1)) (mem y!65 (cons!1 (pair!1 (a!44 y!65) (a!45 y!65))))) :pattern ((mem y!65 nu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!1)) (and (mem (y!68 y!65) (inh!1 (B!1 (a!44 y!65)))) (forall ((b!16 Sets)) (! (or (not (mem b!16 (inh!1 (B!1 (a!44 y!65))))) (mem (app!1 (a!45 y!65) b!16) nu!1)) :pattern ((app!1 (a!45 y!65) b!16)) :pattern ((mem b!16 (inh!1 (B!1 (a!44 y!65)))))))) (and (forall ((y!67 Sets)) (! (not (mem y!67 (inh!1 (B!1 (a!44 y!65))))) :pattern ((mem y!67 (inh!1 (B!1 (a!44 y!65))))))) (= iniMor!1 (a!45 y!65)))) :pattern ((mem y!65 nu!1))))))
; nu!1 is reached in stages
(assert (and (forall ((y!72 Sets) (a!48 Sets) (a!49 Sets) (y!76 Sets)) (! (or (not (single a!49)) (not (mem a!48 (inh!1 A!1))) (not (mem y!72 (cons!1 (pair!1 a!48 a!49)))) (mem y!72 nu!1) (not (mem y!76 (inh!1 (B!1 a!48)))) (mem (b!19 a!48 a!49 y!72) (inh!1 (B!1 a!48)))) :pattern ((mem y!72 (cons!1 (pair!1 a!48 a!49))) (mem y!76 (inh!1 (B!1 a!48)))))) (forall ((y!72 Sets) (a!48 Sets) (a!49 Sets) (y!76 Sets)) (! (or (not (single a!49)) (not (mem a!48 (inh!1 A!1))) (not (mem y!72 (cons!1 (pair!1 a!48 a!49)))) (mem y!72 nu!1) (not (mem y!76 (inh!1 (B!1 a!48)))) (not (mem (app!1 a!49 (b!19 a!48 a!49 y!72)) nu!1))) :pattern ((mem y!72 (cons!1 (pair!1 a!48 a!49))) (mem y!76 (inh!1 (B!1 a!48)))))) (forall ((y!72 Sets) (a!48 Sets) (a!49 Sets) (y!76 Sets)) (! (or (not (single a!49)) (not (mem a!48 (inh!1 A!1))) (not (mem y!72 (cons!1 (pair!1 a!48 a!49)))) (mem y!72 nu!1) (not (mem y!76 (inh!1 (B!1 a!48)))) (not (single (app!1 a!49 (b!19 a!48 a!49 y!72)))) (< (rank!2 (app!1 a!49 (b!19 a!48 a!49 y!72))) (rank!2 y!72))) :pattern ((mem y!72 (cons!1 (pair!1 a!48 a!49))) (mem y!76 (inh!1 (B!1 a!48)))))) (forall ((y!72 Sets) (a!48 Sets)) (! (or (not (single iniMor!1)) (not (mem a!48 (inh!1 A!1))) (not (mem y!72 (cons!1 (pair!1 a!48 iniMor!1)))) (mem y!72 nu!1) (mem (y!75 a!48) (inh!1 (B!1 a!48)))) :pattern ((mem y!72 (cons!1 (pair!1 a!48 iniMor!1))))))))
(check-sat)
