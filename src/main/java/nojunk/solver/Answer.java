package nojunk.solver;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import nojunk.smt.Term;

/** What a solver said. */
public sealed interface Answer {
  /** No model exists. The core names assertions that suffice for that; it need not be minimal. */
  record Unsat(ImmutableSet<String> core) implements Answer {}

  /** A model exists, with these values of the wanted constants, free of {@code let}. */
  record Sat(ImmutableMap<String, Term> values) implements Answer {}

  /** No answer, and why. */
  record Unknown(Cause cause, String reason) implements Answer {}

  /** Why there is no answer. */
  enum Cause {
    /** The solver stopped by itself: more time would not help. */
    GAVE_UP,
    /** The limit on steps or time was reached, and the solver kept to it. */
    LIMIT,
    /** The solver crashed, ran out of memory, or hung and was killed. */
    FAILED,
    /** The solver does not load on this machine. */
    UNAVAILABLE
  }
}
