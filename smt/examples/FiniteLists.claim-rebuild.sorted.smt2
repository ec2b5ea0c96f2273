; Does FiniteLists entail [Rebuild] forall l : List. l = nil \/ l = cons (head l) (tail l) ?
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
(declare-fun nil!1 () Sets)
(declare-fun cons!1 (Sets Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun head!1 (Sets) Sets)
(declare-fun tail!1 (Sets) Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun l!44 () Sets)
(declare-fun differs!4 () Sets)
(declare-fun a!17 (Sets) Sets)
(declare-fun a!18 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] List : Sort
(assert (! (mem List!1 (inh!1 Sort!1)) :named List.Sort!1))
; [nil.Functional] nil : List
(assert (! (mem nil!1 (inh!1 List!1)) :named nil.Functional!1))
; [cons.Functional] (forall e : E. forall l : List. cons e l : List) /\ forall e, l. exists z. cons e l = z
(assert (! (and (forall ((e!19 Sets) (l!27 Sets)) (! (or (not (mem e!19 (inh!1 E!1))) (not (mem l!27 (inh!1 List!1))) (mem (cons!1 e!19 l!27) (inh!1 List!1))) :pattern ((cons!1 e!19 l!27)) :pattern ((mem e!19 (inh!1 E!1)) (mem l!27 (inh!1 List!1))))) (forall ((e!20 Sets) (l!28 Sets)) (! (or (not (single e!20)) (not (single l!28)) (single (cons!1 e!20 l!28))) :pattern ((cons!1 e!20 l!28))))) :named cons.Functional!1))
; [List.No Confusion.nil.cons] forall e, l. nil != cons e l
(assert (! (forall ((e!22 Sets) (l!30 Sets)) (! (or (not (single e!22)) (not (single l!30)) (not (= nil!1 (cons!1 e!22 l!30)))) :pattern ((cons!1 e!22 l!30)))) :named List.No_Confusion.nil.cons!1))
; [List.No Confusion.cons] forall e, l, e', l'. cons e l = cons e' l' -> e = e' /\ l = l'
(assert (! (and (forall ((e!25 Sets) (l!33 Sets) (e!26 Sets) (l!34 Sets)) (! (or (not (single e!25)) (not (single l!33)) (not (single e!26)) (not (single l!34)) (not (= (cons!1 e!25 l!33) (cons!1 e!26 l!34))) (= e!25 e!26)) :pattern ((cons!1 e!25 l!33) (cons!1 e!26 l!34)))) (forall ((e!25 Sets) (l!33 Sets) (e!26 Sets) (l!34 Sets)) (! (or (not (single e!25)) (not (single l!33)) (not (single e!26)) (not (single l!34)) (not (= (cons!1 e!25 l!33) (cons!1 e!26 l!34))) (= l!33 l!34)) :pattern ((cons!1 e!25 l!33) (cons!1 e!26 l!34))))) :named List.No_Confusion.cons!1))
; [List.No Junk] inh List = mu X. nil \/ cons (inh E) X
(assert (! (= mu!1 (inh!1 List!1)) :named List.No_Junk!1))
; [head.Functional] forall x : List. head x = bottom \/ head x : E
(assert (! (forall ((x!8 Sets) (y!18 Sets)) (! (or (not (mem x!8 (inh!1 List!1))) (not (mem y!18 (head!1 x!8))) (mem (head!1 x!8) (inh!1 E!1))) :pattern ((mem y!18 (head!1 x!8))))) :named head.Functional!1))
; [List.No Ambiguity.head] head nil = bottom /\ forall e, l. head (cons e l) = e
(assert (! (and (forall ((y!20 Sets)) (! (not (mem y!20 (head!1 nil!1))) :pattern ((mem y!20 (head!1 nil!1))))) (forall ((e!28 Sets) (l!36 Sets)) (! (or (not (single e!28)) (not (single l!36)) (= e!28 (head!1 (cons!1 e!28 l!36)))) :pattern ((cons!1 e!28 l!36))))) :named List.No_Ambiguity.head!1))
; [tail.Functional] forall x : List. tail x = bottom \/ tail x : List
(assert (! (forall ((x!10 Sets) (y!22 Sets)) (! (or (not (mem x!10 (inh!1 List!1))) (not (mem y!22 (tail!1 x!10))) (mem (tail!1 x!10) (inh!1 List!1))) :pattern ((mem y!22 (tail!1 x!10))))) :named tail.Functional!1))
; [List.No Ambiguity.tail] tail nil = bottom /\ forall e, l. tail (cons e l) = l
(assert (! (and (forall ((y!24 Sets)) (! (not (mem y!24 (tail!1 nil!1))) :pattern ((mem y!24 (tail!1 nil!1))))) (forall ((e!30 Sets) (l!38 Sets)) (! (or (not (single e!30)) (not (single l!38)) (= (tail!1 (cons!1 e!30 l!38)) l!38)) :pattern ((cons!1 e!30 l!38))))) :named List.No_Ambiguity.tail!1))
; The claim fails
(assert (! (and (mem l!44 (inh!1 List!1)) (not (= nil!1 l!44)) (not (= l!44 (cons!1 (head!1 l!44) (tail!1 l!44)))) (or (and (single l!44) (not (mem l!44 (cons!1 (head!1 l!44) (tail!1 l!44))))) (and (mem differs!4 (cons!1 (head!1 l!44) (tail!1 l!44))) (not (= l!44 differs!4)))) (forall ((l!43 Sets)) (! (or (not (mem l!43 (inh!1 List!1))) (= nil!1 l!43) (= l!43 (cons!1 (head!1 l!43) (tail!1 l!43))) (not (< (rank!1 l!43) (rank!1 l!44)))) :pattern ((head!1 l!43)) :pattern ((tail!1 l!43)) :pattern ((mem l!43 (inh!1 List!1)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (! (and (mem nil!1 mu!1) (forall ((a!11 Sets) (a!12 Sets)) (! (or (not (mem a!11 (inh!1 E!1))) (not (mem a!12 mu!1)) (mem (cons!1 a!11 a!12) mu!1)) :pattern ((cons!1 a!11 a!12)) :pattern ((mem a!11 (inh!1 E!1)) (mem a!12 mu!1))))) :named step!1))
; mu!1 is reached in stages
(assert (! (and (forall ((y!27 Sets)) (! (or (not (mem y!27 mu!1)) (= nil!1 y!27) (mem (a!17 y!27) (inh!1 E!1))) :pattern ((mem y!27 mu!1)))) (forall ((y!27 Sets)) (! (or (not (mem y!27 mu!1)) (= nil!1 y!27) (mem (a!18 y!27) mu!1)) :pattern ((mem y!27 mu!1)))) (forall ((y!27 Sets)) (! (or (not (mem y!27 mu!1)) (= nil!1 y!27) (= (cons!1 (a!17 y!27) (a!18 y!27)) y!27)) :pattern ((mem y!27 mu!1)))) (forall ((y!27 Sets)) (! (or (not (mem y!27 mu!1)) (= nil!1 y!27) (< (rank!1 (a!18 y!27)) (rank!1 y!27))) :pattern ((mem y!27 mu!1))))) :named step!2))
(check-sat)
