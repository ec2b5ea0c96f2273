; Does Lists entail [Cases] forall l : List. l = nil \/ exists e : E. exists t : List. l = cons <e, t> ?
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
(declare-fun E!1 () Sets)
(declare-fun List!1 () Sets)
(declare-fun red!1 () Sets)
(declare-fun green!1 () Sets)
(declare-fun star!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun pair!1 () Sets)
(declare-fun cons!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun differs!4 () Sets)
(declare-fun differs!5 () Sets)
(declare-fun differs!9 (Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets) Sets)
(declare-fun differs!14 (Sets Sets Sets Sets) Sets)
(declare-fun differs!15 (Sets Sets Sets Sets) Sets)
(declare-fun l!4 () Sets)
(declare-fun differs!22 () Sets)
(declare-fun differs!23 (Sets Sets) Sets)
(declare-fun a!15 () Sets)
(declare-fun a!16 () Sets)
(declare-fun e!23 () Sets)
(declare-fun t!7 () Sets)
(declare-fun a!27 (Sets) Sets)
(declare-fun a!28 (Sets) Sets)
(declare-fun a!31 (Sets Sets Sets) Sets)
(declare-fun a!32 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!19 Sets) (x!9 Sets)) (! (or (not (single y!19)) (not (single x!9)) (mem y!19 (app!1 def!1 x!9))) :pattern ((mem y!19 (app!1 def!1 x!9))))) :named Definedness!1))
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (app!1 inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] sorts List
(assert (! (mem List!1 (app!1 inh!1 Sort!1)) :named List.Sort!1))
; [red.Functional] function red : E
(assert (! (mem red!1 (app!1 inh!1 E!1)) :named red.Functional!1))
; [green.Functional] function green : E
(assert (! (mem green!1 (app!1 inh!1 E!1)) :named green.Functional!1))
; [Distinct] red != green
(assert (! (and (not (= red!1 green!1)) (or (and (mem differs!4 red!1) (not (mem differs!4 green!1))) (and (mem differs!5 green!1) (not (mem differs!5 red!1))))) :named Distinct!1))
; [Singleton] exists y. star = y
(assert (! (single star!1) :named Singleton!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!11 Sets) (y!21 Sets)) (! (or (not (single x!11)) (not (mem y!21 (app!1 iniMor!1 x!11)))) :pattern ((mem y!21 (app!1 iniMor!1 x!11))))) :named Initial_Morphism!1))
; [Functional.1] exists y : List. nil = y
(assert (! (mem (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)) (app!1 inh!1 List!1)) :named Functional.1!1))
; [Functional.2] forall e : E. forall f : List. exists y : List. cons <e, f> = y
(assert (! (forall ((e!12 Sets) (f!17 Sets)) (! (or (not (mem e!12 (app!1 inh!1 E!1))) (not (mem f!17 (app!1 inh!1 List!1))) (mem (app!1 cons!1 (app!1 (app!1 pair!1 e!12) f!17)) (app!1 inh!1 List!1))) :pattern ((app!1 (app!1 pair!1 e!12) f!17)))) :named Functional.2!1))
; [No Confusion.1] forall e : E. forall f : List. nil != cons <e, f>
(assert (! (and (forall ((e!14 Sets) (f!19 Sets)) (! (or (not (mem e!14 (app!1 inh!1 E!1))) (not (mem f!19 (app!1 inh!1 List!1))) (not (= (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)) (app!1 cons!1 (app!1 (app!1 pair!1 e!14) f!19))))) :pattern ((app!1 (app!1 pair!1 e!14) f!19)))) (forall ((e!14 Sets) (f!19 Sets)) (! (or (not (mem e!14 (app!1 inh!1 E!1))) (not (mem f!19 (app!1 inh!1 List!1))) (and (mem (differs!9 e!14 f!19) (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (not (mem (differs!9 e!14 f!19) (app!1 cons!1 (app!1 (app!1 pair!1 e!14) f!19))))) (and (mem (differs!10 e!14 f!19) (app!1 cons!1 (app!1 (app!1 pair!1 e!14) f!19))) (not (mem (differs!10 e!14 f!19) (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))))) :pattern ((app!1 (app!1 pair!1 e!14) f!19))))) :named No_Confusion.1!1))
; [No Confusion.2] forall e, e' : E. forall f, f' : List. cons <e, f> = cons <e', f'> -> e = e' /\ f = f'
(assert (! (forall ((e!17 Sets) (e!18 Sets) (f!22 Sets) (f!23 Sets)) (! (or (not (mem e!17 (app!1 inh!1 E!1))) (not (mem e!18 (app!1 inh!1 E!1))) (not (mem f!22 (app!1 inh!1 List!1))) (not (mem f!23 (app!1 inh!1 List!1))) (and (not (= (app!1 cons!1 (app!1 (app!1 pair!1 e!17) f!22)) (app!1 cons!1 (app!1 (app!1 pair!1 e!18) f!23)))) (or (and (mem (differs!14 e!17 f!22 e!18 f!23) (app!1 cons!1 (app!1 (app!1 pair!1 e!17) f!22))) (not (mem (differs!14 e!17 f!22 e!18 f!23) (app!1 cons!1 (app!1 (app!1 pair!1 e!18) f!23))))) (and (mem (differs!15 e!18 f!23 e!17 f!22) (app!1 cons!1 (app!1 (app!1 pair!1 e!18) f!23))) (not (mem (differs!15 e!18 f!23 e!17 f!22) (app!1 cons!1 (app!1 (app!1 pair!1 e!17) f!22))))))) (and (= e!17 e!18) (= f!22 f!23))) :pattern ((app!1 (app!1 pair!1 e!17) f!22) (app!1 (app!1 pair!1 e!18) f!23)))) :named No_Confusion.2!1))
; [No Junk] inh List = mu X. nil \/ cons <inh E, X>
(assert (! (= (app!1 inh!1 List!1) mu!1) :named No_Junk!1))
; The claim fails
(assert (! (and (mem l!4 (app!1 inh!1 List!1)) (not (= (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)) l!4)) (or (and (mem differs!22 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (not (= l!4 differs!22))) (and (single l!4) (not (mem l!4 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))))) (forall ((e!21 Sets) (t!5 Sets)) (! (or (not (mem e!21 (app!1 inh!1 E!1))) (not (mem t!5 (app!1 inh!1 List!1))) (not (= l!4 (app!1 cons!1 (app!1 (app!1 pair!1 e!21) t!5))))) :pattern ((app!1 (app!1 pair!1 e!21) t!5)))) (forall ((e!21 Sets) (t!5 Sets)) (! (or (not (mem e!21 (app!1 inh!1 E!1))) (not (mem t!5 (app!1 inh!1 List!1))) (and (single l!4) (not (mem l!4 (app!1 cons!1 (app!1 (app!1 pair!1 e!21) t!5))))) (and (mem (differs!23 e!21 t!5) (app!1 cons!1 (app!1 (app!1 pair!1 e!21) t!5))) (not (= l!4 (differs!23 e!21 t!5))))) :pattern ((app!1 (app!1 pair!1 e!21) t!5)))) (or (not (mem l!4 mu!1)) (mem l!4 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (and (mem a!15 (app!1 inh!1 E!1)) (mem a!16 mu!1) (mem l!4 (app!1 cons!1 (app!1 (app!1 pair!1 a!15) a!16))) (or (not (mem a!16 (app!1 inh!1 List!1))) (= (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)) a!16) (and (mem e!23 (app!1 inh!1 E!1)) (mem t!7 (app!1 inh!1 List!1)) (= a!16 (app!1 cons!1 (app!1 (app!1 pair!1 e!23) t!7)))))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!23 Sets)) (! (or (mem y!23 mu!1) (not (mem y!23 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))))) :pattern ((mem y!23 mu!1)) :pattern ((mem y!23 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))))) (forall ((y!23 Sets) (a!21 Sets) (a!22 Sets)) (! (or (mem y!23 mu!1) (not (mem a!21 (app!1 inh!1 E!1))) (not (mem a!22 mu!1)) (not (mem y!23 (app!1 cons!1 (app!1 (app!1 pair!1 a!21) a!22))))) :pattern ((mem y!23 (app!1 cons!1 (app!1 (app!1 pair!1 a!21) a!22))))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!25 Sets)) (! (or (not (mem y!25 mu!1)) (mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (mem (a!27 y!25) (app!1 inh!1 E!1))) :pattern ((mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))) :pattern ((mem y!25 mu!1)))) (forall ((y!25 Sets)) (! (or (not (mem y!25 mu!1)) (mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (mem (a!28 y!25) mu!1)) :pattern ((mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))))) (forall ((y!25 Sets)) (! (or (not (mem y!25 mu!1)) (mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))) (mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 (a!27 y!25)) (a!28 y!25))))) :pattern ((mem y!25 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))) :pattern ((mem y!25 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!27 Sets)) (! (or (not (mem y!27 unrolled!1)) (mem y!27 mu!1)) :pattern ((mem y!27 mu!1)) :pattern ((mem y!27 unrolled!1)))))
; A named set
(assert (and (forall ((y!30 Sets)) (! (or (not (mem y!30 unrolled!1)) (mem y!30 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))) :pattern ((mem y!30 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))) :pattern ((mem y!30 unrolled!1)))) (forall ((y!31 Sets)) (! (or (not (mem y!31 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1)))) (mem y!31 unrolled!1)) :pattern ((mem y!31 unrolled!1)) :pattern ((mem y!31 (app!1 cons!1 (app!1 (app!1 pair!1 star!1) iniMor!1))))))))
; app!1 is pointwise
(assert (forall ((y!32 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!32 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!31 y!32 A!1 A!2) A!1) (mem (a!32 y!32 A!1 A!2) A!2) (mem y!32 (app!1 (a!31 y!32 A!1 A!2) (a!32 y!32 A!1 A!2))))) :pattern ((mem y!32 (app!1 A!1 A!2))))))
(assert (forall ((y!32 Sets) (A!1 Sets) (A!2 Sets) (a!29 Sets) (a!30 Sets)) (! (or (not (mem a!29 A!1)) (not (mem a!30 A!2)) (not (mem y!32 (app!1 a!29 a!30))) (mem y!32 (app!1 A!1 A!2))) :pattern ((mem a!29 A!1) (mem a!30 A!2) (mem y!32 (app!1 A!1 A!2))) :pattern ((mem a!29 A!1) (mem a!30 A!2) (app!1 A!1 A!2) (mem y!32 (app!1 a!29 a!30))))))
(check-sat)
