package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Arities;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Prelude;
import nojunk.logic.Rule;
import nojunk.model.Description.Fact;

/** Puts a finite model in words: each element as a term of the theory where it has one. */
final class FiniteDescription {
  private static final int MAX_ROWS = 4096;

  /** One row of a symbol's table. */
  private record Row(Symbol symbol, List<Integer> arguments, Set<Integer> result) {}

  private final Problem problem;
  private final FiniteModel model;
  private final Evaluator evaluator;
  private final List<Integer> data;
  private final ElementNames invented;
  private final List<Row> rows = new ArrayList<>();
  private final Map<Integer, Pattern> names = new HashMap<>();

  FiniteDescription(Problem problem, FiniteModel model, int data) {
    this.problem = problem;
    this.model = model;
    this.evaluator = new Evaluator(model);
    this.data = IntStream.range(0, data).boxed().toList();
    this.invented = new ElementNames(problem.reserved());
    Arities arities = new Arities(problem.patterns());
    for (Symbol symbol : problem.reserved()) {
      if (arities.symbols().contains(symbol)
          && !Prelude.SYMBOLS.contains(symbol)
          && !problem.sorts().contains(symbol)) {
        for (int arity : ImmutableSet.of(arities.fewest(symbol), arities.most(symbol))) {
          addRows(symbol, arity);
        }
      }
    }
  }

  private void addRows(Symbol symbol, int arity) {
    if (Math.pow(data.size(), arity) > MAX_ROWS) {
      return;
    }
    for (List<Integer> arguments : Lists.cartesianProduct(domain(symbol, arity))) {
      Set<Integer> result = model.valueOf(symbol);
      for (int argument : arguments) {
        result =
            result.stream()
                .flatMap(function -> model.apply(function, argument).stream())
                .collect(ImmutableSet.toImmutableSet());
      }
      rows.add(new Row(symbol, arguments, result));
    }
  }

  /** The sorts that the symbol was declared over, and otherwise all data. */
  private List<List<Integer>> domain(Symbol symbol, int arity) {
    for (Pattern pattern : problem.patterns()) {
      for (Rule rule : Rule.of(pattern)) {
        Pattern term = rule.typing().map(Rule.Typing::term).orElse(Patterns.BOTTOM);
        if (Patterns.head(term).equals(symbol) && Patterns.arguments(term).size() == arity) {
          return Patterns.arguments(term).stream()
              .map(x -> rule.sortOf(x).filter(Symbol.class::isInstance).map(this::inhabitants))
              .map(sort -> sort.map(List::copyOf).orElse(data))
              .toList();
        }
      }
    }
    return Collections.nCopies(arity, data);
  }

  private Set<Integer> inhabitants(Pattern sort) {
    return evaluator.value(Patterns.inh(sort));
  }

  Description describe() {
    nameByTerms(0);
    nameByTerms(Integer.MAX_VALUE);
    ImmutableList.Builder<Fact> facts = ImmutableList.builder();
    ImmutableList.Builder<Symbol> empty = ImmutableList.builder();
    for (Symbol sort : problem.sorts()) {
      for (int element : inhabitants(sort)) {
        if (!names.containsKey(element)) {
          names.put(element, invented.inhabitantOf(sort.name()));
          nameByTerms(Integer.MAX_VALUE);
        }
      }
    }
    for (Symbol sort : problem.sorts()) {
      facts.add(new Fact(Patterns.inh(sort), set(inhabitants(sort)), false));
      if (inhabitants(sort).isEmpty()) {
        empty.add(sort);
      }
    }
    ImmutableMap.Builder<String, Pattern> values = ImmutableMap.builder();
    for (Problem.Witness witness : problem.witnesses()) {
      if (!witness.label().isEmpty()) {
        values.put(witness.label(), set(model.valueOf(witness.symbol())));
      }
    }
    for (Row row : rows) {
      if (row.arguments().isEmpty() || !row.result().isEmpty()) {
        facts.add(new Fact(term(row), set(row.result()), false));
      }
    }
    return new Description(facts.build(), empty.build(), values.buildOrThrow());
  }

  /** Names each element that a symbol of at most that arity gives for named elements. */
  private void nameByTerms(int arity) {
    for (int before = -1; before < names.size(); ) {
      before = names.size();
      Set<Integer> named = Set.copyOf(names.keySet());
      for (Row row : rows) {
        if (row.result().size() == 1
            && row.arguments().size() <= arity
            && named.containsAll(row.arguments())) {
          names.putIfAbsent(row.result().iterator().next(), term(row));
        }
      }
    }
  }

  private Pattern term(Row row) {
    return Patterns.apply(row.symbol(), row.arguments().stream().map(this::name).toList());
  }

  private Pattern name(int element) {
    return names.computeIfAbsent(element, unused -> invented.numbered("e"));
  }

  private Pattern set(Set<Integer> elements) {
    return elements.size() > data.size() && elements.size() == model.size()
        ? Patterns.TOP
        : Patterns.or(elements.stream().sorted().map(this::name).toList());
  }
}
