; Does Moore entail [Steps Stay] forall m : Machine. forall i : I. nxt m i : Machine ?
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
; A set that is no singleton is empty or has two members.
(declare-fun first (Sets) Sets)
(declare-fun second (Sets) Sets)
(assert (forall ((A Sets) (x Sets)) (!
  (=> (and (mem x A) (not (single A)))
      (and (mem (first A) A) (mem (second A) A) (not (= (first A) (second A)))))
  :pattern ((single A) (mem x A)))))
(declare-fun def!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 () Sets)
(declare-fun I!1 () Sets)
(declare-fun O!1 () Sets)
(declare-fun Machine!1 () Sets)
(declare-fun tick!1 () Sets)
(declare-fun pair!1 () Sets)
(declare-fun cons!1 () Sets)
(declare-fun out!1 () Sets)
(declare-fun nxt!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun i!11 (Sets) Sets)
(declare-fun i!14 (Sets) Sets)
(declare-fun i!17 (Sets) Sets)
(declare-fun m!8 () Sets)
(declare-fun i!20 () Sets)
(declare-fun o!21 (Sets) Sets)
(declare-fun a!12 (Sets) Sets)
(declare-fun i!26 (Sets) Sets)
(declare-fun o!28 (Sets) Sets)
(declare-fun a!19 (Sets) Sets)
(declare-fun i!31 (Sets) Sets)
(declare-fun a!22 (Sets Sets Sets) Sets)
(declare-fun a!23 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!12 Sets) (x!13 Sets)) (! (or (not (single y!12)) (not (single x!13)) (mem y!12 (app!1 def!1 x!13))) :pattern ((mem y!12 (app!1 def!1 x!13))))) :named Definedness!1))
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [I.Sort] sorts I
(assert (! (mem I!1 (app!1 inh!1 Sort!1)) :named I.Sort!1))
; [O.Sort] sorts O
(assert (! (mem O!1 (app!1 inh!1 Sort!1)) :named O.Sort!1))
; [Machine.Sort] sorts Machine
(assert (! (mem Machine!1 (app!1 inh!1 Sort!1)) :named Machine.Sort!1))
; [tick.Functional] function tick : I
(assert (! (mem tick!1 (app!1 inh!1 I!1)) :named tick.Functional!1))
; [Functional] forall o : O. forall f. f in moves (inh Machine) -> cons <o, f> : Machine
(assert (! (and (forall ((o!14 Sets) (f!17 Sets)) (! (or (not (single f!17)) (not (mem o!14 (app!1 inh!1 O!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 o!14) f!17)) (app!1 inh!1 Machine!1)) (mem (i!11 f!17) (app!1 inh!1 I!1))) :pattern ((app!1 (app!1 pair!1 o!14) f!17)))) (forall ((o!14 Sets) (f!17 Sets)) (! (or (not (single f!17)) (not (mem o!14 (app!1 inh!1 O!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 o!14) f!17)) (app!1 inh!1 Machine!1)) (not (mem (app!1 f!17 (i!11 f!17)) (app!1 inh!1 Machine!1)))) :pattern ((app!1 (app!1 pair!1 o!14) f!17))))) :named Functional!1))
; [No Coconfusion.1] forall o : O. forall f. f in moves (inh Machine) -> out (cons <o, f>) = o
(assert (! (and (forall ((o!16 Sets) (f!19 Sets)) (! (or (not (single f!19)) (not (mem o!16 (app!1 inh!1 O!1))) (= (app!1 out!1 (app!1 cons!1 (app!1 (app!1 pair!1 o!16) f!19))) o!16) (mem (i!14 f!19) (app!1 inh!1 I!1))) :pattern ((app!1 (app!1 pair!1 o!16) f!19)))) (forall ((o!16 Sets) (f!19 Sets)) (! (or (not (single f!19)) (not (mem o!16 (app!1 inh!1 O!1))) (= (app!1 out!1 (app!1 cons!1 (app!1 (app!1 pair!1 o!16) f!19))) o!16) (not (mem (app!1 f!19 (i!14 f!19)) (app!1 inh!1 Machine!1)))) :pattern ((app!1 (app!1 pair!1 o!16) f!19))))) :named No_Coconfusion.1!1))
; [No Coconfusion.2] forall o : O. forall f. f in moves (inh Machine) -> nxt (cons <o, f>) = f
(assert (! (and (forall ((o!18 Sets) (f!21 Sets)) (! (or (not (single f!21)) (not (mem o!18 (app!1 inh!1 O!1))) (= (app!1 nxt!1 (app!1 cons!1 (app!1 (app!1 pair!1 o!18) f!21))) f!21) (mem (i!17 f!21) (app!1 inh!1 I!1))) :pattern ((app!1 (app!1 pair!1 o!18) f!21)))) (forall ((o!18 Sets) (f!21 Sets)) (! (or (not (single f!21)) (not (mem o!18 (app!1 inh!1 O!1))) (= (app!1 nxt!1 (app!1 cons!1 (app!1 (app!1 pair!1 o!18) f!21))) f!21) (not (mem (app!1 f!21 (i!17 f!21)) (app!1 inh!1 Machine!1)))) :pattern ((app!1 (app!1 pair!1 o!18) f!21))))) :named No_Coconfusion.2!1))
; [No Coconfusion.3] forall m : Machine. cons <out m, nxt m> = m
(assert (! (forall ((m!5 Sets)) (! (or (not (mem m!5 (app!1 inh!1 Machine!1))) (= (app!1 cons!1 (app!1 (app!1 pair!1 (app!1 out!1 m!5)) (app!1 nxt!1 m!5))) m!5)) :pattern ((app!1 nxt!1 m!5)) :pattern ((app!1 out!1 m!5)) :pattern ((mem m!5 (app!1 inh!1 Machine!1))))) :named No_Coconfusion.3!1))
; [No Cojunk] inh Machine = nu X. exists o : O. cons <o, moves X>
(assert (! (= nu!1 (app!1 inh!1 Machine!1)) :named No_Cojunk!1))
; The claim fails
(assert (! (and (mem m!8 (app!1 inh!1 Machine!1)) (mem i!20 (app!1 inh!1 I!1)) (or (not (single (app!1 (app!1 nxt!1 m!8) i!20))) (and (single (app!1 (app!1 nxt!1 m!8) i!20)) (not (mem (app!1 (app!1 nxt!1 m!8) i!20) (app!1 inh!1 Machine!1)))))) :named claim!1))
; nu!1 is a fixpoint
(assert (and (forall ((y!14 Sets)) (! (or (not (mem y!14 nu!1)) (single (a!12 y!14))) :pattern ((mem y!14 nu!1)))) (forall ((y!14 Sets)) (! (or (not (mem y!14 nu!1)) (mem (o!21 y!14) (app!1 inh!1 O!1))) :pattern ((mem y!14 nu!1)))) (forall ((y!14 Sets)) (! (or (not (mem y!14 nu!1)) (mem y!14 (app!1 cons!1 (app!1 (app!1 pair!1 (o!21 y!14)) (a!12 y!14))))) :pattern ((mem y!14 nu!1)))) (forall ((y!14 Sets) (i!23 Sets)) (! (or (not (mem y!14 nu!1)) (not (mem i!23 (app!1 inh!1 I!1))) (mem (app!1 (a!12 y!14) i!23) nu!1)) :pattern ((mem i!23 (app!1 inh!1 I!1)) (mem y!14 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!16 Sets) (o!23 Sets) (a!14 Sets)) (! (or (not (single a!14)) (not (mem o!23 (app!1 inh!1 O!1))) (not (mem y!16 (app!1 cons!1 (app!1 (app!1 pair!1 o!23) a!14)))) (mem y!16 nu!1) (mem (i!26 a!14) (app!1 inh!1 I!1))) :pattern ((mem y!16 (app!1 cons!1 (app!1 (app!1 pair!1 o!23) a!14)))))) (forall ((y!16 Sets) (o!23 Sets) (a!14 Sets)) (! (or (not (single a!14)) (not (mem o!23 (app!1 inh!1 O!1))) (not (mem y!16 (app!1 cons!1 (app!1 (app!1 pair!1 o!23) a!14)))) (mem y!16 nu!1) (not (mem (app!1 a!14 (i!26 a!14)) nu!1))) :pattern ((mem y!16 (app!1 cons!1 (app!1 (app!1 pair!1 o!23) a!14))))))))
; An unrolling of nu!1
(assert (forall ((y!18 Sets)) (! (or (not (mem y!18 nu!1)) (mem y!18 unrolled!1)) :pattern ((mem y!18 unrolled!1)) :pattern ((mem y!18 nu!1)))))
; A named set
(assert (and (forall ((y!21 Sets)) (! (or (not (mem y!21 unrolled!1)) (single (a!19 y!21))) :pattern ((mem y!21 unrolled!1)))) (forall ((y!21 Sets)) (! (or (not (mem y!21 unrolled!1)) (mem (o!28 y!21) (app!1 inh!1 O!1))) :pattern ((mem y!21 unrolled!1)))) (forall ((y!21 Sets)) (! (or (not (mem y!21 unrolled!1)) (mem y!21 (app!1 cons!1 (app!1 (app!1 pair!1 (o!28 y!21)) (a!19 y!21))))) :pattern ((mem y!21 unrolled!1)))) (forall ((y!21 Sets) (i!32 Sets)) (! (or (not (mem y!21 unrolled!1)) (not (mem i!32 (app!1 inh!1 I!1))) (single (app!1 (a!19 y!21) i!32))) :pattern ((mem i!32 (app!1 inh!1 I!1)) (mem y!21 unrolled!1)))) (forall ((y!22 Sets) (o!27 Sets) (a!18 Sets)) (! (or (not (single a!18)) (not (mem o!27 (app!1 inh!1 O!1))) (not (mem y!22 (app!1 cons!1 (app!1 (app!1 pair!1 o!27) a!18)))) (mem y!22 unrolled!1) (mem (i!31 a!18) (app!1 inh!1 I!1))) :pattern ((mem y!22 (app!1 cons!1 (app!1 (app!1 pair!1 o!27) a!18)))))) (forall ((y!22 Sets) (o!27 Sets) (a!18 Sets)) (! (or (not (single a!18)) (not (mem o!27 (app!1 inh!1 O!1))) (not (mem y!22 (app!1 cons!1 (app!1 (app!1 pair!1 o!27) a!18)))) (mem y!22 unrolled!1) (not (single (app!1 a!18 (i!31 a!18))))) :pattern ((mem y!22 (app!1 cons!1 (app!1 (app!1 pair!1 o!27) a!18))))))))
; app!1 is pointwise
(assert (forall ((y!23 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!23 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!22 y!23 A!1 A!2) A!1) (mem (a!23 y!23 A!1 A!2) A!2) (mem y!23 (app!1 (a!22 y!23 A!1 A!2) (a!23 y!23 A!1 A!2))))) :pattern ((mem y!23 (app!1 A!1 A!2))))))
(assert (forall ((y!23 Sets) (A!1 Sets) (A!2 Sets) (a!20 Sets) (a!21 Sets)) (! (or (not (mem a!20 A!1)) (not (mem a!21 A!2)) (not (mem y!23 (app!1 a!20 a!21))) (mem y!23 (app!1 A!1 A!2))) :pattern ((mem a!20 A!1) (mem a!21 A!2) (mem y!23 (app!1 A!1 A!2))) :pattern ((mem a!20 A!1) (mem a!21 A!2) (app!1 A!1 A!2) (mem y!23 (app!1 a!20 a!21))))))
(check-sat)
