; Is Container consistent?
; unsat: the axioms contradict each other.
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
(declare-fun y!52 (Sets) Sets)
(declare-fun differs!4 (Sets) Sets)
(declare-fun b!14 (Sets Sets) Sets)
(declare-fun y!60 (Sets) Sets)
(declare-fun differs!8 (Sets) Sets)
(declare-fun a!48 (Sets) Sets)
(declare-fun a!49 (Sets) Sets)
(declare-fun y!68 (Sets) Sets)
(declare-fun a!54 (Sets) Sets)
(declare-fun a!55 (Sets) Sets)
(declare-fun y!77 (Sets) Sets)
(declare-fun b!21 (Sets Sets) Sets)
(declare-fun y!84 (Sets) Sets)
(declare-fun differs!12 (Sets) Sets)
(declare-fun a!68 (Sets) Sets)
(declare-fun a!69 (Sets) Sets)
(declare-fun y!100 (Sets) Sets)
(declare-fun b!26 (Sets) Sets)
(declare-fun y!101 (Sets) Sets)
(declare-fun differs!16 (Sets) Sets)
(declare-fun a!78 (Sets) Sets)
(declare-fun a!79 (Sets) Sets)
(declare-fun y!115 (Sets) Sets)
(declare-fun b!31 (Sets Sets) Sets)
(declare-fun y!116 (Sets) Sets)
(declare-fun differs!20 (Sets) Sets)
(declare-fun a!82 (Sets Sets Sets) Sets)
(declare-fun a!83 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!43 Sets) (x!19 Sets)) (! (or (not (single y!43)) (not (single x!19)) (mem y!43 (app!1 def!1 x!19))) :pattern ((mem y!43 (app!1 def!1 x!19))))) :named Definedness!1))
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
(assert (! (forall ((x!21 Sets) (y!45 Sets)) (! (or (not (single x!21)) (not (mem y!45 (app!1 iniMor!1 x!21)))) :pattern ((mem y!45 (app!1 iniMor!1 x!21))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [No Positions] inh (B leaf) = bottom
(assert (! (forall ((y!47 Sets)) (! (not (mem y!47 (app!1 inh!1 (app!1 B!1 leaf!1)))) :pattern ((mem y!47 (app!1 inh!1 (app!1 B!1 leaf!1)))))) :named No_Positions!1))
; [Functional] forall a : A. forall f. f in pow (inh MuF) (B a) -> cons <a, f> : MuF
(assert (! (and (forall ((a!39 Sets) (f!13 Sets) (y!53 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (not (mem y!53 (app!1 inh!1 (app!1 B!1 a!39)))) (mem (b!11 a!39 f!13) (app!1 inh!1 (app!1 B!1 a!39)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13) (mem y!53 (app!1 inh!1 (app!1 B!1 a!39)))))) (forall ((a!39 Sets) (f!13 Sets) (y!53 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (not (mem y!53 (app!1 inh!1 (app!1 B!1 a!39)))) (not (mem (app!1 f!13 (b!11 a!39 f!13)) (app!1 inh!1 MuF!1)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13) (mem y!53 (app!1 inh!1 (app!1 B!1 a!39)))))) (forall ((a!39 Sets)) (! (or (not (single iniMor!1)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) iniMor!1)) (app!1 inh!1 MuF!1)) (mem (y!52 a!39) (app!1 inh!1 (app!1 B!1 a!39)))) :pattern ((app!1 B!1 a!39)) :pattern ((app!1 pair!1 a!39)) :pattern ((mem a!39 (app!1 inh!1 A!1))))) (forall ((a!39 Sets) (f!13 Sets)) (! (or (not (single f!13)) (not (mem a!39 (app!1 inh!1 A!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 a!39) f!13)) (app!1 inh!1 MuF!1)) (mem (y!52 a!39) (app!1 inh!1 (app!1 B!1 a!39))) (and (mem (differs!4 f!13) iniMor!1) (not (= f!13 (differs!4 f!13)))) (and (single f!13) (not (mem f!13 iniMor!1)))) :pattern ((app!1 (app!1 pair!1 a!39) f!13))))) :named Functional!1))
; [No Junk] inh MuF = mu X. step X
(assert (! (= (app!1 inh!1 MuF!1) mu!1) :named No_Junk!1))
; [No Cojunk] inh NuF = nu X. step X
(assert (! (= (app!1 inh!1 NuF!1) nu!1) :named No_Cojunk!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!57 Sets) (a!42 Sets) (a!43 Sets) (y!61 Sets)) (! (or (not (single a!43)) (not (mem a!42 (app!1 inh!1 A!1))) (not (mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43)))) (mem y!57 mu!1) (not (mem y!61 (app!1 inh!1 (app!1 B!1 a!42)))) (mem (b!14 a!42 a!43) (app!1 inh!1 (app!1 B!1 a!42)))) :pattern ((mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43))) (mem y!61 (app!1 inh!1 (app!1 B!1 a!42)))))) (forall ((y!57 Sets) (a!42 Sets) (a!43 Sets) (y!61 Sets)) (! (or (not (single a!43)) (not (mem a!42 (app!1 inh!1 A!1))) (not (mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43)))) (mem y!57 mu!1) (not (mem y!61 (app!1 inh!1 (app!1 B!1 a!42)))) (not (mem (app!1 a!43 (b!14 a!42 a!43)) mu!1))) :pattern ((mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43))) (mem y!61 (app!1 inh!1 (app!1 B!1 a!42)))))) (forall ((y!57 Sets) (a!42 Sets)) (! (or (not (single iniMor!1)) (not (mem a!42 (app!1 inh!1 A!1))) (not (mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) iniMor!1)))) (mem y!57 mu!1) (mem (y!60 a!42) (app!1 inh!1 (app!1 B!1 a!42)))) :pattern ((mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) iniMor!1)))))) (forall ((y!57 Sets) (a!42 Sets) (a!43 Sets)) (! (or (not (single a!43)) (not (mem a!42 (app!1 inh!1 A!1))) (not (mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43)))) (mem y!57 mu!1) (mem (y!60 a!42) (app!1 inh!1 (app!1 B!1 a!42))) (and (mem (differs!8 a!43) iniMor!1) (not (= a!43 (differs!8 a!43)))) (and (single a!43) (not (mem a!43 iniMor!1)))) :pattern ((mem y!57 (app!1 cons!1 (app!1 (app!1 pair!1 a!42) a!43))))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!65 Sets)) (! (or (not (mem y!65 mu!1)) (single (a!49 y!65))) :pattern ((mem y!65 mu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 mu!1)) (mem (a!48 y!65) (app!1 inh!1 A!1))) :pattern ((mem y!65 mu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 mu!1)) (mem y!65 (app!1 cons!1 (app!1 (app!1 pair!1 (a!48 y!65)) (a!49 y!65))))) :pattern ((mem y!65 mu!1)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 mu!1)) (and (mem (y!68 y!65) (app!1 inh!1 (app!1 B!1 (a!48 y!65)))) (forall ((b!16 Sets)) (! (or (not (mem b!16 (app!1 inh!1 (app!1 B!1 (a!48 y!65))))) (mem (app!1 (a!49 y!65) b!16) mu!1)) :pattern ((app!1 (a!49 y!65) b!16)) :pattern ((mem b!16 (app!1 inh!1 (app!1 B!1 (a!48 y!65)))))))) (and (forall ((y!67 Sets)) (! (not (mem y!67 (app!1 inh!1 (app!1 B!1 (a!48 y!65))))) :pattern ((mem y!67 (app!1 inh!1 (app!1 B!1 (a!48 y!65))))))) (= iniMor!1 (a!49 y!65)))) :pattern ((mem y!65 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!70 Sets)) (! (or (not (mem y!70 unrolled!1)) (mem y!70 mu!1)) :pattern ((mem y!70 mu!1)) :pattern ((mem y!70 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!74 Sets)) (! (or (not (mem y!74 nu!1)) (single (a!55 y!74))) :pattern ((mem y!74 nu!1)))) (forall ((y!74 Sets)) (! (or (not (mem y!74 nu!1)) (mem (a!54 y!74) (app!1 inh!1 A!1))) :pattern ((mem y!74 nu!1)))) (forall ((y!74 Sets)) (! (or (not (mem y!74 nu!1)) (mem y!74 (app!1 cons!1 (app!1 (app!1 pair!1 (a!54 y!74)) (a!55 y!74))))) :pattern ((mem y!74 nu!1)))) (forall ((y!74 Sets)) (! (or (not (mem y!74 nu!1)) (and (mem (y!77 y!74) (app!1 inh!1 (app!1 B!1 (a!54 y!74)))) (forall ((b!18 Sets)) (! (or (not (mem b!18 (app!1 inh!1 (app!1 B!1 (a!54 y!74))))) (mem (app!1 (a!55 y!74) b!18) nu!1)) :pattern ((app!1 (a!55 y!74) b!18)) :pattern ((mem b!18 (app!1 inh!1 (app!1 B!1 (a!54 y!74)))))))) (and (forall ((y!76 Sets)) (! (not (mem y!76 (app!1 inh!1 (app!1 B!1 (a!54 y!74))))) :pattern ((mem y!76 (app!1 inh!1 (app!1 B!1 (a!54 y!74))))))) (= iniMor!1 (a!55 y!74)))) :pattern ((mem y!74 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!81 Sets) (a!58 Sets) (a!59 Sets) (y!85 Sets)) (! (or (not (single a!59)) (not (mem a!58 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59)))) (mem y!81 nu!1) (not (mem y!85 (app!1 inh!1 (app!1 B!1 a!58)))) (mem (b!21 a!58 a!59) (app!1 inh!1 (app!1 B!1 a!58)))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59))) (mem y!85 (app!1 inh!1 (app!1 B!1 a!58)))))) (forall ((y!81 Sets) (a!58 Sets) (a!59 Sets) (y!85 Sets)) (! (or (not (single a!59)) (not (mem a!58 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59)))) (mem y!81 nu!1) (not (mem y!85 (app!1 inh!1 (app!1 B!1 a!58)))) (not (mem (app!1 a!59 (b!21 a!58 a!59)) nu!1))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59))) (mem y!85 (app!1 inh!1 (app!1 B!1 a!58)))))) (forall ((y!81 Sets) (a!58 Sets)) (! (or (not (single iniMor!1)) (not (mem a!58 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) iniMor!1)))) (mem y!81 nu!1) (mem (y!84 a!58) (app!1 inh!1 (app!1 B!1 a!58)))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) iniMor!1)))))) (forall ((y!81 Sets) (a!58 Sets) (a!59 Sets)) (! (or (not (single a!59)) (not (mem a!58 (app!1 inh!1 A!1))) (not (mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59)))) (mem y!81 nu!1) (mem (y!84 a!58) (app!1 inh!1 (app!1 B!1 a!58))) (and (mem (differs!12 a!59) iniMor!1) (not (= a!59 (differs!12 a!59)))) (and (single a!59) (not (mem a!59 iniMor!1)))) :pattern ((mem y!81 (app!1 cons!1 (app!1 (app!1 pair!1 a!58) a!59))))))))
; An unrolling of nu!1
(assert (forall ((y!87 Sets)) (! (or (not (mem y!87 nu!1)) (mem y!87 unrolled!2)) :pattern ((mem y!87 unrolled!2)) :pattern ((mem y!87 nu!1)))))
; A named set
(assert (and (forall ((y!94 Sets)) (! (or (not (mem y!94 unrolled!1)) (single (a!69 y!94))) :pattern ((mem y!94 unrolled!1)))) (forall ((y!94 Sets)) (! (or (not (mem y!94 unrolled!1)) (mem (a!68 y!94) (app!1 inh!1 A!1))) :pattern ((mem y!94 unrolled!1)))) (forall ((y!94 Sets)) (! (or (not (mem y!94 unrolled!1)) (mem y!94 (app!1 cons!1 (app!1 (app!1 pair!1 (a!68 y!94)) (a!69 y!94))))) :pattern ((mem y!94 unrolled!1)))) (forall ((y!94 Sets)) (! (or (not (mem y!94 unrolled!1)) (and (mem (y!100 y!94) (app!1 inh!1 (app!1 B!1 (a!68 y!94)))) (forall ((b!24 Sets)) (! (not (mem b!24 (app!1 inh!1 (app!1 B!1 (a!68 y!94))))) :pattern ((mem b!24 (app!1 inh!1 (app!1 B!1 (a!68 y!94)))))))) (and (forall ((y!96 Sets)) (! (not (mem y!96 (app!1 inh!1 (app!1 B!1 (a!68 y!94))))) :pattern ((mem y!96 (app!1 inh!1 (app!1 B!1 (a!68 y!94))))))) (= iniMor!1 (a!69 y!94)))) :pattern ((mem y!94 unrolled!1)))) (forall ((y!97 Sets) (a!66 Sets) (a!67 Sets) (y!102 Sets)) (! (or (not (single a!67)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))) (mem y!97 unrolled!1) (not (mem y!102 (app!1 inh!1 (app!1 B!1 a!66)))) (mem (b!26 a!66) (app!1 inh!1 (app!1 B!1 a!66)))) :pattern ((mem y!102 (app!1 inh!1 (app!1 B!1 a!66))) (mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))))) (forall ((y!97 Sets) (a!66 Sets)) (! (or (not (single iniMor!1)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) iniMor!1)))) (mem y!97 unrolled!1) (mem (y!101 a!66) (app!1 inh!1 (app!1 B!1 a!66)))) :pattern ((mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) iniMor!1)))))) (forall ((y!97 Sets) (a!66 Sets) (a!67 Sets)) (! (or (not (single a!67)) (not (mem a!66 (app!1 inh!1 A!1))) (not (mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67)))) (mem y!97 unrolled!1) (mem (y!101 a!66) (app!1 inh!1 (app!1 B!1 a!66))) (and (mem (differs!16 a!67) iniMor!1) (not (= a!67 (differs!16 a!67)))) (and (single a!67) (not (mem a!67 iniMor!1)))) :pattern ((mem y!97 (app!1 cons!1 (app!1 (app!1 pair!1 a!66) a!67))))))))
; A named set
(assert (and (forall ((y!109 Sets)) (! (or (not (mem y!109 unrolled!2)) (single (a!79 y!109))) :pattern ((mem y!109 unrolled!2)))) (forall ((y!109 Sets)) (! (or (not (mem y!109 unrolled!2)) (mem (a!78 y!109) (app!1 inh!1 A!1))) :pattern ((mem y!109 unrolled!2)))) (forall ((y!109 Sets)) (! (or (not (mem y!109 unrolled!2)) (mem y!109 (app!1 cons!1 (app!1 (app!1 pair!1 (a!78 y!109)) (a!79 y!109))))) :pattern ((mem y!109 unrolled!2)))) (forall ((y!109 Sets)) (! (or (not (mem y!109 unrolled!2)) (and (mem (y!115 y!109) (app!1 inh!1 (app!1 B!1 (a!78 y!109)))) (forall ((b!29 Sets)) (! (or (not (mem b!29 (app!1 inh!1 (app!1 B!1 (a!78 y!109))))) (single (app!1 (a!79 y!109) b!29))) :pattern ((app!1 (a!79 y!109) b!29)) :pattern ((mem b!29 (app!1 inh!1 (app!1 B!1 (a!78 y!109)))))))) (and (forall ((y!111 Sets)) (! (not (mem y!111 (app!1 inh!1 (app!1 B!1 (a!78 y!109))))) :pattern ((mem y!111 (app!1 inh!1 (app!1 B!1 (a!78 y!109))))))) (= iniMor!1 (a!79 y!109)))) :pattern ((mem y!109 unrolled!2)))) (forall ((y!112 Sets) (a!76 Sets) (a!77 Sets) (y!117 Sets)) (! (or (not (single a!77)) (not (mem a!76 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77)))) (mem y!112 unrolled!2) (not (mem y!117 (app!1 inh!1 (app!1 B!1 a!76)))) (mem (b!31 a!76 a!77) (app!1 inh!1 (app!1 B!1 a!76)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77))) (mem y!117 (app!1 inh!1 (app!1 B!1 a!76)))))) (forall ((y!112 Sets) (a!76 Sets) (a!77 Sets) (y!117 Sets)) (! (or (not (single a!77)) (not (mem a!76 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77)))) (mem y!112 unrolled!2) (not (mem y!117 (app!1 inh!1 (app!1 B!1 a!76)))) (not (single (app!1 a!77 (b!31 a!76 a!77))))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77))) (mem y!117 (app!1 inh!1 (app!1 B!1 a!76)))))) (forall ((y!112 Sets) (a!76 Sets)) (! (or (not (single iniMor!1)) (not (mem a!76 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) iniMor!1)))) (mem y!112 unrolled!2) (mem (y!116 a!76) (app!1 inh!1 (app!1 B!1 a!76)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) iniMor!1)))))) (forall ((y!112 Sets) (a!76 Sets) (a!77 Sets)) (! (or (not (single a!77)) (not (mem a!76 (app!1 inh!1 A!1))) (not (mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77)))) (mem y!112 unrolled!2) (mem (y!116 a!76) (app!1 inh!1 (app!1 B!1 a!76))) (and (mem (differs!20 a!77) iniMor!1) (not (= a!77 (differs!20 a!77)))) (and (single a!77) (not (mem a!77 iniMor!1)))) :pattern ((mem y!112 (app!1 cons!1 (app!1 (app!1 pair!1 a!76) a!77))))))))
; app!1 is pointwise
(assert (forall ((y!118 Sets) (A!2 Sets) (A!3 Sets)) (! (or (not (mem y!118 (app!1 A!2 A!3))) (and (single A!2) (single A!3)) (and (or (not (single A!2)) (not (single A!3))) (mem (a!82 y!118 A!2 A!3) A!2) (mem (a!83 y!118 A!2 A!3) A!3) (mem y!118 (app!1 (a!82 y!118 A!2 A!3) (a!83 y!118 A!2 A!3))))) :pattern ((mem y!118 (app!1 A!2 A!3))))))
(assert (forall ((y!118 Sets) (A!2 Sets) (A!3 Sets) (a!80 Sets) (a!81 Sets)) (! (or (not (mem a!80 A!2)) (not (mem a!81 A!3)) (not (mem y!118 (app!1 a!80 a!81))) (mem y!118 (app!1 A!2 A!3))) :pattern ((mem a!80 A!2) (mem a!81 A!3) (mem y!118 (app!1 A!2 A!3))) :pattern ((mem a!80 A!2) (mem a!81 A!3) (app!1 A!2 A!3) (mem y!118 (app!1 a!80 a!81))))))
(check-sat)
