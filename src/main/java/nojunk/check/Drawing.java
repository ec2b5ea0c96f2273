package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * The structure behind a countermodel's text, for those who draw it.
 *
 * @param values for each variable of the counterexample, its nodes with the root first; a tree,
 *     unless the value is cyclic
 * @param rows those of the model's facts that give a symbol's value at some arguments
 */
public record Drawing(ImmutableMap<String, ImmutableList<Node>> values, ImmutableList<Row> rows) {
  public static final Drawing NONE = new Drawing(ImmutableMap.of(), ImmutableList.of());

  /**
   * A symbol applied to other nodes, or {@code \/} over the members of a set.
   *
   * @param children positions in the same list
   */
  public record Node(String label, ImmutableList<Integer> children) {}

  /**
   * That the symbol, applied to the arguments, matches just the results.
   *
   * @param results {@code top} alone if it matches everything
   */
  public record Row(
      String symbol, ImmutableList<String> arguments, ImmutableList<String> results) {}
}
