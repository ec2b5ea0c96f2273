; Does Functions entail [Counts Up] forall n : Nat. first (rest (from n)) = succ n ?
; unsat: the claim holds in every model of the axioms.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
(declare-sort Stream!1 0)
(declare-datatypes ((Nat!1 0))
  (((zero!1) (succ!1 (pred!1 Nat!1)))))
(declare-fun n!1 () Nat!1)
(declare-fun from!1 (Nat!1) Stream!1)
(declare-fun rest!1 (Stream!1) Stream!1)
(declare-fun first!1 (Stream!1) Nat!1)
(declare-fun more!1 (Nat!1 Stream!1) Stream!1)
(declare-fun tag!1 (Stream!1) Int)
(assert (>= (tag!1 (from!1 n!1)) 0))
(assert (>= (tag!1 (rest!1 (from!1 n!1))) 0))
(assert (forall ((x!1 Nat!1) (x!2 Stream!1)) (! (and (= (tag!1 (more!1 x!1 x!2)) 0) (= (first!1 (more!1 x!1 x!2)) x!1) (= (rest!1 (more!1 x!1 x!2)) x!2)) :pattern ((more!1 x!1 x!2)))))
(assert (forall ((s!1 Stream!1)) (! (and (= (tag!1 s!1) 0) (= s!1 (more!1 (first!1 s!1) (rest!1 s!1)))) :pattern ((tag!1 s!1)) :pattern ((first!1 s!1)) :pattern ((rest!1 s!1)))))
(assert (! (not (= (first!1 (rest!1 (from!1 n!1))) (succ!1 n!1))) :named use0))
(assert (! (forall ((v0!1 Nat!1)) (! (= (from!1 v0!1) (more!1 v0!1 (from!1 (succ!1 v0!1)))) :pattern ((from!1 v0!1)))) :named use1))
(check-sat)
