; Does Functions entail [Plus Is A Fold] forall m, n : Nat. plus m n = fold Nat n succ m ?
; unsat: Nat.fold($1, succ) n m = plus m n holds.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
(declare-datatypes ((Nat!1 0))
  (((zero!1) (succ!1 (pred!1 Nat!1)))))
(declare-fun n!1 () Nat!1)
(declare-fun m!1 () Nat!1)
(declare-fun Nat.fold1_succ!1 (Nat!1 Nat!1) Nat!1)
(declare-fun plus!1 (Nat!1 Nat!1) Nat!1)
(declare-fun size!1 (Nat!1) Int)
(assert (>= (+ 0 (size!1 m!1)) 1))
(assert (>= (+ 0 (size!1 n!1)) 1))
(assert (>= (+ 0 (size!1 (pred!1 m!1))) 1))
(assert (>= (+ 0 (size!1 (succ!1 (pred!1 m!1)))) 1))
(assert (= (+ 0 (size!1 (succ!1 (pred!1 m!1)))) (+ 1 (size!1 (pred!1 m!1)))))
(assert (! (not (= (Nat.fold1_succ!1 n!1 m!1) (plus!1 m!1 n!1))) :named use0))
(assert (! (and (= (Nat.fold1_succ!1 n!1 zero!1) n!1) (= (Nat.fold1_succ!1 n!1 (succ!1 (pred!1 m!1))) (succ!1 (Nat.fold1_succ!1 n!1 (pred!1 m!1))))) :named use1))
(assert (! (and (= (plus!1 zero!1 n!1) n!1) (= (plus!1 (succ!1 (pred!1 m!1)) n!1) (succ!1 (plus!1 (pred!1 m!1) n!1)))) :named use2))
(assert (! (=> (or (< (+ 0 (size!1 (pred!1 m!1))) (+ 0 (size!1 m!1))) (and (<= (+ 0 (size!1 (pred!1 m!1))) (+ 0 (size!1 m!1))) (< (+ 0 (size!1 n!1)) (+ 0 (size!1 n!1))))) (= (Nat.fold1_succ!1 n!1 (pred!1 m!1)) (plus!1 (pred!1 m!1) n!1))) :named use3))
(check-sat)
