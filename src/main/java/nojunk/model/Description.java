package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;

/**
 * A model in the theory's own terms. An element without a term gets an invented symbol, and a
 * cyclic value is a {@link Pattern.Nu}.
 *
 * @param values the reported witnesses, by label
 */
public record Description(
    ImmutableList<Fact> facts,
    ImmutableList<Symbol> emptySorts,
    ImmutableMap<String, Pattern> values) {
  /**
   * That two patterns are equal in the model.
   *
   * @param otherwise whether it covers only the cases that the axioms and other facts leave open
   */
  public record Fact(Pattern left, Pattern right, boolean otherwise) {}
}
