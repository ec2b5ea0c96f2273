package nojunk.translate.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.Collection;
import java.util.Optional;
import nojunk.logic.data.Expr;

/**
 * A proposed proof that a formula holds for all values of its free variables. It counts only once a
 * solver has refuted its {@link Obligation}, and those of the lemmas which that refutation needs. A
 * lemma is built before its uses, so none depends on itself. Compared by identity.
 */
public final class Derivation {
  private final Expr claim;
  private final Order order;
  private final ImmutableList<Use> uses;
  private final Optional<Use.Instance> restatement;

  public Derivation(Expr claim, Order order, Collection<? extends Use> uses) {
    this(claim, order, uses, Optional.empty());
  }

  private Derivation(
      Expr claim, Order order, Collection<? extends Use> uses, Optional<Use.Instance> restatement) {
    this.restatement = restatement;
    this.claim = claim;
    this.order = order;
    this.uses = ImmutableSet.<Use>copyOf(uses).asList();
  }

  public Expr claim() {
    return claim;
  }

  public Order order() {
    return order;
  }

  public ImmutableList<Use> uses() {
    return uses;
  }

  /**
   * The use of a lemma that is this claim itself, simplified or with other names for its variables.
   * It shapes the outline of a proof, and plays no part in the check.
   */
  public Optional<Use.Instance> restatement() {
    return restatement;
  }

  public Derivation restatedBy(Use.Instance lemma) {
    return new Derivation(claim, order, uses, Optional.of(lemma));
  }

  @Override
  public String toString() {
    return claim.toString();
  }
}
