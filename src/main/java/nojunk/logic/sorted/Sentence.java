package nojunk.logic.sorted;

import java.util.Optional;
import nojunk.logic.Origin;
import org.jspecify.annotations.Nullable;

/**
 * An axiom or claim of a definition.
 *
 * @param name no other sentence of its definition has it
 */
public record Sentence(String name, Kind kind, Fact fact, Origin origin) {
  /** Where it comes from. It guides searches and reports, and no verdict depends on it. */
  public enum Kind {
    /** From the attributes or hooks of a sort or symbol. */
    DECLARATION,
    FUNCTIONAL,
    SUBSORT,
    /** The axiom by which injections compose, or what is read in its place. */
    INJECTION,
    NO_CONFUSION,
    NO_JUNK,
    /** Associativity, commutativity, units and idempotence. */
    ALGEBRAIC,
    OVERLOAD,
    /** A function's equation, or a rule that applies anywhere. */
    EQUATION,
    /** A simplification rule. */
    LEMMA,
    REWRITE,
    OTHER;

    /** Whether K makes it from the grammar alone. */
    public boolean isGenerated() {
      return compareTo(EQUATION) < 0;
    }
  }

  /** Another fact under the same name. */
  public Sentence saying(Fact other) {
    return new Sentence(name, kind, other, origin);
  }

  public Optional<Formula> formula() {
    return fact instanceof Fact.Holds holds ? Optional.of(holds.formula()) : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sentence it
            && name.equals(it.name)
            && kind == it.kind
            && origin.equals(it.origin)
            && fact.equals(it.fact));
  }

  /** Formulas are large, and the name decides. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }
}
