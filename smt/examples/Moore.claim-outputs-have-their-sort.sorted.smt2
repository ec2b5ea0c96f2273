; Does Moore entail [Outputs Have Their Sort] forall m : Machine. out m : O ?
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
(declare-fun I!1 () Sets)
(declare-fun O!1 () Sets)
(declare-fun Machine!1 () Sets)
(declare-fun tick!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun pair!1 (Sets Sets) Sets)
(declare-fun cons!1 (Sets) Sets)
(declare-fun out!1 (Sets) Sets)
(declare-fun nxt!1 (Sets) Sets)
(declare-fun nu!1 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun i!8 (Sets) Sets)
(declare-fun i!11 (Sets) Sets)
(declare-fun i!14 (Sets) Sets)
(declare-fun m!8 () Sets)
(declare-fun o!19 (Sets) Sets)
(declare-fun a!9 (Sets) Sets)
(declare-fun i!20 (Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [I.Sort] sorts I
(assert (! (mem I!1 (inh!1 Sort!1)) :named I.Sort!1))
; [O.Sort] sorts O
(assert (! (mem O!1 (inh!1 Sort!1)) :named O.Sort!1))
; [Machine.Sort] sorts Machine
(assert (! (mem Machine!1 (inh!1 Sort!1)) :named Machine.Sort!1))
; [tick.Functional] function tick : I
(assert (! (mem tick!1 (inh!1 I!1)) :named tick.Functional!1))
; [Functional] forall o : O. forall f. f in moves (inh Machine) -> cons <o, f> : Machine
(assert (! (and (forall ((o!12 Sets) (f!16 Sets)) (! (or (not (single f!16)) (not (mem o!12 (inh!1 O!1))) (mem (cons!1 (pair!1 o!12 f!16)) (inh!1 Machine!1)) (mem (i!8 f!16) (inh!1 I!1))) :pattern ((pair!1 o!12 f!16)) :pattern ((mem o!12 (inh!1 O!1)) (single f!16)))) (forall ((o!12 Sets) (f!16 Sets)) (! (or (not (single f!16)) (not (mem o!12 (inh!1 O!1))) (mem (cons!1 (pair!1 o!12 f!16)) (inh!1 Machine!1)) (not (mem (app!1 f!16 (i!8 f!16)) (inh!1 Machine!1)))) :pattern ((pair!1 o!12 f!16)) :pattern ((mem o!12 (inh!1 O!1)) (single f!16))))) :named Functional!1))
; [No Coconfusion.1] forall o : O. forall f. f in moves (inh Machine) -> out (cons <o, f>) = o
(assert (! (and (forall ((o!14 Sets) (f!18 Sets)) (! (or (not (single f!18)) (not (mem o!14 (inh!1 O!1))) (= (out!1 (cons!1 (pair!1 o!14 f!18))) o!14) (mem (i!11 f!18) (inh!1 I!1))) :pattern ((pair!1 o!14 f!18)) :pattern ((mem o!14 (inh!1 O!1)) (single f!18)))) (forall ((o!14 Sets) (f!18 Sets)) (! (or (not (single f!18)) (not (mem o!14 (inh!1 O!1))) (= (out!1 (cons!1 (pair!1 o!14 f!18))) o!14) (not (mem (app!1 f!18 (i!11 f!18)) (inh!1 Machine!1)))) :pattern ((pair!1 o!14 f!18)) :pattern ((mem o!14 (inh!1 O!1)) (single f!18))))) :named No_Coconfusion.1!1))
; [No Coconfusion.2] forall o : O. forall f. f in moves (inh Machine) -> nxt (cons <o, f>) = f
(assert (! (and (forall ((o!16 Sets) (f!20 Sets)) (! (or (not (single f!20)) (not (mem o!16 (inh!1 O!1))) (= (nxt!1 (cons!1 (pair!1 o!16 f!20))) f!20) (mem (i!14 f!20) (inh!1 I!1))) :pattern ((pair!1 o!16 f!20)) :pattern ((mem o!16 (inh!1 O!1)) (single f!20)))) (forall ((o!16 Sets) (f!20 Sets)) (! (or (not (single f!20)) (not (mem o!16 (inh!1 O!1))) (= (nxt!1 (cons!1 (pair!1 o!16 f!20))) f!20) (not (mem (app!1 f!20 (i!14 f!20)) (inh!1 Machine!1)))) :pattern ((pair!1 o!16 f!20)) :pattern ((mem o!16 (inh!1 O!1)) (single f!20))))) :named No_Coconfusion.2!1))
; [No Coconfusion.3] forall m : Machine. cons <out m, nxt m> = m
(assert (! (forall ((m!5 Sets)) (! (or (not (mem m!5 (inh!1 Machine!1))) (= (cons!1 (pair!1 (out!1 m!5) (nxt!1 m!5))) m!5)) :pattern ((out!1 m!5)) :pattern ((nxt!1 m!5)) :pattern ((mem m!5 (inh!1 Machine!1))))) :named No_Coconfusion.3!1))
; [No Cojunk] inh Machine = nu X. exists o : O. cons <o, moves X>
(assert (! (= (inh!1 Machine!1) nu!1) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem m!8 (inh!1 Machine!1)) (or (not (single (out!1 m!8))) (not (mem (out!1 m!8) (inh!1 O!1))))) :named claim!1))
; nu!1 is a fixpoint
(assert (and (forall ((y!7 Sets)) (! (or (not (mem y!7 nu!1)) (single (a!9 y!7))) :pattern ((mem y!7 nu!1)))) (forall ((y!7 Sets)) (! (or (not (mem y!7 nu!1)) (mem (o!19 y!7) (inh!1 O!1))) :pattern ((mem y!7 nu!1)))) (forall ((y!7 Sets)) (! (or (not (mem y!7 nu!1)) (mem y!7 (cons!1 (pair!1 (o!19 y!7) (a!9 y!7))))) :pattern ((mem y!7 nu!1)))) (forall ((y!7 Sets) (i!17 Sets)) (! (or (not (mem y!7 nu!1)) (not (mem i!17 (inh!1 I!1))) (mem (app!1 (a!9 y!7) i!17) nu!1)) :pattern ((mem i!17 (inh!1 I!1)) (mem y!7 nu!1))))))
; nu!1 is reached in stages
(assert (and (forall ((y!9 Sets) (o!21 Sets) (a!11 Sets)) (! (or (not (single a!11)) (not (mem o!21 (inh!1 O!1))) (not (mem y!9 (cons!1 (pair!1 o!21 a!11)))) (mem y!9 nu!1) (mem (i!20 a!11 y!9) (inh!1 I!1))) :pattern ((mem y!9 (cons!1 (pair!1 o!21 a!11)))))) (forall ((y!9 Sets) (o!21 Sets) (a!11 Sets)) (! (or (not (single a!11)) (not (mem o!21 (inh!1 O!1))) (not (mem y!9 (cons!1 (pair!1 o!21 a!11)))) (mem y!9 nu!1) (not (mem (app!1 a!11 (i!20 a!11 y!9)) nu!1))) :pattern ((mem y!9 (cons!1 (pair!1 o!21 a!11)))))) (forall ((y!9 Sets) (o!21 Sets) (a!11 Sets)) (! (or (not (single a!11)) (not (mem o!21 (inh!1 O!1))) (not (mem y!9 (cons!1 (pair!1 o!21 a!11)))) (mem y!9 nu!1) (not (single (app!1 a!11 (i!20 a!11 y!9)))) (< (rank!1 (app!1 a!11 (i!20 a!11 y!9))) (rank!1 y!9))) :pattern ((mem y!9 (cons!1 (pair!1 o!21 a!11))))))))
(check-sat)
