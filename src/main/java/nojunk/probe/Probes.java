package nojunk.probe;

import java.util.Comparator;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Law;

/** The places where a theory may contradict itself. */
public final class Probes {
  private Probes() {}

  /** Each law alone, each division that is called total, and each two equations that overlap. */
  public static ImmutableList<Probe> of(AxiomIndex index, Definition definition) {
    Grammar grammar = new Grammar(index, definition);
    List<List<Law>> groups = new ArrayList<>();
    for (Op op : index.totalSymbols()) {
      if (index.meaning(op).filter(hook -> hook.divides()).isPresent()) {
        index
            .total(op)
            .filter(it -> it.formula().isPresent())
            .ifPresent(it -> groups.add(List.of(Law.of(it))));
      }
    }
    for (Law law : index.laws()) {
      if (!law.isFirstOrder()) {
        continue;
      }
      groups.add(List.of(law));
      List<Law> peers =
          law.head()
              .filter(op -> index.meaning(op).isEmpty())
              .map(index::withHead)
              .orElse(List.of());
      for (Law peer : peers.subList(0, peers.indexOf(law) + 1)) {
        boolean wanted = peer == law ? isAmbiguous(law) : !(isAlgebraic(law) && isAlgebraic(peer));
        if (wanted) {
          groups.add(List.of(law, peer));
        }
      }
    }
    return groups.stream()
        .map(laws -> new Probe(grammar, laws))
        .filter(probe -> !probe.isDefinition() || mayBeUndefined(probe.laws().get(0), index))
.filter(Probe::isWorthTrying)
// The likeliest faults first, should time run out.
.sorted(Comparator.comparing(Probe::isRoutine))
        .collect(ImmutableList.toImmutableList());
  }

  /** An equation can contradict nothing by itself but its symbol's being total. */
  private static boolean mayBeUndefined(Law law, AxiomIndex index) {
    Formula right = law.equation().orElseThrow().right();
    boolean plainlyDefined =
        Formulas.conjuncts(right).size() == 1
            && !Formulas.isPredicate(right)
            && Formulas.ops(right).stream().allMatch(op -> index.isInclusion(op) || (index.total(op).isPresent() && index.meaning(op).filter(hook -> hook.divides()).isEmpty()));
    return law.head().flatMap(index::total).isPresent() && !plainlyDefined;
  }

  private static boolean isAlgebraic(Law law) {
    return law.kind() == Kind.ALGEBRAIC;
  }

  /** Whether its right side has a variable that its left side does not fix. */
  private static boolean isAmbiguous(Law law) {
    Equation equation = law.equation().orElseThrow();
    Set<Formula> fixed = new HashSet<>();
    equation.patterns().forEach(pattern -> Formulas.walk(pattern, fixed::add));
    return !fixed.containsAll(Formulas.free(equation.right()));
  }
}
