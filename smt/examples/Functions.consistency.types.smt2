; Is Functions consistent?
; unsat: the axioms contradict each other.
; sat or unknown: nothing, since the script is an approximation.
; The search may not end, so give the solver a time limit.
(set-logic ALL)
(assert (! true :named use0))
(check-sat)
