package nojunk.probe;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.sorted.Builtin;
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
      if (index.meaning(op).filter(Builtin::divides).isPresent()) {
        index
            .total(op)
            .filter(it -> it.formula().isPresent())
            .ifPresent(it -> groups.add(List.of(Law.of(it))));
      }
    }
    // An overload may carry a symbol onto one that it is kept apart from.
    index.totalSymbols().stream()
        .filter(op -> !grammar.rules(op).isEmpty())
        .flatMap(op -> index.apartFrom(op).values().stream())
        .distinct()
        .forEach(pair -> groups.add(List.of(Law.of(pair))));
    for (Law law : index.laws()) {
      if (!law.isFirstOrder()) {
        continue;
      }
      groups.add(List.of(law));
      List<Law> peers =
          law.head().map(index::withHead).orElse(List.of()).stream()
              .filter(peer -> peer.isFirstOrder() && !isArithmetic(peer, index))
              .toList();
      for (Law peer : peers.subList(0, peers.indexOf(law) + 1)) {
        boolean wanted = peer == law ? isAmbiguous(law) : !(isAlgebraic(law) && isAlgebraic(peer));
        if (wanted) {
          groups.add(List.of(law, peer));
        }
      }
    }
    return groups.stream()
        .map(laws -> new Probe(grammar, laws))
        .filter(probe -> !probe.isDefinition() || mayBeAtFault(probe.laws().get(0), grammar))
        .filter(Probe::isWorthTrying)
        // The likeliest faults first, should time run out.
        .sorted(Comparator.comparing(Probe::isRoutine))
        .collect(ImmutableList.toImmutableList());
  }

  /** Evaluation alone tells whether such a law is true, so it need not meet another. */
  private static boolean isArithmetic(Law law, AxiomIndex index) {
    return law.head().flatMap(index::meaning).isPresent()
        && Formulas.ops(law.equation().orElseThrow().right()).stream()
            .allMatch(op -> index.meaning(op).isPresent());
  }

  /**
   * By itself an equation can contradict only that its symbol is total: by no value, or by a loop.
   */
  private static boolean mayBeAtFault(Law law, Grammar grammar) {
    AxiomIndex index = grammar.index();
    Formula right = law.equation().orElseThrow().right();
    boolean harmless =
        Formulas.conjuncts(right).size() == 1
            && !Formulas.isPredicate(right)
            && Formulas.ops(right).stream()
                .allMatch(
                    op ->
                        grammar.rules(op).isEmpty()
                            && index.meaning(op).filter(Builtin::divides).isEmpty());
    return law.head().flatMap(index::total).isPresent() && !harmless;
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
