package nojunk.logic.data;

import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;
import org.jspecify.annotations.Nullable;

/**
 * A closed formula that is assumed.
 *
 * @param grounds the axioms that it stands for, which a core names if a proof uses it
 */
public record Sentence(Expr formula, ImmutableSet<Axiom> grounds) {
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sentence it
            && formula.equals(it.formula)
            && grounds.equals(it.grounds));
  }

  /** Leaves out the grounds, whose patterns are slow to hash. */
  @Override
  public int hashCode() {
    return formula.hashCode();
  }
}
