package nojunk.logic.data;

import org.jspecify.annotations.Nullable;

/** A sort without parameters. An instance has a name of its own, such as {@code List Nat}. */
public record Sort(String name, Kind kind) {
  /** A datatype like any other, with the constructors {@code false} and {@code true}. */
  public static final Sort BOOL = new Sort("Bool", Kind.BOOL);

  /** What a sort holds. */
  public enum Kind {
    BOOL,
    /** Any elements, at least one. */
    OPAQUE,
    /** The finite terms of its constructors. */
    DATA,
    /** The finite and infinite terms of its constructors. */
    CODATA
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Sort sort && kind == sort.kind && name.equals(sort.name));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
