; Does Pairs entail [Diagonal] forall p : Product Bit Bit. fst p = snd p ?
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
(declare-fun Bit!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun one!1 () Sets)
(declare-fun Product!1 (Sets Sets) Sets)
(declare-fun pair!1 (Sets Sets) Sets)
(declare-fun fst!1 (Sets) Sets)
(declare-fun snd!1 (Sets) Sets)
(declare-fun a!11 (Sets Sets Sets) Sets)
(declare-fun a!12 (Sets Sets Sets) Sets)
(declare-fun p!4 () Sets)
(declare-fun differs!4 () Sets)
(declare-fun differs!5 () Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [Bit.Sort] sorts Bit
(assert (! (mem Bit!1 (inh!1 Sort!1)) :named Bit.Sort!1))
; [zero.Functional] function zero : Bit
(assert (! (mem zero!1 (inh!1 Bit!1)) :named zero.Functional!1))
; [one.Functional] function one : Bit
(assert (! (mem one!1 (inh!1 Bit!1)) :named one.Functional!1))
; [Distinct] zero != one
(assert (! (not (= one!1 zero!1)) :named Distinct!1))
; [Pair Sort] forall s, t : Sort. Product s t : Sort
(assert (! (forall ((s!14 Sets) (t!20 Sets)) (! (or (not (mem s!14 (inh!1 Sort!1))) (not (mem t!20 (inh!1 Sort!1))) (mem (Product!1 s!14 t!20) (inh!1 Sort!1))) :pattern ((Product!1 s!14 t!20)) :pattern ((mem s!14 (inh!1 Sort!1)) (mem t!20 (inh!1 Sort!1))))) :named Pair_Sort!1))
; [Pair] forall s, t : Sort. forall x : s. forall y : t. <x, y> : Product s t
(assert (! (forall ((s!16 Sets) (t!22 Sets) (x!14 Sets) (y!21 Sets)) (! (or (not (mem s!16 (inh!1 Sort!1))) (not (mem t!22 (inh!1 Sort!1))) (not (mem x!14 (inh!1 s!16))) (not (mem y!21 (inh!1 t!22))) (mem (pair!1 x!14 y!21) (inh!1 (Product!1 s!16 t!22)))) :pattern ((mem (pair!1 x!14 y!21) (inh!1 (Product!1 s!16 t!22)))) :pattern ((mem x!14 (inh!1 s!16)) (mem y!21 (inh!1 t!22))))) :named Pair!1))
; [Pair Fst] forall s, t : Sort. forall x : s. forall y : t. fst <x, y> = x
(assert (! (forall ((s!18 Sets) (t!24 Sets) (x!16 Sets) (y!23 Sets)) (! (or (not (mem s!18 (inh!1 Sort!1))) (not (mem t!24 (inh!1 Sort!1))) (not (mem x!16 (inh!1 s!18))) (not (mem y!23 (inh!1 t!24))) (= x!16 (fst!1 (pair!1 x!16 y!23)))) :pattern ((mem x!16 (inh!1 s!18)) (mem y!23 (inh!1 t!24))))) :named Pair_Fst!1))
; [Pair Snd] forall s, t : Sort. forall x : s. forall y : t. snd <x, y> = y
(assert (! (forall ((s!20 Sets) (t!26 Sets) (x!18 Sets) (y!25 Sets)) (! (or (not (mem s!20 (inh!1 Sort!1))) (not (mem t!26 (inh!1 Sort!1))) (not (mem x!18 (inh!1 s!20))) (not (mem y!25 (inh!1 t!26))) (= y!25 (snd!1 (pair!1 x!18 y!25)))) :pattern ((mem x!18 (inh!1 s!20)) (mem y!25 (inh!1 t!26))))) :named Pair_Snd!1))
; [Pair Inj] forall s, t : Sort. forall x1, y1 : s. forall x2, y2 : t. <x1, x2> = <y1, y2> -> x1 = y1 /\ x2 = y2
(assert (! (and (forall ((s!22 Sets) (t!28 Sets) (x1!6 Sets) (y1!7 Sets) (x2!8 Sets) (y2!9 Sets)) (! (or (not (mem s!22 (inh!1 Sort!1))) (not (mem t!28 (inh!1 Sort!1))) (not (mem x1!6 (inh!1 s!22))) (not (mem y1!7 (inh!1 s!22))) (not (mem x2!8 (inh!1 t!28))) (not (mem y2!9 (inh!1 t!28))) (not (= (pair!1 x1!6 x2!8) (pair!1 y1!7 y2!9))) (= x1!6 y1!7)) :pattern ((mem x1!6 (inh!1 s!22)) (mem x2!8 (inh!1 t!28)) (pair!1 x1!6 x2!8) (pair!1 y1!7 y2!9)) :pattern ((mem x1!6 (inh!1 s!22)) (mem x2!8 (inh!1 t!28)) (mem y1!7 (inh!1 s!22)) (mem y2!9 (inh!1 t!28))))) (forall ((s!22 Sets) (t!28 Sets) (x1!6 Sets) (y1!7 Sets) (x2!8 Sets) (y2!9 Sets)) (! (or (not (mem s!22 (inh!1 Sort!1))) (not (mem t!28 (inh!1 Sort!1))) (not (mem x1!6 (inh!1 s!22))) (not (mem y1!7 (inh!1 s!22))) (not (mem x2!8 (inh!1 t!28))) (not (mem y2!9 (inh!1 t!28))) (not (= (pair!1 x1!6 x2!8) (pair!1 y1!7 y2!9))) (= x2!8 y2!9)) :pattern ((mem x1!6 (inh!1 s!22)) (mem x2!8 (inh!1 t!28)) (pair!1 x1!6 x2!8) (pair!1 y1!7 y2!9)) :pattern ((mem x1!6 (inh!1 s!22)) (mem x2!8 (inh!1 t!28)) (mem y1!7 (inh!1 s!22)) (mem y2!9 (inh!1 t!28)))))) :named Pair_Inj!1))
; [Pair Domain] forall s, t : Sort. inh (Product s t) = <inh s, inh t>
(assert (! (and (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (inh!1 Sort!1))) (not (mem t!30 (inh!1 Sort!1))) (not (mem y!27 (inh!1 (Product!1 s!24 t!30)))) (mem (a!11 s!24 t!30 y!27) (inh!1 s!24))) :pattern ((mem y!27 (inh!1 (Product!1 s!24 t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (inh!1 Sort!1))) (not (mem t!30 (inh!1 Sort!1))) (not (mem y!27 (inh!1 (Product!1 s!24 t!30)))) (mem (a!12 s!24 t!30 y!27) (inh!1 t!30))) :pattern ((mem y!27 (inh!1 (Product!1 s!24 t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (y!27 Sets)) (! (or (not (mem s!24 (inh!1 Sort!1))) (not (mem t!30 (inh!1 Sort!1))) (not (mem y!27 (inh!1 (Product!1 s!24 t!30)))) (= y!27 (pair!1 (a!11 s!24 t!30 y!27) (a!12 s!24 t!30 y!27)))) :pattern ((mem y!27 (inh!1 (Product!1 s!24 t!30)))))) (forall ((s!24 Sets) (t!30 Sets) (a!13 Sets) (a!14 Sets)) (! (or (not (single (pair!1 a!13 a!14))) (not (mem s!24 (inh!1 Sort!1))) (not (mem t!30 (inh!1 Sort!1))) (not (mem a!13 (inh!1 s!24))) (not (mem a!14 (inh!1 t!30))) (mem (pair!1 a!13 a!14) (inh!1 (Product!1 s!24 t!30)))) :pattern ((mem (pair!1 a!13 a!14) (inh!1 (Product!1 s!24 t!30)))) :pattern ((mem a!13 (inh!1 s!24)) (mem a!14 (inh!1 t!30)))))) :named Pair_Domain!1))
; The claim fails
(assert (! (and (mem p!4 (inh!1 (Product!1 Bit!1 Bit!1))) (not (= (fst!1 p!4) (snd!1 p!4))) (or (and (mem differs!4 (fst!1 p!4)) (not (mem differs!4 (snd!1 p!4)))) (and (mem differs!5 (snd!1 p!4)) (not (mem differs!5 (fst!1 p!4)))))) :named claim!1))
(check-sat)
