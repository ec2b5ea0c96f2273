; Does Machines entail [Steps Stay] forall m : Moore. forall i : I. next m i : Moore ?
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
(declare-fun Moore!1 () Sets)
(declare-fun I.Labelling!1 () Sets)
(declare-fun machine!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun out!1 () Sets)
(declare-fun next!1 () Sets)
(declare-fun Moore.tie!1 () Sets)
(declare-fun nu!2 () Sets)
(declare-fun I.const!1 () Sets)
(declare-fun I.empty!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun unrolled!2 () Sets)
(declare-fun i!19 (Sets) Sets)
(declare-fun y!49 (Sets) Sets)
(declare-fun differs!4 (Sets Sets Sets Sets) Sets)
(declare-fun differs!5 (Sets Sets Sets Sets) Sets)
(declare-fun y!56 (Sets Sets) Sets)
(declare-fun s!4 (Sets) Sets)
(declare-fun y!63 () Sets)
(declare-fun i!26 (Sets Sets) Sets)
(declare-fun differs!9 (Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets) Sets)
(declare-fun m!4 () Sets)
(declare-fun i!29 () Sets)
(declare-fun a!17 (Sets) Sets)
(declare-fun a!18 (Sets) Sets)
(declare-fun i!35 (Sets) Sets)
(declare-fun y!73 (Sets) Sets)
(declare-fun x!34 (Sets) Sets)
(declare-fun o!35 (Sets) Sets)
(declare-fun f!63 (Sets) Sets)
(declare-fun f!64 (Sets) Sets)
(declare-fun i!41 (Sets Sets) Sets)
(declare-fun y!85 (Sets Sets) Sets)
(declare-fun a!31 (Sets) Sets)
(declare-fun a!32 (Sets) Sets)
(declare-fun x!42 (Sets) Sets)
(declare-fun o!43 (Sets) Sets)
(declare-fun f!79 (Sets) Sets)
(declare-fun f!80 (Sets) Sets)
(declare-fun a!35 (Sets Sets Sets) Sets)
(declare-fun a!36 (Sets Sets Sets) Sets)
; [Definedness] forall x. def x
(assert (! (forall ((y!46 Sets) (x!21 Sets)) (! (or (not (single y!46)) (not (single x!21)) (mem y!46 (app!1 def!1 x!21))) :pattern ((mem y!46 (app!1 def!1 x!21))))) :named Definedness!1))
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [I.Sort] sorts I
(assert (! (mem I!1 (app!1 inh!1 Sort!1)) :named I.Sort!1))
; [O.Sort] sorts O
(assert (! (mem O!1 (app!1 inh!1 Sort!1)) :named O.Sort!1))
; [Moore.Sort] Moore : Sort
(assert (! (mem Moore!1 (app!1 inh!1 Sort!1)) :named Moore.Sort!1))
; [machine.Functional] (forall o : O. forall f : I.Labelling. (forall i : I. f i subset inh Moore) -> machine o f : Moore) /\ forall o, f. exists z. machine o f = z
(assert (! (and (forall ((o!21 Sets) (f!45 Sets)) (! (or (not (mem o!21 (app!1 inh!1 O!1))) (not (mem f!45 (app!1 inh!1 I.Labelling!1))) (mem (app!1 (app!1 machine!1 o!21) f!45) (app!1 inh!1 Moore!1)) (mem (i!19 f!45) (app!1 inh!1 I!1))) :pattern ((app!1 (app!1 machine!1 o!21) f!45)))) (forall ((o!21 Sets) (f!45 Sets)) (! (or (not (mem o!21 (app!1 inh!1 O!1))) (not (mem f!45 (app!1 inh!1 I.Labelling!1))) (mem (app!1 (app!1 machine!1 o!21) f!45) (app!1 inh!1 Moore!1)) (mem (y!49 f!45) (app!1 f!45 (i!19 f!45)))) :pattern ((app!1 (app!1 machine!1 o!21) f!45)))) (forall ((o!21 Sets) (f!45 Sets)) (! (or (not (mem o!21 (app!1 inh!1 O!1))) (not (mem f!45 (app!1 inh!1 I.Labelling!1))) (mem (app!1 (app!1 machine!1 o!21) f!45) (app!1 inh!1 Moore!1)) (not (mem (y!49 f!45) (app!1 inh!1 Moore!1)))) :pattern ((app!1 (app!1 machine!1 o!21) f!45)))) (forall ((o!22 Sets) (f!46 Sets)) (! (or (not (single o!22)) (not (single f!46)) (single (app!1 (app!1 machine!1 o!22) f!46))) :pattern ((app!1 (app!1 machine!1 o!22) f!46))))) :named machine.Functional!1))
; [Moore.No Confusion.machine] forall o, f, o', f'. machine o f = machine o' f' -> o = o' /\ f = f'
(assert (! (forall ((o!25 Sets) (f!49 Sets) (o!26 Sets) (f!50 Sets)) (! (or (not (single o!25)) (not (single f!49)) (not (single o!26)) (not (single f!50)) (and (not (= (app!1 (app!1 machine!1 o!25) f!49) (app!1 (app!1 machine!1 o!26) f!50))) (or (and (mem (differs!4 o!25 f!49 o!26 f!50) (app!1 (app!1 machine!1 o!25) f!49)) (not (mem (differs!4 o!25 f!49 o!26 f!50) (app!1 (app!1 machine!1 o!26) f!50)))) (and (mem (differs!5 o!26 f!50 o!25 f!49) (app!1 (app!1 machine!1 o!26) f!50)) (not (mem (differs!5 o!26 f!50 o!25 f!49) (app!1 (app!1 machine!1 o!25) f!49)))))) (and (= o!25 o!26) (= f!49 f!50))) :pattern ((app!1 (app!1 machine!1 o!25) f!49) (app!1 (app!1 machine!1 o!26) f!50)))) :named Moore.No_Confusion.machine!1))
; [Moore.No Cojunk] inh Moore = nu X. machine (inh O) (exists f : I.Labelling. (forall i : I. f i subset X) /\ f)
(assert (! (= nu!1 (app!1 inh!1 Moore!1)) :named Moore.No_Cojunk!1))
; [out.Functional] forall x : Moore. out x : O
(assert (! (forall ((x!23 Sets)) (! (or (not (mem x!23 (app!1 inh!1 Moore!1))) (mem (app!1 out!1 x!23) (app!1 inh!1 O!1))) :pattern ((app!1 out!1 x!23)) :pattern ((mem x!23 (app!1 inh!1 Moore!1))))) :named out.Functional!1))
; [Moore.No Ambiguity.out] forall o, f. out (machine o f) = o
(assert (! (forall ((o!28 Sets) (f!52 Sets)) (! (or (not (single o!28)) (not (single f!52)) (= o!28 (app!1 out!1 (app!1 (app!1 machine!1 o!28) f!52)))) :pattern ((app!1 (app!1 machine!1 o!28) f!52)))) :named Moore.No_Ambiguity.out!1))
; [Moore.No Ambiguity.next] forall o, f. next (machine o f) = f
(assert (! (forall ((o!30 Sets) (f!54 Sets)) (! (or (not (single o!30)) (not (single f!54)) (= (app!1 next!1 (app!1 (app!1 machine!1 o!30) f!54)) f!54)) :pattern ((app!1 (app!1 machine!1 o!30) f!54)))) :named Moore.No_Ambiguity.next!1))
; [Moore.tie.Functional] forall x, y. exists z. Moore.tie x y = z
(assert (! (forall ((x!25 Sets) (y!51 Sets)) (! (or (not (single x!25)) (not (single y!51)) (single (app!1 (app!1 Moore.tie!1 x!25) y!51))) :pattern ((app!1 (app!1 Moore.tie!1 x!25) y!51)))) :named Moore.tie.Functional!1))
; [Moore.Bisimulation] forall x, y : Moore. Moore.tie x y subset (nu R. (exists x. Moore.tie x x) \/ exists o. exists f, f' : I.Labelling. Moore.tie (machine o f) (machine o f') /\ forall i : I. Moore.tie (f i) (f' i) subset R) -> x = y
(assert (! (and (forall ((x!27 Sets) (y!54 Sets)) (! (or (not (mem x!27 (app!1 inh!1 Moore!1))) (not (mem y!54 (app!1 inh!1 Moore!1))) (= x!27 y!54) (mem (y!56 x!27 y!54) (app!1 (app!1 Moore.tie!1 x!27) y!54))) :pattern ((app!1 (app!1 Moore.tie!1 x!27) y!54)))) (forall ((x!27 Sets) (y!54 Sets)) (! (or (not (mem x!27 (app!1 inh!1 Moore!1))) (not (mem y!54 (app!1 inh!1 Moore!1))) (= x!27 y!54) (not (mem (y!56 x!27 y!54) nu!2))) :pattern ((mem x!27 (app!1 inh!1 Moore!1)) (mem y!54 (app!1 inh!1 Moore!1)))))) :named Moore.Bisimulation!1))
; [Moore.Loop] forall o : O. ceil (inh I) -> exists s : Moore. s = machine o (I.const s)
(assert (! (or (forall ((y!58 Sets)) (! (not (mem y!58 (app!1 inh!1 I!1))) :pattern ((mem y!58 (app!1 inh!1 I!1))))) (and (forall ((o!32 Sets)) (! (or (not (mem o!32 (app!1 inh!1 O!1))) (mem (s!4 o!32) (app!1 inh!1 Moore!1))) :pattern ((mem o!32 (app!1 inh!1 O!1))))) (forall ((o!32 Sets)) (! (or (not (mem o!32 (app!1 inh!1 O!1))) (= (app!1 (app!1 machine!1 o!32) (app!1 I.const!1 (s!4 o!32))) (s!4 o!32))) :pattern ((app!1 machine!1 o!32)) :pattern ((mem o!32 (app!1 inh!1 O!1))))))) :named Moore.Loop!1))
; [I.Labelling.Functional] forall f : I.Labelling. forall i : I. exists z. f i = z
(assert (! (forall ((f!56 Sets) (i!21 Sets)) (! (or (not (mem f!56 (app!1 inh!1 I.Labelling!1))) (not (mem i!21 (app!1 inh!1 I!1))) (single (app!1 f!56 i!21))) :pattern ((app!1 f!56 i!21)))) :named I.Labelling.Functional!1))
; [I.Labellings] (forall x. ceil (inh I) -> I.const x : I.Labelling) /\ (forall x. forall i : I. I.const x i = x) /\ (not ceil (inh I) -> I.empty : I.Labelling)
(assert (! (and (or (forall ((y!61 Sets)) (! (not (mem y!61 (app!1 inh!1 I!1))) :pattern ((mem y!61 (app!1 inh!1 I!1))))) (forall ((x!30 Sets)) (! (or (not (single x!30)) (mem (app!1 I.const!1 x!30) (app!1 inh!1 I.Labelling!1))) :pattern ((app!1 I.const!1 x!30))))) (forall ((x!31 Sets) (i!23 Sets)) (! (or (not (single x!31)) (not (mem i!23 (app!1 inh!1 I!1))) (= x!31 (app!1 (app!1 I.const!1 x!31) i!23))) :pattern ((app!1 (app!1 I.const!1 x!31) i!23)))) (or (mem y!63 (app!1 inh!1 I!1)) (mem I.empty!1 (app!1 inh!1 I.Labelling!1)))) :named I.Labellings!1))
; [I.Extensionality] forall f, g : I.Labelling. (forall i : I. f i = g i) -> f = g
(assert (! (and (forall ((f!58 Sets) (g!5 Sets)) (! (or (not (mem f!58 (app!1 inh!1 I.Labelling!1))) (not (mem g!5 (app!1 inh!1 I.Labelling!1))) (= g!5 f!58) (mem (i!26 g!5 f!58) (app!1 inh!1 I!1))) :pattern ((mem f!58 (app!1 inh!1 I.Labelling!1)) (mem g!5 (app!1 inh!1 I.Labelling!1))))) (forall ((f!58 Sets) (g!5 Sets)) (! (or (not (mem f!58 (app!1 inh!1 I.Labelling!1))) (not (mem g!5 (app!1 inh!1 I.Labelling!1))) (= g!5 f!58) (not (= (app!1 g!5 (i!26 g!5 f!58)) (app!1 f!58 (i!26 g!5 f!58))))) :pattern ((mem f!58 (app!1 inh!1 I.Labelling!1)) (mem g!5 (app!1 inh!1 I.Labelling!1))))) (forall ((f!58 Sets) (g!5 Sets)) (! (or (not (mem f!58 (app!1 inh!1 I.Labelling!1))) (not (mem g!5 (app!1 inh!1 I.Labelling!1))) (= g!5 f!58) (and (mem (differs!9 g!5 f!58) (app!1 g!5 (i!26 g!5 f!58))) (not (mem (differs!9 g!5 f!58) (app!1 f!58 (i!26 g!5 f!58))))) (and (mem (differs!10 f!58 g!5) (app!1 f!58 (i!26 g!5 f!58))) (not (mem (differs!10 f!58 g!5) (app!1 g!5 (i!26 g!5 f!58)))))) :pattern ((mem f!58 (app!1 inh!1 I.Labelling!1)) (mem g!5 (app!1 inh!1 I.Labelling!1)))))) :named I.Extensionality!1))
; The claim fails
(assert (! (and (mem m!4 (app!1 inh!1 Moore!1)) (mem i!29 (app!1 inh!1 I!1)) (or (not (single (app!1 (app!1 next!1 m!4) i!29))) (and (single (app!1 (app!1 next!1 m!4) i!29)) (not (mem (app!1 (app!1 next!1 m!4) i!29) (app!1 inh!1 Moore!1)))))) :named claim!1))
; nu!1 is a fixpoint
(assert (and (forall ((y!66 Sets)) (! (or (not (mem y!66 nu!1)) (mem (a!17 y!66) (app!1 inh!1 O!1))) :pattern ((mem y!66 nu!1)))) (forall ((y!66 Sets)) (! (or (not (mem y!66 nu!1)) (mem (a!18 y!66) (app!1 inh!1 I.Labelling!1))) :pattern ((mem y!66 nu!1)))) (forall ((y!66 Sets)) (! (or (not (mem y!66 nu!1)) (mem y!66 (app!1 (app!1 machine!1 (a!17 y!66)) (a!18 y!66)))) :pattern ((mem y!66 nu!1)))) (forall ((y!66 Sets) (i!32 Sets) (y!68 Sets)) (! (or (not (mem y!66 nu!1)) (not (mem i!32 (app!1 inh!1 I!1))) (not (mem y!68 (app!1 (a!18 y!66) i!32))) (mem y!68 nu!1)) :pattern ((mem i!32 (app!1 inh!1 I!1)) (mem y!66 nu!1) (mem y!68 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!71 Sets) (a!21 Sets) (a!22 Sets)) (! (or (not (mem a!21 (app!1 inh!1 O!1))) (not (mem a!22 (app!1 inh!1 I.Labelling!1))) (not (mem y!71 (app!1 (app!1 machine!1 a!21) a!22))) (mem y!71 nu!1) (mem (i!35 a!22) (app!1 inh!1 I!1))) :pattern ((mem y!71 (app!1 (app!1 machine!1 a!21) a!22))))) (forall ((y!71 Sets) (a!21 Sets) (a!22 Sets)) (! (or (not (mem a!21 (app!1 inh!1 O!1))) (not (mem a!22 (app!1 inh!1 I.Labelling!1))) (not (mem y!71 (app!1 (app!1 machine!1 a!21) a!22))) (mem y!71 nu!1) (mem (y!73 a!22) (app!1 a!22 (i!35 a!22)))) :pattern ((mem y!71 (app!1 (app!1 machine!1 a!21) a!22))))) (forall ((y!71 Sets) (a!21 Sets) (a!22 Sets)) (! (or (not (mem a!21 (app!1 inh!1 O!1))) (not (mem a!22 (app!1 inh!1 I.Labelling!1))) (not (mem y!71 (app!1 (app!1 machine!1 a!21) a!22))) (mem y!71 nu!1) (not (mem (y!73 a!22) nu!1))) :pattern ((mem y!71 (app!1 (app!1 machine!1 a!21) a!22)))))))
; An unrolling of nu!1
(assert (forall ((y!75 Sets)) (! (or (not (mem y!75 nu!1)) (mem y!75 unrolled!1)) :pattern ((mem y!75 unrolled!1)) :pattern ((mem y!75 nu!1)))))
; nu!2 is a fixpoint
(assert (and (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (single (o!35 y!78)) (single (x!34 y!78))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (single (o!35 y!78)) (mem y!78 (app!1 (app!1 Moore.tie!1 (x!34 y!78)) (x!34 y!78)))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem (f!63 y!78) (app!1 inh!1 I.Labelling!1)) (single (x!34 y!78))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem (f!63 y!78) (app!1 inh!1 I.Labelling!1)) (mem y!78 (app!1 (app!1 Moore.tie!1 (x!34 y!78)) (x!34 y!78)))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem (f!64 y!78) (app!1 inh!1 I.Labelling!1)) (single (x!34 y!78))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem (f!64 y!78) (app!1 inh!1 I.Labelling!1)) (mem y!78 (app!1 (app!1 Moore.tie!1 (x!34 y!78)) (x!34 y!78)))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem y!78 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 (o!35 y!78)) (f!63 y!78))) (app!1 (app!1 machine!1 (o!35 y!78)) (f!64 y!78)))) (single (x!34 y!78))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets)) (! (or (not (mem y!78 nu!2)) (mem y!78 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 (o!35 y!78)) (f!63 y!78))) (app!1 (app!1 machine!1 (o!35 y!78)) (f!64 y!78)))) (mem y!78 (app!1 (app!1 Moore.tie!1 (x!34 y!78)) (x!34 y!78)))) :pattern ((mem y!78 nu!2)))) (forall ((y!78 Sets) (i!38 Sets) (y!80 Sets)) (! (or (not (mem y!78 nu!2)) (not (mem i!38 (app!1 inh!1 I!1))) (not (mem y!80 (app!1 (app!1 Moore.tie!1 (app!1 (f!63 y!78) i!38)) (app!1 (f!64 y!78) i!38)))) (mem y!80 nu!2) (single (x!34 y!78))) :pattern ((mem i!38 (app!1 inh!1 I!1)) (mem y!78 nu!2) (mem y!80 nu!2)))) (forall ((y!78 Sets) (i!38 Sets) (y!80 Sets)) (! (or (not (mem y!78 nu!2)) (not (mem i!38 (app!1 inh!1 I!1))) (not (mem y!80 (app!1 (app!1 Moore.tie!1 (app!1 (f!63 y!78) i!38)) (app!1 (f!64 y!78) i!38)))) (mem y!80 nu!2) (mem y!78 (app!1 (app!1 Moore.tie!1 (x!34 y!78)) (x!34 y!78)))) :pattern ((mem i!38 (app!1 inh!1 I!1)) (mem y!78 nu!2) (mem y!80 nu!2))))))
; nu!2 is a fixpoint, conversely
(assert (and (forall ((y!83 Sets) (x!37 Sets)) (! (or (mem y!83 nu!2) (not (single x!37)) (not (mem y!83 (app!1 (app!1 Moore.tie!1 x!37) x!37)))) :pattern ((mem y!83 (app!1 (app!1 Moore.tie!1 x!37) x!37))))) (forall ((y!83 Sets) (o!38 Sets) (f!69 Sets) (f!70 Sets)) (! (or (mem y!83 nu!2) (not (single o!38)) (not (mem f!69 (app!1 inh!1 I.Labelling!1))) (not (mem f!70 (app!1 inh!1 I.Labelling!1))) (not (mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70)))) (mem (i!41 f!69 f!70) (app!1 inh!1 I!1))) :pattern ((mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70)))))) (forall ((y!83 Sets) (o!38 Sets) (f!69 Sets) (f!70 Sets)) (! (or (mem y!83 nu!2) (not (single o!38)) (not (mem f!69 (app!1 inh!1 I.Labelling!1))) (not (mem f!70 (app!1 inh!1 I.Labelling!1))) (not (mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70)))) (mem (y!85 f!69 f!70) (app!1 (app!1 Moore.tie!1 (app!1 f!69 (i!41 f!69 f!70))) (app!1 f!70 (i!41 f!69 f!70))))) :pattern ((mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70)))))) (forall ((y!83 Sets) (o!38 Sets) (f!69 Sets) (f!70 Sets)) (! (or (mem y!83 nu!2) (not (single o!38)) (not (mem f!69 (app!1 inh!1 I.Labelling!1))) (not (mem f!70 (app!1 inh!1 I.Labelling!1))) (not (mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70)))) (not (mem (y!85 f!69 f!70) nu!2))) :pattern ((mem y!83 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!38) f!69)) (app!1 (app!1 machine!1 o!38) f!70))))))))
; An unrolling of nu!2
(assert (forall ((y!87 Sets)) (! (or (not (mem y!87 nu!2)) (mem y!87 unrolled!2)) :pattern ((mem y!87 unrolled!2)) :pattern ((mem y!87 nu!2)))))
; A named set
(assert (and (forall ((y!90 Sets)) (! (or (not (mem y!90 unrolled!1)) (mem (a!31 y!90) (app!1 inh!1 O!1))) :pattern ((mem y!90 unrolled!1)))) (forall ((y!90 Sets)) (! (or (not (mem y!90 unrolled!1)) (mem (a!32 y!90) (app!1 inh!1 I.Labelling!1))) :pattern ((mem y!90 unrolled!1)))) (forall ((y!90 Sets)) (! (or (not (mem y!90 unrolled!1)) (mem y!90 (app!1 (app!1 machine!1 (a!31 y!90)) (a!32 y!90)))) :pattern ((mem y!90 unrolled!1)))) (forall ((y!91 Sets) (a!29 Sets) (a!30 Sets)) (! (or (not (mem a!29 (app!1 inh!1 O!1))) (not (mem a!30 (app!1 inh!1 I.Labelling!1))) (not (mem y!91 (app!1 (app!1 machine!1 a!29) a!30))) (mem y!91 unrolled!1)) :pattern ((mem y!91 (app!1 (app!1 machine!1 a!29) a!30)))))))
; A named set
(assert (and (forall ((y!94 Sets)) (! (or (not (mem y!94 unrolled!2)) (and (single (x!42 y!94)) (mem y!94 (app!1 (app!1 Moore.tie!1 (x!42 y!94)) (x!42 y!94)))) (and (single (o!43 y!94)) (mem (f!79 y!94) (app!1 inh!1 I.Labelling!1)) (mem (f!80 y!94) (app!1 inh!1 I.Labelling!1)) (mem y!94 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 (o!43 y!94)) (f!79 y!94))) (app!1 (app!1 machine!1 (o!43 y!94)) (f!80 y!94)))))) :pattern ((mem y!94 unrolled!2)))) (forall ((y!95 Sets) (x!43 Sets)) (! (or (mem y!95 unrolled!2) (not (single x!43)) (not (mem y!95 (app!1 (app!1 Moore.tie!1 x!43) x!43)))) :pattern ((mem y!95 (app!1 (app!1 Moore.tie!1 x!43) x!43))))) (forall ((y!95 Sets) (o!44 Sets) (f!81 Sets) (f!82 Sets)) (! (or (mem y!95 unrolled!2) (not (single o!44)) (not (mem f!81 (app!1 inh!1 I.Labelling!1))) (not (mem f!82 (app!1 inh!1 I.Labelling!1))) (not (mem y!95 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!44) f!81)) (app!1 (app!1 machine!1 o!44) f!82))))) :pattern ((mem y!95 (app!1 (app!1 Moore.tie!1 (app!1 (app!1 machine!1 o!44) f!81)) (app!1 (app!1 machine!1 o!44) f!82))))))))
; app!1 is pointwise
(assert (forall ((y!96 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!96 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!35 y!96 A!1 A!2) A!1) (mem (a!36 y!96 A!1 A!2) A!2) (mem y!96 (app!1 (a!35 y!96 A!1 A!2) (a!36 y!96 A!1 A!2))))) :pattern ((mem y!96 (app!1 A!1 A!2))))))
(assert (forall ((y!96 Sets) (A!1 Sets) (A!2 Sets) (a!33 Sets) (a!34 Sets)) (! (or (not (mem a!33 A!1)) (not (mem a!34 A!2)) (not (mem y!96 (app!1 a!33 a!34))) (mem y!96 (app!1 A!1 A!2))) :pattern ((mem a!33 A!1) (mem a!34 A!2) (mem y!96 (app!1 A!1 A!2))) :pattern ((mem a!33 A!1) (mem a!34 A!2) (app!1 A!1 A!2) (mem y!96 (app!1 a!33 a!34))))))
(check-sat)
