package nojunk.types.unroll;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.TreeMap;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.types.container.Terms;
import nojunk.types.container.UnsuitableType;
import nojunk.types.unroll.Unrolling.SortSize;

/** The sizes of abstract sorts. It remembers those that were asked for. */
final class Sizes {
  private static final Count DEFAULT = Count.of(2);

  private final ImmutableMap<String, Count> given;
  private final Map<String, SortSize> used = new TreeMap<>();

  /** A key is a sort, a whole family such as {@code B}, or a member such as {@code B a0}. */
  Sizes(Map<String, Count> given) {
    this.given = ImmutableMap.copyOf(given);
  }

  Count of(Pattern sort) {
    String whole = Terms.text(sort);
    String key = given.containsKey(whole) ? whole : Terms.text(Patterns.head(sort));
    Count size = given.getOrDefault(key, DEFAULT);
    used.putIfAbsent(key, new SortSize(key, size, given.containsKey(key)));
    return size;
  }

  /** Whether the members of some family may differ in size. */
  boolean varyWithinAFamily() {
    return given.keySet().stream().anyMatch(key -> key.contains(" "));
  }

  /** Those asked for so far, which must include all that were given. */
  ImmutableList<SortSize> used() {
    for (String key : given.keySet()) {
      if (!used.containsKey(key)) {
        throw new UnsuitableType(
            "a size is given for "
                + key
                + ", which is no abstract sort of this type; "
                + (used.isEmpty() ? "it has none" : "it has " + String.join(", ", used.keySet())));
      }
    }
    return ImmutableList.copyOf(used.values());
  }
}
