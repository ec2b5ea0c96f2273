; Is Functions consistent?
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
(declare-fun Nat!1 () Sets)
(declare-fun plus!1 (Sets Sets) Sets)
(declare-fun Stream!1 () Sets)
(declare-fun from!1 (Sets) Sets)
(declare-fun zero!1 () Sets)
(declare-fun succ!1 (Sets) Sets)
(declare-fun mu!1 () Sets)
(declare-fun pred!1 (Sets) Sets)
(declare-fun more!1 (Sets Sets) Sets)
(declare-fun nu!1 () Sets)
(declare-fun first!1 (Sets) Sets)
(declare-fun rest!1 (Sets) Sets)
(declare-fun Stream.tie!1 (Sets Sets) Sets)
(declare-fun nu!2 () Sets)
(declare-fun Nat.fold1_succ!1 (Sets Sets) Sets)
(declare-fun rank!1 (Sets) Real)
(declare-fun rank!2 (Sets) Real)
(declare-fun rank!3 (Sets) Real)
(declare-fun s!46 (Sets) Sets)
(declare-fun a!17 (Sets) Sets)
(declare-fun a!22 (Sets) Sets)
(declare-fun a!23 (Sets) Sets)
(declare-fun x!37 (Sets) Sets)
(declare-fun n!73 (Sets) Sets)
(declare-fun s!51 (Sets) Sets)
(declare-fun s!52 (Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (inh!1 Sort!1)) :named Sort!2))
; [plus.Functional] rec plus : Nat * Nat -> Nat
(assert (! (forall ((x1!11 Sets) (x2!8 Sets)) (! (or (not (mem x1!11 (inh!1 Nat!1))) (not (mem x2!8 (inh!1 Nat!1))) (mem (plus!1 x1!11 x2!8) (inh!1 Nat!1))) :pattern ((plus!1 x1!11 x2!8)) :pattern ((mem x1!11 (inh!1 Nat!1)) (mem x2!8 (inh!1 Nat!1))))) :named plus.Functional!1))
; [from.Functional] corec from : Nat -> Stream
(assert (! (forall ((x1!13 Sets)) (! (or (not (mem x1!13 (inh!1 Nat!1))) (mem (from!1 x1!13) (inh!1 Stream!1))) :pattern ((from!1 x1!13)) :pattern ((mem x1!13 (inh!1 Nat!1))))) :named from.Functional!1))
; [Nat.Sort] Nat : Sort
(assert (! (mem Nat!1 (inh!1 Sort!1)) :named Nat.Sort!1))
; [zero.Functional] zero : Nat
(assert (! (mem zero!1 (inh!1 Nat!1)) :named zero.Functional!1))
; [succ.Functional] (forall n : Nat. succ n : Nat) /\ forall n. exists z. succ n = z
(assert (! (and (forall ((n!41 Sets)) (! (or (not (mem n!41 (inh!1 Nat!1))) (mem (succ!1 n!41) (inh!1 Nat!1))) :pattern ((succ!1 n!41)) :pattern ((mem n!41 (inh!1 Nat!1))))) (forall ((n!42 Sets)) (! (or (not (single n!42)) (single (succ!1 n!42))) :pattern ((succ!1 n!42)) :pattern ((single n!42))))) :named succ.Functional!1))
; [Nat.No Confusion.zero.succ] forall n. zero != succ n
(assert (! (forall ((n!44 Sets)) (! (or (not (single n!44)) (not (= (succ!1 n!44) zero!1))) :pattern ((succ!1 n!44)) :pattern ((single n!44)))) :named Nat.No_Confusion.zero.succ!1))
; [Nat.No Confusion.succ] forall n, n'. succ n = succ n' -> n = n'
(assert (! (forall ((n!47 Sets) (n!48 Sets)) (! (or (not (single n!47)) (not (single n!48)) (not (= (succ!1 n!47) (succ!1 n!48))) (= n!47 n!48)) :pattern ((succ!1 n!47) (succ!1 n!48)))) :named Nat.No_Confusion.succ!1))
; [Nat.No Junk] inh Nat = mu X. zero \/ succ X
(assert (! (= mu!1 (inh!1 Nat!1)) :named Nat.No_Junk!1))
; [pred.Functional] forall x : Nat. pred x = bottom \/ pred x : Nat
(assert (! (forall ((x!26 Sets) (y!35 Sets)) (! (or (not (mem x!26 (inh!1 Nat!1))) (not (mem y!35 (pred!1 x!26))) (mem (pred!1 x!26) (inh!1 Nat!1))) :pattern ((mem y!35 (pred!1 x!26))))) :named pred.Functional!1))
; [Nat.No Ambiguity.pred] pred zero = bottom /\ forall n. pred (succ n) = n
(assert (! (and (forall ((y!37 Sets)) (! (not (mem y!37 (pred!1 zero!1))) :pattern ((mem y!37 (pred!1 zero!1))))) (forall ((n!50 Sets)) (! (or (not (single n!50)) (= (pred!1 (succ!1 n!50)) n!50)) :pattern ((succ!1 n!50)) :pattern ((single n!50))))) :named Nat.No_Ambiguity.pred!1))
; [Stream.Sort] Stream : Sort
(assert (! (mem Stream!1 (inh!1 Sort!1)) :named Stream.Sort!1))
; [more.Functional] (forall n : Nat. forall s : Stream. more n s : Stream) /\ forall n, s. exists z. more n s = z
(assert (! (and (forall ((n!53 Sets) (s!34 Sets)) (! (or (not (mem n!53 (inh!1 Nat!1))) (not (mem s!34 (inh!1 Stream!1))) (mem (more!1 n!53 s!34) (inh!1 Stream!1))) :pattern ((more!1 n!53 s!34)) :pattern ((mem n!53 (inh!1 Nat!1)) (mem s!34 (inh!1 Stream!1))))) (forall ((n!54 Sets) (s!35 Sets)) (! (or (not (single n!54)) (not (single s!35)) (single (more!1 n!54 s!35))) :pattern ((more!1 n!54 s!35))))) :named more.Functional!1))
; [Stream.No Confusion.more] forall n, s, n', s'. more n s = more n' s' -> n = n' /\ s = s'
(assert (! (and (forall ((n!57 Sets) (s!38 Sets) (n!58 Sets) (s!39 Sets)) (! (or (not (single n!57)) (not (single s!38)) (not (single n!58)) (not (single s!39)) (not (= (more!1 n!57 s!38) (more!1 n!58 s!39))) (= n!57 n!58)) :pattern ((more!1 n!57 s!38) (more!1 n!58 s!39)))) (forall ((n!57 Sets) (s!38 Sets) (n!58 Sets) (s!39 Sets)) (! (or (not (single n!57)) (not (single s!38)) (not (single n!58)) (not (single s!39)) (not (= (more!1 n!57 s!38) (more!1 n!58 s!39))) (= s!38 s!39)) :pattern ((more!1 n!57 s!38) (more!1 n!58 s!39))))) :named Stream.No_Confusion.more!1))
; [Stream.No Cojunk] inh Stream = nu X. more (inh Nat) X
(assert (! (= nu!1 (inh!1 Stream!1)) :named Stream.No_Cojunk!1))
; [first.Functional] forall x : Stream. first x : Nat
(assert (! (forall ((x!28 Sets)) (! (or (not (mem x!28 (inh!1 Stream!1))) (mem (first!1 x!28) (inh!1 Nat!1))) :pattern ((first!1 x!28)) :pattern ((mem x!28 (inh!1 Stream!1))))) :named first.Functional!1))
; [Stream.No Ambiguity.first] forall n, s. first (more n s) = n
(assert (! (forall ((n!60 Sets) (s!41 Sets)) (! (or (not (single n!60)) (not (single s!41)) (= (first!1 (more!1 n!60 s!41)) n!60)) :pattern ((more!1 n!60 s!41)))) :named Stream.No_Ambiguity.first!1))
; [rest.Functional] forall x : Stream. rest x : Stream
(assert (! (forall ((x!30 Sets)) (! (or (not (mem x!30 (inh!1 Stream!1))) (mem (rest!1 x!30) (inh!1 Stream!1))) :pattern ((rest!1 x!30)) :pattern ((mem x!30 (inh!1 Stream!1))))) :named rest.Functional!1))
; [Stream.No Ambiguity.rest] forall n, s. rest (more n s) = s
(assert (! (forall ((n!62 Sets) (s!43 Sets)) (! (or (not (single n!62)) (not (single s!43)) (= s!43 (rest!1 (more!1 n!62 s!43)))) :pattern ((more!1 n!62 s!43)))) :named Stream.No_Ambiguity.rest!1))
; [Stream.tie.Functional] forall x, y. exists z. Stream.tie x y = z
(assert (! (forall ((x!32 Sets) (y!39 Sets)) (! (or (not (single x!32)) (not (single y!39)) (single (Stream.tie!1 x!32 y!39))) :pattern ((Stream.tie!1 x!32 y!39)))) :named Stream.tie.Functional!1))
; [Stream.Bisimulation] forall x, y : Stream. Stream.tie x y subset (nu R. (exists x. Stream.tie x x) \/ exists n, s, s'. Stream.tie (more n s) (more n s') /\ Stream.tie s s' subset R) -> x = y
(assert (! (and (forall ((x!34 Sets) (y!42 Sets)) (! (or (not (mem x!34 (inh!1 Stream!1))) (not (mem y!42 (inh!1 Stream!1))) (= x!34 y!42) (single (Stream.tie!1 x!34 y!42))) :pattern ((Stream.tie!1 x!34 y!42)) :pattern ((mem x!34 (inh!1 Stream!1)) (mem y!42 (inh!1 Stream!1))))) (forall ((x!34 Sets) (y!42 Sets)) (! (or (not (mem x!34 (inh!1 Stream!1))) (not (mem y!42 (inh!1 Stream!1))) (= x!34 y!42) (not (mem (Stream.tie!1 x!34 y!42) nu!2))) :pattern ((Stream.tie!1 x!34 y!42)) :pattern ((mem (Stream.tie!1 x!34 y!42) nu!2)) :pattern ((mem x!34 (inh!1 Stream!1)) (mem y!42 (inh!1 Stream!1)))))) :named Stream.Bisimulation!1))
; [Stream.Loop] forall n : Nat. exists s : Stream. s = more n s
(assert (! (and (forall ((n!64 Sets)) (! (or (not (mem n!64 (inh!1 Nat!1))) (mem (s!46 n!64) (inh!1 Stream!1))) :pattern ((mem n!64 (inh!1 Nat!1))))) (forall ((n!64 Sets)) (! (or (not (mem n!64 (inh!1 Nat!1))) (= (s!46 n!64) (more!1 n!64 (s!46 n!64)))) :pattern ((mem n!64 (inh!1 Nat!1)))))) :named Stream.Loop!1))
; [plus.Equation.1] plus zero n = n
(assert (! (forall ((n!66 Sets)) (! (or (not (mem n!66 (inh!1 Nat!1))) (= n!66 (plus!1 zero!1 n!66))) :pattern ((plus!1 zero!1 n!66)) :pattern ((mem n!66 (inh!1 Nat!1))))) :named plus.Equation.1!1))
; [plus.Equation.2] plus (succ m) n = succ (plus m n)
(assert (! (forall ((m!4 Sets) (n!68 Sets)) (! (or (not (mem m!4 (inh!1 Nat!1))) (not (mem n!68 (inh!1 Nat!1))) (= (succ!1 (plus!1 m!4 n!68)) (plus!1 (succ!1 m!4) n!68))) :pattern ((succ!1 (plus!1 m!4 n!68))) :pattern ((plus!1 (succ!1 m!4) n!68)) :pattern ((mem m!4 (inh!1 Nat!1)) (mem n!68 (inh!1 Nat!1))))) :named plus.Equation.2!1))
; [from.Equation.1] from n = more n (from (succ n))
(assert (! (forall ((n!70 Sets)) (! (or (not (mem n!70 (inh!1 Nat!1))) (= (from!1 n!70) (more!1 n!70 (from!1 (succ!1 n!70))))) :pattern ((succ!1 n!70)) :pattern ((mem n!70 (inh!1 Nat!1))))) :named from.Equation.1!1))
; [Nat.fold($1, succ).Functional] forall x1, x2 : Nat. Nat.fold($1, succ) x1 x2 : Nat
(assert (! (forall ((x1!15 Sets) (x2!10 Sets)) (! (or (not (mem x1!15 (inh!1 Nat!1))) (not (mem x2!10 (inh!1 Nat!1))) (mem (Nat.fold1_succ!1 x1!15 x2!10) (inh!1 Nat!1))) :pattern ((Nat.fold1_succ!1 x1!15 x2!10)) :pattern ((mem x1!15 (inh!1 Nat!1)) (mem x2!10 (inh!1 Nat!1))))) :named Nat.fold1_succ.Functional!1))
; [Nat.fold($1, succ).Equation.1] Nat.fold($1, succ) v1 zero = v1
(assert (! (forall ((v1!6 Sets)) (! (or (not (mem v1!6 (inh!1 Nat!1))) (= v1!6 (Nat.fold1_succ!1 v1!6 zero!1))) :pattern ((Nat.fold1_succ!1 v1!6 zero!1)) :pattern ((mem v1!6 (inh!1 Nat!1))))) :named Nat.fold1_succ.Equation.1!1))
; [Nat.fold($1, succ).Equation.2] Nat.fold($1, succ) v1 (succ x1) = succ (Nat.fold($1, succ) v1 x1)
(assert (! (forall ((v1!8 Sets) (x1!17 Sets)) (! (or (not (mem v1!8 (inh!1 Nat!1))) (not (mem x1!17 (inh!1 Nat!1))) (= (Nat.fold1_succ!1 v1!8 (succ!1 x1!17)) (succ!1 (Nat.fold1_succ!1 v1!8 x1!17)))) :pattern ((Nat.fold1_succ!1 v1!8 (succ!1 x1!17))) :pattern ((succ!1 (Nat.fold1_succ!1 v1!8 x1!17))) :pattern ((mem v1!8 (inh!1 Nat!1)) (mem x1!17 (inh!1 Nat!1))))) :named Nat.fold1_succ.Equation.2!1))
; mu!1 is a fixpoint
(assert (! (and (mem zero!1 mu!1) (forall ((a!14 Sets)) (! (or (not (mem a!14 mu!1)) (mem (succ!1 a!14) mu!1)) :pattern ((succ!1 a!14)) :pattern ((mem a!14 mu!1))))) :named step!1))
; mu!1 is reached in stages
(assert (! (and (forall ((y!45 Sets)) (! (or (not (mem y!45 mu!1)) (= zero!1 y!45) (mem (a!17 y!45) mu!1)) :pattern ((mem y!45 mu!1)))) (forall ((y!45 Sets)) (! (or (not (mem y!45 mu!1)) (= zero!1 y!45) (= (succ!1 (a!17 y!45)) y!45)) :pattern ((mem y!45 mu!1)))) (forall ((y!45 Sets)) (! (or (not (mem y!45 mu!1)) (= zero!1 y!45) (< (rank!1 (a!17 y!45)) (rank!1 y!45))) :pattern ((mem y!45 mu!1))))) :named step!2))
; nu!1 is a fixpoint
(assert (! (and (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (mem (a!22 y!47) (inh!1 Nat!1))) :pattern ((mem y!47 nu!1)))) (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (mem (a!23 y!47) nu!1)) :pattern ((mem y!47 nu!1)))) (forall ((y!47 Sets)) (! (or (not (mem y!47 nu!1)) (= (more!1 (a!22 y!47) (a!23 y!47)) y!47)) :pattern ((mem y!47 nu!1))))) :named step!3))
; nu!1 is reached in stages
(assert (! (and (forall ((a!26 Sets) (a!27 Sets)) (! (or (not (single (more!1 a!26 a!27))) (not (mem a!26 (inh!1 Nat!1))) (mem (more!1 a!26 a!27) nu!1) (not (mem a!27 nu!1))) :pattern ((more!1 a!26 a!27)) :pattern ((mem a!26 (inh!1 Nat!1)) (mem a!27 nu!1)))) (forall ((a!26 Sets) (a!27 Sets)) (! (or (not (single (more!1 a!26 a!27))) (not (single a!27)) (not (mem a!26 (inh!1 Nat!1))) (mem (more!1 a!26 a!27) nu!1) (< (rank!2 a!27) (rank!2 (more!1 a!26 a!27)))) :pattern ((more!1 a!26 a!27)) :pattern ((mem a!26 (inh!1 Nat!1)) (single a!27))))) :named step!4))
; nu!2 is a fixpoint
(assert (! (forall ((y!51 Sets)) (! (or (not (mem y!51 nu!2)) (and (single (x!37 y!51)) (= (Stream.tie!1 (x!37 y!51) (x!37 y!51)) y!51)) (and (single (n!73 y!51)) (single (s!51 y!51)) (single (s!52 y!51)) (= y!51 (Stream.tie!1 (more!1 (n!73 y!51) (s!51 y!51)) (more!1 (n!73 y!51) (s!52 y!51)))) (mem (Stream.tie!1 (s!51 y!51) (s!52 y!51)) nu!2))) :pattern ((mem y!51 nu!2)))) :named step!5))
; nu!2 is reached in stages
(assert (! (and (forall ((x!40 Sets)) (! (or (not (single x!40)) (mem (Stream.tie!1 x!40 x!40) nu!2)) :pattern ((Stream.tie!1 x!40 x!40)) :pattern ((single x!40)))) (forall ((n!76 Sets) (s!57 Sets) (s!58 Sets)) (! (or (not (single n!76)) (not (single s!57)) (not (single s!58)) (mem (Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58)) nu!2) (single (Stream.tie!1 s!57 s!58))) :pattern ((Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58))))) (forall ((n!76 Sets) (s!57 Sets) (s!58 Sets)) (! (or (not (single n!76)) (not (single s!57)) (not (single s!58)) (mem (Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58)) nu!2) (not (mem (Stream.tie!1 s!57 s!58) nu!2))) :pattern ((Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58))))) (forall ((n!76 Sets) (s!57 Sets) (s!58 Sets)) (! (or (not (single n!76)) (not (single s!57)) (not (single s!58)) (mem (Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58)) nu!2) (< (rank!3 (Stream.tie!1 s!57 s!58)) (rank!3 (Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58))))) :pattern ((Stream.tie!1 (more!1 n!76 s!57) (more!1 n!76 s!58)))))) :named step!6))
(check-sat)
