; Does Functions entail [Plus Is A Fold] forall m, n : Nat. plus m n = fold Nat n succ m ?
; unsat: the claim holds in every model of the axioms.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
(declare-datatypes ((Nat!1 0))
  (((zero!1) (succ!1 (pred!1 Nat!1)))))
(declare-fun m!1 () Nat!1)
(declare-fun n!1 () Nat!1)
(declare-fun plus!1 (Nat!1 Nat!1) Nat!1)
(declare-fun Nat.fold1_succ!1 (Nat!1 Nat!1) Nat!1)
(assert (! (not (= (plus!1 m!1 n!1) (Nat.fold1_succ!1 n!1 m!1))) :named use0))
(assert (! (and (forall ((v1!1 Nat!1)) (! (= (plus!1 zero!1 v1!1) v1!1) :pattern ((plus!1 zero!1 v1!1)))) (forall ((v2!1 Nat!1) (v1!2 Nat!1)) (! (= (plus!1 (succ!1 v2!1) v1!2) (succ!1 (plus!1 v2!1 v1!2))) :pattern ((plus!1 (succ!1 v2!1) v1!2))))) :named use1))
(assert (! (and (forall ((v3!1 Nat!1)) (! (= (Nat.fold1_succ!1 v3!1 zero!1) v3!1) :pattern ((Nat.fold1_succ!1 v3!1 zero!1)))) (forall ((v3!2 Nat!1) (v5!1 Nat!1)) (! (= (Nat.fold1_succ!1 v3!2 (succ!1 v5!1)) (succ!1 (Nat.fold1_succ!1 v3!2 v5!1))) :pattern ((Nat.fold1_succ!1 v3!2 (succ!1 v5!1)))))) :named use2))
(check-sat)
