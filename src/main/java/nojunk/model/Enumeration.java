package nojunk.model;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import nojunk.smt.Quantifiers.Solution;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Looks for witnesses among the smallest values of their sorts, by evaluation. Where the rest of a
 * model is fixed, that is far quicker than a solver that must unfold the recursion.
 */
final class Enumeration {
  private static final int POOL = 14;
  private static final int MAX_EXPANSIONS = 120;
  private static final int MAX_EVALUATIONS = 1_500;

  /** A value with holes, and what they must satisfy. */
  private record Sketch(Term value, Term condition, int cost) {}

  private final Universe universe;
  private final Program program;
  private final List<String> witnesses;
  private final List<List<Term>> due = new ArrayList<>();
  private final List<List<Term>> pools = new ArrayList<>();
  private final Map<String, Term> chosen = new HashMap<>();
  private int evaluations;

  /** The program has values for all unknowns but the witnesses. */
  Enumeration(Universe universe, Program program, List<String> witnesses) {
    this.universe = universe;
    this.program = program;
    this.witnesses = witnesses;
  }

  /**
   * Values under which the demands evaluate to true. A witness's first demand is taken as its sort.
   */
  Optional<Map<String, Term>> satisfy(Collection<Term> constraints) {
    witnesses.forEach(witness -> due.add(new ArrayList<>()));
    Map<String, Term> sorts = new HashMap<>();
    for (Term constraint : constraints) {
      Set<Term> parts = Terms.subterms(constraint);
      List<String> mentioned =
          witnesses.stream().filter(w -> parts.contains(Terms.call(w))).toList();
      if (!mentioned.isEmpty()) {
        due.get(witnesses.indexOf(mentioned.get(mentioned.size() - 1)))
            .add(program.fixed(constraint));
      }
      if (mentioned.size() == 1) {
        sorts.putIfAbsent(mentioned.get(0), program.fixed(constraint));
      }
    }
    Map<Term, List<Term>> known = new HashMap<>();
    Var hole = universe.variable("w");
    for (String witness : witnesses) {
      Term sort =
          program
              .withConstants(Map.of(witness, hole))
              .fixed(sorts.getOrDefault(witness, Terms.TRUE));
      pools.add(known.computeIfAbsent(sort, unused -> smallest(hole, sort)));
    }
    for (int width = 2; width < 2 * POOL; width *= 2) {
      if (choose(0, width)) {
        return Optional.of(chosen);
      }
    }
    return Optional.empty();
  }

  private boolean choose(int index, int width) {
    if (index == witnesses.size()) {
      return true;
    }
    List<Term> pool = pools.get(index);
    for (int i = 0; i < Math.min(width, pool.size()) && evaluations++ < MAX_EVALUATIONS; i++) {
      chosen.put(witnesses.get(index), pool.get(i));
      if (due.get(index).stream().allMatch(c -> program.run(c, chosen).equals(Terms.TRUE))
          && choose(index + 1, width)) {
        return true;
      }
    }
    return false;
  }

  /** Narrowing: unfolds the condition and solves it for the holes, until none is left. */
  private List<Term> smallest(Var hole, Term condition) {
    Set<Term> values = new LinkedHashSet<>();
    PriorityQueue<Sketch> queue = new PriorityQueue<>(Comparator.comparing(Sketch::cost));
    queue.add(new Sketch(hole, condition, 0));
    for (int i = 0; i < MAX_EXPANSIONS && values.size() < POOL && !queue.isEmpty(); i++) {
      Sketch sketch = queue.remove();
      for (Solution way :
          universe.quantifiers().solve(sketch.value().free(), sketch.condition(), sketch.value())) {
        Optional<Term> open =
            Terms.conjuncts(way.condition()).stream()
                .filter(c -> !c.free().isEmpty() && unfoldsTo(c).isPresent())
                .findFirst();
        if (open.isPresent()) {
          List<Term> rest = new ArrayList<>(Terms.conjuncts(way.condition()));
          rest.remove(open.get());
          for (Term option : Terms.disjuncts(unfoldsTo(open.get()).orElseThrow())) {
            queue.add(
                new Sketch(
                    way.value(),
                    and(option, and(rest)),
                    way.value().size() + way.value().free().size() + sketch.cost() / 2));
          }
        } else if (way.value().free().isEmpty()
            && program.run(way.condition(), Map.of()).equals(Terms.TRUE)) {
          values.add(way.value());
        }
      }
    }
    return values.stream().sorted(Comparator.comparing(Term::size)).toList();
  }

  /** The cases of a conjunct that is a call or a disjunction. */
  private Optional<Term> unfoldsTo(Term conjunct) {
    if (conjunct.calls("or")
        && Terms.disjuncts(conjunct).stream().anyMatch(part -> !part.calls("not"))) {
      return Optional.of(conjunct);
    }
    return program.defines(conjunct)
        ? Optional.of(cases(program.unfolded(conjunct)))
        : Optional.empty();
  }

  private static Term cases(Term formula) {
    if (!(formula instanceof Call call) || !call.calls("ite")) {
      return formula;
    }
    Term test = call.parts().get(0);
    return Terms.or(
        and(test, cases(call.parts().get(1))), and(not(test), cases(call.parts().get(2))));
  }
}
