; A set that is no singleton is empty or has two members.
(declare-fun first (Sets) Sets)
(declare-fun second (Sets) Sets)
(assert (forall ((A Sets) (x Sets)) (!
  (=> (and (mem x A) (not (single A)))
      (and (mem (first A) A) (mem (second A) A) (not (= (first A) (second A)))))
  :pattern ((single A) (mem x A)))))
