package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;
import nojunk.model.Attempt;

/** The answer to a {@link Question}. */
sealed interface Outcome {
  /**
   * A solver refuted a sound translation.
   *
   * @param needsClaim false if the axioms contradict each other even without the negated claim
   * @param outline as a {@link Core} has it
   */
  record Entailed(
      ImmutableSet<Axiom> axioms,
      boolean needsClaim,
      Step step,
      int round,
      String method,
      ImmutableList<String> outline)
      implements Outcome {}

  /** The axioms hold, and the claim if any fails, in a checked model. */
  record Satisfied(Attempt.Found model) implements Outcome {}

  /** Neither. */
  record Open(Undecided why) implements Outcome {}
}
