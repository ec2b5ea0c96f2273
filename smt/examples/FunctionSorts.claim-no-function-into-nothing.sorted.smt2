; Does FunctionSorts entail [No Function Into Nothing] inh (Function Bit Zero) = bottom ?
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
(declare-fun Zero!1 () Sets)
(declare-fun Bit!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun one!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun Function!1 (Sets Sets) Sets)
(declare-fun y!62 () Sets)
(declare-fun x!23 (Sets) Sets)
(declare-fun y!63 () Sets)
(declare-fun y!64 () Sets)
(declare-fun x!24 (Sets) Sets)
(declare-fun y!65 () Sets)
(declare-fun y!66 () Sets)
(declare-fun x!25 (Sets) Sets)
(declare-fun y!67 () Sets)
(declare-fun y!68 () Sets)
(declare-fun x!26 (Sets) Sets)
(declare-fun y!69 () Sets)
(declare-fun x!35 (Sets Sets) Sets)
(declare-fun x!36 (Sets Sets) Sets)
(declare-fun x!37 (Sets Sets) Sets)
(declare-fun x!38 (Sets Sets) Sets)
(declare-fun y!72 () Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [Zero.Sort] sorts Zero
(assert (! (mem Zero!1 (inh!1 Sort!1)) :named Zero.Sort!1))
; [Bit.Sort] sorts Bit
(assert (! (mem Bit!1 (inh!1 Sort!1)) :named Bit.Sort!1))
; [zero.Functional] function zero : Bit
(assert (! (mem zero!1 (inh!1 Bit!1)) :named zero.Functional!1))
; [one.Functional] function one : Bit
(assert (! (mem one!1 (inh!1 Bit!1)) :named one.Functional!1))
; [Distinct] zero != one
(assert (! (not (= one!1 zero!1)) :named Distinct!1))
; [Zero Is Empty] inh Zero = bottom
(assert (! (forall ((y!19 Sets)) (! (not (mem y!19 (inh!1 Zero!1))) :pattern ((mem y!19 (inh!1 Zero!1))))) :named Zero_Is_Empty!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!6 Sets) (y!21 Sets)) (! (or (not (single x!6)) (not (mem y!21 (app!1 iniMor!1 x!6)))) :pattern ((mem y!21 (app!1 iniMor!1 x!6))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [Func Sort] forall s, t. base s /\ base t -> Function s t : Sort
(assert (! (and (mem (Function!1 Zero!1 Zero!1) (inh!1 Sort!1)) (mem (Function!1 Bit!1 Zero!1) (inh!1 Sort!1)) (mem (Function!1 Zero!1 Bit!1) (inh!1 Sort!1)) (mem (Function!1 Bit!1 Bit!1) (inh!1 Sort!1))) :named Func_Sort!1))
; [Func Domain] forall s, t. base s /\ base t -> inh (Function s t) = exists f. f /\ ((inh s != bottom /\ forall x : s. f x : t) \/ (inh s = bottom /\ f = iniMor))
(assert (! (and (forall ((y!42 Sets)) (! (or (not (mem y!42 (inh!1 (Function!1 Zero!1 Zero!1)))) (and (mem y!62 (inh!1 Zero!1)) (forall ((x!15 Sets)) (! (or (not (mem x!15 (inh!1 Zero!1))) (mem (app!1 y!42 x!15) (inh!1 Zero!1))) :pattern ((app!1 y!42 x!15)) :pattern ((mem x!15 (inh!1 Zero!1)))))) (and (forall ((y!44 Sets)) (! (not (mem y!44 (inh!1 Zero!1))) :pattern ((mem y!44 (inh!1 Zero!1))))) (= iniMor!1 y!42))) :pattern ((mem y!42 (inh!1 (Function!1 Zero!1 Zero!1)))))) (forall ((y!42 Sets)) (! (or (not (single y!42)) (mem y!42 (inh!1 (Function!1 Zero!1 Zero!1))) (forall ((y!45 Sets)) (! (not (mem y!45 (inh!1 Zero!1))) :pattern ((mem y!45 (inh!1 Zero!1))))) (mem (x!23 y!42) (inh!1 Zero!1))) :pattern ((mem y!42 (inh!1 (Function!1 Zero!1 Zero!1)))) :pattern ((single y!42)))) (forall ((y!42 Sets)) (! (or (not (single y!42)) (mem y!42 (inh!1 (Function!1 Zero!1 Zero!1))) (forall ((y!45 Sets)) (! (not (mem y!45 (inh!1 Zero!1))) :pattern ((mem y!45 (inh!1 Zero!1))))) (not (mem (app!1 y!42 (x!23 y!42)) (inh!1 Zero!1)))) :pattern ((mem y!42 (inh!1 (Function!1 Zero!1 Zero!1)))) :pattern ((single y!42)))) (or (not (single iniMor!1)) (mem iniMor!1 (inh!1 (Function!1 Zero!1 Zero!1))) (mem y!63 (inh!1 Zero!1))) (forall ((y!47 Sets)) (! (or (not (mem y!47 (inh!1 (Function!1 Bit!1 Zero!1)))) (and (mem y!64 (inh!1 Bit!1)) (forall ((x!17 Sets)) (! (or (not (mem x!17 (inh!1 Bit!1))) (mem (app!1 y!47 x!17) (inh!1 Zero!1))) :pattern ((app!1 y!47 x!17)) :pattern ((mem x!17 (inh!1 Bit!1)))))) (and (forall ((y!49 Sets)) (! (not (mem y!49 (inh!1 Bit!1))) :pattern ((mem y!49 (inh!1 Bit!1))))) (= iniMor!1 y!47))) :pattern ((mem y!47 (inh!1 (Function!1 Bit!1 Zero!1)))))) (forall ((y!47 Sets)) (! (or (not (single y!47)) (mem y!47 (inh!1 (Function!1 Bit!1 Zero!1))) (forall ((y!50 Sets)) (! (not (mem y!50 (inh!1 Bit!1))) :pattern ((mem y!50 (inh!1 Bit!1))))) (mem (x!24 y!47) (inh!1 Bit!1))) :pattern ((mem y!47 (inh!1 (Function!1 Bit!1 Zero!1)))) :pattern ((single y!47)))) (forall ((y!47 Sets)) (! (or (not (single y!47)) (mem y!47 (inh!1 (Function!1 Bit!1 Zero!1))) (forall ((y!50 Sets)) (! (not (mem y!50 (inh!1 Bit!1))) :pattern ((mem y!50 (inh!1 Bit!1))))) (not (mem (app!1 y!47 (x!24 y!47)) (inh!1 Zero!1)))) :pattern ((mem y!47 (inh!1 (Function!1 Bit!1 Zero!1)))) :pattern ((single y!47)))) (or (not (single iniMor!1)) (mem iniMor!1 (inh!1 (Function!1 Bit!1 Zero!1))) (mem y!65 (inh!1 Bit!1))) (forall ((y!52 Sets)) (! (or (not (mem y!52 (inh!1 (Function!1 Zero!1 Bit!1)))) (and (mem y!66 (inh!1 Zero!1)) (forall ((x!19 Sets)) (! (or (not (mem x!19 (inh!1 Zero!1))) (mem (app!1 y!52 x!19) (inh!1 Bit!1))) :pattern ((app!1 y!52 x!19)) :pattern ((mem x!19 (inh!1 Zero!1)))))) (and (forall ((y!54 Sets)) (! (not (mem y!54 (inh!1 Zero!1))) :pattern ((mem y!54 (inh!1 Zero!1))))) (= iniMor!1 y!52))) :pattern ((mem y!52 (inh!1 (Function!1 Zero!1 Bit!1)))))) (forall ((y!52 Sets)) (! (or (not (single y!52)) (mem y!52 (inh!1 (Function!1 Zero!1 Bit!1))) (forall ((y!55 Sets)) (! (not (mem y!55 (inh!1 Zero!1))) :pattern ((mem y!55 (inh!1 Zero!1))))) (mem (x!25 y!52) (inh!1 Zero!1))) :pattern ((mem y!52 (inh!1 (Function!1 Zero!1 Bit!1)))) :pattern ((single y!52)))) (forall ((y!52 Sets)) (! (or (not (single y!52)) (mem y!52 (inh!1 (Function!1 Zero!1 Bit!1))) (forall ((y!55 Sets)) (! (not (mem y!55 (inh!1 Zero!1))) :pattern ((mem y!55 (inh!1 Zero!1))))) (not (mem (app!1 y!52 (x!25 y!52)) (inh!1 Bit!1)))) :pattern ((mem y!52 (inh!1 (Function!1 Zero!1 Bit!1)))) :pattern ((single y!52)))) (or (not (single iniMor!1)) (mem iniMor!1 (inh!1 (Function!1 Zero!1 Bit!1))) (mem y!67 (inh!1 Zero!1))) (forall ((y!57 Sets)) (! (or (not (mem y!57 (inh!1 (Function!1 Bit!1 Bit!1)))) (and (mem y!68 (inh!1 Bit!1)) (forall ((x!21 Sets)) (! (or (not (mem x!21 (inh!1 Bit!1))) (mem (app!1 y!57 x!21) (inh!1 Bit!1))) :pattern ((app!1 y!57 x!21)) :pattern ((mem x!21 (inh!1 Bit!1)))))) (and (forall ((y!59 Sets)) (! (not (mem y!59 (inh!1 Bit!1))) :pattern ((mem y!59 (inh!1 Bit!1))))) (= iniMor!1 y!57))) :pattern ((mem y!57 (inh!1 (Function!1 Bit!1 Bit!1)))))) (forall ((y!57 Sets)) (! (or (not (single y!57)) (mem y!57 (inh!1 (Function!1 Bit!1 Bit!1))) (forall ((y!60 Sets)) (! (not (mem y!60 (inh!1 Bit!1))) :pattern ((mem y!60 (inh!1 Bit!1))))) (mem (x!26 y!57) (inh!1 Bit!1))) :pattern ((mem y!57 (inh!1 (Function!1 Bit!1 Bit!1)))) :pattern ((single y!57)))) (forall ((y!57 Sets)) (! (or (not (single y!57)) (mem y!57 (inh!1 (Function!1 Bit!1 Bit!1))) (forall ((y!60 Sets)) (! (not (mem y!60 (inh!1 Bit!1))) :pattern ((mem y!60 (inh!1 Bit!1))))) (not (mem (app!1 y!57 (x!26 y!57)) (inh!1 Bit!1)))) :pattern ((mem y!57 (inh!1 (Function!1 Bit!1 Bit!1)))) :pattern ((single y!57)))) (or (not (single iniMor!1)) (mem iniMor!1 (inh!1 (Function!1 Bit!1 Bit!1))) (mem y!69 (inh!1 Bit!1)))) :named Func_Domain!1))
; [Func Ext] forall s, t. base s /\ base t -> forall f, g : Function s t. (forall x : s. f x = g x) -> f = g
(assert (! (and (forall ((f!14 Sets) (g!14 Sets)) (! (or (not (mem f!14 (inh!1 (Function!1 Zero!1 Zero!1)))) (not (mem g!14 (inh!1 (Function!1 Zero!1 Zero!1)))) (= f!14 g!14) (mem (x!35 f!14 g!14) (inh!1 Zero!1))) :pattern ((mem f!14 (inh!1 (Function!1 Zero!1 Zero!1))) (mem g!14 (inh!1 (Function!1 Zero!1 Zero!1)))))) (forall ((f!14 Sets) (g!14 Sets)) (! (or (not (mem f!14 (inh!1 (Function!1 Zero!1 Zero!1)))) (not (mem g!14 (inh!1 (Function!1 Zero!1 Zero!1)))) (= f!14 g!14) (not (= (app!1 f!14 (x!35 f!14 g!14)) (app!1 g!14 (x!35 f!14 g!14))))) :pattern ((mem f!14 (inh!1 (Function!1 Zero!1 Zero!1))) (mem g!14 (inh!1 (Function!1 Zero!1 Zero!1)))))) (forall ((f!15 Sets) (g!15 Sets)) (! (or (not (mem f!15 (inh!1 (Function!1 Bit!1 Zero!1)))) (not (mem g!15 (inh!1 (Function!1 Bit!1 Zero!1)))) (= f!15 g!15) (mem (x!36 f!15 g!15) (inh!1 Bit!1))) :pattern ((mem f!15 (inh!1 (Function!1 Bit!1 Zero!1))) (mem g!15 (inh!1 (Function!1 Bit!1 Zero!1)))))) (forall ((f!15 Sets) (g!15 Sets)) (! (or (not (mem f!15 (inh!1 (Function!1 Bit!1 Zero!1)))) (not (mem g!15 (inh!1 (Function!1 Bit!1 Zero!1)))) (= f!15 g!15) (not (= (app!1 f!15 (x!36 f!15 g!15)) (app!1 g!15 (x!36 f!15 g!15))))) :pattern ((mem f!15 (inh!1 (Function!1 Bit!1 Zero!1))) (mem g!15 (inh!1 (Function!1 Bit!1 Zero!1)))))) (forall ((f!16 Sets) (g!16 Sets)) (! (or (not (mem f!16 (inh!1 (Function!1 Zero!1 Bit!1)))) (not (mem g!16 (inh!1 (Function!1 Zero!1 Bit!1)))) (= f!16 g!16) (mem (x!37 f!16 g!16) (inh!1 Zero!1))) :pattern ((mem f!16 (inh!1 (Function!1 Zero!1 Bit!1))) (mem g!16 (inh!1 (Function!1 Zero!1 Bit!1)))))) (forall ((f!16 Sets) (g!16 Sets)) (! (or (not (mem f!16 (inh!1 (Function!1 Zero!1 Bit!1)))) (not (mem g!16 (inh!1 (Function!1 Zero!1 Bit!1)))) (= f!16 g!16) (not (= (app!1 f!16 (x!37 f!16 g!16)) (app!1 g!16 (x!37 f!16 g!16))))) :pattern ((mem f!16 (inh!1 (Function!1 Zero!1 Bit!1))) (mem g!16 (inh!1 (Function!1 Zero!1 Bit!1)))))) (forall ((f!17 Sets) (g!17 Sets)) (! (or (not (mem f!17 (inh!1 (Function!1 Bit!1 Bit!1)))) (not (mem g!17 (inh!1 (Function!1 Bit!1 Bit!1)))) (= f!17 g!17) (mem (x!38 f!17 g!17) (inh!1 Bit!1))) :pattern ((mem f!17 (inh!1 (Function!1 Bit!1 Bit!1))) (mem g!17 (inh!1 (Function!1 Bit!1 Bit!1)))))) (forall ((f!17 Sets) (g!17 Sets)) (! (or (not (mem f!17 (inh!1 (Function!1 Bit!1 Bit!1)))) (not (mem g!17 (inh!1 (Function!1 Bit!1 Bit!1)))) (= f!17 g!17) (not (= (app!1 f!17 (x!38 f!17 g!17)) (app!1 g!17 (x!38 f!17 g!17))))) :pattern ((mem f!17 (inh!1 (Function!1 Bit!1 Bit!1))) (mem g!17 (inh!1 (Function!1 Bit!1 Bit!1))))))) :named Func_Ext!1))
; The claim fails
(assert (! (mem y!72 (inh!1 (Function!1 Bit!1 Zero!1))) :named claim!1))
(check-sat)
