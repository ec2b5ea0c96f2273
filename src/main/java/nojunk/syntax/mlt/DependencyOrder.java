package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** Orders named things so that each follows those it refers to. It does not recurse. */
final class DependencyOrder {
  private static final int SHOWN_OF_CYCLE = 8;

  /** The mention of a name, and its place. */
  record Reference(String name, Token place) {}

  private record Visit(String name, Iterator<Reference> remaining) {}

  private DependencyOrder() {}

  /**
   * The keys in dependency order. References to other names are ignored.
   *
   * @param onCycle gets each reference that closes a cycle, and the cycle as {@code a -> b -> a}
   */
  static ImmutableList<String> of(
      Map<String, List<Reference>> references, BiConsumer<Token, String> onCycle) {
    Set<String> done = new LinkedHashSet<>();
    Map<String, Integer> indexOnPath = new HashMap<>();
    List<Visit> path = new ArrayList<>();
    for (Map.Entry<String, List<Reference>> root : references.entrySet()) {
      if (!done.contains(root.getKey())) {
        indexOnPath.put(root.getKey(), 0);
        path.add(new Visit(root.getKey(), root.getValue().iterator()));
      }
      while (!path.isEmpty()) {
        Visit visit = path.get(path.size() - 1);
        if (!visit.remaining().hasNext()) {
          path.remove(path.size() - 1);
          indexOnPath.remove(visit.name());
          done.add(visit.name());
          continue;
        }
        Reference next = visit.remaining().next();
        Integer cycleStart = indexOnPath.get(next.name());
        List<Reference> onward = references.get(next.name());
        if (cycleStart != null) {
          onCycle.accept(next.place(), describe(path.subList(cycleStart, path.size())));
        } else if (onward != null && !done.contains(next.name())) {
          indexOnPath.put(next.name(), path.size());
          path.add(new Visit(next.name(), onward.iterator()));
        }
      }
    }
    return ImmutableList.copyOf(done);
  }

  private static String describe(List<Visit> cycle) {
    return cycle.stream().limit(SHOWN_OF_CYCLE).map(Visit::name).collect(Collectors.joining(" -> "))
        + (cycle.size() > SHOWN_OF_CYCLE ? " -> ... -> " : " -> ")
        + cycle.get(0).name();
  }
}
