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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 (Sets) Sets)
(declare-fun E!1 () Sets)
(declare-fun List!1 () Sets)
(declare-fun red!1 () Sets)
(declare-fun green!1 () Sets)
(declare-fun star!1 () Sets)
(declare-fun iniMor!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun pair!1 (Sets Sets) Sets)
(declare-fun cons!1 (Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun l!7 () Sets)
(declare-fun e!23 (Sets) Sets)
(declare-fun t!7 (Sets) Sets)
(declare-fun a!17 (Sets) Sets)
(declare-fun a!18 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (inh!1 Sort!1)) :named E.Sort!1))
; [List.Sort] sorts List
(assert (! (mem List!1 (inh!1 Sort!1)) :named List.Sort!1))
; [red.Functional] function red : E
(assert (! (mem red!1 (inh!1 E!1)) :named red.Functional!1))
; [green.Functional] function green : E
(assert (! (mem green!1 (inh!1 E!1)) :named green.Functional!1))
; [Distinct] red != green
(assert (! (not (= red!1 green!1)) :named Distinct!1))
; [Singleton] exists y. star = y
(assert (! (single star!1) :named Singleton!1))
; [Initial Morphism] forall x. iniMor x = bottom
(assert (! (forall ((x!6 Sets) (y!14 Sets)) (! (or (not (single x!6)) (not (mem y!14 (app!1 iniMor!1 x!6)))) :pattern ((mem y!14 (app!1 iniMor!1 x!6))))) :named Initial_Morphism!1))
; [Functional.1] exists y : List. nil = y
(assert (! (mem (cons!1 (pair!1 star!1 iniMor!1)) (inh!1 List!1)) :named Functional.1!1))
; [Functional.2] forall e : E. forall f : List. exists y : List. cons <e, f> = y
(assert (! (forall ((e!12 Sets) (f!17 Sets)) (! (or (not (mem e!12 (inh!1 E!1))) (not (mem f!17 (inh!1 List!1))) (mem (cons!1 (pair!1 e!12 f!17)) (inh!1 List!1))) :pattern ((pair!1 e!12 f!17)) :pattern ((mem e!12 (inh!1 E!1)) (mem f!17 (inh!1 List!1))))) :named Functional.2!1))
; [No Confusion.1] forall e : E. forall f : List. nil != cons <e, f>
(assert (! (forall ((e!14 Sets) (f!19 Sets)) (! (or (not (mem e!14 (inh!1 E!1))) (not (mem f!19 (inh!1 List!1))) (not (= (cons!1 (pair!1 e!14 f!19)) (cons!1 (pair!1 star!1 iniMor!1))))) :pattern ((pair!1 e!14 f!19)) :pattern ((mem e!14 (inh!1 E!1)) (mem f!19 (inh!1 List!1))))) :named No_Confusion.1!1))
; [No Confusion.2] forall e, e' : E. forall f, f' : List. cons <e, f> = cons <e', f'> -> e = e' /\ f = f'
(assert (! (and (forall ((e!17 Sets) (e!18 Sets) (f!22 Sets) (f!23 Sets)) (! (or (not (mem e!17 (inh!1 E!1))) (not (mem e!18 (inh!1 E!1))) (not (mem f!22 (inh!1 List!1))) (not (mem f!23 (inh!1 List!1))) (not (= (cons!1 (pair!1 e!17 f!22)) (cons!1 (pair!1 e!18 f!23)))) (= e!17 e!18)) :pattern ((pair!1 e!17 f!22) (pair!1 e!18 f!23)) :pattern ((mem e!17 (inh!1 E!1)) (mem e!18 (inh!1 E!1)) (mem f!22 (inh!1 List!1)) (mem f!23 (inh!1 List!1))))) (forall ((e!17 Sets) (e!18 Sets) (f!22 Sets) (f!23 Sets)) (! (or (not (mem e!17 (inh!1 E!1))) (not (mem e!18 (inh!1 E!1))) (not (mem f!22 (inh!1 List!1))) (not (mem f!23 (inh!1 List!1))) (not (= (cons!1 (pair!1 e!17 f!22)) (cons!1 (pair!1 e!18 f!23)))) (= f!22 f!23)) :pattern ((pair!1 e!17 f!22) (pair!1 e!18 f!23)) :pattern ((mem e!17 (inh!1 E!1)) (mem e!18 (inh!1 E!1)) (mem f!22 (inh!1 List!1)) (mem f!23 (inh!1 List!1)))))) :named No_Confusion.2!1))
; [No Junk] inh List = mu X. nil \/ cons <inh E, X>
(assert (! (= mu!1 (inh!1 List!1)) :named No_Junk!1))
; The claim fails
(assert (! (and (mem l!7 (inh!1 List!1)) (not (= l!7 (cons!1 (pair!1 star!1 iniMor!1)))) (forall ((e!21 Sets) (t!5 Sets)) (! (or (not (mem e!21 (inh!1 E!1))) (not (mem t!5 (inh!1 List!1))) (not (= (cons!1 (pair!1 e!21 t!5)) l!7))) :pattern ((pair!1 e!21 t!5)) :pattern ((mem e!21 (inh!1 E!1)) (mem t!5 (inh!1 List!1))))) (forall ((l!6 Sets)) (! (or (not (mem l!6 (inh!1 List!1))) (= l!6 (cons!1 (pair!1 star!1 iniMor!1))) (not (< (rank!1 l!6) (rank!1 l!7))) (mem (e!23 l!6) (inh!1 E!1))) :pattern ((mem l!6 (inh!1 List!1))))) (forall ((l!6 Sets)) (! (or (not (mem l!6 (inh!1 List!1))) (= l!6 (cons!1 (pair!1 star!1 iniMor!1))) (not (< (rank!1 l!6) (rank!1 l!7))) (mem (t!7 l!6) (inh!1 List!1))) :pattern ((mem l!6 (inh!1 List!1))))) (forall ((l!6 Sets)) (! (or (not (mem l!6 (inh!1 List!1))) (= l!6 (cons!1 (pair!1 star!1 iniMor!1))) (not (< (rank!1 l!6) (rank!1 l!7))) (= (cons!1 (pair!1 (e!23 l!6) (t!7 l!6))) l!6)) :pattern ((mem l!6 (inh!1 List!1)))))) :named claim!1))
; mu!1 is a fixpoint
(assert (! (and (mem (cons!1 (pair!1 star!1 iniMor!1)) mu!1) (forall ((a!11 Sets) (a!12 Sets)) (! (or (not (single (cons!1 (pair!1 a!11 a!12)))) (not (mem a!11 (inh!1 E!1))) (not (mem a!12 mu!1)) (mem (cons!1 (pair!1 a!11 a!12)) mu!1)) :pattern ((pair!1 a!11 a!12)) :pattern ((mem a!11 (inh!1 E!1)) (mem a!12 mu!1))))) :named step!1))
; mu!1 is reached in stages
(assert (! (and (forall ((y!17 Sets)) (! (or (not (mem y!17 mu!1)) (= (cons!1 (pair!1 star!1 iniMor!1)) y!17) (mem (a!17 y!17) (inh!1 E!1))) :pattern ((mem y!17 mu!1)))) (forall ((y!17 Sets)) (! (or (not (mem y!17 mu!1)) (= (cons!1 (pair!1 star!1 iniMor!1)) y!17) (mem (a!18 y!17) mu!1)) :pattern ((mem y!17 mu!1)))) (forall ((y!17 Sets)) (! (or (not (mem y!17 mu!1)) (= (cons!1 (pair!1 star!1 iniMor!1)) y!17) (= (cons!1 (pair!1 (a!17 y!17) (a!18 y!17))) y!17)) :pattern ((mem y!17 mu!1)))) (forall ((y!17 Sets)) (! (or (not (mem y!17 mu!1)) (= (cons!1 (pair!1 star!1 iniMor!1)) y!17) (< (rank!1 (a!18 y!17)) (rank!1 y!17))) :pattern ((mem y!17 mu!1))))) :named step!2))
(check-sat)
