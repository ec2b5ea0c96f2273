package nojunk.logic.recursion;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;

/** Sorts functions into groups that call each other, by Tarjan's algorithm. */
public final class Groups<T> {
  private final Function<T, ? extends Iterable<T>> callees;
  private final Map<T, Integer> reached = new HashMap<>();
  private final List<T> open = new ArrayList<>();
  private final ImmutableList.Builder<ImmutableList<T>> groups = ImmutableList.builder();

  private Groups(Function<T, ? extends Iterable<T>> callees) {
    this.callees = callees;
  }

  /** A group comes after those that it calls. */
  public static <T> ImmutableList<ImmutableList<T>> of(
      Collection<T> functions, Function<T, ? extends Iterable<T>> callees) {
    Groups<T> search = new Groups<>(callees);
    functions.forEach(search::visit);
    return search.groups.build();
  }

  /** Returns the lowest place among the open functions that this one reaches. */
  private int visit(T function) {
    int place = open.size();
    Integer known = reached.putIfAbsent(function, place);
    if (known != null) {
      return known;
    }
    open.add(function);
    int lowest = place;
    for (T callee : callees.apply(function)) {
      lowest = Math.min(lowest, visit(callee));
    }
    if (lowest == place) {
      List<T> group = open.subList(place, open.size());
      groups.add(ImmutableList.copyOf(group));
      group.forEach(member -> reached.put(member, Integer.MAX_VALUE));
      group.clear();
    }
    return lowest;
  }

  /** The declared functions in the bodies. */
  public static ImmutableSet<Declared> callees(List<Equation> equations) {
    return equations.stream()
        .flatMap(equation -> Exprs.functions(equation.body()).stream())
        .filter(Declared.class::isInstance)
        .map(Declared.class::cast)
        .collect(toImmutableSet());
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
