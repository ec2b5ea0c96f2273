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
(declare-fun Zero!1 () Sets)
(declare-fun Bit!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun one!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun Function!1 () Sets)
(declare-fun differs!4 () Sets)
(declare-fun differs!5 () Sets)
(declare-fun y!66 () Sets)
(declare-fun x!28 (Sets) Sets)
(declare-fun y!67 () Sets)
(declare-fun differs!18 (Sets) Sets)
(declare-fun y!68 () Sets)
(declare-fun x!29 (Sets) Sets)
(declare-fun y!69 () Sets)
(declare-fun differs!19 (Sets) Sets)
(declare-fun y!70 () Sets)
(declare-fun x!30 (Sets) Sets)
(declare-fun y!71 () Sets)
(declare-fun differs!20 (Sets) Sets)
(declare-fun y!72 () Sets)
(declare-fun x!31 (Sets) Sets)
(declare-fun y!73 () Sets)
(declare-fun differs!21 (Sets) Sets)
(declare-fun x!40 (Sets Sets) Sets)
(declare-fun differs!34 (Sets Sets) Sets)
(declare-fun differs!35 (Sets Sets) Sets)
(declare-fun x!41 (Sets Sets) Sets)
(declare-fun differs!36 (Sets Sets) Sets)
(declare-fun differs!37 (Sets Sets) Sets)
(declare-fun x!42 (Sets Sets) Sets)
(declare-fun differs!38 (Sets Sets) Sets)
(declare-fun differs!39 (Sets Sets) Sets)
(declare-fun x!43 (Sets Sets) Sets)
(declare-fun differs!40 (Sets Sets) Sets)
(declare-fun differs!41 (Sets Sets) Sets)
(declare-fun y!76 () Sets)
(declare-fun a!3 (Sets Sets Sets) Sets)
(declare-fun a!4 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!21 Sets) (x!9 Sets)) (! (or (not (single y!21)) (not (single x!9)) (mem y!21 (app!1 def!1 x!9))) :pattern ((mem y!21 (app!1 def!1 x!9))))) :named Definedness!1))
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [Zero.Sort] sorts Zero
(assert (! (mem Zero!1 (app!1 inh!1 Sort!1)) :named Zero.Sort!1))
; [Bit.Sort] sorts Bit
(assert (! (mem Bit!1 (app!1 inh!1 Sort!1)) :named Bit.Sort!1))
; [zero.Functional] function zero : Bit
(assert (! (mem zero!1 (app!1 inh!1 Bit!1)) :named zero.Functional!1))
; [one.Functional] function one : Bit
(assert (! (mem one!1 (app!1 inh!1 Bit!1)) :named one.Functional!1))
; [Distinct] zero != one
(assert (! (and (not (= one!1 zero!1)) (or (and (mem differs!4 one!1) (not (mem differs!4 zero!1))) (and (mem differs!5 zero!1) (not (mem differs!5 one!1))))) :named Distinct!1))
; [Zero Is Empty] inh Zero = bottom
(assert (! (forall ((y!23 Sets)) (! (not (mem y!23 (app!1 inh!1 Zero!1))) :pattern ((mem y!23 (app!1 inh!1 Zero!1))))) :named Zero_Is_Empty!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!11 Sets) (y!25 Sets)) (! (or (not (single x!11)) (not (mem y!25 (app!1 iniMor!1 x!11)))) :pattern ((mem y!25 (app!1 iniMor!1 x!11))))) :named Initial_Morphism!1))
; [Initial Morphism Exists] exists y. iniMor = y
(assert (! (single iniMor!1) :named Initial_Morphism_Exists!1))
; [Func Sort] forall s, t. base s /\ base t -> Function s t : Sort
(assert (! (and (or (not (single Zero!1)) (and (single Zero!1) (mem (app!1 (app!1 Function!1 Zero!1) Zero!1) (app!1 inh!1 Sort!1)))) (or (not (single Zero!1)) (not (single Bit!1)) (and (single Zero!1) (single Bit!1) (mem (app!1 (app!1 Function!1 Bit!1) Zero!1) (app!1 inh!1 Sort!1)))) (or (not (single Bit!1)) (not (single Zero!1)) (and (single Bit!1) (single Zero!1) (mem (app!1 (app!1 Function!1 Zero!1) Bit!1) (app!1 inh!1 Sort!1)))) (or (not (single Bit!1)) (and (single Bit!1) (mem (app!1 (app!1 Function!1 Bit!1) Bit!1) (app!1 inh!1 Sort!1))))) :named Func_Sort!1))
; [Func Domain] forall s, t. base s /\ base t -> inh (Function s t) = exists f. f /\ ((inh s != bottom /\ forall x : s. f x : t) \/ (inh s = bottom /\ f = iniMor))
(assert (! (and (or (not (single Zero!1)) (and (single Zero!1) (forall ((y!46 Sets)) (! (or (not (mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (and (mem y!66 (app!1 inh!1 Zero!1)) (forall ((x!20 Sets)) (! (or (not (mem x!20 (app!1 inh!1 Zero!1))) (mem (app!1 y!46 x!20) (app!1 inh!1 Zero!1))) :pattern ((app!1 y!46 x!20))))) (and (forall ((y!48 Sets)) (! (not (mem y!48 (app!1 inh!1 Zero!1))) :pattern ((mem y!48 (app!1 inh!1 Zero!1))))) (= iniMor!1 y!46))) :pattern ((mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))) (forall ((y!46 Sets)) (! (or (not (single y!46)) (mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (forall ((y!49 Sets)) (! (not (mem y!49 (app!1 inh!1 Zero!1))) :pattern ((mem y!49 (app!1 inh!1 Zero!1))))) (mem (x!28 y!46) (app!1 inh!1 Zero!1))) :pattern ((mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))) (forall ((y!46 Sets)) (! (or (not (single y!46)) (mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (forall ((y!49 Sets)) (! (not (mem y!49 (app!1 inh!1 Zero!1))) :pattern ((mem y!49 (app!1 inh!1 Zero!1))))) (not (mem (app!1 y!46 (x!28 y!46)) (app!1 inh!1 Zero!1)))) :pattern ((mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))) (or (not (single iniMor!1)) (mem iniMor!1 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (mem y!67 (app!1 inh!1 Zero!1))) (forall ((y!46 Sets)) (! (or (not (single y!46)) (mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (mem y!67 (app!1 inh!1 Zero!1)) (and (mem (differs!18 y!46) iniMor!1) (not (= (differs!18 y!46) y!46))) (and (single y!46) (not (mem y!46 iniMor!1)))) :pattern ((mem y!46 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))))) (or (not (single Zero!1)) (not (single Bit!1)) (and (single Zero!1) (single Bit!1) (forall ((y!51 Sets)) (! (or (not (mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (and (mem y!68 (app!1 inh!1 Bit!1)) (forall ((x!22 Sets)) (! (or (not (mem x!22 (app!1 inh!1 Bit!1))) (mem (app!1 y!51 x!22) (app!1 inh!1 Zero!1))) :pattern ((app!1 y!51 x!22)) :pattern ((mem x!22 (app!1 inh!1 Bit!1)))))) (and (forall ((y!53 Sets)) (! (not (mem y!53 (app!1 inh!1 Bit!1))) :pattern ((mem y!53 (app!1 inh!1 Bit!1))))) (= iniMor!1 y!51))) :pattern ((mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))) (forall ((y!51 Sets)) (! (or (not (single y!51)) (mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (forall ((y!54 Sets)) (! (not (mem y!54 (app!1 inh!1 Bit!1))) :pattern ((mem y!54 (app!1 inh!1 Bit!1))))) (mem (x!29 y!51) (app!1 inh!1 Bit!1))) :pattern ((mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))) (forall ((y!51 Sets)) (! (or (not (single y!51)) (mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (forall ((y!54 Sets)) (! (not (mem y!54 (app!1 inh!1 Bit!1))) :pattern ((mem y!54 (app!1 inh!1 Bit!1))))) (not (mem (app!1 y!51 (x!29 y!51)) (app!1 inh!1 Zero!1)))) :pattern ((mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))) (or (not (single iniMor!1)) (mem iniMor!1 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (mem y!69 (app!1 inh!1 Bit!1))) (forall ((y!51 Sets)) (! (or (not (single y!51)) (mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (mem y!69 (app!1 inh!1 Bit!1)) (and (mem (differs!19 y!51) iniMor!1) (not (= (differs!19 y!51) y!51))) (and (single y!51) (not (mem y!51 iniMor!1)))) :pattern ((mem y!51 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))))) (or (not (single Bit!1)) (not (single Zero!1)) (and (single Bit!1) (single Zero!1) (forall ((y!56 Sets)) (! (or (not (mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (and (mem y!70 (app!1 inh!1 Zero!1)) (forall ((x!24 Sets)) (! (or (not (mem x!24 (app!1 inh!1 Zero!1))) (mem (app!1 y!56 x!24) (app!1 inh!1 Bit!1))) :pattern ((app!1 y!56 x!24)) :pattern ((mem x!24 (app!1 inh!1 Zero!1)))))) (and (forall ((y!58 Sets)) (! (not (mem y!58 (app!1 inh!1 Zero!1))) :pattern ((mem y!58 (app!1 inh!1 Zero!1))))) (= iniMor!1 y!56))) :pattern ((mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))) (forall ((y!56 Sets)) (! (or (not (single y!56)) (mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (forall ((y!59 Sets)) (! (not (mem y!59 (app!1 inh!1 Zero!1))) :pattern ((mem y!59 (app!1 inh!1 Zero!1))))) (mem (x!30 y!56) (app!1 inh!1 Zero!1))) :pattern ((mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))) (forall ((y!56 Sets)) (! (or (not (single y!56)) (mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (forall ((y!59 Sets)) (! (not (mem y!59 (app!1 inh!1 Zero!1))) :pattern ((mem y!59 (app!1 inh!1 Zero!1))))) (not (mem (app!1 y!56 (x!30 y!56)) (app!1 inh!1 Bit!1)))) :pattern ((mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))) (or (not (single iniMor!1)) (mem iniMor!1 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (mem y!71 (app!1 inh!1 Zero!1))) (forall ((y!56 Sets)) (! (or (not (single y!56)) (mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (mem y!71 (app!1 inh!1 Zero!1)) (and (mem (differs!20 y!56) iniMor!1) (not (= (differs!20 y!56) y!56))) (and (single y!56) (not (mem y!56 iniMor!1)))) :pattern ((mem y!56 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))))) (or (not (single Bit!1)) (and (single Bit!1) (forall ((y!61 Sets)) (! (or (not (mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (and (mem y!72 (app!1 inh!1 Bit!1)) (forall ((x!26 Sets)) (! (or (not (mem x!26 (app!1 inh!1 Bit!1))) (mem (app!1 y!61 x!26) (app!1 inh!1 Bit!1))) :pattern ((app!1 y!61 x!26))))) (and (forall ((y!63 Sets)) (! (not (mem y!63 (app!1 inh!1 Bit!1))) :pattern ((mem y!63 (app!1 inh!1 Bit!1))))) (= iniMor!1 y!61))) :pattern ((mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))))) (forall ((y!61 Sets)) (! (or (not (single y!61)) (mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (forall ((y!64 Sets)) (! (not (mem y!64 (app!1 inh!1 Bit!1))) :pattern ((mem y!64 (app!1 inh!1 Bit!1))))) (mem (x!31 y!61) (app!1 inh!1 Bit!1))) :pattern ((mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))))) (forall ((y!61 Sets)) (! (or (not (single y!61)) (mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (forall ((y!64 Sets)) (! (not (mem y!64 (app!1 inh!1 Bit!1))) :pattern ((mem y!64 (app!1 inh!1 Bit!1))))) (not (mem (app!1 y!61 (x!31 y!61)) (app!1 inh!1 Bit!1)))) :pattern ((mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))))) (or (not (single iniMor!1)) (mem iniMor!1 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (mem y!73 (app!1 inh!1 Bit!1))) (forall ((y!61 Sets)) (! (or (not (single y!61)) (mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (mem y!73 (app!1 inh!1 Bit!1)) (and (mem (differs!21 y!61) iniMor!1) (not (= (differs!21 y!61) y!61))) (and (single y!61) (not (mem y!61 iniMor!1)))) :pattern ((mem y!61 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))))))))) :named Func_Domain!1))
; [Func Ext] forall s, t. base s /\ base t -> forall f, g : Function s t. (forall x : s. f x = g x) -> f = g
(assert (! (and (or (not (single Zero!1)) (and (single Zero!1) (forall ((f!14 Sets) (g!14 Sets)) (! (or (not (mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (not (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (= f!14 g!14) (mem (x!40 f!14 g!14) (app!1 inh!1 Zero!1))) :pattern ((mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))) (forall ((f!14 Sets) (g!14 Sets)) (! (or (not (mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (not (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (= f!14 g!14) (not (= (app!1 f!14 (x!40 f!14 g!14)) (app!1 g!14 (x!40 f!14 g!14))))) :pattern ((mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))) (forall ((f!14 Sets) (g!14 Sets)) (! (or (not (mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (not (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))) (= f!14 g!14) (and (mem (differs!34 f!14 g!14) (app!1 f!14 (x!40 f!14 g!14))) (not (mem (differs!34 f!14 g!14) (app!1 g!14 (x!40 f!14 g!14))))) (and (mem (differs!35 g!14 f!14) (app!1 g!14 (x!40 f!14 g!14))) (not (mem (differs!35 g!14 f!14) (app!1 f!14 (x!40 f!14 g!14)))))) :pattern ((mem f!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1))) (mem g!14 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Zero!1)))))))) (or (not (single Zero!1)) (not (single Bit!1)) (and (single Zero!1) (single Bit!1) (forall ((f!15 Sets) (g!15 Sets)) (! (or (not (mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (not (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (= f!15 g!15) (mem (x!41 f!15 g!15) (app!1 inh!1 Bit!1))) :pattern ((mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))) (forall ((f!15 Sets) (g!15 Sets)) (! (or (not (mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (not (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (= f!15 g!15) (not (= (app!1 f!15 (x!41 f!15 g!15)) (app!1 g!15 (x!41 f!15 g!15))))) :pattern ((mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))) (forall ((f!15 Sets) (g!15 Sets)) (! (or (not (mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (not (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))) (= f!15 g!15) (and (mem (differs!36 f!15 g!15) (app!1 f!15 (x!41 f!15 g!15))) (not (mem (differs!36 f!15 g!15) (app!1 g!15 (x!41 f!15 g!15))))) (and (mem (differs!37 g!15 f!15) (app!1 g!15 (x!41 f!15 g!15))) (not (mem (differs!37 g!15 f!15) (app!1 f!15 (x!41 f!15 g!15)))))) :pattern ((mem f!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) (mem g!15 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1)))))))) (or (not (single Bit!1)) (not (single Zero!1)) (and (single Bit!1) (single Zero!1) (forall ((f!16 Sets) (g!16 Sets)) (! (or (not (mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (not (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (= f!16 g!16) (mem (x!42 f!16 g!16) (app!1 inh!1 Zero!1))) :pattern ((mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))) (forall ((f!16 Sets) (g!16 Sets)) (! (or (not (mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (not (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (= f!16 g!16) (not (= (app!1 f!16 (x!42 f!16 g!16)) (app!1 g!16 (x!42 f!16 g!16))))) :pattern ((mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))) (forall ((f!16 Sets) (g!16 Sets)) (! (or (not (mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (not (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))) (= f!16 g!16) (and (mem (differs!38 f!16 g!16) (app!1 f!16 (x!42 f!16 g!16))) (not (mem (differs!38 f!16 g!16) (app!1 g!16 (x!42 f!16 g!16))))) (and (mem (differs!39 g!16 f!16) (app!1 g!16 (x!42 f!16 g!16))) (not (mem (differs!39 g!16 f!16) (app!1 f!16 (x!42 f!16 g!16)))))) :pattern ((mem f!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1))) (mem g!16 (app!1 inh!1 (app!1 (app!1 Function!1 Zero!1) Bit!1)))))))) (or (not (single Bit!1)) (and (single Bit!1) (forall ((f!17 Sets) (g!17 Sets)) (! (or (not (mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (not (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (= f!17 g!17) (mem (x!43 f!17 g!17) (app!1 inh!1 Bit!1))) :pattern ((mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))))) (forall ((f!17 Sets) (g!17 Sets)) (! (or (not (mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (not (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (= f!17 g!17) (not (= (app!1 f!17 (x!43 f!17 g!17)) (app!1 g!17 (x!43 f!17 g!17))))) :pattern ((mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))))) (forall ((f!17 Sets) (g!17 Sets)) (! (or (not (mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (not (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1)))) (= f!17 g!17) (and (mem (differs!40 f!17 g!17) (app!1 f!17 (x!43 f!17 g!17))) (not (mem (differs!40 f!17 g!17) (app!1 g!17 (x!43 f!17 g!17))))) (and (mem (differs!41 g!17 f!17) (app!1 g!17 (x!43 f!17 g!17))) (not (mem (differs!41 g!17 f!17) (app!1 f!17 (x!43 f!17 g!17)))))) :pattern ((mem f!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))) (mem g!17 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Bit!1))))))))) :named Func_Ext!1))
; The claim fails
(assert (! (mem y!76 (app!1 inh!1 (app!1 (app!1 Function!1 Bit!1) Zero!1))) :named claim!1))
; app!1 is pointwise
(assert (forall ((y!77 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!77 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!3 y!77 A!1 A!2) A!1) (mem (a!4 y!77 A!1 A!2) A!2) (mem y!77 (app!1 (a!3 y!77 A!1 A!2) (a!4 y!77 A!1 A!2))))) :pattern ((mem y!77 (app!1 A!1 A!2))))))
(assert (forall ((y!77 Sets) (A!1 Sets) (A!2 Sets) (a!1 Sets) (a!2 Sets)) (! (or (not (mem a!1 A!1)) (not (mem a!2 A!2)) (not (mem y!77 (app!1 a!1 a!2))) (mem y!77 (app!1 A!1 A!2))) :pattern ((mem a!1 A!1) (mem a!2 A!2) (mem y!77 (app!1 A!1 A!2))) :pattern ((mem a!1 A!1) (mem a!2 A!2) (app!1 A!1 A!2) (mem y!77 (app!1 a!1 a!2))))))
(check-sat)
