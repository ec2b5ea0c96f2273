package nojunk.check;

import com.google.common.collect.ImmutableList;

/**
 * Axioms that suffice for a contradiction or a proof.
 *
 * @param axioms in the theory's order; none if the logic alone suffices
 * @param minimal whether each axiom was shown to be needed, by a model of the others
 * @param method how the solver got there, such as "sorted translation, induction"
 * @param outline for a proof by induction or with lemmas, how it goes, as in "by induction on xs,
 *     with lemma 1", and then a line for each lemma; else empty
 */
public record Core(
    ImmutableList<Statement> axioms,
    boolean minimal,
    String method,
    ImmutableList<String> outline) {
  public Core(ImmutableList<Statement> axioms, boolean minimal, String method) {
    this(axioms, minimal, method, ImmutableList.of());
  }

  /** False for a mere list of the lines that a warning is about, which has no method. */
  public boolean isProof() {
    return !method.isEmpty();
  }
}
