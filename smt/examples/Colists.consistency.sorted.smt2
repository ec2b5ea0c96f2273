; Is Colists consistent?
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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 (Sets) Sets)
(declare-fun E!1 () Sets)
(declare-fun Colist!1 () Sets)
(declare-fun nil!1 () Sets)
(declare-fun cons!1 (Sets Sets) Sets)
(declare-fun nu!1 () Sets)
(declare-fun head!1 (Sets) Sets)
(declare-fun tail!1 (Sets) Sets)
(declare-fun Colist.tie!1 (Sets Sets) Sets)
(declare-fun nu!2 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun rank!2 (Sets) Real)
(declare-fun s!4 (Sets) Sets)
(declare-fun a!9 (Sets) Sets)
(declare-fun a!10 (Sets) Sets)
(declare-fun x!25 (Sets) Sets)
(declare-fun e!39 (Sets) Sets)
(declare-fun c!52 (Sets) Sets)
(declare-fun c!53 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (inh!1 Sort!1)) :named E.Sort!1))
; [Colist.Sort] Colist : Sort
(assert (! (mem Colist!1 (inh!1 Sort!1)) :named Colist.Sort!1))
; [nil.Functional] nil : Colist
(assert (! (mem nil!1 (inh!1 Colist!1)) :named nil.Functional!1))
; [cons.Functional] (forall e : E. forall c : Colist. cons e c : Colist) /\ forall e, c. exists z. cons e c = z
(assert (! (and (forall ((e!23 Sets) (c!36 Sets)) (! (or (not (mem e!23 (inh!1 E!1))) (not (mem c!36 (inh!1 Colist!1))) (mem (cons!1 e!23 c!36) (inh!1 Colist!1))) :pattern ((cons!1 e!23 c!36)) :pattern ((mem c!36 (inh!1 Colist!1)) (mem e!23 (inh!1 E!1))))) (forall ((e!24 Sets) (c!37 Sets)) (! (or (not (single e!24)) (not (single c!37)) (single (cons!1 e!24 c!37))) :pattern ((cons!1 e!24 c!37))))) :named cons.Functional!1))
; [Colist.No Confusion.nil.cons] forall e, c. nil != cons e c
(assert (! (forall ((e!26 Sets) (c!39 Sets)) (! (or (not (single e!26)) (not (single c!39)) (not (= nil!1 (cons!1 e!26 c!39)))) :pattern ((cons!1 e!26 c!39)))) :named Colist.No_Confusion.nil.cons!1))
; [Colist.No Confusion.cons] forall e, c, e', c'. cons e c = cons e' c' -> e = e' /\ c = c'
(assert (! (and (forall ((e!29 Sets) (c!42 Sets) (e!30 Sets) (c!43 Sets)) (! (or (not (single e!29)) (not (single c!42)) (not (single e!30)) (not (single c!43)) (not (= (cons!1 e!29 c!42) (cons!1 e!30 c!43))) (= e!29 e!30)) :pattern ((cons!1 e!29 c!42) (cons!1 e!30 c!43)))) (forall ((e!29 Sets) (c!42 Sets) (e!30 Sets) (c!43 Sets)) (! (or (not (single e!29)) (not (single c!42)) (not (single e!30)) (not (single c!43)) (not (= (cons!1 e!29 c!42) (cons!1 e!30 c!43))) (= c!42 c!43)) :pattern ((cons!1 e!29 c!42) (cons!1 e!30 c!43))))) :named Colist.No_Confusion.cons!1))
; [Colist.No Cojunk] inh Colist = nu X. nil \/ cons (inh E) X
(assert (! (= (inh!1 Colist!1) nu!1) :named Colist.No_Cojunk!1))
; [head.Functional] forall x : Colist. head x = bottom \/ head x : E
(assert (! (forall ((x!16 Sets) (y!34 Sets)) (! (or (not (mem x!16 (inh!1 Colist!1))) (not (mem y!34 (head!1 x!16))) (mem (head!1 x!16) (inh!1 E!1))) :pattern ((mem y!34 (head!1 x!16))))) :named head.Functional!1))
; [Colist.No Ambiguity.head] head nil = bottom /\ forall e, c. head (cons e c) = e
(assert (! (and (forall ((y!36 Sets)) (! (not (mem y!36 (head!1 nil!1))) :pattern ((mem y!36 (head!1 nil!1))))) (forall ((e!32 Sets) (c!45 Sets)) (! (or (not (single e!32)) (not (single c!45)) (= e!32 (head!1 (cons!1 e!32 c!45)))) :pattern ((cons!1 e!32 c!45))))) :named Colist.No_Ambiguity.head!1))
; [tail.Functional] forall x : Colist. tail x = bottom \/ tail x : Colist
(assert (! (forall ((x!18 Sets) (y!38 Sets)) (! (or (not (mem x!18 (inh!1 Colist!1))) (not (mem y!38 (tail!1 x!18))) (mem (tail!1 x!18) (inh!1 Colist!1))) :pattern ((mem y!38 (tail!1 x!18))))) :named tail.Functional!1))
; [Colist.No Ambiguity.tail] tail nil = bottom /\ forall e, c. tail (cons e c) = c
(assert (! (and (forall ((y!40 Sets)) (! (not (mem y!40 (tail!1 nil!1))) :pattern ((mem y!40 (tail!1 nil!1))))) (forall ((e!34 Sets) (c!47 Sets)) (! (or (not (single e!34)) (not (single c!47)) (= (tail!1 (cons!1 e!34 c!47)) c!47)) :pattern ((cons!1 e!34 c!47))))) :named Colist.No_Ambiguity.tail!1))
; [Colist.tie.Functional] forall x, y. exists z. Colist.tie x y = z
(assert (! (forall ((x!20 Sets) (y!42 Sets)) (! (or (not (single x!20)) (not (single y!42)) (single (Colist.tie!1 x!20 y!42))) :pattern ((Colist.tie!1 x!20 y!42)))) :named Colist.tie.Functional!1))
; [Colist.Bisimulation] forall x, y : Colist. Colist.tie x y subset (nu R. (exists x. Colist.tie x x) \/ Colist.tie nil nil \/ exists e, c, c'. Colist.tie (cons e c) (cons e c') /\ Colist.tie c c' subset R) -> x = y
(assert (! (and (forall ((x!22 Sets) (y!45 Sets)) (! (or (not (mem x!22 (inh!1 Colist!1))) (not (mem y!45 (inh!1 Colist!1))) (= x!22 y!45) (single (Colist.tie!1 x!22 y!45))) :pattern ((Colist.tie!1 x!22 y!45)) :pattern ((mem x!22 (inh!1 Colist!1)) (mem y!45 (inh!1 Colist!1))))) (forall ((x!22 Sets) (y!45 Sets)) (! (or (not (mem x!22 (inh!1 Colist!1))) (not (mem y!45 (inh!1 Colist!1))) (= x!22 y!45) (not (mem (Colist.tie!1 x!22 y!45) nu!2))) :pattern ((Colist.tie!1 x!22 y!45)) :pattern ((mem (Colist.tie!1 x!22 y!45) nu!2)) :pattern ((mem x!22 (inh!1 Colist!1)) (mem y!45 (inh!1 Colist!1)))))) :named Colist.Bisimulation!1))
; [Colist.Loop] forall e : E. exists s : Colist. s = cons e s
(assert (! (and (forall ((e!36 Sets)) (! (or (not (mem e!36 (inh!1 E!1))) (mem (s!4 e!36) (inh!1 Colist!1))) :pattern ((mem e!36 (inh!1 E!1))))) (forall ((e!36 Sets)) (! (or (not (mem e!36 (inh!1 E!1))) (= (cons!1 e!36 (s!4 e!36)) (s!4 e!36))) :pattern ((mem e!36 (inh!1 E!1)))))) :named Colist.Loop!1))
; nu!1 is a fixpoint
(assert (! (and (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (= nil!1 y!47) (mem (a!9 y!47) (inh!1 E!1))) :pattern ((mem y!47 nu!1)))) (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (= nil!1 y!47) (mem (a!10 y!47) nu!1)) :pattern ((mem y!47 nu!1)))) (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (= nil!1 y!47) (= y!47 (cons!1 (a!9 y!47) (a!10 y!47)))) :pattern ((mem y!47 nu!1))))) :named step!1))
; nu!1 is reached in stages
(assert (! (and (mem nil!1 nu!1) (forall ((a!15 Sets) (a!16 Sets)) (! (or (not (mem a!15 (inh!1 E!1))) (mem (cons!1 a!15 a!16) nu!1) (not (mem a!16 nu!1))) :pattern ((cons!1 a!15 a!16)) :pattern ((mem a!15 (inh!1 E!1)) (mem a!16 nu!1)))) (forall ((a!15 Sets) (a!16 Sets)) (! (or (not (single a!16)) (not (mem a!15 (inh!1 E!1))) (mem (cons!1 a!15 a!16) nu!1) (< (rank!1 a!16) (rank!1 (cons!1 a!15 a!16)))) :pattern ((cons!1 a!15 a!16)) :pattern ((mem a!15 (inh!1 E!1)) (single a!16))))) :named step!2))
; nu!2 is a fixpoint
(assert (! (forall ((y!51 Sets)) (! (or (not (mem y!51 nu!2)) (and (single (x!25 y!51)) (= y!51 (Colist.tie!1 (x!25 y!51) (x!25 y!51)))) (= (Colist.tie!1 nil!1 nil!1) y!51) (and (single (e!39 y!51)) (single (c!52 y!51)) (single (c!53 y!51)) (= (Colist.tie!1 (cons!1 (e!39 y!51) (c!52 y!51)) (cons!1 (e!39 y!51) (c!53 y!51))) y!51) (mem (Colist.tie!1 (c!52 y!51) (c!53 y!51)) nu!2))) :pattern ((mem y!51 nu!2)))) :named step!3))
; nu!2 is reached in stages
(assert (! (and (forall ((x!28 Sets)) (! (or (not (single x!28)) (mem (Colist.tie!1 x!28 x!28) nu!2)) :pattern ((Colist.tie!1 x!28 x!28)) :pattern ((single x!28)))) (mem (Colist.tie!1 nil!1 nil!1) nu!2) (forall ((e!42 Sets) (c!58 Sets) (c!59 Sets)) (! (or (not (single e!42)) (not (single c!58)) (not (single c!59)) (mem (Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59)) nu!2) (single (Colist.tie!1 c!58 c!59))) :pattern ((Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59))))) (forall ((e!42 Sets) (c!58 Sets) (c!59 Sets)) (! (or (not (single e!42)) (not (single c!58)) (not (single c!59)) (mem (Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59)) nu!2) (not (mem (Colist.tie!1 c!58 c!59) nu!2))) :pattern ((Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59))))) (forall ((e!42 Sets) (c!58 Sets) (c!59 Sets)) (! (or (not (single e!42)) (not (single c!58)) (not (single c!59)) (mem (Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59)) nu!2) (< (rank!2 (Colist.tie!1 c!58 c!59)) (rank!2 (Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59))))) :pattern ((Colist.tie!1 (cons!1 e!42 c!58) (cons!1 e!42 c!59)))))) :named step!4))
(check-sat)
