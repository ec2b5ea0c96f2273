package nojunk.logic;

import org.jspecify.annotations.Nullable;

/** A pattern assumed to match every element under every valuation of its free variables. */
public record Axiom(String name, Pattern pattern, Kind kind, Origin origin) {
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Axiom it
            && name.equals(it.name)
            && kind == it.kind
            && origin.equals(it.origin)
            && pattern.equals(it.pattern));
  }

  /** Leaves out the pattern, which may be large. */
  @Override
  public int hashCode() {
    return 31 * name.hashCode() + origin.line();
  }

  /** How an axiom came into its theory. No verdict depends on it. */
  public enum Kind {
    PRELUDE,
    /** Implied by a declaration such as {@code sorts} or {@code function}. */
    DECLARED,
    /** Generated from the declaration of a type. */
    GENERATED,
    /** An equation of a function that is defined by recursion or corecursion. */
    DEFINED,
    WRITTEN
  }
}
