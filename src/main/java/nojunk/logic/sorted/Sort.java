package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A sort, or a parameter that stands for any sort.
 *
 * @param name as users know it; no two sorts of a definition share one
 */
public record Sort(String name, ImmutableList<Sort> arguments, boolean isParameter) {
  public static Sort named(String name) {
    return new Sort(name, ImmutableList.of(), false);
  }

  public static Sort parameter(String name) {
    return new Sort(name, ImmutableList.of(), true);
  }

  public boolean isGround() {
    return !isParameter && arguments.stream().allMatch(Sort::isGround);
  }

  /** With sorts in place of parameters. */
  Sort with(Map<Sort, Sort> sorts) {
    if (isParameter) {
      return sorts.getOrDefault(this, this);
    }
    return arguments.isEmpty() ? this : new Sort(name, with(arguments, sorts), false);
  }

  static ImmutableList<Sort> with(ImmutableList<Sort> list, Map<Sort, Sort> sorts) {
    return list.stream().map(sort -> sort.with(sorts)).collect(ImmutableList.toImmutableList());
  }

  /** Extends the bindings so that this becomes the other. After a failure they are of no use. */
  public boolean match(Sort other, Map<Sort, Sort> bindings) {
    if (isParameter) {
      return bindings.computeIfAbsent(this, unused -> other).equals(other);
    }
    return name.equals(other.name)
        && !other.isParameter
        && match(arguments, other.arguments, bindings);
  }

  static boolean match(
      ImmutableList<Sort> these, ImmutableList<Sort> those, Map<Sort, Sort> bindings) {
    boolean matches = these.size() == those.size();
    for (int i = 0; matches && i < these.size(); i++) {
      matches = these.get(i).match(those.get(i), bindings);
    }
    return matches;
  }

  @Override
  public String toString() {
    return name + braces(arguments);
  }

  static String braces(ImmutableList<Sort> sorts) {
    return sorts.isEmpty()
        ? ""
        : sorts.stream().map(Sort::toString).collect(Collectors.joining(", ", "{", "}"));
  }
}
