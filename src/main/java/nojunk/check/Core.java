package nojunk.check;

import com.google.common.collect.ImmutableList;

/**
 * Axioms that suffice for a contradiction or a proof.
 *
 * @param axioms in the theory's order; none if the logic alone suffices
 * @param minimal whether each axiom was shown to be needed, by a model of the others
 * @param method how the solver got there, such as "sorted translation, induction"
 */
public record Core(ImmutableList<Statement> axioms, boolean minimal, String method) {
  /** False for a mere list of the lines that a warning is about, which has no method. */
  public boolean isProof() {
    return !method.isEmpty();
  }
}
