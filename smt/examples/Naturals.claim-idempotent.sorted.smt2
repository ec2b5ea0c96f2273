; Does Naturals entail [Idempotent] ∀n:ℕ. plus n n = n ?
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
(declare-fun N!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun succ!1 (Sets) Sets)
(declare-fun plus!1 (Sets Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun n!25 () Sets)
(declare-fun a!9 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [ℕ.Sort] sorts ℕ
(assert (! (mem N!1 (inh!1 Sort!1)) :named N.Sort!1))
; [zero.Functional] function zero : ℕ
(assert (! (mem zero!1 (inh!1 N!1)) :named zero.Functional!1))
; [succ.Functional] function succ : ℕ → ℕ
(assert (! (forall ((x1!6 Sets)) (! (or (not (mem x1!6 (inh!1 N!1))) (mem (succ!1 x1!6) (inh!1 N!1))) :pattern ((succ!1 x1!6)) :pattern ((mem x1!6 (inh!1 N!1))))) :named succ.Functional!1))
; [plus.Functional] function plus : ℕ * ℕ → ℕ
(assert (! (forall ((x1!8 Sets) (x2!5 Sets)) (! (or (not (mem x1!8 (inh!1 N!1))) (not (mem x2!5 (inh!1 N!1))) (mem (plus!1 x1!8 x2!5) (inh!1 N!1))) :pattern ((plus!1 x1!8 x2!5)) :pattern ((mem x1!8 (inh!1 N!1)) (mem x2!5 (inh!1 N!1))))) :named plus.Functional!1))
; [Zero Is First] ∀n:ℕ. succ n ≠ zero
(assert (! (forall ((n!13 Sets)) (! (or (not (mem n!13 (inh!1 N!1))) (not (= (succ!1 n!13) zero!1))) :pattern ((succ!1 n!13)) :pattern ((mem n!13 (inh!1 N!1))))) :named Zero_Is_First!1))
; [Injective] ∀m,n:ℕ. succ m = succ n → m = n
(assert (! (forall ((m!6 Sets) (n!15 Sets)) (! (or (not (mem m!6 (inh!1 N!1))) (not (mem n!15 (inh!1 N!1))) (not (= (succ!1 m!6) (succ!1 n!15))) (= m!6 n!15)) :pattern ((succ!1 m!6) (succ!1 n!15)) :pattern ((mem m!6 (inh!1 N!1)) (mem n!15 (inh!1 N!1))))) :named Injective!1))
; [No Junk] inh ℕ = μX:ℕ. zero ∨ succ X
(assert (! (= (inh!1 N!1) mu!1) :named No_Junk!1))
; [Plus Zero] ∀n:ℕ. plus zero n = n
(assert (! (forall ((n!17 Sets)) (! (or (not (mem n!17 (inh!1 N!1))) (= n!17 (plus!1 zero!1 n!17))) :pattern ((plus!1 zero!1 n!17)) :pattern ((mem n!17 (inh!1 N!1))))) :named Plus_Zero!1))
; [Plus Succ] ∀m,n:ℕ. plus (succ m) n = succ (plus m n)
(assert (! (forall ((m!8 Sets) (n!19 Sets)) (! (or (not (mem m!8 (inh!1 N!1))) (not (mem n!19 (inh!1 N!1))) (= (succ!1 (plus!1 m!8 n!19)) (plus!1 (succ!1 m!8) n!19))) :pattern ((succ!1 (plus!1 m!8 n!19))) :pattern ((plus!1 (succ!1 m!8) n!19)) :pattern ((mem m!8 (inh!1 N!1)) (mem n!19 (inh!1 N!1))))) :named Plus_Succ!1))
; The claim fails
(assert (! (and (mem n!25 (inh!1 N!1)) (not (= (plus!1 n!25 n!25) n!25)) (forall ((n!24 Sets)) (! (or (not (mem n!24 (inh!1 N!1))) (= (plus!1 n!24 n!24) n!24) (not (< (rank!1 n!24) (rank!1 n!25)))) :pattern ((plus!1 n!24 n!24)) :pattern ((mem n!24 (inh!1 N!1)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (! (and (or (not (mem zero!1 (inh!1 N!1))) (mem zero!1 mu!1)) (forall ((a!6 Sets)) (! (or (not (mem a!6 mu!1)) (not (mem (succ!1 a!6) (inh!1 N!1))) (mem (succ!1 a!6) mu!1)) :pattern ((succ!1 a!6)) :pattern ((mem (succ!1 a!6) (inh!1 N!1))) :pattern ((mem a!6 mu!1))))) :named step!1))
; mu!1 is reached in stages
(assert (! (and (forall ((y!9 Sets)) (! (or (not (mem y!9 mu!1)) (mem y!9 (inh!1 N!1))) :pattern ((mem y!9 (inh!1 N!1))) :pattern ((mem y!9 mu!1)))) (forall ((y!9 Sets)) (! (or (not (mem y!9 mu!1)) (= zero!1 y!9) (mem (a!9 y!9) mu!1)) :pattern ((mem y!9 mu!1)))) (forall ((y!9 Sets)) (! (or (not (mem y!9 mu!1)) (= zero!1 y!9) (= (succ!1 (a!9 y!9)) y!9)) :pattern ((mem y!9 mu!1)))) (forall ((y!9 Sets)) (! (or (not (mem y!9 mu!1)) (= zero!1 y!9) (< (rank!1 (a!9 y!9)) (rank!1 y!9))) :pattern ((mem y!9 mu!1))))) :named step!2))
(check-sat)
