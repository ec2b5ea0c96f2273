; Is ListFunctor consistent?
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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun E!1 () Sets)
(declare-fun List!1 () Sets)
(declare-fun L.in1!1 () Sets)
(declare-fun L.in2!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun Colist!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun Colist.tie!1 () Sets)
(declare-fun nu!2 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun unrolled!2 () Sets)
(declare-fun unrolled!3 () Sets)
(declare-fun differs!4 (Sets Sets) Sets)
(declare-fun differs!5 (Sets Sets) Sets)
(declare-fun differs!9 (Sets Sets Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets Sets Sets) Sets)
(declare-fun differs!14 (Sets Sets) Sets)
(declare-fun differs!15 (Sets Sets) Sets)
(declare-fun differs!19 (Sets Sets Sets Sets) Sets)
(declare-fun differs!20 (Sets Sets Sets Sets) Sets)
(declare-fun y!46 (Sets Sets) Sets)
(declare-fun s!4 (Sets) Sets)
(declare-fun a!25 (Sets) Sets)
(declare-fun a!26 (Sets) Sets)
(declare-fun a!31 (Sets) Sets)
(declare-fun a!32 (Sets) Sets)
(declare-fun x!93 (Sets) Sets)
(declare-fun e!54 (Sets) Sets)
(declare-fun x!94 (Sets) Sets)
(declare-fun x!95 (Sets) Sets)
(declare-fun y!68 (Sets Sets) Sets)
(declare-fun a!47 (Sets) Sets)
(declare-fun a!48 (Sets) Sets)
(declare-fun x!117 (Sets) Sets)
(declare-fun e!62 (Sets) Sets)
(declare-fun x!118 (Sets) Sets)
(declare-fun x!119 (Sets) Sets)
(declare-fun a!53 (Sets Sets Sets) Sets)
(declare-fun a!54 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (app!1 inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] List : Sort
(assert (! (mem List!1 (app!1 inh!1 Sort!1)) :named List.Sort!1))
; [List.in1.Functional] L.in1 : List
(assert (! (mem L.in1!1 (app!1 inh!1 List!1)) :named List.in1.Functional!1))
; [List.in2.Functional] (forall e : E. forall x : List. L.in2 e x : List) /\ forall e, x. exists z. L.in2 e x = z
(assert (! (and (forall ((e!32 Sets) (x!65 Sets)) (! (or (not (mem e!32 (app!1 inh!1 E!1))) (not (mem x!65 (app!1 inh!1 List!1))) (mem (app!1 (app!1 L.in2!1 e!32) x!65) (app!1 inh!1 List!1))) :pattern ((app!1 (app!1 L.in2!1 e!32) x!65)))) (forall ((e!33 Sets) (x!66 Sets)) (! (or (not (single e!33)) (not (single x!66)) (single (app!1 (app!1 L.in2!1 e!33) x!66))) :pattern ((app!1 (app!1 L.in2!1 e!33) x!66))))) :named List.in2.Functional!1))
; [List.No Confusion.in1.in2] forall e, x. L.in1 != L.in2 e x
(assert (! (and (forall ((e!35 Sets) (x!68 Sets)) (! (or (not (single e!35)) (not (single x!68)) (not (= (app!1 (app!1 L.in2!1 e!35) x!68) L.in1!1))) :pattern ((app!1 (app!1 L.in2!1 e!35) x!68)))) (forall ((e!35 Sets) (x!68 Sets)) (! (or (not (single e!35)) (not (single x!68)) (and (mem (differs!4 e!35 x!68) (app!1 (app!1 L.in2!1 e!35) x!68)) (not (mem (differs!4 e!35 x!68) L.in1!1))) (and (mem (differs!5 e!35 x!68) L.in1!1) (not (mem (differs!5 e!35 x!68) (app!1 (app!1 L.in2!1 e!35) x!68))))) :pattern ((app!1 (app!1 L.in2!1 e!35) x!68))))) :named List.No_Confusion.in1.in2!1))
; [List.No Confusion.in2] forall e, x, e', x'. L.in2 e x = L.in2 e' x' -> e = e' /\ x = x'
(assert (! (forall ((e!38 Sets) (x!71 Sets) (e!39 Sets) (x!72 Sets)) (! (or (not (single e!38)) (not (single x!71)) (not (single e!39)) (not (single x!72)) (and (not (= (app!1 (app!1 L.in2!1 e!38) x!71) (app!1 (app!1 L.in2!1 e!39) x!72))) (or (and (mem (differs!9 e!38 x!71 e!39 x!72) (app!1 (app!1 L.in2!1 e!38) x!71)) (not (mem (differs!9 e!38 x!71 e!39 x!72) (app!1 (app!1 L.in2!1 e!39) x!72)))) (and (mem (differs!10 e!39 x!72 e!38 x!71) (app!1 (app!1 L.in2!1 e!39) x!72)) (not (mem (differs!10 e!39 x!72 e!38 x!71) (app!1 (app!1 L.in2!1 e!38) x!71)))))) (and (= e!38 e!39) (= x!71 x!72))) :pattern ((app!1 (app!1 L.in2!1 e!38) x!71) (app!1 (app!1 L.in2!1 e!39) x!72)))) :named List.No_Confusion.in2!1))
; [List.No Junk] inh List = mu X. L.in1 \/ L.in2 (inh E) X
(assert (! (= (app!1 inh!1 List!1) mu!1) :named List.No_Junk!1))
; [Colist.Sort] Colist : Sort
(assert (! (mem Colist!1 (app!1 inh!1 Sort!1)) :named Colist.Sort!1))
; [Colist.in1.Functional] L.in1 : Colist
(assert (! (mem L.in1!1 (app!1 inh!1 Colist!1)) :named Colist.in1.Functional!1))
; [Colist.in2.Functional] (forall e : E. forall x : Colist. L.in2 e x : Colist) /\ forall e, x. exists z. L.in2 e x = z
(assert (! (and (forall ((e!42 Sets) (x!75 Sets)) (! (or (not (mem e!42 (app!1 inh!1 E!1))) (not (mem x!75 (app!1 inh!1 Colist!1))) (mem (app!1 (app!1 L.in2!1 e!42) x!75) (app!1 inh!1 Colist!1))) :pattern ((app!1 (app!1 L.in2!1 e!42) x!75)))) (forall ((e!43 Sets) (x!76 Sets)) (! (or (not (single e!43)) (not (single x!76)) (single (app!1 (app!1 L.in2!1 e!43) x!76))) :pattern ((app!1 (app!1 L.in2!1 e!43) x!76))))) :named Colist.in2.Functional!1))
; [Colist.No Confusion.in1.in2] forall e, x. L.in1 != L.in2 e x
(assert (! (and (forall ((e!45 Sets) (x!78 Sets)) (! (or (not (single e!45)) (not (single x!78)) (not (= (app!1 (app!1 L.in2!1 e!45) x!78) L.in1!1))) :pattern ((app!1 (app!1 L.in2!1 e!45) x!78)))) (forall ((e!45 Sets) (x!78 Sets)) (! (or (not (single e!45)) (not (single x!78)) (and (mem (differs!14 e!45 x!78) (app!1 (app!1 L.in2!1 e!45) x!78)) (not (mem (differs!14 e!45 x!78) L.in1!1))) (and (mem (differs!15 e!45 x!78) L.in1!1) (not (mem (differs!15 e!45 x!78) (app!1 (app!1 L.in2!1 e!45) x!78))))) :pattern ((app!1 (app!1 L.in2!1 e!45) x!78))))) :named Colist.No_Confusion.in1.in2!1))
; [Colist.No Confusion.in2] forall e, x, e', x'. L.in2 e x = L.in2 e' x' -> e = e' /\ x = x'
(assert (! (forall ((e!48 Sets) (x!81 Sets) (e!49 Sets) (x!82 Sets)) (! (or (not (single e!48)) (not (single x!81)) (not (single e!49)) (not (single x!82)) (and (not (= (app!1 (app!1 L.in2!1 e!48) x!81) (app!1 (app!1 L.in2!1 e!49) x!82))) (or (and (mem (differs!19 e!48 x!81 e!49 x!82) (app!1 (app!1 L.in2!1 e!48) x!81)) (not (mem (differs!19 e!48 x!81 e!49 x!82) (app!1 (app!1 L.in2!1 e!49) x!82)))) (and (mem (differs!20 e!49 x!82 e!48 x!81) (app!1 (app!1 L.in2!1 e!49) x!82)) (not (mem (differs!20 e!49 x!82 e!48 x!81) (app!1 (app!1 L.in2!1 e!48) x!81)))))) (and (= e!48 e!49) (= x!81 x!82))) :pattern ((app!1 (app!1 L.in2!1 e!48) x!81) (app!1 (app!1 L.in2!1 e!49) x!82)))) :named Colist.No_Confusion.in2!1))
; [Colist.No Cojunk] inh Colist = nu X. L.in1 \/ L.in2 (inh E) X
(assert (! (= (app!1 inh!1 Colist!1) nu!1) :named Colist.No_Cojunk!1))
; [Colist.tie.Functional] forall x, y. exists z. Colist.tie x y = z
(assert (! (forall ((x!84 Sets) (y!41 Sets)) (! (or (not (single x!84)) (not (single y!41)) (single (app!1 (app!1 Colist.tie!1 x!84) y!41))) :pattern ((app!1 (app!1 Colist.tie!1 x!84) y!41)))) :named Colist.tie.Functional!1))
; [Colist.Bisimulation] forall x, y : Colist. Colist.tie x y subset (nu R. (exists x. Colist.tie x x) \/ Colist.tie L.in1 L.in1 \/ exists e, x, x'. Colist.tie (L.in2 e x) (L.in2 e x') /\ Colist.tie x x' subset R) -> x = y
(assert (! (and (forall ((x!86 Sets) (y!44 Sets)) (! (or (not (mem x!86 (app!1 inh!1 Colist!1))) (not (mem y!44 (app!1 inh!1 Colist!1))) (= x!86 y!44) (mem (y!46 x!86 y!44) (app!1 (app!1 Colist.tie!1 x!86) y!44))) :pattern ((app!1 (app!1 Colist.tie!1 x!86) y!44)))) (forall ((x!86 Sets) (y!44 Sets)) (! (or (not (mem x!86 (app!1 inh!1 Colist!1))) (not (mem y!44 (app!1 inh!1 Colist!1))) (= x!86 y!44) (not (mem (y!46 x!86 y!44) nu!2))) :pattern ((mem x!86 (app!1 inh!1 Colist!1)) (mem y!44 (app!1 inh!1 Colist!1)))))) :named Colist.Bisimulation!1))
; [Colist.Loop] forall e : E. exists s : Colist. s = L.in2 e s
(assert (! (and (forall ((e!51 Sets)) (! (or (not (mem e!51 (app!1 inh!1 E!1))) (mem (s!4 e!51) (app!1 inh!1 Colist!1))) :pattern ((mem e!51 (app!1 inh!1 E!1))))) (forall ((e!51 Sets)) (! (or (not (mem e!51 (app!1 inh!1 E!1))) (= (s!4 e!51) (app!1 (app!1 L.in2!1 e!51) (s!4 e!51)))) :pattern ((app!1 L.in2!1 e!51)) :pattern ((mem e!51 (app!1 inh!1 E!1)))))) :named Colist.Loop!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!48 Sets)) (! (or (mem y!48 mu!1) (not (mem y!48 L.in1!1))) :pattern ((mem y!48 mu!1)) :pattern ((mem y!48 L.in1!1)))) (forall ((y!48 Sets) (a!19 Sets) (a!20 Sets)) (! (or (mem y!48 mu!1) (not (mem a!19 (app!1 inh!1 E!1))) (not (mem a!20 mu!1)) (not (mem y!48 (app!1 (app!1 L.in2!1 a!19) a!20)))) :pattern ((mem y!48 (app!1 (app!1 L.in2!1 a!19) a!20)))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!50 Sets)) (! (or (not (mem y!50 mu!1)) (mem y!50 L.in1!1) (mem (a!25 y!50) (app!1 inh!1 E!1))) :pattern ((mem y!50 L.in1!1)) :pattern ((mem y!50 mu!1)))) (forall ((y!50 Sets)) (! (or (not (mem y!50 mu!1)) (mem y!50 L.in1!1) (mem (a!26 y!50) mu!1)) :pattern ((mem y!50 L.in1!1)))) (forall ((y!50 Sets)) (! (or (not (mem y!50 mu!1)) (mem y!50 L.in1!1) (mem y!50 (app!1 (app!1 L.in2!1 (a!25 y!50)) (a!26 y!50)))) :pattern ((mem y!50 L.in1!1)) :pattern ((mem y!50 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!52 Sets)) (! (or (not (mem y!52 unrolled!1)) (mem y!52 mu!1)) :pattern ((mem y!52 mu!1)) :pattern ((mem y!52 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!1)) (mem y!54 L.in1!1) (mem (a!31 y!54) (app!1 inh!1 E!1))) :pattern ((mem y!54 L.in1!1)) :pattern ((mem y!54 nu!1)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!1)) (mem y!54 L.in1!1) (mem (a!32 y!54) nu!1)) :pattern ((mem y!54 L.in1!1)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!1)) (mem y!54 L.in1!1) (mem y!54 (app!1 (app!1 L.in2!1 (a!31 y!54)) (a!32 y!54)))) :pattern ((mem y!54 L.in1!1)) :pattern ((mem y!54 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!56 Sets)) (! (or (mem y!56 nu!1) (not (mem y!56 L.in1!1))) :pattern ((mem y!56 nu!1)) :pattern ((mem y!56 L.in1!1)))) (forall ((y!56 Sets) (a!37 Sets) (a!38 Sets)) (! (or (mem y!56 nu!1) (not (mem a!37 (app!1 inh!1 E!1))) (not (mem a!38 nu!1)) (not (mem y!56 (app!1 (app!1 L.in2!1 a!37) a!38)))) :pattern ((mem y!56 (app!1 (app!1 L.in2!1 a!37) a!38)))))))
; An unrolling of nu!1
(assert (forall ((y!58 Sets)) (! (or (not (mem y!58 nu!1)) (mem y!58 unrolled!2)) :pattern ((mem y!58 unrolled!2)) :pattern ((mem y!58 nu!1)))))
; nu!2 is a fixpoint
(assert (and (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (e!54 y!61)) (single (x!93 y!61))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (e!54 y!61)) (mem y!61 (app!1 (app!1 Colist.tie!1 (x!93 y!61)) (x!93 y!61)))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!94 y!61)) (single (x!93 y!61))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!94 y!61)) (mem y!61 (app!1 (app!1 Colist.tie!1 (x!93 y!61)) (x!93 y!61)))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!95 y!61)) (single (x!93 y!61))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!95 y!61)) (mem y!61 (app!1 (app!1 Colist.tie!1 (x!93 y!61)) (x!93 y!61)))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!61 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!54 y!61)) (x!94 y!61))) (app!1 (app!1 L.in2!1 (e!54 y!61)) (x!95 y!61)))) (single (x!93 y!61))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!61 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!54 y!61)) (x!94 y!61))) (app!1 (app!1 L.in2!1 (e!54 y!61)) (x!95 y!61)))) (mem y!61 (app!1 (app!1 Colist.tie!1 (x!93 y!61)) (x!93 y!61)))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!61 nu!2)))) (forall ((y!61 Sets) (y!63 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (not (mem y!63 (app!1 (app!1 Colist.tie!1 (x!94 y!61)) (x!95 y!61)))) (mem y!63 nu!2) (single (x!93 y!61))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!63 nu!2)))) (forall ((y!61 Sets) (y!63 Sets)) (! (or (not (mem y!61 nu!2)) (mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (not (mem y!63 (app!1 (app!1 Colist.tie!1 (x!94 y!61)) (x!95 y!61)))) (mem y!63 nu!2) (mem y!61 (app!1 (app!1 Colist.tie!1 (x!93 y!61)) (x!93 y!61)))) :pattern ((mem y!61 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!63 nu!2))))))
; nu!2 is a fixpoint, conversely
(assert (and (forall ((y!66 Sets) (x!102 Sets)) (! (or (mem y!66 nu!2) (not (single x!102)) (not (mem y!66 (app!1 (app!1 Colist.tie!1 x!102) x!102)))) :pattern ((mem y!66 (app!1 (app!1 Colist.tie!1 x!102) x!102))))) (forall ((y!66 Sets)) (! (or (mem y!66 nu!2) (not (mem y!66 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)))) :pattern ((mem y!66 nu!2)) :pattern ((mem y!66 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))))) (forall ((y!66 Sets) (e!57 Sets) (x!103 Sets) (x!104 Sets)) (! (or (mem y!66 nu!2) (not (single e!57)) (not (single x!103)) (not (single x!104)) (not (mem y!66 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))) (mem (y!68 x!103 x!104) (app!1 (app!1 Colist.tie!1 x!103) x!104))) :pattern ((mem y!66 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))))) (forall ((y!66 Sets) (e!57 Sets) (x!103 Sets) (x!104 Sets)) (! (or (mem y!66 nu!2) (not (single e!57)) (not (single x!103)) (not (single x!104)) (not (mem y!66 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))) (not (mem (y!68 x!103 x!104) nu!2))) :pattern ((mem y!66 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104))))))))
; An unrolling of nu!2
(assert (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (mem y!70 unrolled!3)) :pattern ((mem y!70 unrolled!3)) :pattern ((mem y!70 nu!2)))))
; A named set
(assert (and (forall ((y!73 Sets)) (! (or (not (mem y!73 unrolled!1)) (mem y!73 L.in1!1)) :pattern ((mem y!73 L.in1!1)) :pattern ((mem y!73 unrolled!1)))) (forall ((y!74 Sets)) (! (or (not (mem y!74 L.in1!1)) (mem y!74 unrolled!1)) :pattern ((mem y!74 unrolled!1)) :pattern ((mem y!74 L.in1!1))))))
; A named set
(assert (and (forall ((y!77 Sets)) (! (or (not (mem y!77 unrolled!2)) (mem y!77 L.in1!1) (single (a!48 y!77))) :pattern ((mem y!77 L.in1!1)) :pattern ((mem y!77 unrolled!2)))) (forall ((y!77 Sets)) (! (or (not (mem y!77 unrolled!2)) (mem y!77 L.in1!1) (mem (a!47 y!77) (app!1 inh!1 E!1))) :pattern ((mem y!77 L.in1!1)) :pattern ((mem y!77 unrolled!2)))) (forall ((y!77 Sets)) (! (or (not (mem y!77 unrolled!2)) (mem y!77 L.in1!1) (mem y!77 (app!1 (app!1 L.in2!1 (a!47 y!77)) (a!48 y!77)))) :pattern ((mem y!77 L.in1!1)) :pattern ((mem y!77 unrolled!2)))) (forall ((y!78 Sets)) (! (or (mem y!78 unrolled!2) (not (mem y!78 L.in1!1))) :pattern ((mem y!78 unrolled!2)) :pattern ((mem y!78 L.in1!1)))) (forall ((y!78 Sets) (a!49 Sets) (a!50 Sets)) (! (or (mem y!78 unrolled!2) (not (single a!50)) (not (mem a!49 (app!1 inh!1 E!1))) (not (mem y!78 (app!1 (app!1 L.in2!1 a!49) a!50)))) :pattern ((mem y!78 (app!1 (app!1 L.in2!1 a!49) a!50)))))))
; A named set
(assert (and (forall ((y!81 Sets)) (! (or (not (mem y!81 unrolled!3)) (and (single (x!117 y!81)) (mem y!81 (app!1 (app!1 Colist.tie!1 (x!117 y!81)) (x!117 y!81)))) (mem y!81 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (and (single (e!62 y!81)) (single (x!118 y!81)) (single (x!119 y!81)) (mem y!81 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!62 y!81)) (x!118 y!81))) (app!1 (app!1 L.in2!1 (e!62 y!81)) (x!119 y!81)))))) :pattern ((mem y!81 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!81 unrolled!3)))) (forall ((y!82 Sets) (x!120 Sets)) (! (or (mem y!82 unrolled!3) (not (single x!120)) (not (mem y!82 (app!1 (app!1 Colist.tie!1 x!120) x!120)))) :pattern ((mem y!82 (app!1 (app!1 Colist.tie!1 x!120) x!120))))) (forall ((y!82 Sets)) (! (or (mem y!82 unrolled!3) (not (mem y!82 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)))) :pattern ((mem y!82 unrolled!3)) :pattern ((mem y!82 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))))) (forall ((y!82 Sets) (e!63 Sets) (x!121 Sets) (x!122 Sets)) (! (or (mem y!82 unrolled!3) (not (single e!63)) (not (single x!121)) (not (single x!122)) (not (mem y!82 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!63) x!121)) (app!1 (app!1 L.in2!1 e!63) x!122))))) :pattern ((mem y!82 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!63) x!121)) (app!1 (app!1 L.in2!1 e!63) x!122))))))))
; app!1 is pointwise
(assert (forall ((y!83 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!83 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!53 y!83 A!1 A!2) A!1) (mem (a!54 y!83 A!1 A!2) A!2) (mem y!83 (app!1 (a!53 y!83 A!1 A!2) (a!54 y!83 A!1 A!2))))) :pattern ((mem y!83 (app!1 A!1 A!2))))))
(assert (forall ((y!83 Sets) (A!1 Sets) (A!2 Sets) (a!51 Sets) (a!52 Sets)) (! (or (not (mem a!51 A!1)) (not (mem a!52 A!2)) (not (mem y!83 (app!1 a!51 a!52))) (mem y!83 (app!1 A!1 A!2))) :pattern ((mem a!51 A!1) (mem a!52 A!2) (mem y!83 (app!1 A!1 A!2))) :pattern ((mem a!51 A!1) (mem a!52 A!2) (app!1 A!1 A!2) (mem y!83 (app!1 a!51 a!52))))))
(check-sat)
