package nojunk.prove;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.collect.Ordering;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Task;

/**
 * Picks the axioms nearest to what a task says of particular values, where it has too many for a
 * solver. A function counts for more the rarer it is.
 */
public final class Relevance {
  private static final int BATCH = 4;

  private Relevance() {}

  /** The task with its axioms that have no quantifier, and so many of the others. */
  public static Task narrowed(Task task, int count) {
    Calls calls = new Calls(task);
    Map<Sentence, Set<Fun>> rest = new LinkedHashMap<>();
    Map<Fun, Integer> uses = new HashMap<>();
    Set<Fun> near = calls.from(task.goal());
    List<Sentence> kept = new ArrayList<>();
    for (Sentence axiom : task.axioms()) {
      Set<Fun> functions = Exprs.functions(axiom.formula());
      functions.removeIf(Builtin.class::isInstance);
      functions.forEach(function -> uses.merge(function, 1, Integer::sum));
      if (Exprs.hasQuantifier(axiom.formula())) {
        rest.put(axiom, functions);
      } else {
        kept.add(axiom);
        near.addAll(functions);
      }
    }
    Map<Fun, Double> nearness = new HashMap<>(Maps.toMap(near, unused -> 1.0));
    for (int taken = 0; taken < count && !rest.isEmpty(); taken += BATCH) {
      Map<Sentence, Double> scores =
          Maps.toMap(rest.keySet(), it -> -score(rest.getOrDefault(it, Set.of()), nearness, uses));
      double fading = 1.0 / (2 + (double) taken / BATCH);
      for (Sentence best :
          Ordering.natural()
              .onResultOf((Sentence it) -> scores.getOrDefault(it, 0.0))
              .sortedCopy(scores.keySet())
              .subList(0, Math.min(BATCH, scores.size()))) {
        kept.add(best);
        requireNonNull(rest.remove(best))
            .forEach(function -> nearness.putIfAbsent(function, fading));
      }
    }
    return new Task(task.signature(), task.definitions(), ImmutableList.copyOf(kept), task.goal());
  }

  private static double score(
      Set<Fun> functions, Map<Fun, Double> nearness, Map<Fun, Integer> uses) {
    double shared = 0;
    double foreign = 1;
    for (Fun function : functions) {
      double weight = 1 / Math.sqrt(uses.getOrDefault(function, 1));
      shared += weight * nearness.getOrDefault(function, 0.0);
      foreign += nearness.containsKey(function) ? 0 : weight;
    }
    return shared / foreign;
  }
}
