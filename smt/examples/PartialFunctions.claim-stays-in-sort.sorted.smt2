; Does PartialFunctions entail [Stays In Sort] forall x : S. f x subset inh S ?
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
(declare-fun S!1 () Sets)
(declare-fun f!1 (Sets) Sets)
(declare-fun y!9 (Sets) Sets)
(declare-fun x!8 () Sets)
(declare-fun y!13 () Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [S.Sort] sorts S
(assert (! (mem S!1 (inh!1 Sort!1)) :named S.Sort!1))
; [Partial] forall x : S. exists y : S. f x subset y
(assert (! (and (forall ((x!5 Sets)) (! (or (not (mem x!5 (inh!1 S!1))) (mem (y!9 x!5) (inh!1 S!1))) :pattern ((mem x!5 (inh!1 S!1))))) (forall ((x!5 Sets) (y!10 Sets)) (! (or (not (mem x!5 (inh!1 S!1))) (not (mem y!10 (f!1 x!5))) (= (y!9 x!5) y!10)) :pattern ((mem y!10 (f!1 x!5)))))) :named Partial!1))
; The claim fails
(assert (! (and (mem x!8 (inh!1 S!1)) (mem y!13 (f!1 x!8)) (not (mem y!13 (inh!1 S!1)))) :named claim!1))
(check-sat)
