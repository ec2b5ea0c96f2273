; Does Functions entail [Plus Is A Fold] forall m, n : Nat. plus m n = fold Nat n succ m ?
; unsat: the answer is yes, if the steps before this one are unsat too.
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
(assert (! (= (Nat.fold1_succ!1 n!1 m!1) (plus!1 m!1 n!1)) :named use1))
(check-sat)
