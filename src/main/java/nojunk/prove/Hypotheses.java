package nojunk.prove;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Sort;
import nojunk.translate.data.Order;

/** Finds the instances of an induction hypothesis that bear on a goal. */
final class Hypotheses {
  private static final int MOST_CANDIDATES = 24;
  private static final int MOST_INSTANCES = 4;

  private final Clause claim;
  private final Order.Sizes order;
  private final List<Expr> triggers;

  /**
   * The claim at smaller values.
   *
   * @param cases simplified formulas of which one holds
   */
  record Instance(ImmutableMap<Var, Expr> values, ImmutableList<Expr> cases) {}

  Hypotheses(Clause claim, Order.Sizes order) {
    this.claim = claim;
    this.order = order;
    triggers = Calls.outermost(claim.formula());
  }

  /**
   * Those that the goal has not used, with the ones that share most with it first. If {@code
   * desperate}, one that shares nothing will do, as a lemma may still bridge the gap.
   */
  List<Instance> bearingOn(Simplified simplified, boolean desperate) {
    Goal goal = simplified.goal();
    Set<Expr> terms = goal.clause().subterms();
    Set<ImmutableMap<Var, Expr>> candidates = new LinkedHashSet<>();
    for (Map<Var, Expr> matched : matches(terms)) {
      complete(matched, goal, candidates);
    }
    Map<Instance, Integer> overlaps = new LinkedHashMap<>();
    for (ImmutableMap<Var, Expr> values : candidates) {
      if (!goal.assumed().contains(values)) {
        Expr formula = simplified.rewriter().simplify(Exprs.substitute(claim.formula(), values));
        Instance instance = new Instance(values, ImmutableList.copyOf(Clause.disjuncts(formula)));
        if (formula.equals(Expr.FALSE)) {
          return List.of(instance);
        }
        List<Expr> calls = Calls.outermost(formula);
        int shared = shared(formula, terms);
        long strangers = calls.stream().filter(call -> !terms.contains(call)).count();
        if (!calls.isEmpty()
            && overlaps.keySet().stream().noneMatch(it -> it.cases().equals(instance.cases()))) {
          overlaps.put(instance, shared == 0 ? 0 : 100 + shared - (int) strangers);
        }
      }
    }
    boolean related = overlaps.values().stream().anyMatch(it -> it > 0);
    if (!related && !(desperate && goal.assumed().isEmpty())) {
      return List.of();
    }
    return overlaps.keySet().stream()
        .filter(it -> !related || overlaps.getOrDefault(it, 0) > 0)
        .sorted(Comparator.comparing(it -> -overlaps.getOrDefault(it, 0)))
        .limit(related ? MOST_INSTANCES : 1)
        .toList();
  }

  /** The size of its calls that are among the terms, with those that lie within others at half. */
  private static int shared(Expr formula, Set<Expr> terms) {
    if (Calls.isCall(formula) && terms.contains(formula)) {
      return 4 * formula.size();
    }
    int within = formula.parts().stream().mapToInt(part -> shared(part, terms)).sum();
    return Calls.isCall(formula) ? (within + 1) / 2 : within;
  }

  /** The ways to match some of the claim's calls with the terms, those that match more first. */
  private List<Map<Var, Expr>> matches(Set<Expr> terms) {
    Set<Map<Var, Expr>> all = new LinkedHashSet<>(List.of(Map.of()));
    for (Expr trigger : triggers) {
      for (Map<Var, Expr> earlier : List.copyOf(all)) {
        for (Expr term : terms) {
          if (all.size() < 4 * MOST_CANDIDATES && term.applies(((App) trigger).function())) {
            Map<Var, Expr> values = new HashMap<>(earlier);
            if (Exprs.match(trigger, term, values)) {
              all.add(values);
            }
          }
        }
      }
    }
    return all.stream().sorted(Comparator.comparing(it -> -it.size())).toList();
  }

  /** A variable that no match fixes keeps its value in the goal, or takes a part of that. */
  private void complete(Map<Var, Expr> matched, Goal goal, Set<ImmutableMap<Var, Expr>> found) {
    if (found.size() >= MOST_CANDIDATES) {
      return;
    }
    for (Map.Entry<Var, Expr> entry : goal.values().entrySet()) {
      if (!matched.containsKey(entry.getKey())) {
        for (Expr part : atMost(entry.getValue())) {
          Map<Var, Expr> more = new HashMap<>(matched);
          more.put(entry.getKey(), part);
          complete(more, goal, found);
        }
        return;
      }
    }
    if (isSmaller(matched, goal.values())) {
      found.add(Maps.toMap(goal.values().keySet(), it -> requireNonNull(matched.get(it))));
    }
  }

  /**
   * The value, its parts of the same sort, and the value with a field of another sort cut down in
   * the same way. The last kind stands in for the second hypothesis of a mutual induction.
   */
  private static List<Expr> atMost(Expr value) {
    List<Expr> all = new ArrayList<>();
    for (Expr part : Exprs.subterms(value)) {
      if (part.sort().equals(value.sort())
          && (part.equals(value) || Subterms.isBuiltAround(value, part))) {
        all.add(part);
      }
    }
    for (int i = 0; Exprs.isConstructed(value) && i < value.parts().size(); i++) {
      Expr field = value.parts().get(i);
      if (!field.sort().equals(value.sort())) {
        for (Expr less : Iterables.skip(atMost(field), 1)) {
          List<Expr> fields = new ArrayList<>(value.parts());
          fields.set(i, less);
          all.add(new App(((App) value).function(), fields));
        }
      }
    }
    return all;
  }

  private boolean isSmaller(Map<Var, Expr> values, Map<Var, Expr> current) {
    for (List<Var> sum : order.sums()) {
      Map<Expr, Integer> surplus = new HashMap<>();
      int constructors = 0;
      for (Var variable : sum) {
        constructors += count(requireNonNull(current.get(variable)), 1, surplus);
        constructors += count(requireNonNull(values.get(variable)), -1, surplus);
      }
      int least = constructors + surplus.values().stream().mapToInt(it -> it).sum();
      if (least < 0 || surplus.values().stream().anyMatch(it -> it < 0)) {
        return false;
      } else if (least > 0) {
        return true;
      }
    }
    return false;
  }

  /** Counts the constructors of a value, and adds up its parts of unknown size. */
  private static int count(Expr value, int sign, Map<Expr, Integer> unknown) {
    if (value.sort().kind() != Sort.Kind.DATA) {
      return 0;
    } else if (!Exprs.isConstructed(value)) {
      unknown.merge(value, sign, Integer::sum);
      return 0;
    }
    return sign + value.parts().stream().mapToInt(part -> count(part, sign, unknown)).sum();
  }
}
