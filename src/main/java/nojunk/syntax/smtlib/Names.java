package nojunk.syntax.smtlib;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that all differ. */
final class Names {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final String separator;

  /** A repeated name gets the separator and a number. */
  Names(String separator, Collection<String> reserved) {
    this.separator = separator;
    taken.addAll(reserved);
  }

  String fresh(String hint) {
    String name = hint;
    while (!taken.add(name)) {
      name = hint + separator + (repeats.merge(hint, 1, Integer::sum) + 1);
    }
    return name;
  }
}
