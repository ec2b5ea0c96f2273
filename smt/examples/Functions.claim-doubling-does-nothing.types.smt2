; Does Functions entail [Doubling Does Nothing] forall n : Nat. plus n n = n ?
; unsat: the claim holds in every model of the axioms.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
(declare-datatypes ((Nat!1 0))
  (((zero!1) (succ!1 (pred!1 Nat!1)))))
(declare-fun n!1 () Nat!1)
(declare-fun plus!1 (Nat!1 Nat!1) Nat!1)
(assert (! (not (= (plus!1 n!1 n!1) n!1)) :named use0))
(assert (! (and (forall ((v1!1 Nat!1)) (! (= (plus!1 zero!1 v1!1) v1!1) :pattern ((plus!1 zero!1 v1!1)))) (forall ((v2!1 Nat!1) (v1!2 Nat!1)) (! (= (plus!1 (succ!1 v2!1) v1!2) (succ!1 (plus!1 v2!1 v1!2))) :pattern ((plus!1 (succ!1 v2!1) v1!2))))) :named use1))
(check-sat)
