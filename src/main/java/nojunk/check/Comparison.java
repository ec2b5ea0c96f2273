package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * What a change did to one spec. A spec that is absent on one side counts there as the prelude
 * alone.
 *
 * @param spec its name and place in the new version, or in the old one if it was removed
 * @param axioms the axioms that differ
 * @param claims the claims that differ
 * @param oldAxioms whether the new theory entails each old axiom that it lacks; a refuted one is no
 *     longer entailed. Once one is refuted, the slow questions are left out.
 * @param newAxioms likewise, whether the old theory entails each new axiom
 * @param undecided the spec itself and the claims, where they are new and {@code unknown}
 * @param findings of the new version; absent if it was removed, or unchanged and so not checked
 */
public record Comparison(
    Statement spec,
    Status status,
    Relation relation,
    ImmutableList<Change> axioms,
    ImmutableList<Change> claims,
    ImmutableList<ClaimResult> oldAxioms,
    ImmutableList<ClaimResult> newAxioms,
    ImmutableList<Regression> regressions,
    ImmutableList<Statement> undecided,
    Optional<Findings> findings) {

  /** What became of the spec's text. Layout, comments and the names of variables do not count. */
  public enum Status {
    UNCHANGED,
    CHANGED,
    ADDED,
    REMOVED
  }

  /** How the new theory stands to the old one. */
  public enum Relation {
    /** Each entails the other. */
    EQUIVALENT,
    /** The new entails the old, and the old has a model that the new has not. */
    STRONGER,
    /** The old entails the new, and the new has a model that the old has not. */
    WEAKER,
    /** Each has a model that the other has not. */
    INCOMPARABLE,
    /** A direction stayed open. */
    UNKNOWN
  }

  /** Whether the change leaves a question open that the old version did not have. */
  public boolean hasUnknown() {
    boolean inBoth = status == Status.CHANGED;
    return (inBoth && relation == Relation.UNKNOWN) || !undecided.isEmpty();
  }
}
