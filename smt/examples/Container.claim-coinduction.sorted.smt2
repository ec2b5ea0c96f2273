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
(declare-fun b!10 (Sets Sets) Sets)
(declare-fun y!43 (Sets) Sets)
(declare-fun P!4 () Sets)
(declare-fun y!62 () Sets)
(declare-fun a!41 (Sets) Sets)
(declare-fun a!42 (Sets) Sets)
(declare-fun y!63 (Sets) Sets)
(declare-fun y!64 () Sets)
(declare-fun b!15 (Sets Sets) Sets)
(declare-fun y!65 (Sets) Sets)
(declare-fun b!18 (Sets Sets) Sets)
(declare-fun y!73 (Sets) Sets)
(declare-fun a!51 (Sets) Sets)
(declare-fun a!52 (Sets) Sets)
(declare-fun y!81 (Sets) Sets)
(declare-fun a!57 (Sets) Sets)
(declare-fun a!58 (Sets) Sets)
(declare-fun y!88 (Sets) Sets)
(declare-fun b!25 (Sets Sets Sets) Sets)
(declare-fun y!95 (Sets) Sets)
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
(assert (! (forall ((x!15 Sets) (y!36 Sets)) (! (or (not (single x!15)) (not (mem y!36 (app!1 iniMor!1 x!15)))) :pattern ((mem y!36 (app!1 iniMor!1 x!15))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [No Positions] inh (B leaf) = bottom
(assert (! (forall ((y!38 Sets)) (! (not (mem y!38 (inh!1 (B!1 leaf!1)))) :pattern ((mem y!38 (inh!1 (B!1 leaf!1)))))) :named No_Positions!1))
; [Functional] forall a : A. forall f. f in pow (inh MuF) (B a) -> cons <a, f> : MuF
(assert (! (and (forall ((a!32 Sets) (f!12 Sets) (y!44 Sets)) (! (or (not (single f!12)) (not (mem a!32 (inh!1 A!1))) (mem (cons!1 (pair!1 a!32 f!12)) (inh!1 MuF!1)) (not (mem y!44 (inh!1 (B!1 a!32)))) (mem (b!10 a!32 f!12) (inh!1 (B!1 a!32)))) :pattern ((mem y!44 (inh!1 (B!1 a!32))) (pair!1 a!32 f!12)) :pattern ((mem y!44 (inh!1 (B!1 a!32))) (single f!12)))) (forall ((a!32 Sets) (f!12 Sets) (y!44 Sets)) (! (or (not (single f!12)) (not (mem a!32 (inh!1 A!1))) (mem (cons!1 (pair!1 a!32 f!12)) (inh!1 MuF!1)) (not (mem y!44 (inh!1 (B!1 a!32)))) (not (mem (app!1 f!12 (b!10 a!32 f!12)) (inh!1 MuF!1)))) :pattern ((mem y!44 (inh!1 (B!1 a!32))) (pair!1 a!32 f!12)) :pattern ((mem y!44 (inh!1 (B!1 a!32))) (single f!12)))) (forall ((a!32 Sets)) (! (or (not (single iniMor!1)) (not (mem a!32 (inh!1 A!1))) (mem (cons!1 (pair!1 a!32 iniMor!1)) (inh!1 MuF!1)) (mem (y!43 a!32) (inh!1 (B!1 a!32)))) :pattern ((pair!1 a!32 iniMor!1)) :pattern ((B!1 a!32)) :pattern ((mem a!32 (inh!1 A!1)))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= mu!1 (inh!1 MuF!1)) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= nu!1 (inh!1 NuF!1)) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem y!62 P!4) (forall ((y!55 Sets)) (! (or (not (mem y!55 P!4)) (single (a!42 y!55))) :pattern ((mem y!55 P!4)))) (forall ((y!55 Sets)) (! (or (not (mem y!55 P!4)) (mem (a!41 y!55) (inh!1 A!1))) :pattern ((mem y!55 P!4)))) (forall ((y!55 Sets)) (! (or (not (mem y!55 P!4)) (mem y!55 (cons!1 (pair!1 (a!41 y!55) (a!42 y!55))))) :pattern ((mem y!55 P!4)))) (forall ((y!55 Sets)) (! (or (not (mem y!55 P!4)) (and (mem (y!63 y!55) (inh!1 (B!1 (a!41 y!55)))) (forall ((b!13 Sets)) (! (or (not (mem b!13 (inh!1 (B!1 (a!41 y!55))))) (mem (app!1 (a!42 y!55) b!13) P!4)) :pattern ((app!1 (a!42 y!55) b!13)) :pattern ((mem b!13 (inh!1 (B!1 (a!41 y!55)))))))) (and (forall ((y!57 Sets)) (! (not (mem y!57 (inh!1 (B!1 (a!41 y!55))))) :pattern ((mem y!57 (inh!1 (B!1 (a!41 y!55))))))) (= iniMor!1 (a!42 y!55)))) :pattern ((mem y!55 P!4)))) (not (mem y!62 (inh!1 NuF!1))) (or (and (mem y!64 P!4) (forall ((a!39 Sets) (a!40 Sets) (y!66 Sets)) (! (or (not (single a!40)) (not (mem a!39 (inh!1 A!1))) (not (mem y!64 (cons!1 (pair!1 a!39 a!40)))) (not (mem y!66 (inh!1 (B!1 a!39)))) (mem (b!15 a!39 a!40) (inh!1 (B!1 a!39)))) :pattern ((mem y!66 (inh!1 (B!1 a!39))) (pair!1 a!39 a!40)) :pattern ((mem y!66 (inh!1 (B!1 a!39))) (single a!40)))) (forall ((a!39 Sets) (a!40 Sets) (y!66 Sets)) (! (or (not (single a!40)) (not (mem a!39 (inh!1 A!1))) (not (mem y!64 (cons!1 (pair!1 a!39 a!40)))) (not (mem y!66 (inh!1 (B!1 a!39)))) (not (mem (app!1 a!40 (b!15 a!39 a!40)) P!4))) :pattern ((mem y!66 (inh!1 (B!1 a!39))) (pair!1 a!39 a!40)) :pattern ((mem y!66 (inh!1 (B!1 a!39))) (single a!40)))) (forall ((a!39 Sets)) (! (or (not (single iniMor!1)) (not (mem a!39 (inh!1 A!1))) (not (mem y!64 (cons!1 (pair!1 a!39 iniMor!1)))) (mem (y!65 a!39) (inh!1 (B!1 a!39)))) :pattern ((B!1 a!39)) :pattern ((pair!1 a!39 iniMor!1)) :pattern ((mem y!64 (cons!1 (pair!1 a!39 iniMor!1)))) :pattern ((mem a!39 (inh!1 A!1)))))) (forall ((y!61 Sets)) (! (or (not (mem y!61 P!4)) (mem y!61 (inh!1 NuF!1)) (not (< (rank!2 y!61) (rank!2 y!62)))) :pattern ((mem y!61 (inh!1 NuF!1))) :pattern ((mem y!61 P!4)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!70 Sets) (a!45 Sets) (a!46 Sets) (y!74 Sets)) (! (or (not (single a!46)) (not (mem a!45 (inh!1 A!1))) (not (mem y!70 (cons!1 (pair!1 a!45 a!46)))) (mem y!70 mu!1) (not (mem y!74 (inh!1 (B!1 a!45)))) (mem (b!18 a!45 a!46) (inh!1 (B!1 a!45)))) :pattern ((mem y!70 (cons!1 (pair!1 a!45 a!46))) (mem y!74 (inh!1 (B!1 a!45)))))) (forall ((y!70 Sets) (a!45 Sets) (a!46 Sets) (y!74 Sets)) (! (or (not (single a!46)) (not (mem a!45 (inh!1 A!1))) (not (mem y!70 (cons!1 (pair!1 a!45 a!46)))) (mem y!70 mu!1) (not (mem y!74 (inh!1 (B!1 a!45)))) (not (mem (app!1 a!46 (b!18 a!45 a!46)) mu!1))) :pattern ((mem y!70 (cons!1 (pair!1 a!45 a!46))) (mem y!74 (inh!1 (B!1 a!45)))))) (forall ((y!70 Sets) (a!45 Sets)) (! (or (not (single iniMor!1)) (not (mem a!45 (inh!1 A!1))) (not (mem y!70 (cons!1 (pair!1 a!45 iniMor!1)))) (mem y!70 mu!1) (mem (y!73 a!45) (inh!1 (B!1 a!45)))) :pattern ((mem y!70 (cons!1 (pair!1 a!45 iniMor!1))))))))
; mu!1 is reached in stages
(assert (and (forall ((y!78 Sets)) (! (or (not (mem y!78 mu!1)) (single (a!52 y!78))) :pattern ((mem y!78 mu!1)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 mu!1)) (mem (a!51 y!78) (inh!1 A!1))) :pattern ((mem y!78 mu!1)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 mu!1)) (mem y!78 (cons!1 (pair!1 (a!51 y!78) (a!52 y!78))))) :pattern ((mem y!78 mu!1)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 mu!1)) (and (mem (y!81 y!78) (inh!1 (B!1 (a!51 y!78)))) (forall ((b!20 Sets)) (! (or (not (mem b!20 (inh!1 (B!1 (a!51 y!78))))) (mem (app!1 (a!52 y!78) b!20) mu!1)) :pattern ((app!1 (a!52 y!78) b!20)) :pattern ((mem b!20 (inh!1 (B!1 (a!51 y!78))))))) (forall ((b!20 Sets)) (! (or (not (mem b!20 (inh!1 (B!1 (a!51 y!78))))) (< (rank!1 (app!1 (a!52 y!78) b!20)) (rank!1 y!78))) :pattern ((app!1 (a!52 y!78) b!20)) :pattern ((mem b!20 (inh!1 (B!1 (a!51 y!78)))))))) (and (forall ((y!80 Sets)) (! (not (mem y!80 (inh!1 (B!1 (a!51 y!78))))) :pattern ((mem y!80 (inh!1 (B!1 (a!51 y!78))))))) (= iniMor!1 (a!52 y!78)))) :pattern ((mem y!78 mu!1))))))
; nu!1 is a fixpoint
(assert (and (forall ((y!85 Sets)) (! (or (not (mem y!85 nu!1)) (single (a!58 y!85))) :pattern ((mem y!85 nu!1)))) (forall ((y!85 Sets)) (! (or (not (mem y!85 nu!1)) (mem (a!57 y!85) (inh!1 A!1))) :pattern ((mem y!85 nu!1)))) (forall ((y!85 Sets)) (! (or (not (mem y!85 nu!1)) (mem y!85 (cons!1 (pair!1 (a!57 y!85) (a!58 y!85))))) :pattern ((mem y!85 nu!1)))) (forall ((y!85 Sets)) (! (or (not (mem y!85 nu!1)) (and (mem (y!88 y!85) (inh!1 (B!1 (a!57 y!85)))) (forall ((b!22 Sets)) (! (or (not (mem b!22 (inh!1 (B!1 (a!57 y!85))))) (mem (app!1 (a!58 y!85) b!22) nu!1)) :pattern ((app!1 (a!58 y!85) b!22)) :pattern ((mem b!22 (inh!1 (B!1 (a!57 y!85)))))))) (and (forall ((y!87 Sets)) (! (not (mem y!87 (inh!1 (B!1 (a!57 y!85))))) :pattern ((mem y!87 (inh!1 (B!1 (a!57 y!85))))))) (= iniMor!1 (a!58 y!85)))) :pattern ((mem y!85 nu!1))))))
; nu!1 is reached in stages
(assert (and (forall ((y!92 Sets) (a!61 Sets) (a!62 Sets) (y!96 Sets)) (! (or (not (single a!62)) (not (mem a!61 (inh!1 A!1))) (not (mem y!92 (cons!1 (pair!1 a!61 a!62)))) (mem y!92 nu!1) (not (mem y!96 (inh!1 (B!1 a!61)))) (mem (b!25 a!61 a!62 y!92) (inh!1 (B!1 a!61)))) :pattern ((mem y!92 (cons!1 (pair!1 a!61 a!62))) (mem y!96 (inh!1 (B!1 a!61)))))) (forall ((y!92 Sets) (a!61 Sets) (a!62 Sets) (y!96 Sets)) (! (or (not (single a!62)) (not (mem a!61 (inh!1 A!1))) (not (mem y!92 (cons!1 (pair!1 a!61 a!62)))) (mem y!92 nu!1) (not (mem y!96 (inh!1 (B!1 a!61)))) (not (mem (app!1 a!62 (b!25 a!61 a!62 y!92)) nu!1))) :pattern ((mem y!92 (cons!1 (pair!1 a!61 a!62))) (mem y!96 (inh!1 (B!1 a!61)))))) (forall ((y!92 Sets) (a!61 Sets) (a!62 Sets) (y!96 Sets)) (! (or (not (single a!62)) (not (mem a!61 (inh!1 A!1))) (not (mem y!92 (cons!1 (pair!1 a!61 a!62)))) (mem y!92 nu!1) (not (mem y!96 (inh!1 (B!1 a!61)))) (not (single (app!1 a!62 (b!25 a!61 a!62 y!92)))) (< (rank!2 (app!1 a!62 (b!25 a!61 a!62 y!92))) (rank!2 y!92))) :pattern ((mem y!92 (cons!1 (pair!1 a!61 a!62))) (mem y!96 (inh!1 (B!1 a!61)))))) (forall ((y!92 Sets) (a!61 Sets)) (! (or (not (single iniMor!1)) (not (mem a!61 (inh!1 A!1))) (not (mem y!92 (cons!1 (pair!1 a!61 iniMor!1)))) (mem y!92 nu!1) (mem (y!95 a!61) (inh!1 (B!1 a!61)))) :pattern ((mem y!92 (cons!1 (pair!1 a!61 iniMor!1))))))))
(check-sat)
