package nojunk.types.unroll;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern;

/**
 * The two chains of approximants of a type, each from depth 0.
 *
 * @param group the type, then those that are recursive through it and unrolled in step with it
 */
public record Unrolling(
    ImmutableList<String> group,
    ImmutableList<SortSize> sizes,
    Continuity continuity,
    ImmutableList<Approximant> fromBottom,
    ImmutableList<Approximant> fromTop) {

  /** The size that an abstract sort or family was counted with, given by the user or not. */
  public record SortSize(String sort, Count size, boolean given) {}

  /** A pattern, and the name by which deeper ones refer to it. */
  public record Definition(String name, Pattern pattern) {}

  /**
   * One step of a chain.
   *
   * @param definitions one for each type of the group
   * @param count the size of F^n(0) or F^n(1) for the first type
   * @param samples distinct elements of that set, each small enough to draw
   * @param undrawn how many more were found, and left out for their size
   */
  public record Approximant(
      int depth,
      ImmutableList<Definition> definitions,
      Count count,
      ImmutableList<Element> samples,
      int undrawn) {}

  public String type() {
    return group.get(0);
  }
}
