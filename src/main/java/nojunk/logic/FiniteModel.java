package nojunk.logic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import nojunk.logic.Pattern.Symbol;

/**
 * A model whose elements are the numbers below its size.
 *
 * @param symbols each symbol's set; empty where it has no entry
 * @param application the set that a row's element gives for a column's; empty where it has no entry
 */
public record FiniteModel(
    int size,
    ImmutableMap<Symbol, ImmutableSet<Integer>> symbols,
    ImmutableTable<Integer, Integer, ImmutableSet<Integer>> application) {
  public FiniteModel {
    checkArgument(size > 0, "a carrier is not empty");
  }

  public ImmutableSet<Integer> valueOf(Symbol symbol) {
    ImmutableSet<Integer> value = symbols.get(symbol);
    return value == null ? ImmutableSet.of() : value;
  }

  public ImmutableSet<Integer> apply(int function, int argument) {
    ImmutableSet<Integer> value = application.get(function, argument);
    return value == null ? ImmutableSet.of() : value;
  }
}
