package nojunk.translate;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.smt.Script;

/**
 * A script that is satisfiable if some model of the axioms falsifies the claim, or, without a
 * claim, if the axioms have a model. Its {@code sat} means nothing.
 *
 * @param supports for each named assertion, the axioms that it follows from
 * @param goal the named assertions that come from the negated claim
 */
public record Translation(
    Script script, ImmutableMap<String, ImmutableSet<Axiom>> supports, ImmutableSet<String> goal) {
  /** The axioms behind an unsat core. */
  public ImmutableSet<Axiom> axiomsOf(Set<String> core) {
    return supports.entrySet().stream()
        .filter(entry -> core.contains(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .collect(ImmutableSet.toImmutableSet());
  }
}
