; Does ListFunctor entail [All Finite] inh Colist subset inh List ?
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
(declare-fun E!1 () Sets)
(declare-fun List!1 () Sets)
(declare-fun L.in1!1 () Sets)
(declare-fun L.in2!1 (Sets Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun Colist!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun Colist.tie!1 (Sets Sets) Sets)
(declare-fun nu!2 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun rank!2 (Sets) Real)
(declare-fun rank!3 (Sets) Real)
(declare-fun s!4 (Sets) Sets)
(declare-fun y!37 () Sets)
(declare-fun a!21 (Sets) Sets)
(declare-fun a!22 (Sets) Sets)
(declare-fun a!27 (Sets) Sets)
(declare-fun a!28 (Sets) Sets)
(declare-fun x!87 (Sets) Sets)
(declare-fun e!53 (Sets) Sets)
(declare-fun x!88 (Sets) Sets)
(declare-fun x!89 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] List : Sort
(assert (! (mem List!1 (inh!1 Sort!1)) :named List.Sort!1))
; [List.in1.Functional] L.in1 : List
(assert (! (mem L.in1!1 (inh!1 List!1)) :named List.in1.Functional!1))
; [List.in2.Functional] (forall e : E. forall x : List. L.in2 e x : List) /\ forall e, x. exists z. L.in2 e x = z
(assert (! (and (forall ((e!31 Sets) (x!59 Sets)) (! (or (not (mem e!31 (inh!1 E!1))) (not (mem x!59 (inh!1 List!1))) (mem (L.in2!1 e!31 x!59) (inh!1 List!1))) :pattern ((L.in2!1 e!31 x!59)) :pattern ((mem e!31 (inh!1 E!1)) (mem x!59 (inh!1 List!1))))) (forall ((e!32 Sets) (x!60 Sets)) (! (or (not (single e!32)) (not (single x!60)) (single (L.in2!1 e!32 x!60))) :pattern ((L.in2!1 e!32 x!60))))) :named List.in2.Functional!1))
; [List.No Confusion.in1.in2] forall e, x. L.in1 != L.in2 e x
(assert (! (forall ((e!34 Sets) (x!62 Sets)) (! (or (not (single e!34)) (not (single x!62)) (not (= (L.in2!1 e!34 x!62) L.in1!1))) :pattern ((L.in2!1 e!34 x!62)))) :named List.No_Confusion.in1.in2!1))
; [List.No Confusion.in2] forall e, x, e', x'. L.in2 e x = L.in2 e' x' -> e = e' /\ x = x'
(assert (! (and (forall ((e!37 Sets) (x!65 Sets) (e!38 Sets) (x!66 Sets)) (! (or (not (single e!37)) (not (single x!65)) (not (single e!38)) (not (single x!66)) (not (= (L.in2!1 e!37 x!65) (L.in2!1 e!38 x!66))) (= e!37 e!38)) :pattern ((L.in2!1 e!37 x!65) (L.in2!1 e!38 x!66)))) (forall ((e!37 Sets) (x!65 Sets) (e!38 Sets) (x!66 Sets)) (! (or (not (single e!37)) (not (single x!65)) (not (single e!38)) (not (single x!66)) (not (= (L.in2!1 e!37 x!65) (L.in2!1 e!38 x!66))) (= x!65 x!66)) :pattern ((L.in2!1 e!37 x!65) (L.in2!1 e!38 x!66))))) :named List.No_Confusion.in2!1))
; [List.No Junk] inh List = mu X. L.in1 \/ L.in2 (inh E) X
(assert (! (= mu!1 (inh!1 List!1)) :named List.No_Junk!1))
; [Colist.Sort] Colist : Sort
(assert (! (mem Colist!1 (inh!1 Sort!1)) :named Colist.Sort!1))
; [Colist.in1.Functional] L.in1 : Colist
(assert (! (mem L.in1!1 (inh!1 Colist!1)) :named Colist.in1.Functional!1))
; [Colist.in2.Functional] (forall e : E. forall x : Colist. L.in2 e x : Colist) /\ forall e, x. exists z. L.in2 e x = z
(assert (! (and (forall ((e!41 Sets) (x!69 Sets)) (! (or (not (mem e!41 (inh!1 E!1))) (not (mem x!69 (inh!1 Colist!1))) (mem (L.in2!1 e!41 x!69) (inh!1 Colist!1))) :pattern ((L.in2!1 e!41 x!69)) :pattern ((mem e!41 (inh!1 E!1)) (mem x!69 (inh!1 Colist!1))))) (forall ((e!42 Sets) (x!70 Sets)) (! (or (not (single e!42)) (not (single x!70)) (single (L.in2!1 e!42 x!70))) :pattern ((L.in2!1 e!42 x!70))))) :named Colist.in2.Functional!1))
; [Colist.No Confusion.in1.in2] forall e, x. L.in1 != L.in2 e x
(assert (! (forall ((e!44 Sets) (x!72 Sets)) (! (or (not (single e!44)) (not (single x!72)) (not (= (L.in2!1 e!44 x!72) L.in1!1))) :pattern ((L.in2!1 e!44 x!72)))) :named Colist.No_Confusion.in1.in2!1))
; [Colist.No Confusion.in2] forall e, x, e', x'. L.in2 e x = L.in2 e' x' -> e = e' /\ x = x'
(assert (! (and (forall ((e!47 Sets) (x!75 Sets) (e!48 Sets) (x!76 Sets)) (! (or (not (single e!47)) (not (single x!75)) (not (single e!48)) (not (single x!76)) (not (= (L.in2!1 e!47 x!75) (L.in2!1 e!48 x!76))) (= e!47 e!48)) :pattern ((L.in2!1 e!47 x!75) (L.in2!1 e!48 x!76)))) (forall ((e!47 Sets) (x!75 Sets) (e!48 Sets) (x!76 Sets)) (! (or (not (single e!47)) (not (single x!75)) (not (single e!48)) (not (single x!76)) (not (= (L.in2!1 e!47 x!75) (L.in2!1 e!48 x!76))) (= x!75 x!76)) :pattern ((L.in2!1 e!47 x!75) (L.in2!1 e!48 x!76))))) :named Colist.No_Confusion.in2!1))
; [Colist.No Cojunk] inh Colist = nu X. L.in1 \/ L.in2 (inh E) X
(assert (! (= (inh!1 Colist!1) nu!1) :named Colist.No_Cojunk!1))
; [Colist.tie.Functional] forall x, y. exists z. Colist.tie x y = z
(assert (! (forall ((x!78 Sets) (y!31 Sets)) (! (or (not (single x!78)) (not (single y!31)) (single (Colist.tie!1 x!78 y!31))) :pattern ((Colist.tie!1 x!78 y!31)))) :named Colist.tie.Functional!1))
; [Colist.Bisimulation] forall x, y : Colist. Colist.tie x y subset (nu R. (exists x. Colist.tie x x) \/ Colist.tie L.in1 L.in1 \/ exists e, x, x'. Colist.tie (L.in2 e x) (L.in2 e x') /\ Colist.tie x x' subset R) -> x = y
(assert (! (and (forall ((x!80 Sets) (y!34 Sets)) (! (or (not (mem x!80 (inh!1 Colist!1))) (not (mem y!34 (inh!1 Colist!1))) (= x!80 y!34) (single (Colist.tie!1 x!80 y!34))) :pattern ((Colist.tie!1 x!80 y!34)) :pattern ((mem x!80 (inh!1 Colist!1)) (mem y!34 (inh!1 Colist!1))))) (forall ((x!80 Sets) (y!34 Sets)) (! (or (not (mem x!80 (inh!1 Colist!1))) (not (mem y!34 (inh!1 Colist!1))) (= x!80 y!34) (not (mem (Colist.tie!1 x!80 y!34) nu!2))) :pattern ((Colist.tie!1 x!80 y!34)) :pattern ((mem (Colist.tie!1 x!80 y!34) nu!2)) :pattern ((mem x!80 (inh!1 Colist!1)) (mem y!34 (inh!1 Colist!1)))))) :named Colist.Bisimulation!1))
; [Colist.Loop] forall e : E. exists s : Colist. s = L.in2 e s
(assert (! (and (forall ((e!50 Sets)) (! (or (not (mem e!50 (inh!1 E!1))) (mem (s!4 e!50) (inh!1 Colist!1))) :pattern ((mem e!50 (inh!1 E!1))))) (forall ((e!50 Sets)) (! (or (not (mem e!50 (inh!1 E!1))) (= (L.in2!1 e!50 (s!4 e!50)) (s!4 e!50))) :pattern ((mem e!50 (inh!1 E!1)))))) :named Colist.Loop!1))
; The claim fails
(assert (! (and (mem y!37 (inh!1 Colist!1)) (not (mem y!37 (inh!1 List!1)))) :named claim!1))
; mu!1 is a fixpoint
(assert (! (and (mem L.in1!1 mu!1) (forall ((a!15 Sets) (a!16 Sets)) (! (or (not (mem a!15 (inh!1 E!1))) (not (mem a!16 mu!1)) (mem (L.in2!1 a!15 a!16) mu!1)) :pattern ((L.in2!1 a!15 a!16)) :pattern ((mem a!15 (inh!1 E!1)) (mem a!16 mu!1))))) :named step!1))
; mu!1 is reached in stages
(assert (! (and (forall ((y!40 Sets)) (! (or (not (mem y!40 mu!1)) (= y!40 L.in1!1) (mem (a!21 y!40) (inh!1 E!1))) :pattern ((mem y!40 mu!1)))) (forall ((y!40 Sets)) (! (or (not (mem y!40 mu!1)) (= y!40 L.in1!1) (mem (a!22 y!40) mu!1)) :pattern ((mem y!40 mu!1)))) (forall ((y!40 Sets)) (! (or (not (mem y!40 mu!1)) (= y!40 L.in1!1) (= (L.in2!1 (a!21 y!40) (a!22 y!40)) y!40)) :pattern ((mem y!40 mu!1)))) (forall ((y!40 Sets)) (! (or (not (mem y!40 mu!1)) (= y!40 L.in1!1) (< (rank!1 (a!22 y!40)) (rank!1 y!40))) :pattern ((mem y!40 mu!1))))) :named step!2))
; nu!1 is a fixpoint
(assert (! (and (forall ((y!42 Sets)) (! (or (not (mem y!42 nu!1)) (= y!42 L.in1!1) (mem (a!27 y!42) (inh!1 E!1))) :pattern ((mem y!42 nu!1)))) (forall ((y!42 Sets)) (! (or (not (mem y!42 nu!1)) (= y!42 L.in1!1) (mem (a!28 y!42) nu!1)) :pattern ((mem y!42 nu!1)))) (forall ((y!42 Sets)) (! (or (not (mem y!42 nu!1)) (= y!42 L.in1!1) (= (L.in2!1 (a!27 y!42) (a!28 y!42)) y!42)) :pattern ((mem y!42 nu!1))))) :named step!3))
; nu!1 is reached in stages
(assert (! (and (mem L.in1!1 nu!1) (forall ((a!33 Sets) (a!34 Sets)) (! (or (not (mem a!33 (inh!1 E!1))) (mem (L.in2!1 a!33 a!34) nu!1) (not (mem a!34 nu!1))) :pattern ((L.in2!1 a!33 a!34)) :pattern ((mem a!33 (inh!1 E!1)) (mem a!34 nu!1)))) (forall ((a!33 Sets) (a!34 Sets)) (! (or (not (single a!34)) (not (mem a!33 (inh!1 E!1))) (mem (L.in2!1 a!33 a!34) nu!1) (< (rank!2 a!34) (rank!2 (L.in2!1 a!33 a!34)))) :pattern ((L.in2!1 a!33 a!34)) :pattern ((mem a!33 (inh!1 E!1)) (single a!34))))) :named step!4))
; nu!2 is a fixpoint
(assert (! (forall ((y!46 Sets)) (! (or (not (mem y!46 nu!2)) (and (single (x!87 y!46)) (= y!46 (Colist.tie!1 (x!87 y!46) (x!87 y!46)))) (= (Colist.tie!1 L.in1!1 L.in1!1) y!46) (and (single (e!53 y!46)) (single (x!88 y!46)) (single (x!89 y!46)) (= y!46 (Colist.tie!1 (L.in2!1 (e!53 y!46) (x!88 y!46)) (L.in2!1 (e!53 y!46) (x!89 y!46)))) (mem (Colist.tie!1 (x!88 y!46) (x!89 y!46)) nu!2))) :pattern ((mem y!46 nu!2)))) :named step!5))
; nu!2 is reached in stages
(assert (! (and (forall ((x!96 Sets)) (! (or (not (single x!96)) (mem (Colist.tie!1 x!96 x!96) nu!2)) :pattern ((Colist.tie!1 x!96 x!96)) :pattern ((single x!96)))) (mem (Colist.tie!1 L.in1!1 L.in1!1) nu!2) (forall ((e!56 Sets) (x!97 Sets) (x!98 Sets)) (! (or (not (single e!56)) (not (single x!97)) (not (single x!98)) (mem (Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98)) nu!2) (single (Colist.tie!1 x!97 x!98))) :pattern ((Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98))))) (forall ((e!56 Sets) (x!97 Sets) (x!98 Sets)) (! (or (not (single e!56)) (not (single x!97)) (not (single x!98)) (mem (Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98)) nu!2) (not (mem (Colist.tie!1 x!97 x!98) nu!2))) :pattern ((Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98))))) (forall ((e!56 Sets) (x!97 Sets) (x!98 Sets)) (! (or (not (single e!56)) (not (single x!97)) (not (single x!98)) (mem (Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98)) nu!2) (< (rank!3 (Colist.tie!1 x!97 x!98)) (rank!3 (Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98))))) :pattern ((Colist.tie!1 (L.in2!1 e!56 x!97) (L.in2!1 e!56 x!98)))))) :named step!6))
(check-sat)
