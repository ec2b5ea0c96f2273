package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;

/**
 * A function and its equations, before their sorts are checked. Variables are tagged.
 *
 * @param place of its name
 */
record Draft(Operator operator, boolean corecursive, Token place, ImmutableList<Clause> clauses) {
  /** One equation, and the label of its axiom. */
  record Clause(Pattern left, Pattern right, Token place, String label, Origin origin) {}
}
