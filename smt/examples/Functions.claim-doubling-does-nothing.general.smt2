; Does Functions entail [Doubling Does Nothing] forall n : Nat. plus n n = n ?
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
(declare-fun Sort!1 () Sets)
(declare-fun inh!1 () Sets)
(declare-fun app!1 (Sets Sets) Sets)
(declare-fun Nat!1 () Sets)
(declare-fun plus!1 () Sets)
(declare-fun Stream!1 () Sets)
(declare-fun from!1 () Sets)
(declare-fun zero!1 () Sets)
(declare-fun succ!1 () Sets)
(declare-fun mu!1 () Sets)
(declare-fun pred!1 () Sets)
(declare-fun more!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun first!1 () Sets)
(declare-fun rest!1 () Sets)
(declare-fun Stream.tie!1 () Sets)
(declare-fun nu!2 () Sets)
(declare-fun Nat.fold1_succ!1 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun unrolled!2 () Sets)
(declare-fun unrolled!3 () Sets)
(declare-fun differs!4 (Sets) Sets)
(declare-fun differs!5 (Sets) Sets)
(declare-fun differs!9 (Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets) Sets)
(declare-fun differs!14 (Sets Sets Sets Sets) Sets)
(declare-fun differs!15 (Sets Sets Sets Sets) Sets)
(declare-fun y!55 (Sets Sets) Sets)
(declare-fun s!51 (Sets) Sets)
(declare-fun n!75 () Sets)
(declare-fun differs!19 () Sets)
(declare-fun a!20 () Sets)
(declare-fun a!26 (Sets) Sets)
(declare-fun a!31 (Sets) Sets)
(declare-fun a!32 (Sets) Sets)
(declare-fun x!38 (Sets) Sets)
(declare-fun n!78 (Sets) Sets)
(declare-fun s!56 (Sets) Sets)
(declare-fun s!57 (Sets) Sets)
(declare-fun y!77 (Sets Sets) Sets)
(declare-fun a!45 (Sets) Sets)
(declare-fun a!46 (Sets) Sets)
(declare-fun x!46 (Sets) Sets)
(declare-fun n!86 (Sets) Sets)
(declare-fun s!72 (Sets) Sets)
(declare-fun s!73 (Sets) Sets)
(declare-fun a!49 (Sets Sets Sets) Sets)
(declare-fun a!50 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [plus.Functional] rec plus : Nat * Nat -> Nat
(assert (! (forall ((x1!11 Sets) (x2!8 Sets)) (! (or (not (mem x1!11 (app!1 inh!1 Nat!1))) (not (mem x2!8 (app!1 inh!1 Nat!1))) (mem (app!1 (app!1 plus!1 x1!11) x2!8) (app!1 inh!1 Nat!1))) :pattern ((app!1 (app!1 plus!1 x1!11) x2!8)))) :named plus.Functional!1))
; [from.Functional] corec from : Nat -> Stream
(assert (! (forall ((x1!13 Sets)) (! (or (not (mem x1!13 (app!1 inh!1 Nat!1))) (mem (app!1 from!1 x1!13) (app!1 inh!1 Stream!1))) :pattern ((app!1 from!1 x1!13)) :pattern ((mem x1!13 (app!1 inh!1 Nat!1))))) :named from.Functional!1))
; [Nat.Sort] Nat : Sort
(assert (! (mem Nat!1 (app!1 inh!1 Sort!1)) :named Nat.Sort!1))
; [zero.Functional] zero : Nat
(assert (! (mem zero!1 (app!1 inh!1 Nat!1)) :named zero.Functional!1))
; [succ.Functional] (forall n : Nat. succ n : Nat) /\ forall n. exists z. succ n = z
(assert (! (and (forall ((n!43 Sets)) (! (or (not (mem n!43 (app!1 inh!1 Nat!1))) (mem (app!1 succ!1 n!43) (app!1 inh!1 Nat!1))) :pattern ((app!1 succ!1 n!43)))) (forall ((n!44 Sets)) (! (or (not (single n!44)) (single (app!1 succ!1 n!44))) :pattern ((app!1 succ!1 n!44))))) :named succ.Functional!1))
; [Nat.No Confusion.zero.succ] forall n. zero != succ n
(assert (! (and (forall ((n!46 Sets)) (! (or (not (single n!46)) (not (= zero!1 (app!1 succ!1 n!46)))) :pattern ((app!1 succ!1 n!46)))) (forall ((n!46 Sets)) (! (or (not (single n!46)) (and (mem (differs!4 n!46) zero!1) (not (mem (differs!4 n!46) (app!1 succ!1 n!46)))) (and (mem (differs!5 n!46) (app!1 succ!1 n!46)) (not (mem (differs!5 n!46) zero!1)))) :pattern ((app!1 succ!1 n!46))))) :named Nat.No_Confusion.zero.succ!1))
; [Nat.No Confusion.succ] forall n, n'. succ n = succ n' -> n = n'
(assert (! (and (forall ((n!49 Sets) (n!50 Sets)) (! (or (not (single n!49)) (not (single n!50)) (= n!49 n!50) (not (= (app!1 succ!1 n!49) (app!1 succ!1 n!50)))) :pattern ((app!1 succ!1 n!49) (app!1 succ!1 n!50)))) (forall ((n!49 Sets) (n!50 Sets)) (! (or (not (single n!49)) (not (single n!50)) (= n!49 n!50) (and (mem (differs!9 n!49 n!50) (app!1 succ!1 n!49)) (not (mem (differs!9 n!49 n!50) (app!1 succ!1 n!50)))) (and (mem (differs!10 n!50 n!49) (app!1 succ!1 n!50)) (not (mem (differs!10 n!50 n!49) (app!1 succ!1 n!49))))) :pattern ((app!1 succ!1 n!49) (app!1 succ!1 n!50))))) :named Nat.No_Confusion.succ!1))
; [Nat.No Junk] inh Nat = mu X. zero \/ succ X
(assert (! (= (app!1 inh!1 Nat!1) mu!1) :named Nat.No_Junk!1))
; [pred.Functional] forall x : Nat. pred x = bottom \/ pred x : Nat
(assert (! (forall ((x!27 Sets) (y!46 Sets)) (! (or (not (mem x!27 (app!1 inh!1 Nat!1))) (not (mem y!46 (app!1 pred!1 x!27))) (mem (app!1 pred!1 x!27) (app!1 inh!1 Nat!1))) :pattern ((mem y!46 (app!1 pred!1 x!27))))) :named pred.Functional!1))
; [Nat.No Ambiguity.pred] pred zero = bottom /\ forall n. pred (succ n) = n
(assert (! (and (forall ((y!48 Sets)) (! (not (mem y!48 (app!1 pred!1 zero!1))) :pattern ((mem y!48 (app!1 pred!1 zero!1))))) (forall ((n!52 Sets)) (! (or (not (single n!52)) (= (app!1 pred!1 (app!1 succ!1 n!52)) n!52)) :pattern ((app!1 succ!1 n!52))))) :named Nat.No_Ambiguity.pred!1))
; [Stream.Sort] Stream : Sort
(assert (! (mem Stream!1 (app!1 inh!1 Sort!1)) :named Stream.Sort!1))
; [more.Functional] (forall n : Nat. forall s : Stream. more n s : Stream) /\ forall n, s. exists z. more n s = z
(assert (! (and (forall ((n!55 Sets) (s!39 Sets)) (! (or (not (mem n!55 (app!1 inh!1 Nat!1))) (not (mem s!39 (app!1 inh!1 Stream!1))) (mem (app!1 (app!1 more!1 n!55) s!39) (app!1 inh!1 Stream!1))) :pattern ((app!1 (app!1 more!1 n!55) s!39)))) (forall ((n!56 Sets) (s!40 Sets)) (! (or (not (single n!56)) (not (single s!40)) (single (app!1 (app!1 more!1 n!56) s!40))) :pattern ((app!1 (app!1 more!1 n!56) s!40))))) :named more.Functional!1))
; [Stream.No Confusion.more] forall n, s, n', s'. more n s = more n' s' -> n = n' /\ s = s'
(assert (! (forall ((n!59 Sets) (s!43 Sets) (n!60 Sets) (s!44 Sets)) (! (or (not (single n!59)) (not (single s!43)) (not (single n!60)) (not (single s!44)) (and (not (= (app!1 (app!1 more!1 n!59) s!43) (app!1 (app!1 more!1 n!60) s!44))) (or (and (mem (differs!14 n!59 s!43 n!60 s!44) (app!1 (app!1 more!1 n!59) s!43)) (not (mem (differs!14 n!59 s!43 n!60 s!44) (app!1 (app!1 more!1 n!60) s!44)))) (and (mem (differs!15 n!60 s!44 n!59 s!43) (app!1 (app!1 more!1 n!60) s!44)) (not (mem (differs!15 n!60 s!44 n!59 s!43) (app!1 (app!1 more!1 n!59) s!43)))))) (and (= n!59 n!60) (= s!43 s!44))) :pattern ((app!1 (app!1 more!1 n!59) s!43) (app!1 (app!1 more!1 n!60) s!44)))) :named Stream.No_Confusion.more!1))
; [Stream.No Cojunk] inh Stream = nu X. more (inh Nat) X
(assert (! (= (app!1 inh!1 Stream!1) nu!1) :named Stream.No_Cojunk!1))
; [first.Functional] forall x : Stream. first x : Nat
(assert (! (forall ((x!29 Sets)) (! (or (not (mem x!29 (app!1 inh!1 Stream!1))) (mem (app!1 first!1 x!29) (app!1 inh!1 Nat!1))) :pattern ((app!1 first!1 x!29)) :pattern ((mem x!29 (app!1 inh!1 Stream!1))))) :named first.Functional!1))
; [Stream.No Ambiguity.first] forall n, s. first (more n s) = n
(assert (! (forall ((n!62 Sets) (s!46 Sets)) (! (or (not (single n!62)) (not (single s!46)) (= n!62 (app!1 first!1 (app!1 (app!1 more!1 n!62) s!46)))) :pattern ((app!1 (app!1 more!1 n!62) s!46)))) :named Stream.No_Ambiguity.first!1))
; [rest.Functional] forall x : Stream. rest x : Stream
(assert (! (forall ((x!31 Sets)) (! (or (not (mem x!31 (app!1 inh!1 Stream!1))) (mem (app!1 rest!1 x!31) (app!1 inh!1 Stream!1))) :pattern ((app!1 rest!1 x!31)))) :named rest.Functional!1))
; [Stream.No Ambiguity.rest] forall n, s. rest (more n s) = s
(assert (! (forall ((n!64 Sets) (s!48 Sets)) (! (or (not (single n!64)) (not (single s!48)) (= s!48 (app!1 rest!1 (app!1 (app!1 more!1 n!64) s!48)))) :pattern ((app!1 (app!1 more!1 n!64) s!48)))) :named Stream.No_Ambiguity.rest!1))
; [Stream.tie.Functional] forall x, y. exists z. Stream.tie x y = z
(assert (! (forall ((x!33 Sets) (y!50 Sets)) (! (or (not (single x!33)) (not (single y!50)) (single (app!1 (app!1 Stream.tie!1 x!33) y!50))) :pattern ((app!1 (app!1 Stream.tie!1 x!33) y!50)))) :named Stream.tie.Functional!1))
; [Stream.Bisimulation] forall x, y : Stream. Stream.tie x y subset (nu R. (exists x. Stream.tie x x) \/ exists n, s, s'. Stream.tie (more n s) (more n s') /\ Stream.tie s s' subset R) -> x = y
(assert (! (and (forall ((x!35 Sets) (y!53 Sets)) (! (or (not (mem x!35 (app!1 inh!1 Stream!1))) (not (mem y!53 (app!1 inh!1 Stream!1))) (= x!35 y!53) (mem (y!55 x!35 y!53) (app!1 (app!1 Stream.tie!1 x!35) y!53))) :pattern ((app!1 (app!1 Stream.tie!1 x!35) y!53)))) (forall ((x!35 Sets) (y!53 Sets)) (! (or (not (mem x!35 (app!1 inh!1 Stream!1))) (not (mem y!53 (app!1 inh!1 Stream!1))) (= x!35 y!53) (not (mem (y!55 x!35 y!53) nu!2))) :pattern ((mem x!35 (app!1 inh!1 Stream!1)) (mem y!53 (app!1 inh!1 Stream!1)))))) :named Stream.Bisimulation!1))
; [Stream.Loop] forall n : Nat. exists s : Stream. s = more n s
(assert (! (and (forall ((n!66 Sets)) (! (or (not (mem n!66 (app!1 inh!1 Nat!1))) (mem (s!51 n!66) (app!1 inh!1 Stream!1))) :pattern ((mem n!66 (app!1 inh!1 Nat!1))))) (forall ((n!66 Sets)) (! (or (not (mem n!66 (app!1 inh!1 Nat!1))) (= (app!1 (app!1 more!1 n!66) (s!51 n!66)) (s!51 n!66))) :pattern ((app!1 more!1 n!66)) :pattern ((mem n!66 (app!1 inh!1 Nat!1)))))) :named Stream.Loop!1))
; [plus.Equation.1] plus zero n = n
(assert (! (forall ((n!68 Sets)) (! (or (not (mem n!68 (app!1 inh!1 Nat!1))) (= n!68 (app!1 (app!1 plus!1 zero!1) n!68))) :pattern ((app!1 (app!1 plus!1 zero!1) n!68)) :pattern ((mem n!68 (app!1 inh!1 Nat!1))))) :named plus.Equation.1!1))
; [plus.Equation.2] plus (succ m) n = succ (plus m n)
(assert (! (forall ((m!4 Sets) (n!70 Sets)) (! (or (not (mem m!4 (app!1 inh!1 Nat!1))) (not (mem n!70 (app!1 inh!1 Nat!1))) (= (app!1 (app!1 plus!1 (app!1 succ!1 m!4)) n!70) (app!1 succ!1 (app!1 (app!1 plus!1 m!4) n!70)))) :pattern ((app!1 (app!1 plus!1 (app!1 succ!1 m!4)) n!70)) :pattern ((app!1 succ!1 (app!1 (app!1 plus!1 m!4) n!70))))) :named plus.Equation.2!1))
; [from.Equation.1] from n = more n (from (succ n))
(assert (! (forall ((n!72 Sets)) (! (or (not (mem n!72 (app!1 inh!1 Nat!1))) (= (app!1 (app!1 more!1 n!72) (app!1 from!1 (app!1 succ!1 n!72))) (app!1 from!1 n!72))) :pattern ((app!1 more!1 n!72)) :pattern ((app!1 succ!1 n!72)) :pattern ((mem n!72 (app!1 inh!1 Nat!1))))) :named from.Equation.1!1))
; [Nat.fold($1, succ).Functional] forall x1, x2 : Nat. Nat.fold($1, succ) x1 x2 : Nat
(assert (! (forall ((x1!15 Sets) (x2!10 Sets)) (! (or (not (mem x1!15 (app!1 inh!1 Nat!1))) (not (mem x2!10 (app!1 inh!1 Nat!1))) (mem (app!1 (app!1 Nat.fold1_succ!1 x1!15) x2!10) (app!1 inh!1 Nat!1))) :pattern ((app!1 (app!1 Nat.fold1_succ!1 x1!15) x2!10)))) :named Nat.fold1_succ.Functional!1))
; [Nat.fold($1, succ).Equation.1] Nat.fold($1, succ) v1 zero = v1
(assert (! (forall ((v1!6 Sets)) (! (or (not (mem v1!6 (app!1 inh!1 Nat!1))) (= v1!6 (app!1 (app!1 Nat.fold1_succ!1 v1!6) zero!1))) :pattern ((app!1 Nat.fold1_succ!1 v1!6)) :pattern ((mem v1!6 (app!1 inh!1 Nat!1))))) :named Nat.fold1_succ.Equation.1!1))
; [Nat.fold($1, succ).Equation.2] Nat.fold($1, succ) v1 (succ x1) = succ (Nat.fold($1, succ) v1 x1)
(assert (! (forall ((v1!8 Sets) (x1!17 Sets)) (! (or (not (mem v1!8 (app!1 inh!1 Nat!1))) (not (mem x1!17 (app!1 inh!1 Nat!1))) (= (app!1 (app!1 Nat.fold1_succ!1 v1!8) (app!1 succ!1 x1!17)) (app!1 succ!1 (app!1 (app!1 Nat.fold1_succ!1 v1!8) x1!17)))) :pattern ((app!1 (app!1 Nat.fold1_succ!1 v1!8) (app!1 succ!1 x1!17))) :pattern ((app!1 succ!1 (app!1 (app!1 Nat.fold1_succ!1 v1!8) x1!17))))) :named Nat.fold1_succ.Equation.2!1))
; The claim fails
(assert (! (and (mem n!75 (app!1 inh!1 Nat!1)) (not (= (app!1 (app!1 plus!1 n!75) n!75) n!75)) (or (and (mem differs!19 (app!1 (app!1 plus!1 n!75) n!75)) (not (= n!75 differs!19))) (and (single n!75) (not (mem n!75 (app!1 (app!1 plus!1 n!75) n!75))))) (or (not (mem n!75 mu!1)) (mem n!75 zero!1) (and (mem a!20 mu!1) (mem n!75 (app!1 succ!1 a!20)) (or (not (mem a!20 (app!1 inh!1 Nat!1))) (= (app!1 (app!1 plus!1 a!20) a!20) a!20))))) :named claim!1))
; mu!1 is a fixpoint
(assert (and (forall ((y!57 Sets)) (! (or (mem y!57 mu!1) (not (mem y!57 zero!1))) :pattern ((mem y!57 mu!1)) :pattern ((mem y!57 zero!1)))) (forall ((y!57 Sets) (a!23 Sets)) (! (or (mem y!57 mu!1) (not (mem a!23 mu!1)) (not (mem y!57 (app!1 succ!1 a!23)))) :pattern ((mem y!57 (app!1 succ!1 a!23)))))))
; mu!1 is a fixpoint, conversely
(assert (and (forall ((y!59 Sets)) (! (or (not (mem y!59 mu!1)) (mem y!59 zero!1) (mem (a!26 y!59) mu!1)) :pattern ((mem y!59 zero!1)))) (forall ((y!59 Sets)) (! (or (not (mem y!59 mu!1)) (mem y!59 zero!1) (mem y!59 (app!1 succ!1 (a!26 y!59)))) :pattern ((mem y!59 zero!1)) :pattern ((mem y!59 mu!1))))))
; An unrolling of mu!1
(assert (forall ((y!61 Sets)) (! (or (not (mem y!61 unrolled!1)) (mem y!61 mu!1)) :pattern ((mem y!61 mu!1)) :pattern ((mem y!61 unrolled!1)))))
; nu!1 is a fixpoint
(assert (and (forall ((y!63 Sets)) (! (or (not (mem y!63 nu!1)) (mem (a!31 y!63) (app!1 inh!1 Nat!1))) :pattern ((mem y!63 nu!1)))) (forall ((y!63 Sets)) (! (or (not (mem y!63 nu!1)) (mem (a!32 y!63) nu!1)) :pattern ((mem y!63 nu!1)))) (forall ((y!63 Sets)) (! (or (not (mem y!63 nu!1)) (mem y!63 (app!1 (app!1 more!1 (a!31 y!63)) (a!32 y!63)))) :pattern ((mem y!63 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (forall ((y!65 Sets) (a!35 Sets) (a!36 Sets)) (! (or (not (mem a!35 (app!1 inh!1 Nat!1))) (not (mem a!36 nu!1)) (not (mem y!65 (app!1 (app!1 more!1 a!35) a!36))) (mem y!65 nu!1)) :pattern ((mem y!65 (app!1 (app!1 more!1 a!35) a!36))))))
; An unrolling of nu!1
(assert (forall ((y!67 Sets)) (! (or (not (mem y!67 nu!1)) (mem y!67 unrolled!2)) :pattern ((mem y!67 unrolled!2)) :pattern ((mem y!67 nu!1)))))
; nu!2 is a fixpoint
(assert (and (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (n!78 y!70)) (single (x!38 y!70))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (n!78 y!70)) (mem y!70 (app!1 (app!1 Stream.tie!1 (x!38 y!70)) (x!38 y!70)))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (s!56 y!70)) (single (x!38 y!70))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (s!56 y!70)) (mem y!70 (app!1 (app!1 Stream.tie!1 (x!38 y!70)) (x!38 y!70)))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (s!57 y!70)) (single (x!38 y!70))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (single (s!57 y!70)) (mem y!70 (app!1 (app!1 Stream.tie!1 (x!38 y!70)) (x!38 y!70)))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (mem y!70 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 (n!78 y!70)) (s!56 y!70))) (app!1 (app!1 more!1 (n!78 y!70)) (s!57 y!70)))) (single (x!38 y!70))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets)) (! (or (not (mem y!70 nu!2)) (mem y!70 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 (n!78 y!70)) (s!56 y!70))) (app!1 (app!1 more!1 (n!78 y!70)) (s!57 y!70)))) (mem y!70 (app!1 (app!1 Stream.tie!1 (x!38 y!70)) (x!38 y!70)))) :pattern ((mem y!70 nu!2)))) (forall ((y!70 Sets) (y!72 Sets)) (! (or (not (mem y!70 nu!2)) (not (mem y!72 (app!1 (app!1 Stream.tie!1 (s!56 y!70)) (s!57 y!70)))) (mem y!72 nu!2) (single (x!38 y!70))) :pattern ((mem y!70 nu!2) (mem y!72 nu!2)))) (forall ((y!70 Sets) (y!72 Sets)) (! (or (not (mem y!70 nu!2)) (not (mem y!72 (app!1 (app!1 Stream.tie!1 (s!56 y!70)) (s!57 y!70)))) (mem y!72 nu!2) (mem y!70 (app!1 (app!1 Stream.tie!1 (x!38 y!70)) (x!38 y!70)))) :pattern ((mem y!70 nu!2) (mem y!72 nu!2))))))
; nu!2 is a fixpoint, conversely
(assert (and (forall ((y!75 Sets) (x!41 Sets)) (! (or (mem y!75 nu!2) (not (single x!41)) (not (mem y!75 (app!1 (app!1 Stream.tie!1 x!41) x!41)))) :pattern ((mem y!75 (app!1 (app!1 Stream.tie!1 x!41) x!41))))) (forall ((y!75 Sets) (n!81 Sets) (s!62 Sets) (s!63 Sets)) (! (or (mem y!75 nu!2) (not (single n!81)) (not (single s!62)) (not (single s!63)) (not (mem y!75 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!81) s!62)) (app!1 (app!1 more!1 n!81) s!63)))) (mem (y!77 s!62 s!63) (app!1 (app!1 Stream.tie!1 s!62) s!63))) :pattern ((mem y!75 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!81) s!62)) (app!1 (app!1 more!1 n!81) s!63)))))) (forall ((y!75 Sets) (n!81 Sets) (s!62 Sets) (s!63 Sets)) (! (or (mem y!75 nu!2) (not (single n!81)) (not (single s!62)) (not (single s!63)) (not (mem y!75 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!81) s!62)) (app!1 (app!1 more!1 n!81) s!63)))) (not (mem (y!77 s!62 s!63) nu!2))) :pattern ((mem y!75 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!81) s!62)) (app!1 (app!1 more!1 n!81) s!63))))))))
; An unrolling of nu!2
(assert (forall ((y!79 Sets)) (! (or (not (mem y!79 nu!2)) (mem y!79 unrolled!3)) :pattern ((mem y!79 unrolled!3)) :pattern ((mem y!79 nu!2)))))
; A named set
(assert (and (forall ((y!82 Sets)) (! (or (not (mem y!82 unrolled!1)) (mem y!82 zero!1)) :pattern ((mem y!82 zero!1)) :pattern ((mem y!82 unrolled!1)))) (forall ((y!83 Sets)) (! (or (not (mem y!83 zero!1)) (mem y!83 unrolled!1)) :pattern ((mem y!83 unrolled!1)) :pattern ((mem y!83 zero!1))))))
; A named set
(assert (and (forall ((y!86 Sets)) (! (or (not (mem y!86 unrolled!2)) (single (a!46 y!86))) :pattern ((mem y!86 unrolled!2)))) (forall ((y!86 Sets)) (! (or (not (mem y!86 unrolled!2)) (mem (a!45 y!86) (app!1 inh!1 Nat!1))) :pattern ((mem y!86 unrolled!2)))) (forall ((y!86 Sets)) (! (or (not (mem y!86 unrolled!2)) (mem y!86 (app!1 (app!1 more!1 (a!45 y!86)) (a!46 y!86)))) :pattern ((mem y!86 unrolled!2)))) (forall ((y!87 Sets) (a!43 Sets) (a!44 Sets)) (! (or (not (single a!44)) (not (mem a!43 (app!1 inh!1 Nat!1))) (not (mem y!87 (app!1 (app!1 more!1 a!43) a!44))) (mem y!87 unrolled!2)) :pattern ((mem y!87 (app!1 (app!1 more!1 a!43) a!44)))))))
; A named set
(assert (and (forall ((y!90 Sets)) (! (or (not (mem y!90 unrolled!3)) (and (single (x!46 y!90)) (mem y!90 (app!1 (app!1 Stream.tie!1 (x!46 y!90)) (x!46 y!90)))) (and (single (n!86 y!90)) (single (s!72 y!90)) (single (s!73 y!90)) (mem y!90 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 (n!86 y!90)) (s!72 y!90))) (app!1 (app!1 more!1 (n!86 y!90)) (s!73 y!90)))))) :pattern ((mem y!90 unrolled!3)))) (forall ((y!91 Sets) (x!47 Sets)) (! (or (mem y!91 unrolled!3) (not (single x!47)) (not (mem y!91 (app!1 (app!1 Stream.tie!1 x!47) x!47)))) :pattern ((mem y!91 (app!1 (app!1 Stream.tie!1 x!47) x!47))))) (forall ((y!91 Sets) (n!87 Sets) (s!74 Sets) (s!75 Sets)) (! (or (mem y!91 unrolled!3) (not (single n!87)) (not (single s!74)) (not (single s!75)) (not (mem y!91 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!87) s!74)) (app!1 (app!1 more!1 n!87) s!75))))) :pattern ((mem y!91 (app!1 (app!1 Stream.tie!1 (app!1 (app!1 more!1 n!87) s!74)) (app!1 (app!1 more!1 n!87) s!75))))))))
; app!1 is pointwise
(assert (forall ((y!92 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!92 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!49 y!92 A!1 A!2) A!1) (mem (a!50 y!92 A!1 A!2) A!2) (mem y!92 (app!1 (a!49 y!92 A!1 A!2) (a!50 y!92 A!1 A!2))))) :pattern ((mem y!92 (app!1 A!1 A!2))))))
(assert (forall ((y!92 Sets) (A!1 Sets) (A!2 Sets) (a!47 Sets) (a!48 Sets)) (! (or (not (mem a!47 A!1)) (not (mem a!48 A!2)) (not (mem y!92 (app!1 a!47 a!48))) (mem y!92 (app!1 A!1 A!2))) :pattern ((mem a!47 A!1) (mem a!48 A!2) (mem y!92 (app!1 A!1 A!2))) :pattern ((mem a!47 A!1) (mem a!48 A!2) (app!1 A!1 A!2) (mem y!92 (app!1 a!47 a!48))))))
(check-sat)
