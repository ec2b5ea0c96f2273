package nojunk.logic.recognise;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.data.Expr;

/**
 * A pattern as a closed formula.
 *
 * @param parameters the sorts that replaced those of a law
 * @param functions those that it applies, less constructors and destructors
 * @param ranges the sorts that its variables range over
 * @param grounds what the reading relies on, beyond the grounds of its datatypes and functions
 * @param narrowed whether an outer variable without a sort was given one, so that the formula says
 *     less than the pattern
 */
record Translation(
    Expr formula,
    ImmutableList<Pattern> parameters,
    ImmutableSet<Instance> functions,
    ImmutableSet<Pattern> ranges,
    ImmutableSet<Axiom> grounds,
    boolean narrowed) {
  static final Translation ABSURD =
      new Translation(
          Expr.FALSE,
          ImmutableList.of(),
          ImmutableSet.of(),
          ImmutableSet.of(),
          ImmutableSet.of(),
          false);
}
