package nojunk.check;

import com.google.common.collect.ImmutableList;

/**
 * Which axioms follow from the rest. Each may be dropped alone; two may follow from each other.
 *
 * @param undecided the axioms shown neither redundant nor independent
 */
public record Redundancy(ImmutableList<Implied> implied, ImmutableList<Statement> undecided) {
  /** An axiom and the others that it follows from. */
  public record Implied(Statement axiom, Core core) {}
}
