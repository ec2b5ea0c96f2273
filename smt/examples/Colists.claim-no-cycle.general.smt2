; Does Colists entail [No Cycle] forall e : E. forall l : Colist. cons e l != l ?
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
(declare-fun E!1 () Sets)
(declare-fun Colist!1 () Sets)
(declare-fun nil!1 () Sets)
(declare-fun cons!1 () Sets)
(declare-fun nu!1 () Sets)
(declare-fun head!1 () Sets)
(declare-fun tail!1 () Sets)
(declare-fun Colist.tie!1 () Sets)
(declare-fun nu!2 () Sets)
(declare-fun unrolled!1 () Sets)
(declare-fun unrolled!2 () Sets)
(declare-fun differs!4 (Sets Sets) Sets)
(declare-fun differs!5 (Sets Sets) Sets)
(declare-fun differs!9 (Sets Sets Sets Sets) Sets)
(declare-fun differs!10 (Sets Sets Sets Sets) Sets)
(declare-fun y!55 (Sets Sets) Sets)
(declare-fun s!4 (Sets) Sets)
(declare-fun e!41 () Sets)
(declare-fun l!5 () Sets)
(declare-fun a!11 (Sets) Sets)
(declare-fun a!12 (Sets) Sets)
(declare-fun x!26 (Sets) Sets)
(declare-fun e!44 (Sets) Sets)
(declare-fun c!57 (Sets) Sets)
(declare-fun c!58 (Sets) Sets)
(declare-fun y!71 (Sets Sets) Sets)
(declare-fun a!27 (Sets) Sets)
(declare-fun a!28 (Sets) Sets)
(declare-fun x!34 (Sets) Sets)
(declare-fun e!52 (Sets) Sets)
(declare-fun c!73 (Sets) Sets)
(declare-fun c!74 (Sets) Sets)
(declare-fun a!33 (Sets Sets Sets) Sets)
(declare-fun a!34 (Sets Sets Sets) Sets)
; [Sort] Sort : Sort
(assert (! (mem Sort!1 (app!1 inh!1 Sort!1)) :named Sort!2))
; [E.Sort] sorts E
(assert (! (mem E!1 (app!1 inh!1 Sort!1)) :named E.Sort!1))
; [Colist.Sort] Colist : Sort
(assert (! (mem Colist!1 (app!1 inh!1 Sort!1)) :named Colist.Sort!1))
; [nil.Functional] nil : Colist
(assert (! (mem nil!1 (app!1 inh!1 Colist!1)) :named nil.Functional!1))
; [cons.Functional] (forall e : E. forall c : Colist. cons e c : Colist) /\ forall e, c. exists z. cons e c = z
(assert (! (and (forall ((e!25 Sets) (c!41 Sets)) (! (or (not (mem e!25 (app!1 inh!1 E!1))) (not (mem c!41 (app!1 inh!1 Colist!1))) (mem (app!1 (app!1 cons!1 e!25) c!41) (app!1 inh!1 Colist!1))) :pattern ((app!1 (app!1 cons!1 e!25) c!41)))) (forall ((e!26 Sets) (c!42 Sets)) (! (or (not (single e!26)) (not (single c!42)) (single (app!1 (app!1 cons!1 e!26) c!42))) :pattern ((app!1 (app!1 cons!1 e!26) c!42))))) :named cons.Functional!1))
; [Colist.No Confusion.nil.cons] forall e, c. nil != cons e c
(assert (! (and (forall ((e!28 Sets) (c!44 Sets)) (! (or (not (single e!28)) (not (single c!44)) (not (= nil!1 (app!1 (app!1 cons!1 e!28) c!44)))) :pattern ((app!1 (app!1 cons!1 e!28) c!44)))) (forall ((e!28 Sets) (c!44 Sets)) (! (or (not (single e!28)) (not (single c!44)) (and (mem (differs!4 e!28 c!44) nil!1) (not (mem (differs!4 e!28 c!44) (app!1 (app!1 cons!1 e!28) c!44)))) (and (mem (differs!5 e!28 c!44) (app!1 (app!1 cons!1 e!28) c!44)) (not (mem (differs!5 e!28 c!44) nil!1)))) :pattern ((app!1 (app!1 cons!1 e!28) c!44))))) :named Colist.No_Confusion.nil.cons!1))
; [Colist.No Confusion.cons] forall e, c, e', c'. cons e c = cons e' c' -> e = e' /\ c = c'
(assert (! (forall ((e!31 Sets) (c!47 Sets) (e!32 Sets) (c!48 Sets)) (! (or (not (single e!31)) (not (single c!47)) (not (single e!32)) (not (single c!48)) (and (not (= (app!1 (app!1 cons!1 e!31) c!47) (app!1 (app!1 cons!1 e!32) c!48))) (or (and (mem (differs!9 e!31 c!47 e!32 c!48) (app!1 (app!1 cons!1 e!31) c!47)) (not (mem (differs!9 e!31 c!47 e!32 c!48) (app!1 (app!1 cons!1 e!32) c!48)))) (and (mem (differs!10 e!32 c!48 e!31 c!47) (app!1 (app!1 cons!1 e!32) c!48)) (not (mem (differs!10 e!32 c!48 e!31 c!47) (app!1 (app!1 cons!1 e!31) c!47)))))) (and (= e!31 e!32) (= c!47 c!48))) :pattern ((app!1 (app!1 cons!1 e!31) c!47) (app!1 (app!1 cons!1 e!32) c!48)))) :named Colist.No_Confusion.cons!1))
; [Colist.No Cojunk] inh Colist = nu X. nil \/ cons (inh E) X
(assert (! (= (app!1 inh!1 Colist!1) nu!1) :named Colist.No_Cojunk!1))
; [head.Functional] forall x : Colist. head x = bottom \/ head x : E
(assert (! (forall ((x!17 Sets) (y!42 Sets)) (! (or (not (mem x!17 (app!1 inh!1 Colist!1))) (not (mem y!42 (app!1 head!1 x!17))) (mem (app!1 head!1 x!17) (app!1 inh!1 E!1))) :pattern ((mem y!42 (app!1 head!1 x!17))))) :named head.Functional!1))
; [Colist.No Ambiguity.head] head nil = bottom /\ forall e, c. head (cons e c) = e
(assert (! (and (forall ((y!44 Sets)) (! (not (mem y!44 (app!1 head!1 nil!1))) :pattern ((mem y!44 (app!1 head!1 nil!1))))) (forall ((e!34 Sets) (c!50 Sets)) (! (or (not (single e!34)) (not (single c!50)) (= (app!1 head!1 (app!1 (app!1 cons!1 e!34) c!50)) e!34)) :pattern ((app!1 (app!1 cons!1 e!34) c!50))))) :named Colist.No_Ambiguity.head!1))
; [tail.Functional] forall x : Colist. tail x = bottom \/ tail x : Colist
(assert (! (forall ((x!19 Sets) (y!46 Sets)) (! (or (not (mem x!19 (app!1 inh!1 Colist!1))) (not (mem y!46 (app!1 tail!1 x!19))) (mem (app!1 tail!1 x!19) (app!1 inh!1 Colist!1))) :pattern ((mem y!46 (app!1 tail!1 x!19))))) :named tail.Functional!1))
; [Colist.No Ambiguity.tail] tail nil = bottom /\ forall e, c. tail (cons e c) = c
(assert (! (and (forall ((y!48 Sets)) (! (not (mem y!48 (app!1 tail!1 nil!1))) :pattern ((mem y!48 (app!1 tail!1 nil!1))))) (forall ((e!36 Sets) (c!52 Sets)) (! (or (not (single e!36)) (not (single c!52)) (= (app!1 tail!1 (app!1 (app!1 cons!1 e!36) c!52)) c!52)) :pattern ((app!1 (app!1 cons!1 e!36) c!52))))) :named Colist.No_Ambiguity.tail!1))
; [Colist.tie.Functional] forall x, y. exists z. Colist.tie x y = z
(assert (! (forall ((x!21 Sets) (y!50 Sets)) (! (or (not (single x!21)) (not (single y!50)) (single (app!1 (app!1 Colist.tie!1 x!21) y!50))) :pattern ((app!1 (app!1 Colist.tie!1 x!21) y!50)))) :named Colist.tie.Functional!1))
; [Colist.Bisimulation] forall x, y : Colist. Colist.tie x y subset (nu R. (exists x. Colist.tie x x) \/ Colist.tie nil nil \/ exists e, c, c'. Colist.tie (cons e c) (cons e c') /\ Colist.tie c c' subset R) -> x = y
(assert (! (and (forall ((x!23 Sets) (y!53 Sets)) (! (or (not (mem x!23 (app!1 inh!1 Colist!1))) (not (mem y!53 (app!1 inh!1 Colist!1))) (= x!23 y!53) (mem (y!55 x!23 y!53) (app!1 (app!1 Colist.tie!1 x!23) y!53))) :pattern ((app!1 (app!1 Colist.tie!1 x!23) y!53)))) (forall ((x!23 Sets) (y!53 Sets)) (! (or (not (mem x!23 (app!1 inh!1 Colist!1))) (not (mem y!53 (app!1 inh!1 Colist!1))) (= x!23 y!53) (not (mem (y!55 x!23 y!53) nu!2))) :pattern ((mem x!23 (app!1 inh!1 Colist!1)) (mem y!53 (app!1 inh!1 Colist!1)))))) :named Colist.Bisimulation!1))
; [Colist.Loop] forall e : E. exists s : Colist. s = cons e s
(assert (! (and (forall ((e!38 Sets)) (! (or (not (mem e!38 (app!1 inh!1 E!1))) (mem (s!4 e!38) (app!1 inh!1 Colist!1))) :pattern ((mem e!38 (app!1 inh!1 E!1))))) (forall ((e!38 Sets)) (! (or (not (mem e!38 (app!1 inh!1 E!1))) (= (s!4 e!38) (app!1 (app!1 cons!1 e!38) (s!4 e!38)))) :pattern ((app!1 cons!1 e!38)) :pattern ((mem e!38 (app!1 inh!1 E!1)))))) :named Colist.Loop!1))
; The claim fails
(assert (! (and (mem e!41 (app!1 inh!1 E!1)) (mem l!5 (app!1 inh!1 Colist!1)) (= l!5 (app!1 (app!1 cons!1 e!41) l!5))) :named claim!1))
; nu!1 is a fixpoint
(assert (and (forall ((y!57 Sets)) (! (or (not (mem y!57 nu!1)) (mem y!57 nil!1) (mem (a!11 y!57) (app!1 inh!1 E!1))) :pattern ((mem y!57 nil!1)) :pattern ((mem y!57 nu!1)))) (forall ((y!57 Sets)) (! (or (not (mem y!57 nu!1)) (mem y!57 nil!1) (mem (a!12 y!57) nu!1)) :pattern ((mem y!57 nil!1)))) (forall ((y!57 Sets)) (! (or (not (mem y!57 nu!1)) (mem y!57 nil!1) (mem y!57 (app!1 (app!1 cons!1 (a!11 y!57)) (a!12 y!57)))) :pattern ((mem y!57 nil!1)) :pattern ((mem y!57 nu!1))))))
; nu!1 is a fixpoint, conversely
(assert (and (forall ((y!59 Sets)) (! (or (mem y!59 nu!1) (not (mem y!59 nil!1))) :pattern ((mem y!59 nu!1)) :pattern ((mem y!59 nil!1)))) (forall ((y!59 Sets) (a!17 Sets) (a!18 Sets)) (! (or (mem y!59 nu!1) (not (mem a!17 (app!1 inh!1 E!1))) (not (mem a!18 nu!1)) (not (mem y!59 (app!1 (app!1 cons!1 a!17) a!18)))) :pattern ((mem y!59 (app!1 (app!1 cons!1 a!17) a!18)))))))
; An unrolling of nu!1
(assert (forall ((y!61 Sets)) (! (or (not (mem y!61 nu!1)) (mem y!61 unrolled!1)) :pattern ((mem y!61 unrolled!1)) :pattern ((mem y!61 nu!1)))))
; nu!2 is a fixpoint
(assert (and (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (e!44 y!64)) (single (x!26 y!64))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (e!44 y!64)) (mem y!64 (app!1 (app!1 Colist.tie!1 (x!26 y!64)) (x!26 y!64)))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (c!57 y!64)) (single (x!26 y!64))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (c!57 y!64)) (mem y!64 (app!1 (app!1 Colist.tie!1 (x!26 y!64)) (x!26 y!64)))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (c!58 y!64)) (single (x!26 y!64))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (single (c!58 y!64)) (mem y!64 (app!1 (app!1 Colist.tie!1 (x!26 y!64)) (x!26 y!64)))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (mem y!64 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 (e!44 y!64)) (c!57 y!64))) (app!1 (app!1 cons!1 (e!44 y!64)) (c!58 y!64)))) (single (x!26 y!64))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (mem y!64 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 (e!44 y!64)) (c!57 y!64))) (app!1 (app!1 cons!1 (e!44 y!64)) (c!58 y!64)))) (mem y!64 (app!1 (app!1 Colist.tie!1 (x!26 y!64)) (x!26 y!64)))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!64 nu!2)))) (forall ((y!64 Sets) (y!66 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (not (mem y!66 (app!1 (app!1 Colist.tie!1 (c!57 y!64)) (c!58 y!64)))) (mem y!66 nu!2) (single (x!26 y!64))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (mem y!66 nu!2)))) (forall ((y!64 Sets) (y!66 Sets)) (! (or (not (mem y!64 nu!2)) (mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (not (mem y!66 (app!1 (app!1 Colist.tie!1 (c!57 y!64)) (c!58 y!64)))) (mem y!66 nu!2) (mem y!64 (app!1 (app!1 Colist.tie!1 (x!26 y!64)) (x!26 y!64)))) :pattern ((mem y!64 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (mem y!66 nu!2))))))
; nu!2 is a fixpoint, conversely
(assert (and (forall ((y!69 Sets) (x!29 Sets)) (! (or (mem y!69 nu!2) (not (single x!29)) (not (mem y!69 (app!1 (app!1 Colist.tie!1 x!29) x!29)))) :pattern ((mem y!69 (app!1 (app!1 Colist.tie!1 x!29) x!29))))) (forall ((y!69 Sets)) (! (or (mem y!69 nu!2) (not (mem y!69 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)))) :pattern ((mem y!69 nu!2)) :pattern ((mem y!69 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))))) (forall ((y!69 Sets) (e!47 Sets) (c!63 Sets) (c!64 Sets)) (! (or (mem y!69 nu!2) (not (single e!47)) (not (single c!63)) (not (single c!64)) (not (mem y!69 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!47) c!63)) (app!1 (app!1 cons!1 e!47) c!64)))) (mem (y!71 c!63 c!64) (app!1 (app!1 Colist.tie!1 c!63) c!64))) :pattern ((mem y!69 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!47) c!63)) (app!1 (app!1 cons!1 e!47) c!64)))))) (forall ((y!69 Sets) (e!47 Sets) (c!63 Sets) (c!64 Sets)) (! (or (mem y!69 nu!2) (not (single e!47)) (not (single c!63)) (not (single c!64)) (not (mem y!69 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!47) c!63)) (app!1 (app!1 cons!1 e!47) c!64)))) (not (mem (y!71 c!63 c!64) nu!2))) :pattern ((mem y!69 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!47) c!63)) (app!1 (app!1 cons!1 e!47) c!64))))))))
; An unrolling of nu!2
(assert (forall ((y!73 Sets)) (! (or (not (mem y!73 nu!2)) (mem y!73 unrolled!2)) :pattern ((mem y!73 unrolled!2)) :pattern ((mem y!73 nu!2)))))
; A named set
(assert (and (forall ((y!76 Sets)) (! (or (not (mem y!76 unrolled!1)) (mem y!76 nil!1) (single (a!28 y!76))) :pattern ((mem y!76 nil!1)) :pattern ((mem y!76 unrolled!1)))) (forall ((y!76 Sets)) (! (or (not (mem y!76 unrolled!1)) (mem y!76 nil!1) (mem (a!27 y!76) (app!1 inh!1 E!1))) :pattern ((mem y!76 nil!1)) :pattern ((mem y!76 unrolled!1)))) (forall ((y!76 Sets)) (! (or (not (mem y!76 unrolled!1)) (mem y!76 nil!1) (mem y!76 (app!1 (app!1 cons!1 (a!27 y!76)) (a!28 y!76)))) :pattern ((mem y!76 nil!1)) :pattern ((mem y!76 unrolled!1)))) (forall ((y!77 Sets)) (! (or (mem y!77 unrolled!1) (not (mem y!77 nil!1))) :pattern ((mem y!77 unrolled!1)) :pattern ((mem y!77 nil!1)))) (forall ((y!77 Sets) (a!29 Sets) (a!30 Sets)) (! (or (mem y!77 unrolled!1) (not (single a!30)) (not (mem a!29 (app!1 inh!1 E!1))) (not (mem y!77 (app!1 (app!1 cons!1 a!29) a!30)))) :pattern ((mem y!77 (app!1 (app!1 cons!1 a!29) a!30)))))))
; A named set
(assert (and (forall ((y!80 Sets)) (! (or (not (mem y!80 unrolled!2)) (and (single (x!34 y!80)) (mem y!80 (app!1 (app!1 Colist.tie!1 (x!34 y!80)) (x!34 y!80)))) (mem y!80 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)) (and (single (e!52 y!80)) (single (c!73 y!80)) (single (c!74 y!80)) (mem y!80 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 (e!52 y!80)) (c!73 y!80))) (app!1 (app!1 cons!1 (e!52 y!80)) (c!74 y!80)))))) :pattern ((mem y!80 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))) :pattern ((mem y!80 unrolled!2)))) (forall ((y!81 Sets) (x!35 Sets)) (! (or (mem y!81 unrolled!2) (not (single x!35)) (not (mem y!81 (app!1 (app!1 Colist.tie!1 x!35) x!35)))) :pattern ((mem y!81 (app!1 (app!1 Colist.tie!1 x!35) x!35))))) (forall ((y!81 Sets)) (! (or (mem y!81 unrolled!2) (not (mem y!81 (app!1 (app!1 Colist.tie!1 nil!1) nil!1)))) :pattern ((mem y!81 unrolled!2)) :pattern ((mem y!81 (app!1 (app!1 Colist.tie!1 nil!1) nil!1))))) (forall ((y!81 Sets) (e!53 Sets) (c!75 Sets) (c!76 Sets)) (! (or (mem y!81 unrolled!2) (not (single e!53)) (not (single c!75)) (not (single c!76)) (not (mem y!81 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!53) c!75)) (app!1 (app!1 cons!1 e!53) c!76))))) :pattern ((mem y!81 (app!1 (app!1 Colist.tie!1 (app!1 (app!1 cons!1 e!53) c!75)) (app!1 (app!1 cons!1 e!53) c!76))))))))
; app!1 is pointwise
(assert (forall ((y!82 Sets) (A!1 Sets) (A!2 Sets)) (! (or (not (mem y!82 (app!1 A!1 A!2))) (and (single A!1) (single A!2)) (and (or (not (single A!1)) (not (single A!2))) (mem (a!33 y!82 A!1 A!2) A!1) (mem (a!34 y!82 A!1 A!2) A!2) (mem y!82 (app!1 (a!33 y!82 A!1 A!2) (a!34 y!82 A!1 A!2))))) :pattern ((mem y!82 (app!1 A!1 A!2))))))
(assert (forall ((y!82 Sets) (A!1 Sets) (A!2 Sets) (a!31 Sets) (a!32 Sets)) (! (or (not (mem a!31 A!1)) (not (mem a!32 A!2)) (not (mem y!82 (app!1 a!31 a!32))) (mem y!82 (app!1 A!1 A!2))) :pattern ((mem a!31 A!1) (mem a!32 A!2) (mem y!82 (app!1 A!1 A!2))) :pattern ((mem a!31 A!1) (mem a!32 A!2) (app!1 A!1 A!2) (mem y!82 (app!1 a!31 a!32))))))
(check-sat)
