package nojunk.prove;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Task;

/**
 * The lexicographic path order, which says which way an equation rewrites. A function is above
 * those it calls, and one that leaves its sort, like a length, above those that stay within theirs.
 */
final class Precedence {
  private final Map<Fun, Integer> ranks = new HashMap<>();

  Precedence(Task task) {
    List<Declared> functions = new ArrayList<>(task.signature().functions().keySet());
    functions.removeAll(task.definitions().keySet());
    functions.addAll(task.definitions().keySet());
    int count = functions.size();
    Set<Fun> converting = new HashSet<>();
    for (int i = 0; i < count; i++) {
      Declared function = functions.get(i);
      Definition definition = task.definitions().get(function);
      if (converts(function)
          || (definition != null
              && !Collections.disjoint(converting, Exprs.functions(definition.body())))) {
        converting.add(function);
      }
      ranks.put(function, 3 + i + (converting.contains(function) ? count : 0));
    }
  }

  private static boolean converts(Fun function) {
    return function instanceof Declared it && !it.domain().stream().allMatch(it.range()::equals);
  }

  /** Whether every instance of the first is above that instance of the second. */
  boolean isAlwaysAbove(Expr one, Expr other) {
    return isAbove(one, other, false);
  }

  /** With variables as the least constants, which makes the order total. */
  boolean isAbove(Expr one, Expr other) {
    return isAbove(one, other, true);
  }

  private boolean isAbove(Expr one, Expr other, boolean fixed) {
    if (!(one instanceof App app)) {
      return fixed && other instanceof Var it && ((Var) one).name().compareTo(it.name()) > 0;
    } else if (other instanceof Var) {
      return fixed || Subterms.contains(one, other);
    }
    App second = (App) other;
    int order = compare(app.function(), second.function());
    if (order < 0) {
      return hasPartAtLeast(app, 0, other, fixed);
    }
    int next = 0;
    if (order == 0) {
      int shared = Math.min(app.parts().size(), second.parts().size());
      while (next < shared && app.argument(next).equals(second.argument(next))) {
        next++;
      }
      if (next == shared) {
        return app.parts().size() > shared;
      } else if (!isAbove(app.argument(next), second.argument(next), fixed)) {
        return hasPartAtLeast(app, next + 1, other, fixed);
      }
      next++;
    }
    for (int i = next; i < second.parts().size(); i++) {
      if (!isAbove(one, second.argument(i), fixed)) {
        return false;
      }
    }
    return true;
  }

  private boolean hasPartAtLeast(App app, int from, Expr other, boolean fixed) {
    for (int i = from; i < app.parts().size(); i++) {
      if (app.argument(i).equals(other) || isAbove(app.argument(i), other, fixed)) {
        return true;
      }
    }
    return false;
  }

  private int compare(Fun one, Fun other) {
    int order = Integer.compare(rank(one), rank(other));
    return order != 0 ? order : one.name().compareTo(other.name());
  }

  private int rank(Fun function) {
    if (function instanceof Constructor constructor) {
      return constructor.domain().isEmpty() ? 0 : 1;
    }
    return ranks.getOrDefault(function, 2);
  }
}
