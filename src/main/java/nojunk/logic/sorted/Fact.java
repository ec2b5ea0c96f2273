package nojunk.logic.sorted;

import com.google.common.collect.ImmutableSetMultimap;

/**
 * What a sentence says of a model. One with sort parameters says it for all sorts in their place.
 * All but {@link Holds} come from declarations, and would be many formulas or none.
 */
public sealed interface Fact {
  /** It matches every element of its sort, under every valuation. */
  record Holds(Formula formula) implements Fact {}

  /** The symbol has one result at most for each tuple of arguments. */
  record Partial(Op op) implements Fact {}

  /**
   * The symbol has exactly one result for each tuple, and different ones for different tuples. None
   * is a result of another such symbol, a domain value, or, given {@link Injections}, injected from
   * a subsort. Never said of a symbol into {@link Integers} or {@link Booleans}.
   */
  record Constructor(Op op) implements Fact {}

  /** Domain values of the sort are different if their texts are. */
  record DistinctValues(Sort sort) implements Fact {}

  /** The sort is the integers, and its domain values are in canonical decimal. */
  record Integers(Sort sort) implements Fact {}

  /** The sort is its domain values {@code true} and {@code false}, which differ. */
  record Booleans(Sort sort) implements Fact {}

  /**
   * The symbol has that meaning. Its Int and Bool sorts are {@link Integers} and {@link Booleans}.
   */
  record Hook(Op op, Builtin meaning) implements Fact {}

  /**
   * Subsorts are subsets. Every element has one least sort, each sort holds those whose least sort
   * is itself or below it, and the injection from a sort to one above it is the inclusion. The
   * least sort of a domain value is the one written. Nothing is said of other instances of the
   * symbol.
   *
   * @param inj the symbol, with its two parameters, from and to
   * @param below for a sort, all those strictly below it; transitive, without cycles, and with no
   *     entry for {@link Integers} or {@link Booleans}
   */
  record Injections(Op inj, ImmutableSetMultimap<Sort, Sort> below) implements Fact {
    /** Whether the symbol is one of those inclusions. */
    public boolean includes(Op op) {
      return op.name().equals(inj.name())
          && op.domain().size() == 1
          && below.containsEntry(op.range(), op.domain().get(0));
    }
  }
}
