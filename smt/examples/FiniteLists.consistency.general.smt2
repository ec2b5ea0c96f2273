; Is FiniteLists consistent?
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
(declare-fun nil!1 () Sets)
(declare-fun cons!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun head!1 () Sets)
(declare-fun tail!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun differs!4 (Sets Sets) Sets)
(declare-fun differs!5 (Sets Sets) Sets)
(declare-fun differs!9 (Sets Sets Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets Sets Sets) Sets)
(declare-fun a!19 (Sets) Sets)
(declare-fun a!20 (Sets) Sets)
(declare-fun a!23 (Sets Sets Sets) Sets)
(declare-fun a!24 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (app!1 inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] List : Sort
(assert (! (mem List!1 (app!1 inh!1 Sort!1)) :named List.Sort!1))
; [nil.Functional] nil : List
(assert (! (mem nil!1 (app!1 inh!1 List!1)) :named nil.Functional!1))
; [cons.Functional] (forall e : E. forall l : List. cons e l : List) /\ forall e, l. exists z. cons e l = z
(assert (! (and (forall ((e!19 Sets) (l!26 Sets)) (! (or (not (mem e!19 (app!1 inh!1 E!1))) (not (mem l!26 (app!1 inh!1 List!1))) (mem (app!1 (app!1 cons!1 e!19) l!26) (app!1 inh!1 List!1))) :pattern ((app!1 (app!1 cons!1 e!19) l!26)))) (forall ((e!20 Sets) (l!27 Sets)) (! (or (not (single e!20)) (not (single l!27)) (single (app!1 (app!1 cons!1 e!20) l!27))) :pattern ((app!1 (app!1 cons!1 e!20) l!27))))) :named cons.Functional!1))
; [List.No Confusion.nil.cons] forall e, l. nil != cons e l
(assert (! (and (forall ((e!22 Sets) (l!29 Sets)) (! (or (not (single e!22)) (not (single l!29)) (not (= nil!1 (app!1 (app!1 cons!1 e!22) l!29)))) :pattern ((app!1 (app!1 cons!1 e!22) l!29)))) (forall ((e!22 Sets) (l!29 Sets)) (! (or (not (single e!22)) (not (single l!29)) (and (mem (differs!4 e!22 l!29) nil!1) (not (mem (differs!4 e!22 l!29) (app!1 (app!1 cons!1 e!22) l!29)))) (and (mem (differs!5 e!22 l!29) (app!1 (app!1 cons!1 e!22) l!29)) (not (mem (differs!5 e!22 l!29) nil!1)))) :pattern ((app!1 (app!1 cons!1 e!22) l!29))))) :named List.No_Confusion.nil.cons!1))
; [List.No Confusion.cons] forall e, l, e', l'. cons e l = cons e' l' -> e = e' /\ l = l'
(assert (! (forall ((e!25 Sets) (l!32 Sets) (e!26 Sets) (l!33 Sets)) (! (or (not (single e!25)) (not (single l!32)) (not (single e!26)) (not (single l!33)) (and (not (= (app!1 (app!1 cons!1 e!25) l!32) (app!1 (app!1 cons!1 e!26) l!33))) (or (and (mem (differs!9 e!25 l!32 e!26 l!33) (app!1 (app!1 cons!1 e!25) l!32)) (not (mem (differs!9 e!25 l!32 e!26 l!33) (app!1 (app!1 cons!1 e!26) l!33)))) (and (mem (differs!10 e!26 l!33 e!25 l!32) (app!1 (app!1 cons!1 e!26) l!33)) (not (mem (differs!10 e!26 l!33 e!25 l!32) (app!1 (app!1 cons!1 e!25) l!32)))))) (and (= e!25 e!26) (= l!32 l!33))) :pattern ((app!1 (app!1 cons!1 e!25) l!32) (app!1 (app!1 cons!1 e!26) l!33)))) :named List.No_Confusion.cons!1))
; [List.No Junk] inh List = mu X. nil \/ cons (inh E) X
(assert (! (= (app!1 inh!1 List!1) mu!1) :named List.No_Junk!1))
; [head.Functional] forall x : List. head x = bottom \/ head x : E
(assert (! (forall ((x!8 Sets) (y!21 Sets)) (! (or (not (mem x!8 (app!1 inh!1 List!1))) (not (mem y!21 (app!1 head!1 x!8))) (mem (app!1 head!1 x!8) (app!1 inh!1 E!1))) :pattern ((mem y!21 (app!1 head!1 x!8))))) :named head.Functional!1))
; [List.No Ambiguity.head] head nil = bottom /\ forall e, l. head (cons e l) = e
(assert (! (and (forall ((y!23 Sets)) (! (not (mem y!23 (app!1 head!1 nil!1))) :pattern ((mem y!23 (app!1 head!1 nil!1))))) (forall ((e!28 Sets) (l!35 Sets)) (! (or (not (single e!28)) (not (single l!35)) (= (app!1 head!1 (app!1 (app!1 cons!1 e!28) l!35)) e!28)) :pattern ((app!1 (app!1 cons!1 e!28) l!35))))) :named List.No_Ambiguity.head!1))
; [tail.Functional] forall x : List. tail x = bottom \/ tail x : List
(assert (! (forall ((x!10 Sets) (y!25 Sets)) (! (or (not (mem x!10 (app!1 inh!1 List!1))) (not (mem y!25 (app!1 tail!1 x!10))) (mem (app!1 tail!1 x!10) (app!1 inh!1 List!1))) :pattern ((mem y!25 (app!1 tail!1 x!10))))) :named tail.Functional!1))
; [List.No Ambiguity.tail] tail nil = bottom /\ forall e, l. tail (cons e l) = l
(assert (! (and (forall ((y!27 Sets)) (! (not (mem y!27 (app!1 tail!1 nil!1))) :pattern ((mem y!27 (app!1 tail!1 nil!1))))) (forall ((e!30 Sets) (l!37 Sets)) (! (or (not (single e!30)) (not (single l!37)) (= (app!1 tail!1 (app!1 (app!1 cons!1 e!30) l!37)) l!37)) :pattern ((app!1 (app!1 cons!1 e!30) l!37))))) :named List.No_Ambiguity.tail!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!29 Sets)) (! (or (mem y!29 mu!1) (not (mem y!29 nil!1))) :pattern ((mem y!29 mu!1)) :pattern ((mem y!29 nil!1)))) (forall ((y!29 Sets) (a!13 Sets) (a!14 Sets)) (! (or (mem y!29 mu!1) (not (mem a!13 (app!1 inh!1 E!1))) (not (mem a!14 mu!1)) (not (mem y!29 (app!1 (app!1 cons!1 a!13) a!14)))) :pattern ((mem y!29 (app!1 (app!1 cons!1 a!13) a!14)))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!31 Sets)) (! (or (not (mem y!31 mu!1)) (mem y!31 nil!1) (mem (a!19 y!31) (app!1 inh!1 E!1))) :pattern ((mem y!31 nil!1)) :pattern ((mem y!31 mu!1)))) (forall ((y!31 Sets)) (! (or (not (mem y!31 mu!1)) (mem y!31 nil!1) (mem (a!20 y!31) mu!1)) :pattern ((mem y!31 nil!1)))) (forall ((y!31 Sets)) (! (or (not (mem y!31 mu!1)) (mem y!31 nil!1) (mem y!31 (app!1 (app!1 cons!1 (a!19 y!31)) (a!20 y!31)))) :pattern ((mem y!31 nil!1)) :pattern ((mem y!31 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!33 Sets)) (! (or (not (mem y!33 unrolled!1)) (mem y!33 mu!1)) :pattern ((mem y!33 mu!1)) :pattern ((mem y!33 unrolled!1)))))
; A named set
(assert (and (forall ((y!36 Sets)) (! (or (not (mem y!36 unrolled!1)) (mem y!36 nil!1)) :pattern ((mem y!36 nil!1)) :pattern ((mem y!36 unrolled!1)))) (forall ((y!37 Sets)) (! (or (not (mem y!37 nil!1)) (mem y!37 unrolled!1)) :pattern ((mem y!37 unrolled!1)) :pattern ((mem y!37 nil!1))))))
; app!1 is pointwise
(assert (forall ((y!38 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!38 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!23 y!38 A!1 A!2) A!1) (mem (a!24 y!38 A!1 A!2) A!2) (mem y!38 (app!1 (a!23 y!38 A!1 A!2) (a!24 y!38 A!1 A!2))))) :pattern ((mem y!38 (app!1 A!1 A!2))))))
(assert (forall ((y!38 Sets) (A!1 Sets) (A!2 Sets) (a!21 Sets) (a!22 Sets)) (! (or (not (mem a!21 A!1)) (not (mem a!22 A!2)) (not (mem y!38 (app!1 a!21 a!22))) (mem y!38 (app!1 A!1 A!2))) :pattern ((mem a!21 A!1) (mem a!22 A!2) (mem y!38 (app!1 A!1 A!2))) :pattern ((mem a!21 A!1) (mem a!22 A!2) (app!1 A!1 A!2) (mem y!38 (app!1 a!21 a!22))))))
(check-sat)
