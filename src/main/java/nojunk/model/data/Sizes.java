package nojunk.model.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Sort;

/** Chooses sizes for opaque sorts. */
final class Sizes {
  private static final int MAX_CHOICES = 24;

  private Sizes() {}

  /**
   * Choices whose largest size is the given one. First all sorts have it, since most axioms allow a
   * sort to grow; then more and more sorts are smaller.
   */
  static List<Map<Sort, Integer>> upTo(int largest, List<Sort> sorts) {
    Map<Sort, Integer> uniform = new HashMap<>();
    sorts.forEach(sort -> uniform.put(sort, largest));
    List<Map<Sort, Integer>> choices = new ArrayList<>(List.of(uniform));
    Set<Map<Sort, Integer>> seen = new LinkedHashSet<>(choices);
    for (int next = 0; next < choices.size() && choices.size() < MAX_CHOICES; next++) {
      for (int size = 1; size < largest; size++) {
        for (Sort sort : sorts) {
          Map<Sort, Integer> smaller = new HashMap<>(choices.get(next));
          smaller.put(sort, size);
          if (smaller.containsValue(largest) && choices.size() < MAX_CHOICES && seen.add(smaller)) {
            choices.add(smaller);
          }
        }
      }
    }
    return choices;
  }
}
