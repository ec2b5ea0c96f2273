; Is Naturals consistent?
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
(declare-fun N!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun succ!1 () Sets)
(declare-fun plus!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun differs!4 (Sets) Sets)
(declare-fun differs!5 (Sets) Sets)
(declare-fun differs!9 (Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets) Sets)
(declare-fun a!10 (Sets) Sets)
(declare-fun a!13 (Sets Sets Sets) Sets)
(declare-fun a!14 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [ℕ.Sort] sorts ℕ
(assert (! (mem N!1 (app!1 inh!1 Sort!1)) :named N.Sort!1))
; [zero.Functional] function zero : ℕ
(assert (! (mem zero!1 (app!1 inh!1 N!1)) :named zero.Functional!1))
; [succ.Functional] function succ : ℕ → ℕ
(assert (! (forall ((x1!6 Sets)) (! (or (not (mem x1!6 (app!1 inh!1 N!1))) (mem (app!1 succ!1 x1!6) (app!1 inh!1 N!1))) :pattern ((app!1 succ!1 x1!6)))) :named succ.Functional!1))
; [plus.Functional] function plus : ℕ * ℕ → ℕ
(assert (! (forall ((x1!8 Sets) (x2!5 Sets)) (! (or (not (mem x1!8 (app!1 inh!1 N!1))) (not (mem x2!5 (app!1 inh!1 N!1))) (mem (app!1 (app!1 plus!1 x1!8) x2!5) (app!1 inh!1 N!1))) :pattern ((app!1 (app!1 plus!1 x1!8) x2!5)))) :named plus.Functional!1))
; [Zero Is First] ∀n:ℕ. succ n ≠ zero
(assert (! (and (forall ((n!12 Sets)) (! (or (not (mem n!12 (app!1 inh!1 N!1))) (not (= zero!1 (app!1 succ!1 n!12)))) :pattern ((app!1 succ!1 n!12)) :pattern ((mem n!12 (app!1 inh!1 N!1))))) (forall ((n!12 Sets)) (! (or (not (mem n!12 (app!1 inh!1 N!1))) (and (mem (differs!4 n!12) zero!1) (not (mem (differs!4 n!12) (app!1 succ!1 n!12)))) (and (mem (differs!5 n!12) (app!1 succ!1 n!12)) (not (mem (differs!5 n!12) zero!1)))) :pattern ((app!1 succ!1 n!12)) :pattern ((mem n!12 (app!1 inh!1 N!1)))))) :named Zero_Is_First!1))
; [Injective] ∀m,n:ℕ. succ m = succ n → m = n
(assert (! (and (forall ((m!6 Sets) (n!14 Sets)) (! (or (not (mem m!6 (app!1 inh!1 N!1))) (not (mem n!14 (app!1 inh!1 N!1))) (= m!6 n!14) (not (= (app!1 succ!1 m!6) (app!1 succ!1 n!14)))) :pattern ((app!1 succ!1 m!6) (app!1 succ!1 n!14)))) (forall ((m!6 Sets) (n!14 Sets)) (! (or (not (mem m!6 (app!1 inh!1 N!1))) (not (mem n!14 (app!1 inh!1 N!1))) (= m!6 n!14) (and (mem (differs!9 m!6 n!14) (app!1 succ!1 m!6)) (not (mem (differs!9 m!6 n!14) (app!1 succ!1 n!14)))) (and (mem (differs!10 n!14 m!6) (app!1 succ!1 n!14)) (not (mem (differs!10 n!14 m!6) (app!1 succ!1 m!6))))) :pattern ((app!1 succ!1 m!6) (app!1 succ!1 n!14))))) :named Injective!1))
; [No Junk] inh ℕ = μX:ℕ. zero ∨ succ X
(assert (! (= mu!1 (app!1 inh!1 N!1)) :named No_Junk!1))
; [Plus Zero] ∀n:ℕ. plus zero n = n
(assert (! (forall ((n!16 Sets)) (! (or (not (mem n!16 (app!1 inh!1 N!1))) (= n!16 (app!1 (app!1 plus!1 zero!1) n!16))) :pattern ((app!1 (app!1 plus!1 zero!1) n!16)) :pattern ((mem n!16 (app!1 inh!1 N!1))))) :named Plus_Zero!1))
; [Plus Succ] ∀m,n:ℕ. plus (succ m) n = succ (plus m n)
(assert (! (forall ((m!8 Sets) (n!18 Sets)) (! (or (not (mem m!8 (app!1 inh!1 N!1))) (not (mem n!18 (app!1 inh!1 N!1))) (= (app!1 (app!1 plus!1 (app!1 succ!1 m!8)) n!18) (app!1 succ!1 (app!1 (app!1 plus!1 m!8) n!18)))) :pattern ((app!1 (app!1 plus!1 (app!1 succ!1 m!8)) n!18)) :pattern ((app!1 succ!1 (app!1 (app!1 plus!1 m!8) n!18))))) :named Plus_Succ!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!11 Sets)) (! (or (not (mem y!11 (app!1 inh!1 N!1))) (mem y!11 mu!1) (not (mem y!11 zero!1))) :pattern ((mem y!11 mu!1)) :pattern ((mem y!11 (app!1 inh!1 N!1))))) (forall ((y!11 Sets) (a!7 Sets)) (! (or (not (mem y!11 (app!1 inh!1 N!1))) (mem y!11 mu!1) (not (mem a!7 mu!1)) (not (mem y!11 (app!1 succ!1 a!7)))) :pattern ((mem y!11 (app!1 succ!1 a!7)))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!13 Sets)) (! (or (not (mem y!13 mu!1)) (mem y!13 (app!1 inh!1 N!1))) :pattern ((mem y!13 (app!1 inh!1 N!1))) :pattern ((mem y!13 mu!1)))) (forall ((y!13 Sets)) (! (or (not (mem y!13 mu!1)) (mem y!13 zero!1) (mem (a!10 y!13) mu!1)) :pattern ((mem y!13 zero!1)))) (forall ((y!13 Sets)) (! (or (not (mem y!13 mu!1)) (mem y!13 zero!1) (mem y!13 (app!1 succ!1 (a!10 y!13)))) :pattern ((mem y!13 zero!1)) :pattern ((mem y!13 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!15 Sets)) (! (or (not (mem y!15 unrolled!1)) (mem y!15 mu!1)) :pattern ((mem y!15 mu!1)) :pattern ((mem y!15 unrolled!1)))))
; A named set
(assert (and (forall ((y!18 Sets)) (! (or (not (mem y!18 unrolled!1)) (mem y!18 (app!1 inh!1 N!1))) :pattern ((mem y!18 (app!1 inh!1 N!1))) :pattern ((mem y!18 unrolled!1)))) (forall ((y!18 Sets)) (! (or (not (mem y!18 unrolled!1)) (mem y!18 zero!1)) :pattern ((mem y!18 zero!1)) :pattern ((mem y!18 unrolled!1)))) (forall ((y!19 Sets)) (! (or (not (mem y!19 (app!1 inh!1 N!1))) (not (mem y!19 zero!1)) (mem y!19 unrolled!1)) :pattern ((mem y!19 unrolled!1)) :pattern ((mem y!19 (app!1 inh!1 N!1)))))))
; app!1 is pointwise
(assert (forall ((y!20 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!20 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!13 y!20 A!1 A!2) A!1) (mem (a!14 y!20 A!1 A!2) A!2) (mem y!20 (app!1 (a!13 y!20 A!1 A!2) (a!14 y!20 A!1 A!2))))) :pattern ((mem y!20 (app!1 A!1 A!2))))))
(assert (forall ((y!20 Sets) (A!1 Sets) (A!2 Sets) (a!11 Sets) (a!12 Sets)) (! (or (not (mem a!11 A!1)) (not (mem a!12 A!2)) (not (mem y!20 (app!1 a!11 a!12))) (mem y!20 (app!1 A!1 A!2))) :pattern ((mem a!11 A!1) (mem a!12 A!2) (mem y!20 (app!1 A!1 A!2))) :pattern ((mem a!11 A!1) (mem a!12 A!2) (app!1 A!1 A!2) (mem y!20 (app!1 a!11 a!12))))))
(check-sat)
