package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A symbol at some sorts. A model gives it a set of results for each tuple of arguments.
 *
 * @param name as users know it; no two symbols of a definition share one
 * @param sorts what stands for its sort parameters
 */
public record Op(String name, ImmutableList<Sort> sorts, ImmutableList<Sort> domain, Sort range) {
  /** The states that can step to the argument. */
  public static Op next(Sort sort) {
    return new Op("\\next", ImmutableList.of(sort), ImmutableList.of(sort), sort);
  }

  public boolean isNext() {
    return name.equals("\\next");
  }

  public Op with(Map<Sort, Sort> bindings) {
    return sorts.isEmpty()
        ? this
        : new Op(
            name, Sort.with(sorts, bindings), Sort.with(domain, bindings), range.with(bindings));
  }

  /** The sorts for its parameters that make it the other, if any do. */
  public Optional<Map<Sort, Sort>> match(Op other) {
    Map<Sort, Sort> bindings = new HashMap<>();
    return name.equals(other.name)
            && Sort.match(sorts, other.sorts, bindings)
            && with(bindings).equals(other)
        ? Optional.of(bindings)
        : Optional.empty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Op op
            && name.equals(op.name)
            && sorts.equals(op.sorts)
            && domain.equals(op.domain)
            && range.equals(op.range));
  }

  /** Symbols are looked up all the time, and the name all but decides. */
  @Override
  public int hashCode() {
    return sorts.isEmpty() ? name.hashCode() : 31 * name.hashCode() + sorts.hashCode();
  }

  @Override
  public String toString() {
    return name + Sort.braces(sorts);
  }
}
