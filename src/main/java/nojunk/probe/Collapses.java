package nojunk.probe;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;
import nojunk.translate.sorted.Monomorphism;

/**
 * A law over all sorts may route the elements of one sort through another that is too small for
 * them. This picks such sorts: an enumeration for a parameter that no variable has, and more terms
 * than that for the variable.
 */
public final class Collapses {
  private static final int SMALL_SORTS = 2;
  private static final int SOURCES = 4;
  private static final int LARGEST_ENUMERATION = 4;

  private Collapses() {}

  public static List<Suspicion> of(AxiomIndex index, Definition definition) {
    Grammar grammar = new Grammar(index, definition);
    List<Suspicion> found = new ArrayList<>();
    for (Law law : index.laws()) {
      Set<Op> ops = Formulas.ops(law.predicate());
      if (law.variables().size() == 1 && Monomorphism.parameters(ops).size() > 1) {
        Var variable = law.variables().asList().get(0);
        for (Law small : enumerations(index)) {
          found.addAll(through(small, law, variable, grammar));
        }
      }
    }
    return found;
  }

  private static List<Law> enumerations(AxiomIndex index) {
    return index.laws().stream()
        .filter(
            law ->
                law.enumerated()
                    .filter(size -> size > 0 && size <= LARGEST_ENUMERATION)
                    .isPresent())
        .sorted(Comparator.comparing(law -> law.enumerated().orElseThrow()))
        .limit(SMALL_SORTS)
        .toList();
  }

  /** The other parameters come from a total instance of one of the law's symbols. */
  private static List<Suspicion> through(Law small, Law law, Var variable, Grammar grammar) {
    Set<Op> ops = Formulas.ops(law.predicate());
    List<Suspicion> found = new ArrayList<>();
    for (Op op : ops) {
      for (Op use : grammar.index().totalSymbols()) {
        Map<Sort, Sort> sorts = new HashMap<>(op.match(use).orElse(Map.of()));
        if (!sorts.containsKey(variable.sort()) || found.size() >= SOURCES) {
          continue;
        }
        Monomorphism.parameters(ops).forEach(it -> sorts.putIfAbsent(it, small.predicate().sort()));
        Law instance = Law.of(Monomorphism.at(law.sentence(), sorts));
        List<Formula> terms =
            distinctTerms(instance, grammar, small.enumerated().orElseThrow() + 1);
        boolean leadsOut =
            Formulas.ops(instance.predicate()).stream()
                .filter(it -> it.domain().contains(small.predicate().sort()))
                .anyMatch(it -> grammar.index().total(it).isPresent());
        if (!terms.isEmpty() && leadsOut) {
          Var open = instance.variables().asList().get(0);
          found.add(
              new Suspicion(
                  false,
                  terms.stream()
                      .map(term -> new Instance(instance, ImmutableMap.of(open, term)))
                      .collect(ImmutableList.toImmutableList())));
        }
      }
    }
    return found;
  }

  /** So many constants or domain values of the variable's sort, or none. */
  private static List<Formula> distinctTerms(Law law, Grammar grammar, int count) {
    Sort sort = law.variables().asList().get(0).sort();
    List<Formula> terms = new ArrayList<>();
    grammar.builders(sort).stream()
        .filter(op -> op.domain().isEmpty())
        .forEach(op -> terms.add(Formulas.apply(op, List.of())));
    terms.addAll(grammar.values(sort));
    return terms.size() < count ? List.of() : terms.subList(0, count);
  }
}
