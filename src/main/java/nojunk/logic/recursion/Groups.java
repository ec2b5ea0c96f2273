package nojunk.logic.recursion;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;

/** Sorts functions into groups that call each other, by Tarjan's algorithm. */
public final class Groups {
  private final Map<Declared, ? extends List<Equation>> equations;
  private final Map<Declared, Integer> reached = new HashMap<>();
  private final List<Declared> open = new ArrayList<>();
  private final ImmutableList.Builder<ImmutableList<Declared>> groups = ImmutableList.builder();

  private Groups(Map<Declared, ? extends List<Equation>> equations) {
    this.equations = equations;
  }

  /** A group comes after those that it calls. */
  public static ImmutableList<ImmutableList<Declared>> of(
      Map<Declared, ? extends List<Equation>> equations) {
    Groups search = new Groups(equations);
    equations.keySet().forEach(search::visit);
    return search.groups.build();
  }

  /** Returns the lowest place among the open functions that this one reaches. */
  private int visit(Declared function) {
    List<Equation> own = equations.get(function);
    if (own == null || reached.containsKey(function)) {
      return reached.getOrDefault(function, Integer.MAX_VALUE);
    }
    int place = open.size();
    int lowest = place;
    reached.put(function, place);
    open.add(function);
    for (Equation equation : own) {
      for (Fun used : Exprs.functions(equation.body())) {
        if (used instanceof Declared callee) {
          lowest = Math.min(lowest, visit(callee));
        }
      }
    }
    if (lowest == place) {
      List<Declared> group = open.subList(place, open.size());
      groups.add(ImmutableList.copyOf(group));
      group.forEach(member -> reached.put(member, Integer.MAX_VALUE));
      group.clear();
    }
    return lowest;
  }

  static ImmutableSet<Fun> functions(List<Equation> group) {
    return group.stream().map(Equation::function).collect(toImmutableSet());
  }

  /** The outermost call of one of the functions in the term. */
  static Optional<App> firstCall(Expr expr, Set<Fun> functions) {
    for (Expr part : Exprs.subterms(expr)) {
      if (part instanceof App app && functions.contains(app.function())) {
        return Optional.of(app);
      }
    }
    return Optional.empty();
  }
}
