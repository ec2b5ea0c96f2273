; Is Pairs consistent?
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
(declare-fun Bit!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun one!1 () Sets)
(declare-fun Product!1 () Sets)
(declare-fun pair!1 () Sets)
(declare-fun fst!1 () Sets)
(declare-fun snd!1 () Sets)
(declare-fun differs!4 () Sets)
(declare-fun differs!5 () Sets)
(declare-fun differs!9 (Sets Sets Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets Sets Sets) Sets)
(declare-fun a!11 (Sets Sets Sets) Sets)
(declare-fun a!12 (Sets Sets Sets) Sets)
(declare-fun a!17 (Sets Sets Sets) Sets)
(declare-fun a!18 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [Bit.Sort] sorts Bit
(assert (! (mem Bit!1 (app!1 inh!1 Sort!1)) :named Bit.Sort!1))
; [zero.Functional] function zero : Bit
(assert (! (mem zero!1 (app!1 inh!1 Bit!1)) :named zero.Functional!1))
; [one.Functional] function one : Bit
(assert (! (mem one!1 (app!1 inh!1 Bit!1)) :named one.Functional!1))
; [Distinct] zero != one
(assert (! (and (not (= one!1 zero!1)) (or (and (mem differs!4 one!1) (not (mem differs!4 zero!1))) (and (mem differs!5 zero!1) (not (mem differs!5 one!1))))) :named Distinct!1))
; [Pair Sort] forall s, t : Sort. Product s t : Sort
(assert (! (forall ((s!14 Sets) (t!20 Sets)) (! (or (not (mem s!14 (app!1 inh!1 Sort!1))) (not (mem t!20 (app!1 inh!1 Sort!1))) (mem (app!1 (app!1 Product!1 s!14) t!20) (app!1 inh!1 Sort!1))) :pattern ((app!1 (app!1 Product!1 s!14) t!20)))) :named Pair_Sort!1))
; [Pair] forall s, t : Sort. forall x : s. forall y : t. <x, y> : Product s t
(assert (! (forall ((s!16 Sets) (t!22 Sets) (x!14 Sets) (y!21 Sets)) (! (or (not (mem s!16 (app!1 inh!1 Sort!1))) (not (mem t!22 (app!1 inh!1 Sort!1))) (not (mem x!14 (app!1 inh!1 s!16))) (not (mem y!21 (app!1 inh!1 t!22))) (mem (app!1 (app!1 pair!1 x!14) y!21) (app!1 inh!1 (app!1 (app!1 Product!1 s!16) t!22)))) :pattern ((mem (app!1 (app!1 pair!1 x!14) y!21) (app!1 inh!1 (app!1 (app!1 Product!1 s!16) t!22)))) :pattern ((mem x!14 (app!1 inh!1 s!16)) (mem y!21 (app!1 inh!1 t!22))))) :named Pair!1))
; [Pair Fst] forall s, t : Sort. forall x : s. forall y : t. fst <x, y> = x
(assert (! (forall ((s!18 Sets) (t!24 Sets) (x!16 Sets) (y!23 Sets)) (! (or (not (mem s!18 (app!1 inh!1 Sort!1))) (not (mem t!24 (app!1 inh!1 Sort!1))) (not (mem x!16 (app!1 inh!1 s!18))) (not (mem y!23 (app!1 inh!1 t!24))) (= (app!1 fst!1 (app!1 (app!1 pair!1 x!16) y!23)) x!16)) :pattern ((mem x!16 (app!1 inh!1 s!18)) (mem y!23 (app!1 inh!1 t!24))))) :named Pair_Fst!1))
; [Pair Snd] forall s, t : Sort. forall x : s. forall y : t. snd <x, y> = y
(assert (! (forall ((s!20 Sets) (t!26 Sets) (x!18 Sets) (y!25 Sets)) (! (or (not (mem s!20 (app!1 inh!1 Sort!1))) (not (mem t!26 (app!1 inh!1 Sort!1))) (not (mem x!18 (app!1 inh!1 s!20))) (not (mem y!25 (app!1 inh!1 t!26))) (= y!25 (app!1 snd!1 (app!1 (app!1 pair!1 x!18) y!25)))) :pattern ((mem x!18 (app!1 inh!1 s!20)) (mem y!25 (app!1 inh!1 t!26))))) :named Pair_Snd!1))
; [Pair Inj] forall s, t : Sort. forall x1, y1 : s. forall x2, y2 : t. <x1, x2> = <y1, y2> -> x1 = y1 /\ x2 = y2
(assert (! (forall ((s!22 Sets) (t!28 Sets) (x1!6 Sets) (y1!7 Sets) (x2!8 Sets) (y2!9 Sets)) (! (or (not (mem s!22 (app!1 inh!1 Sort!1))) (not (mem t!28 (app!1 inh!1 Sort!1))) (not (mem x1!6 (app!1 inh!1 s!22))) (not (mem y1!7 (app!1 inh!1 s!22))) (not (mem x2!8 (app!1 inh!1 t!28))) (not (mem y2!9 (app!1 inh!1 t!28))) (and (not (= (app!1 (app!1 pair!1 x1!6) x2!8) (app!1 (app!1 pair!1 y1!7) y2!9))) (or (and (mem (differs!9 x1!6 x2!8 y1!7 y2!9) (app!1 (app!1 pair!1 x1!6) x2!8)) (not (mem (differs!9 x1!6 x2!8 y1!7 y2!9) (app!1 (app!1 pair!1 y1!7) y2!9)))) (and (mem (differs!10 y1!7 y2!9 x1!6 x2!8) (app!1 (app!1 pair!1 y1!7) y2!9)) (not (mem (differs!10 y1!7 y2!9 x1!6 x2!8) (app!1 (app!1 pair!1 x1!6) x2!8)))))) (and (= x1!6 y1!7) (= x2!8 y2!9))) :pattern ((mem x1!6 (app!1 inh!1 s!22)) (mem x2!8 (app!1 inh!1 t!28)) (mem y1!7 (app!1 inh!1 s!22)) (mem y2!9 (app!1 inh!1 t!28))))) :named Pair_Inj!1))
; [Pair Domain] forall s, t : Sort. inh (Product s t) = <inh s, inh t>
(assert (! (and (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (app!1 inh!1 Sort!1))) (not (mem t!30 (app!1 inh!1 Sort!1))) (not (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) (mem (a!11 s!24 t!30 y!27) (app!1 inh!1 s!24))) :pattern ((mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (app!1 inh!1 Sort!1))) (not (mem t!30 (app!1 inh!1 Sort!1))) (not (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) (mem (a!12 s!24 t!30 y!27) (app!1 inh!1 t!30))) :pattern ((mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (app!1 inh!1 Sort!1))) (not (mem t!30 (app!1 inh!1 Sort!1))) (not (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) (mem y!27 (app!1 (app!1 pair!1 (a!11 s!24 t!30 y!27)) (a!12 s!24 t!30 y!27)))) :pattern ((mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets) (a!13 Sets) (a!14 Sets)) (! (or (not (mem s!24 (app!1 inh!1 Sort!1))) (not (mem t!30 (app!1 inh!1 Sort!1))) (not (mem a!13 (app!1 inh!1 s!24))) (not (mem a!14 (app!1 inh!1 t!30))) (not (mem y!27 (app!1 (app!1 pair!1 a!13) a!14))) (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) :pattern ((mem y!27 (app!1 (app!1 pair!1 a!13) a!14)) (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) :pattern ((app!1 (app!1 pair!1 a!13) a!14) (mem y!27 (app!1 inh!1 (app!1 (app!1 Product!1 s!24) t!30)))) :pattern ((mem a!13 (app!1 inh!1 s!24)) (mem a!14 (app!1 inh!1 t!30)) (mem y!27 (app!1 (app!1 pair!1 a!13) a!14)))))) :named Pair_Domain!1))
; app!1 is pointwise
(assert (forall ((y!28 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!28 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!17 y!28 A!1 A!2) A!1) (mem (a!18 y!28 A!1 A!2) A!2) (mem y!28 (app!1 (a!17 y!28 A!1 A!2) (a!18 y!28 A!1 A!2))))) :pattern ((mem y!28 (app!1 A!1 A!2))))))
(assert (forall ((y!28 Sets) (A!1 Sets) (A!2 Sets) (a!15 Sets) (a!16 Sets)) (! (or (not (mem a!15 A!1)) (not (mem a!16 A!2)) (not (mem y!28 (app!1 a!15 a!16))) (mem y!28 (app!1 A!1 A!2))) :pattern ((mem a!15 A!1) (mem a!16 A!2) (mem y!28 (app!1 A!1 A!2))) :pattern ((mem a!15 A!1) (mem a!16 A!2) (app!1 A!1 A!2) (mem y!28 (app!1 a!15 a!16))))))
(check-sat)
