; Is Machines consistent?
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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 (Sets) Sets)
(declare-fun I!1 () Sets)
(declare-fun O!1 () Sets)
(declare-fun Moore!1 () Sets)
(declare-fun I.Labelling!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun machine!1 (Sets Sets) Sets)
(declare-fun nu!1 () Sets)
(declare-fun out!1 (Sets) Sets)
(declare-fun next!1 (Sets) Sets)
(declare-fun Moore.tie!1 (Sets Sets) Sets)
(declare-fun nu!2 () Sets)
(declare-fun I.const!1 (Sets) Sets)
(declare-fun I.empty!1 () Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun rank!2 (Sets) Real)
(declare-fun i!15 (Sets) Sets)
(declare-fun s!4 (Sets) Sets)
(declare-fun y!46 () Sets)
(declare-fun i!22 (Sets Sets) Sets)
(declare-fun a!13 (Sets) Sets)
(declare-fun a!14 (Sets) Sets)
(declare-fun i!28 (Sets Sets) Sets)
(declare-fun x!28 (Sets) Sets)
(declare-fun o!34 (Sets) Sets)
(declare-fun f!57 (Sets) Sets)
(declare-fun f!58 (Sets) Sets)
(declare-fun i!34 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [I.Sort] sorts I
(assert (! (mem I!1 (inh!1 Sort!1)) :named I.Sort!1))
; [O.Sort] sorts O
(assert (! (mem O!1 (inh!1 Sort!1)) :named O.Sort!1))
; [Moore.Sort] Moore : Sort
(assert (! (mem Moore!1 (inh!1 Sort!1)) :named Moore.Sort!1))
; [machine.Functional] (forall o : O. forall f : I.Labelling. (forall i : I. f i subset inh Moore) -> machine o f : Moore) /\ forall o, f. exists z. machine o f = z
(assert (! (and (forall ((o!20 Sets) (f!39 Sets)) (! (or (not (mem o!20 (inh!1 O!1))) (not (mem f!39 (inh!1 I.Labelling!1))) (mem (machine!1 o!20 f!39) (inh!1 Moore!1)) (single (app!1 f!39 (i!15 f!39)))) :pattern ((machine!1 o!20 f!39)) :pattern ((mem f!39 (inh!1 I.Labelling!1)) (mem o!20 (inh!1 O!1))))) (forall ((o!20 Sets) (f!39 Sets)) (! (or (not (mem o!20 (inh!1 O!1))) (not (mem f!39 (inh!1 I.Labelling!1))) (mem (machine!1 o!20 f!39) (inh!1 Moore!1)) (mem (i!15 f!39) (inh!1 I!1))) :pattern ((machine!1 o!20 f!39)) :pattern ((mem f!39 (inh!1 I.Labelling!1)) (mem o!20 (inh!1 O!1))))) (forall ((o!20 Sets) (f!39 Sets)) (! (or (not (mem o!20 (inh!1 O!1))) (not (mem f!39 (inh!1 I.Labelling!1))) (mem (machine!1 o!20 f!39) (inh!1 Moore!1)) (not (mem (app!1 f!39 (i!15 f!39)) (inh!1 Moore!1)))) :pattern ((machine!1 o!20 f!39)) :pattern ((mem f!39 (inh!1 I.Labelling!1)) (mem o!20 (inh!1 O!1))))) (forall ((o!21 Sets) (f!40 Sets)) (! (or (not (single o!21)) (not (single f!40)) (single (machine!1 o!21 f!40))) :pattern ((machine!1 o!21 f!40))))) :named machine.Functional!1))
; [Moore.No Confusion.machine] forall o, f, o', f'. machine o f = machine o' f' -> o = o' /\ f = f'
(assert (! (and (forall ((o!24 Sets) (f!43 Sets) (o!25 Sets) (f!44 Sets)) (! (or (not (single o!24)) (not (single f!43)) (not (single o!25)) (not (single f!44)) (not (= (machine!1 o!24 f!43) (machine!1 o!25 f!44))) (= o!24 o!25)) :pattern ((machine!1 o!24 f!43) (machine!1 o!25 f!44)))) (forall ((o!24 Sets) (f!43 Sets) (o!25 Sets) (f!44 Sets)) (! (or (not (single o!24)) (not (single f!43)) (not (single o!25)) (not (single f!44)) (not (= (machine!1 o!24 f!43) (machine!1 o!25 f!44))) (= f!43 f!44)) :pattern ((machine!1 o!24 f!43) (machine!1 o!25 f!44))))) :named Moore.No_Confusion.machine!1))
; [Moore.No Cojunk] inh Moore = nu X. machine (inh O) (exists f : I.Labelling. (forall i : I. f i subset X) /\ f)
(assert (! (= (inh!1 Moore!1) nu!1) :named Moore.No_Cojunk!1))
; [out.Functional] forall x : Moore. out x : O
(assert (! (forall ((x!17 Sets)) (! (or (not (mem x!17 (inh!1 Moore!1))) (mem (out!1 x!17) (inh!1 O!1))) :pattern ((out!1 x!17)) :pattern ((mem x!17 (inh!1 Moore!1))))) :named out.Functional!1))
; [Moore.No Ambiguity.out] forall o, f. out (machine o f) = o
(assert (! (forall ((o!27 Sets) (f!46 Sets)) (! (or (not (single o!27)) (not (single f!46)) (= o!27 (out!1 (machine!1 o!27 f!46)))) :pattern ((machine!1 o!27 f!46)))) :named Moore.No_Ambiguity.out!1))
; [Moore.No Ambiguity.next] forall o, f. next (machine o f) = f
(assert (! (forall ((o!29 Sets) (f!48 Sets)) (! (or (not (single o!29)) (not (single f!48)) (= (next!1 (machine!1 o!29 f!48)) f!48)) :pattern ((machine!1 o!29 f!48)))) :named Moore.No_Ambiguity.next!1))
; [Moore.tie.Functional] forall x, y. exists z. Moore.tie x y = z
(assert (! (forall ((x!19 Sets) (y!36 Sets)) (! (or (not (single x!19)) (not (single y!36)) (single (Moore.tie!1 x!19 y!36))) :pattern ((Moore.tie!1 x!19 y!36)))) :named Moore.tie.Functional!1))
; [Moore.Bisimulation] forall x, y : Moore. Moore.tie x y subset (nu R. (exists x. Moore.tie x x) \/ exists o. exists f, f' : I.Labelling. Moore.tie (machine o f) (machine o f') /\ forall i : I. Moore.tie (f i) (f' i) subset R) -> x = y
(assert (! (and (forall ((x!21 Sets) (y!39 Sets)) (! (or (not (mem x!21 (inh!1 Moore!1))) (not (mem y!39 (inh!1 Moore!1))) (= x!21 y!39) (single (Moore.tie!1 x!21 y!39))) :pattern ((Moore.tie!1 x!21 y!39)) :pattern ((mem x!21 (inh!1 Moore!1)) (mem y!39 (inh!1 Moore!1))))) (forall ((x!21 Sets) (y!39 Sets)) (! (or (not (mem x!21 (inh!1 Moore!1))) (not (mem y!39 (inh!1 Moore!1))) (= x!21 y!39) (not (mem (Moore.tie!1 x!21 y!39) nu!2))) :pattern ((Moore.tie!1 x!21 y!39)) :pattern ((mem (Moore.tie!1 x!21 y!39) nu!2)) :pattern ((mem x!21 (inh!1 Moore!1)) (mem y!39 (inh!1 Moore!1)))))) :named Moore.Bisimulation!1))
; [Moore.Loop] forall o : O. ceil (inh I) -> exists s : Moore. s = machine o (I.const s)
(assert (! (or (forall ((y!41 Sets)) (! (not (mem y!41 (inh!1 I!1))) :pattern ((mem y!41 (inh!1 I!1))))) (and (forall ((o!31 Sets)) (! (or (not (mem o!31 (inh!1 O!1))) (mem (s!4 o!31) (inh!1 Moore!1))) :pattern ((mem o!31 (inh!1 O!1))))) (forall ((o!31 Sets)) (! (or (not (mem o!31 (inh!1 O!1))) (= (machine!1 o!31 (I.const!1 (s!4 o!31))) (s!4 o!31))) :pattern ((mem o!31 (inh!1 O!1))))))) :named Moore.Loop!1))
; [I.Labelling.Functional] forall f : I.Labelling. forall i : I. exists z. f i = z
(assert (! (forall ((f!50 Sets) (i!17 Sets)) (! (or (not (mem f!50 (inh!1 I.Labelling!1))) (not (mem i!17 (inh!1 I!1))) (single (app!1 f!50 i!17))) :pattern ((app!1 f!50 i!17)) :pattern ((mem f!50 (inh!1 I.Labelling!1)) (mem i!17 (inh!1 I!1))))) :named I.Labelling.Functional!1))
; [I.Labellings] (forall x. ceil (inh I) -> I.const x : I.Labelling) /\ (forall x. forall i : I. I.const x i = x) /\ (not ceil (inh I) -> I.empty : I.Labelling)
(assert (! (and (or (forall ((y!44 Sets)) (! (not (mem y!44 (inh!1 I!1))) :pattern ((mem y!44 (inh!1 I!1))))) (forall ((x!24 Sets)) (! (or (not (single x!24)) (mem (I.const!1 x!24) (inh!1 I.Labelling!1))) :pattern ((I.const!1 x!24)) :pattern ((single x!24))))) (forall ((x!25 Sets) (i!19 Sets)) (! (or (not (single x!25)) (not (mem i!19 (inh!1 I!1))) (= (app!1 (I.const!1 x!25) i!19) x!25)) :pattern ((app!1 (I.const!1 x!25) i!19)) :pattern ((mem i!19 (inh!1 I!1)) (single x!25)))) (or (mem y!46 (inh!1 I!1)) (mem I.empty!1 (inh!1 I.Labelling!1)))) :named I.Labellings!1))
; [I.Extensionality] forall f, g : I.Labelling. (forall i : I. f i = g i) -> f = g
(assert (! (and (forall ((f!52 Sets) (g!5 Sets)) (! (or (not (mem f!52 (inh!1 I.Labelling!1))) (not (mem g!5 (inh!1 I.Labelling!1))) (= g!5 f!52) (mem (i!22 g!5 f!52) (inh!1 I!1))) :pattern ((mem f!52 (inh!1 I.Labelling!1)) (mem g!5 (inh!1 I.Labelling!1))))) (forall ((f!52 Sets) (g!5 Sets)) (! (or (not (mem f!52 (inh!1 I.Labelling!1))) (not (mem g!5 (inh!1 I.Labelling!1))) (= g!5 f!52) (not (= (app!1 g!5 (i!22 g!5 f!52)) (app!1 f!52 (i!22 g!5 f!52))))) :pattern ((mem f!52 (inh!1 I.Labelling!1)) (mem g!5 (inh!1 I.Labelling!1)))))) :named I.Extensionality!1))
; nu!1 is a fixpoint
(assert (! (and (forall ((y!49 Sets)) (! (or (not (mem y!49 nu!1)) (mem (a!13 y!49) (inh!1 O!1))) :pattern ((mem y!49 nu!1)))) (forall ((y!49 Sets)) (! (or (not (mem y!49 nu!1)) (mem (a!14 y!49) (inh!1 I.Labelling!1))) :pattern ((mem y!49 nu!1)))) (forall ((y!49 Sets)) (! (or (not (mem y!49 nu!1)) (= y!49 (machine!1 (a!13 y!49) (a!14 y!49)))) :pattern ((mem y!49 nu!1)))) (forall ((y!49 Sets) (i!25 Sets)) (! (or (not (mem y!49 nu!1)) (not (single (app!1 (a!14 y!49) i!25))) (not (mem i!25 (inh!1 I!1))) (mem (app!1 (a!14 y!49) i!25) nu!1)) :pattern ((mem i!25 (inh!1 I!1)) (mem y!49 nu!1))))) :named step!1))
; nu!1 is reached in stages
(assert (! (and (forall ((a!17 Sets) (a!18 Sets)) (! (or (not (single (machine!1 a!17 a!18))) (not (mem a!17 (inh!1 O!1))) (not (mem a!18 (inh!1 I.Labelling!1))) (mem (machine!1 a!17 a!18) nu!1) (single (app!1 a!18 (i!28 a!18 a!17)))) :pattern ((machine!1 a!17 a!18)) :pattern ((mem a!17 (inh!1 O!1)) (mem a!18 (inh!1 I.Labelling!1))))) (forall ((a!17 Sets) (a!18 Sets)) (! (or (not (single (machine!1 a!17 a!18))) (not (mem a!17 (inh!1 O!1))) (not (mem a!18 (inh!1 I.Labelling!1))) (mem (machine!1 a!17 a!18) nu!1) (mem (i!28 a!18 a!17) (inh!1 I!1))) :pattern ((machine!1 a!17 a!18)) :pattern ((mem a!17 (inh!1 O!1)) (mem a!18 (inh!1 I.Labelling!1))))) (forall ((a!17 Sets) (a!18 Sets)) (! (or (not (single (machine!1 a!17 a!18))) (not (mem a!17 (inh!1 O!1))) (not (mem a!18 (inh!1 I.Labelling!1))) (mem (machine!1 a!17 a!18) nu!1) (not (mem (app!1 a!18 (i!28 a!18 a!17)) nu!1))) :pattern ((machine!1 a!17 a!18)) :pattern ((mem a!17 (inh!1 O!1)) (mem a!18 (inh!1 I.Labelling!1))))) (forall ((a!17 Sets) (a!18 Sets)) (! (or (not (single (machine!1 a!17 a!18))) (not (mem a!17 (inh!1 O!1))) (not (mem a!18 (inh!1 I.Labelling!1))) (mem (machine!1 a!17 a!18) nu!1) (< (rank!1 (app!1 a!18 (i!28 a!18 a!17))) (rank!1 (machine!1 a!17 a!18)))) :pattern ((machine!1 a!17 a!18)) :pattern ((mem a!17 (inh!1 O!1)) (mem a!18 (inh!1 I.Labelling!1)))))) :named step!2))
; nu!2 is a fixpoint
(assert (! (and (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (single (o!34 y!54)) (single (x!28 y!54))) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (single (o!34 y!54)) (= (Moore.tie!1 (x!28 y!54) (x!28 y!54)) y!54)) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (mem (f!57 y!54) (inh!1 I.Labelling!1)) (single (x!28 y!54))) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (mem (f!57 y!54) (inh!1 I.Labelling!1)) (= (Moore.tie!1 (x!28 y!54) (x!28 y!54)) y!54)) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (mem (f!58 y!54) (inh!1 I.Labelling!1)) (single (x!28 y!54))) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (mem (f!58 y!54) (inh!1 I.Labelling!1)) (= (Moore.tie!1 (x!28 y!54) (x!28 y!54)) y!54)) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (= (Moore.tie!1 (machine!1 (o!34 y!54) (f!57 y!54)) (machine!1 (o!34 y!54) (f!58 y!54))) y!54) (single (x!28 y!54))) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets)) (! (or (not (mem y!54 nu!2)) (= (Moore.tie!1 (machine!1 (o!34 y!54) (f!57 y!54)) (machine!1 (o!34 y!54) (f!58 y!54))) y!54) (= (Moore.tie!1 (x!28 y!54) (x!28 y!54)) y!54)) :pattern ((mem y!54 nu!2)))) (forall ((y!54 Sets) (i!31 Sets)) (! (or (not (mem y!54 nu!2)) (not (single (Moore.tie!1 (app!1 (f!57 y!54) i!31) (app!1 (f!58 y!54) i!31)))) (not (mem i!31 (inh!1 I!1))) (mem (Moore.tie!1 (app!1 (f!57 y!54) i!31) (app!1 (f!58 y!54) i!31)) nu!2) (single (x!28 y!54))) :pattern ((mem i!31 (inh!1 I!1)) (mem y!54 nu!2)))) (forall ((y!54 Sets) (i!31 Sets)) (! (or (not (mem y!54 nu!2)) (not (single (Moore.tie!1 (app!1 (f!57 y!54) i!31) (app!1 (f!58 y!54) i!31)))) (not (mem i!31 (inh!1 I!1))) (mem (Moore.tie!1 (app!1 (f!57 y!54) i!31) (app!1 (f!58 y!54) i!31)) nu!2) (= (Moore.tie!1 (x!28 y!54) (x!28 y!54)) y!54)) :pattern ((mem i!31 (inh!1 I!1)) (mem y!54 nu!2))))) :named step!3))
; nu!2 is reached in stages
(assert (! (and (forall ((x!31 Sets)) (! (or (not (single x!31)) (mem (Moore.tie!1 x!31 x!31) nu!2)) :pattern ((Moore.tie!1 x!31 x!31)) :pattern ((single x!31)))) (forall ((o!37 Sets) (f!63 Sets) (f!64 Sets)) (! (or (not (single o!37)) (not (mem f!63 (inh!1 I.Labelling!1))) (not (mem f!64 (inh!1 I.Labelling!1))) (mem (Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64)) nu!2) (single (Moore.tie!1 (app!1 f!63 (i!34 f!63 f!64 o!37)) (app!1 f!64 (i!34 f!63 f!64 o!37))))) :pattern ((Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64))) :pattern ((mem f!63 (inh!1 I.Labelling!1)) (mem f!64 (inh!1 I.Labelling!1)) (single o!37)))) (forall ((o!37 Sets) (f!63 Sets) (f!64 Sets)) (! (or (not (single o!37)) (not (mem f!63 (inh!1 I.Labelling!1))) (not (mem f!64 (inh!1 I.Labelling!1))) (mem (Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64)) nu!2) (mem (i!34 f!63 f!64 o!37) (inh!1 I!1))) :pattern ((Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64))) :pattern ((mem f!63 (inh!1 I.Labelling!1)) (mem f!64 (inh!1 I.Labelling!1)) (single o!37)))) (forall ((o!37 Sets) (f!63 Sets) (f!64 Sets)) (! (or (not (single o!37)) (not (mem f!63 (inh!1 I.Labelling!1))) (not (mem f!64 (inh!1 I.Labelling!1))) (mem (Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64)) nu!2) (not (mem (Moore.tie!1 (app!1 f!63 (i!34 f!63 f!64 o!37)) (app!1 f!64 (i!34 f!63 f!64 o!37))) nu!2))) :pattern ((Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64))) :pattern ((mem f!63 (inh!1 I.Labelling!1)) (mem f!64 (inh!1 I.Labelling!1)) (single o!37)))) (forall ((o!37 Sets) (f!63 Sets) (f!64 Sets)) (! (or (not (single o!37)) (not (mem f!63 (inh!1 I.Labelling!1))) (not (mem f!64 (inh!1 I.Labelling!1))) (mem (Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64)) nu!2) (< (rank!2 (Moore.tie!1 (app!1 f!63 (i!34 f!63 f!64 o!37)) (app!1 f!64 (i!34 f!63 f!64 o!37)))) (rank!2 (Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64))))) :pattern ((Moore.tie!1 (machine!1 o!37 f!63) (machine!1 o!37 f!64))) :pattern ((mem f!63 (inh!1 I.Labelling!1)) (mem f!64 (inh!1 I.Labelling!1)) (single o!37))))) :named step!4))
(check-sat)
