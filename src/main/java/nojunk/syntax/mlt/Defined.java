package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;

/** A function that {@code rec} or {@code corec} defines, with its sorts inferred. */
record Defined(Operator operator, boolean corecursive, Token place, ImmutableList<Clause> clauses) {
  /** One equation. */
  record Clause(Sorted left, Sorted right, Token place) {}
}
