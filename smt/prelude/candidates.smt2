; Marks on the sets worth trying for a set variable or in a Knaster-Tarski instance. They steer
; instantiation only: take both predicates as true of every set.
(declare-fun candidate (Sets) Bool)
(declare-fun favoured (Sets) Bool)
(assert (forall ((A Sets)) (! (=> (favoured A) (candidate A)) :pattern ((favoured A)))))
(declare-fun bottom () Sets)
(declare-fun top () Sets)
(assert (forall ((x Sets)) (! (not (mem x bottom)) :pattern ((mem x bottom)))))
(assert (forall ((x Sets)) (! (=> (single x) (mem x top)) :pattern ((mem x top)))))
(assert (and (favoured bottom) (favoured top)))
(declare-fun both (Sets Sets) Sets)
(assert (forall ((a Sets) (b Sets)) (! (=> (and (single a) (single b)) (and (mem a (both a b)) (mem b (both a b)))) :pattern ((both a b)))))
(assert (forall ((x Sets) (a Sets) (b Sets)) (! (=> (mem x (both a b)) (or (= x a) (= x b))) :pattern ((mem x (both a b))))))
