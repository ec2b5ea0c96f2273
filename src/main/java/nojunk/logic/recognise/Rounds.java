package nojunk.logic.recognise;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Decides questions whose answers depend on each other. */
final class Rounds {
  private Rounds() {}

  /** Removes from the open set each member that passes the test, until none does. */
  static <T> void settle(Set<T> open, Predicate<T> test) {
    int before;
    do {
      before = open.size();
      for (T member : List.copyOf(open)) {
        if (test.test(member)) {
          open.remove(member);
        }
      }
    } while (open.size() < before);
  }
}
