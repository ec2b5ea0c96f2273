package nojunk.check;

import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;
import nojunk.model.Attempt;

/** The answer to a {@link Question}. */
sealed interface Outcome {
  /**
   * A solver refuted a sound translation.
   *
   * @param needsClaim false if the axioms contradict each other even without the negated claim
   */
  record Entailed(ImmutableSet<Axiom> axioms, boolean needsClaim, Step.Proof step, int round)
      implements Outcome {}

  /** The axioms hold, and the claim if any fails, in a checked model. */
  record Satisfied(Attempt.Found model) implements Outcome {}

  /** Neither. */
  record Open(Undecided why) implements Outcome {}
}
