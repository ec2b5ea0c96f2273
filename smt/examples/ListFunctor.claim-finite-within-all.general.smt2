; Does ListFunctor entail [Finite Within All] inh List subset inh Colist ?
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
(declare-fun y!47 (Sets Sets) Sets)
(declare-fun s!4 (Sets) Sets)
(declare-fun y!50 () Sets)
(declare-fun a!31 () Sets)
(declare-fun a!32 () Sets)
(declare-fun a!45 (Sets) Sets)
(declare-fun a!46 (Sets) Sets)
(declare-fun a!51 (Sets) Sets)
(declare-fun a!52 (Sets) Sets)
(declare-fun x!93 (Sets) Sets)
(declare-fun e!54 (Sets) Sets)
(declare-fun x!94 (Sets) Sets)
(declare-fun x!95 (Sets) Sets)
(declare-fun y!72 (Sets Sets) Sets)
(declare-fun a!67 (Sets) Sets)
(declare-fun a!68 (Sets) Sets)
(declare-fun x!117 (Sets) Sets)
(declare-fun e!62 (Sets) Sets)
(declare-fun x!118 (Sets) Sets)
(declare-fun x!119 (Sets) Sets)
(declare-fun a!73 (Sets Sets Sets) Sets)
(declare-fun a!74 (Sets Sets Sets) Sets)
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
(assert (! (forall ((x!84 Sets) (y!42 Sets)) (! (or (not (single x!84)) (not (single y!42)) (single (app!1 (app!1 Colist.tie!1 x!84) y!42))) :pattern ((app!1 (app!1 Colist.tie!1 x!84) y!42)))) :named Colist.tie.Functional!1))
; [Colist.Bisimulation] forall x, y : Colist. Colist.tie x y subset (nu R. (exists x. Colist.tie x x) \/ Colist.tie L.in1 L.in1 \/ exists e, x, x'. Colist.tie (L.in2 e x) (L.in2 e x') /\ Colist.tie x x' subset R) -> x = y
(assert (! (and (forall ((x!86 Sets) (y!45 Sets)) (! (or (not (mem x!86 (app!1 inh!1 Colist!1))) (not (mem y!45 (app!1 inh!1 Colist!1))) (= x!86 y!45) (mem (y!47 x!86 y!45) (app!1 (app!1 Colist.tie!1 x!86) y!45))) :pattern ((app!1 (app!1 Colist.tie!1 x!86) y!45)))) (forall ((x!86 Sets) (y!45 Sets)) (! (or (not (mem x!86 (app!1 inh!1 Colist!1))) (not (mem y!45 (app!1 inh!1 Colist!1))) (= x!86 y!45) (not (mem (y!47 x!86 y!45) nu!2))) :pattern ((mem x!86 (app!1 inh!1 Colist!1)) (mem y!45 (app!1 inh!1 Colist!1)))))) :named Colist.Bisimulation!1))
; [Colist.Loop] forall e : E. exists s : Colist. s = L.in2 e s
(assert (! (and (forall ((e!51 Sets)) (! (or (not (mem e!51 (app!1 inh!1 E!1))) (mem (s!4 e!51) (app!1 inh!1 Colist!1))) :pattern ((mem e!51 (app!1 inh!1 E!1))))) (forall ((e!51 Sets)) (! (or (not (mem e!51 (app!1 inh!1 E!1))) (= (s!4 e!51) (app!1 (app!1 L.in2!1 e!51) (s!4 e!51)))) :pattern ((app!1 L.in2!1 e!51)) :pattern ((mem e!51 (app!1 inh!1 E!1)))))) :named Colist.Loop!1))
; The claim fails
(assert (! (and (mem y!50 (app!1 inh!1 List!1)) (not (mem y!50 (app!1 inh!1 Colist!1))) (or (not (mem y!50 mu!1)) (mem y!50 L.in1!1) (and (mem a!31 (app!1 inh!1 E!1)) (mem a!32 mu!1) (mem y!50 (app!1 (app!1 L.in2!1 a!31) a!32)) (or (not (mem a!32 (app!1 inh!1 List!1))) (mem a!32 (app!1 inh!1 Colist!1))))) (or (mem y!50 nu!1) (and (not (mem y!50 L.in1!1)) (forall ((a!27 Sets) (a!28 Sets)) (! (or (not (mem a!27 (app!1 inh!1 E!1))) (not (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))) (not (mem a!28 nu!1))) :pattern ((app!1 (app!1 L.in2!1 a!27) a!28)) :pattern ((mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))))) (forall ((a!27 Sets) (a!28 Sets)) (! (or (not (mem a!27 (app!1 inh!1 E!1))) (not (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))) (not (mem a!28 (app!1 inh!1 List!1))) (mem a!28 (app!1 inh!1 Colist!1)) (mem a!28 mu!1)) :pattern ((app!1 (app!1 L.in2!1 a!27) a!28)) :pattern ((mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))))) (forall ((a!27 Sets) (a!28 Sets)) (! (or (not (mem a!27 (app!1 inh!1 E!1))) (not (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))) (not (mem a!28 (app!1 inh!1 List!1))) (mem a!28 (app!1 inh!1 Colist!1)) (not (mem a!28 L.in1!1))) :pattern ((app!1 (app!1 L.in2!1 a!27) a!28)) :pattern ((mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))))) (forall ((a!27 Sets) (a!28 Sets) (a!33 Sets) (a!34 Sets)) (! (or (not (mem a!27 (app!1 inh!1 E!1))) (not (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))) (not (mem a!28 (app!1 inh!1 List!1))) (mem a!28 (app!1 inh!1 Colist!1)) (not (mem a!33 (app!1 inh!1 E!1))) (not (mem a!34 mu!1)) (not (mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34))) (mem a!34 (app!1 inh!1 List!1))) :pattern ((app!1 (app!1 L.in2!1 a!27) a!28) (mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34))) :pattern ((mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34)) (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))))) (forall ((a!27 Sets) (a!28 Sets) (a!33 Sets) (a!34 Sets)) (! (or (not (mem a!27 (app!1 inh!1 E!1))) (not (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28))) (not (mem a!28 (app!1 inh!1 List!1))) (mem a!28 (app!1 inh!1 Colist!1)) (not (mem a!33 (app!1 inh!1 E!1))) (not (mem a!34 mu!1)) (not (mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34))) (not (mem a!34 (app!1 inh!1 Colist!1)))) :pattern ((app!1 (app!1 L.in2!1 a!27) a!28) (mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34))) :pattern ((mem a!28 (app!1 (app!1 L.in2!1 a!33) a!34)) (mem y!50 (app!1 (app!1 L.in2!1 a!27) a!28)))))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!52 Sets)) (! (or (mem y!52 mu!1) (not (mem y!52 L.in1!1))) :pattern ((mem y!52 mu!1)) :pattern ((mem y!52 L.in1!1)))) (forall ((y!52 Sets) (a!39 Sets) (a!40 Sets)) (! (or (mem y!52 mu!1) (not (mem a!39 (app!1 inh!1 E!1))) (not (mem a!40 mu!1)) (not (mem y!52 (app!1 (app!1 L.in2!1 a!39) a!40)))) :pattern ((mem y!52 (app!1 (app!1 L.in2!1 a!39) a!40)))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!54 Sets)) (! (or (not (mem y!54 mu!1)) (mem y!54 L.in1!1) (mem (a!45 y!54) (app!1 inh!1 E!1))) :pattern ((mem y!54 L.in1!1)) :pattern ((mem y!54 mu!1)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 mu!1)) (mem y!54 L.in1!1) (mem (a!46 y!54) mu!1)) :pattern ((mem y!54 L.in1!1)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 mu!1)) (mem y!54 L.in1!1) (mem y!54 (app!1 (app!1 L.in2!1 (a!45 y!54)) (a!46 y!54)))) :pattern ((mem y!54 L.in1!1)) :pattern ((mem y!54 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!56 Sets)) (! (or (not (mem y!56 unrolled!1)) (mem y!56 mu!1)) :pattern ((mem y!56 mu!1)) :pattern ((mem y!56 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!58 Sets)) (! (or (not (mem y!58 nu!1)) (mem y!58 L.in1!1) (mem (a!51 y!58) (app!1 inh!1 E!1))) :pattern ((mem y!58 L.in1!1)) :pattern ((mem y!58 nu!1)))) (forall ((y!58 Sets)) (! (or (not (mem y!58 nu!1)) (mem y!58 L.in1!1) (mem (a!52 y!58) nu!1)) :pattern ((mem y!58 L.in1!1)))) (forall ((y!58 Sets)) (! (or (not (mem y!58 nu!1)) (mem y!58 L.in1!1) (mem y!58 (app!1 (app!1 L.in2!1 (a!51 y!58)) (a!52 y!58)))) :pattern ((mem y!58 L.in1!1)) :pattern ((mem y!58 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!60 Sets)) (! (or (mem y!60 nu!1) (not (mem y!60 L.in1!1))) :pattern ((mem y!60 nu!1)) :pattern ((mem y!60 L.in1!1)))) (forall ((y!60 Sets) (a!57 Sets) (a!58 Sets)) (! (or (mem y!60 nu!1) (not (mem a!57 (app!1 inh!1 E!1))) (not (mem a!58 nu!1)) (not (mem y!60 (app!1 (app!1 L.in2!1 a!57) a!58)))) :pattern ((mem y!60 (app!1 (app!1 L.in2!1 a!57) a!58)))))))
; An unrolling of nu!1
(assert (forall ((y!62 Sets)) (! (or (not (mem y!62 nu!1)) (mem y!62 unrolled!2)) :pattern ((mem y!62 unrolled!2)) :pattern ((mem y!62 nu!1)))))
; nu!2 is a fixpoint
(assert (and (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (e!54 y!65)) (single (x!93 y!65))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (e!54 y!65)) (mem y!65 (app!1 (app!1 Colist.tie!1 (x!93 y!65)) (x!93 y!65)))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!94 y!65)) (single (x!93 y!65))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!94 y!65)) (mem y!65 (app!1 (app!1 Colist.tie!1 (x!93 y!65)) (x!93 y!65)))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!95 y!65)) (single (x!93 y!65))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (single (x!95 y!65)) (mem y!65 (app!1 (app!1 Colist.tie!1 (x!93 y!65)) (x!93 y!65)))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!65 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!54 y!65)) (x!94 y!65))) (app!1 (app!1 L.in2!1 (e!54 y!65)) (x!95 y!65)))) (single (x!93 y!65))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!65 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!54 y!65)) (x!94 y!65))) (app!1 (app!1 L.in2!1 (e!54 y!65)) (x!95 y!65)))) (mem y!65 (app!1 (app!1 Colist.tie!1 (x!93 y!65)) (x!93 y!65)))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!65 nu!2)))) (forall ((y!65 Sets) (y!67 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (not (mem y!67 (app!1 (app!1 Colist.tie!1 (x!94 y!65)) (x!95 y!65)))) (mem y!67 nu!2) (single (x!93 y!65))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!67 nu!2)))) (forall ((y!65 Sets) (y!67 Sets)) (! (or (not (mem y!65 nu!2)) (mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (not (mem y!67 (app!1 (app!1 Colist.tie!1 (x!94 y!65)) (x!95 y!65)))) (mem y!67 nu!2) (mem y!65 (app!1 (app!1 Colist.tie!1 (x!93 y!65)) (x!93 y!65)))) :pattern ((mem y!65 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (mem y!67 nu!2))))))
; nu!2 is a fixpoint, conversely
(assert (and (forall ((y!70 Sets) (x!102 Sets)) (! (or (mem y!70 nu!2) (not (single x!102)) (not (mem y!70 (app!1 (app!1 Colist.tie!1 x!102) x!102)))) :pattern ((mem y!70 (app!1 (app!1 Colist.tie!1 x!102) x!102))))) (forall ((y!70 Sets)) (! (or (mem y!70 nu!2) (not (mem y!70 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)))) :pattern ((mem y!70 nu!2)) :pattern ((mem y!70 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))))) (forall ((y!70 Sets) (e!57 Sets) (x!103 Sets) (x!104 Sets)) (! (or (mem y!70 nu!2) (not (single e!57)) (not (single x!103)) (not (single x!104)) (not (mem y!70 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))) (mem (y!72 x!103 x!104) (app!1 (app!1 Colist.tie!1 x!103) x!104))) :pattern ((mem y!70 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))))) (forall ((y!70 Sets) (e!57 Sets) (x!103 Sets) (x!104 Sets)) (! (or (mem y!70 nu!2) (not (single e!57)) (not (single x!103)) (not (single x!104)) (not (mem y!70 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104)))) (not (mem (y!72 x!103 x!104) nu!2))) :pattern ((mem y!70 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!57) x!103)) (app!1 (app!1 L.in2!1 e!57) x!104))))))))
; An unrolling of nu!2
(assert (forall ((y!74 Sets)) (! (or (not (mem y!74 nu!2)) (mem y!74 unrolled!3)) :pattern ((mem y!74 unrolled!3)) :pattern ((mem y!74 nu!2)))))
; A named set
(assert (and (forall ((y!77 Sets)) (! (or (not (mem y!77 unrolled!1)) (mem y!77 L.in1!1)) :pattern ((mem y!77 L.in1!1)) :pattern ((mem y!77 unrolled!1)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 L.in1!1)) (mem y!78 unrolled!1)) :pattern ((mem y!78 unrolled!1)) :pattern ((mem y!78 L.in1!1))))))
; A named set
(assert (and (forall ((y!81 Sets)) (! (or (not (mem y!81 unrolled!2)) (mem y!81 L.in1!1) (single (a!68 y!81))) :pattern ((mem y!81 L.in1!1)) :pattern ((mem y!81 unrolled!2)))) (forall ((y!81 Sets)) (! (or (not (mem y!81 unrolled!2)) (mem y!81 L.in1!1) (mem (a!67 y!81) (app!1 inh!1 E!1))) :pattern ((mem y!81 L.in1!1)) :pattern ((mem y!81 unrolled!2)))) (forall ((y!81 Sets)) (! (or (not (mem y!81 unrolled!2)) (mem y!81 L.in1!1) (mem y!81 (app!1 (app!1 L.in2!1 (a!67 y!81)) (a!68 y!81)))) :pattern ((mem y!81 L.in1!1)) :pattern ((mem y!81 unrolled!2)))) (forall ((y!82 Sets)) (! (or (mem y!82 unrolled!2) (not (mem y!82 L.in1!1))) :pattern ((mem y!82 unrolled!2)) :pattern ((mem y!82 L.in1!1)))) (forall ((y!82 Sets) (a!69 Sets) (a!70 Sets)) (! (or (mem y!82 unrolled!2) (not (single a!70)) (not (mem a!69 (app!1 inh!1 E!1))) (not (mem y!82 (app!1 (app!1 L.in2!1 a!69) a!70)))) :pattern ((mem y!82 (app!1 (app!1 L.in2!1 a!69) a!70)))))))
; A named set
(assert (and (forall ((y!85 Sets)) (! (or (not (mem y!85 unrolled!3)) (and (single (x!117 y!85)) (mem y!85 (app!1 (app!1 Colist.tie!1 (x!117 y!85)) (x!117 y!85)))) (mem y!85 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)) (and (single (e!62 y!85)) (single (x!118 y!85)) (single (x!119 y!85)) (mem y!85 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 (e!62 y!85)) (x!118 y!85))) (app!1 (app!1 L.in2!1 (e!62 y!85)) (x!119 y!85)))))) :pattern ((mem y!85 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))) :pattern ((mem y!85 unrolled!3)))) (forall ((y!86 Sets) (x!120 Sets)) (! (or (mem y!86 unrolled!3) (not (single x!120)) (not (mem y!86 (app!1 (app!1 Colist.tie!1 x!120) x!120)))) :pattern ((mem y!86 (app!1 (app!1 Colist.tie!1 x!120) x!120))))) (forall ((y!86 Sets)) (! (or (mem y!86 unrolled!3) (not (mem y!86 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1)))) :pattern ((mem y!86 unrolled!3)) :pattern ((mem y!86 (app!1 (app!1 Colist.tie!1 L.in1!1) L.in1!1))))) (forall ((y!86 Sets) (e!63 Sets) (x!121 Sets) (x!122 Sets)) (! (or (mem y!86 unrolled!3) (not (single e!63)) (not (single x!121)) (not (single x!122)) (not (mem y!86 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!63) x!121)) (app!1 (app!1 L.in2!1 e!63) x!122))))) :pattern ((mem y!86 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 L.in2!1 e!63) x!121)) (app!1 (app!1 L.in2!1 e!63) x!122))))))))
; app!1 is pointwise
(assert (forall ((y!87 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!87 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!73 y!87 A!1 A!2) A!1) (mem (a!74 y!87 A!1 A!2) A!2) (mem y!87 (app!1 (a!73 y!87 A!1 A!2) (a!74 y!87 A!1 A!2))))) :pattern ((mem y!87 (app!1 A!1 A!2))))))
(assert (forall ((y!87 Sets) (A!1 Sets) (A!2 Sets) (a!71 Sets) (a!72 Sets)) (! (or (not (mem a!71 A!1)) (not (mem a!72 A!2)) (not (mem y!87 (app!1 a!71 a!72))) (mem y!87 (app!1 A!1 A!2))) :pattern ((mem a!71 A!1) (mem a!72 A!2) (mem y!87 (app!1 A!1 A!2))) :pattern ((mem a!71 A!1) (mem a!72 A!2) (app!1 A!1 A!2) (mem y!87 (app!1 a!71 a!72))))))
(check-sat)
