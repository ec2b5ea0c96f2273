package nojunk.logic;

import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The size-change principle of Lee, Jones and Ben-Amram: no endless chain of calls exists if every
 * repeatable cycle takes some parameter to something smaller.
 */
public final class SizeChange {
  private static final int MAX_GRAPHS = 20_000;

  /** That a call passes one of its parameters, or something smaller, in some position. */
  public record Arc(int parameter, int position, boolean proper) {}

  /** One call, or a chain of them. */
  public record Graph(String caller, String callee, ImmutableSet<Arc> arcs) {
    Graph then(Graph next) {
      ImmutableSet.Builder<Arc> joined = ImmutableSet.builder();
      for (Arc a : arcs) {
        for (Arc b : next.arcs) {
          if (a.position() == b.parameter()) {
            joined.add(new Arc(a.parameter(), b.position(), a.proper() || b.proper()));
          }
        }
      }
      return new Graph(caller, next.callee, joined.build());
    }
  }

  private SizeChange() {}

  /** Takes every call among some functions. It may say no only because there are too many. */
  public static boolean terminates(List<Graph> steps) {
    Set<Graph> seen = new HashSet<>(steps);
    List<Graph> paths = new ArrayList<>(seen);
    for (int i = 0; i < paths.size(); i++) {
      Graph path = paths.get(i);
      boolean repeatable = path.caller().equals(path.callee()) && path.then(path).equals(path);
      if (paths.size() > MAX_GRAPHS || (repeatable && !descends(path.arcs()))) {
        return false;
      }
      for (Graph step : steps) {
        if (step.caller().equals(path.callee()) && seen.add(path.then(step))) {
          paths.add(path.then(step));
        }
      }
    }
    return true;
  }

  private static boolean descends(Collection<Arc> arcs) {
    return arcs.stream().anyMatch(arc -> arc.proper() && arc.parameter() == arc.position());
  }
}
