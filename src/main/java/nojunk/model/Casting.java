package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;

/** Guesses which symbols are constructors, and which symbol each equation defines. */
final class Casting {
  private final Survey survey;
  private final Plan plan;
  private final Arities arities;
  private final Set<Symbol> generators;
  private final Set<Symbol> constructors = new HashSet<>();
  private final ListMultimap<Symbol, Law> definitions = LinkedListMultimap.create();
  private final ListMultimap<Symbol, Law> rewrites = LinkedListMultimap.create();

  Casting(Survey survey, Plan plan, Arities arities) {
    this.survey = survey;
    this.plan = plan;
    this.arities = arities;
    this.generators = survey.generators();
    arities.symbols().stream().filter(this::isEvident).forEach(constructors::add);
    survey.equations().forEach(this::direct);
    definitions.entries().removeIf(entry -> isStatedLoop(entry.getValue()));
    reverseCorecursion();
    for (Symbol symbol : arities.symbols()) {
      if (!definitions.containsKey(symbol) && isLikely(symbol)) {
        constructors.add(symbol);
      }
    }
    definitions.entries().removeIf(entry -> !matchesConstructors(entry.getValue()));
  }

  boolean isConstructor(Symbol symbol) {
    return constructors.contains(symbol);
  }

  /** Whether a constructor heads it. */
  boolean isBuilt(Pattern pattern) {
    return Patterns.head(pattern) instanceof Symbol symbol && isConstructor(symbol);
  }

  List<Law> definitionsOf(Symbol symbol) {
    return definitions.get(symbol);
  }

  List<Law> rewritesOf(Symbol symbol) {
    return rewrites.get(symbol);
  }

  private List<Pattern> resultSorts(Symbol symbol) {
    return survey.typingsOf(symbol).stream()
        .flatMap(rule -> rule.typing().flatMap(Rule.Typing::sort).stream())
        .toList();
  }

  /** Whether the symbol generates its own sort, or is asked to be injective and has no clause. */
  private boolean isEvident(Symbol symbol) {
    if (resultSorts(symbol).stream().anyMatch(s -> survey.generators(s).contains(symbol))) {
      return arities.most(symbol) > 0 || !isAbbreviation(symbol);
    }
    return survey.isUnconfused(symbol)
        && arities.most(symbol) > 0
        && mayAddElements(symbol)
        && survey.equations().stream()
            .noneMatch(law -> Patterns.head(law.left()).equals(symbol) && hasFlatArguments(law));
  }

  private boolean isAbbreviation(Symbol constant) {
    return survey.equations().stream()
        .anyMatch(
            law ->
                law.left().equals(constant)
                    && !PatternShapes.symbolsOf(law.right()).contains(constant)
                    && Variables.free(law.right()).isEmpty());
  }

  private boolean hasFlatArguments(Law law) {
    return Patterns.arguments(law.left()).stream()
        .flatMap(argument -> PatternShapes.symbolsOf(argument).stream())
        .allMatch(s -> generators.contains(s) || survey.isUnconfused(s) || arities.most(s) == 0);
  }

  private boolean mayAddElements(Symbol symbol) {
    List<Pattern> sorts = resultSorts(symbol);
    return !symbol.equals(Patterns.INH)
        && (sorts.isEmpty()
            || sorts.stream()
                .anyMatch(
                    sort ->
                        !(sort instanceof ElementVar)
                            && (!survey.isClosed(sort)
                                || survey.generators(sort).contains(symbol))));
  }

  private boolean isLikely(Symbol symbol) {
    if (!mayAddElements(symbol)) {
      return false;
    }
    List<Rule> typings = survey.typingsOf(symbol);
    if (generators.contains(symbol)
        || survey.namesSort(symbol)
        || resultSorts(symbol).contains(Patterns.SORT)) {
      return true;
    } else if (typings.stream().anyMatch(r -> r.typing().orElseThrow().partial())) {
      return false;
    } else if (!typings.isEmpty() && arities.most(symbol) == 0) {
      return plan != Plan.UNKNOWN_CONSTANTS || isMatchedOn(symbol);
    }
    return survey.isUnconfused(symbol)
        || isMatchedOn(symbol)
        || resultSorts(symbol).stream().anyMatch(this::holdsFunctions)
        || (!typings.isEmpty() && resultSorts(symbol).isEmpty() && survey.isInFixpoint(symbol))
        || (plan == Plan.FREE && !typings.isEmpty())
        || typings.stream()
            .anyMatch(rule -> !PatternShapes.isFlat(rule.typing().orElseThrow().term()));
  }

  /** Whether some partial application is said to be of the sort. */
  private boolean holdsFunctions(Pattern sort) {
    return survey.inclusions().stream()
        .anyMatch(law -> law.left().equals(Patterns.inh(sort)) && isPartial(law.right()));
  }

  /** Whether the term is a function that still awaits an argument. */
  boolean isPartial(Pattern term) {
    return Patterns.head(term) instanceof Symbol symbol
        && Patterns.arguments(term).size() < arities.most(symbol);
  }

  /** Whether the symbol occurs within the arguments of a clause, or of a term given a sort. */
  private boolean isMatchedOn(Symbol symbol) {
    List<Pattern> terms = new ArrayList<>();
    definitions.values().forEach(law -> terms.add(law.left()));
    rewrites.values().forEach(law -> terms.add(law.left()));
    for (Rule rule : survey.typings()) {
      terms.add(rule.typing().orElseThrow().term());
      rule.typing().flatMap(Rule.Typing::sort).map(Patterns::inh).ifPresent(terms::add);
    }
    return terms.stream()
        .flatMap(term -> Patterns.arguments(term).stream())
        .anyMatch(argument -> PatternShapes.symbolsOf(argument).contains(symbol));
  }

  private void direct(Law equation) {
    List<Law> directions =
        List.of(equation, equation.flipped()).stream()
            .filter(Law::isDirected)
            .filter(law -> Variables.free(law.left()).containsAll(Variables.free(law.right())))
            .toList();
    Optional<Law> definition =
        directions.stream().filter(law -> !isConstructor(law.symbol()) && !isLaw(law)).findFirst();
    if (definition.isPresent()) {
      definitions.put(definition.get().symbol(), withoutSortParameters(definition.get()));
    } else {
      directions.stream()
          .filter(law -> isConstructor(law.symbol()) && size(law.right()) < size(law.left()))
          .filter(law -> Patterns.isTerm(law.right()) && hasFlatArguments(law))
          .findFirst()
          .ifPresent(law -> rewrites.put(law.symbol(), law));
    }
  }

  /** A clause for all sorts s and t can apply to anything, and spare the search for s and t. */
  private static Law withoutSortParameters(Law law) {
    Set<Pattern.Variable> bound = Variables.free(law.left());
    return new Law(
        law.guards().stream()
            .filter(
                guard ->
                    !PatternShapes.isSortGuard(guard) || bound.containsAll(Variables.free(guard)))
            .collect(ImmutableList.toImmutableList()),
        law.left(),
        law.right());
  }

  private static int size(Pattern pattern) {
    return Patterns.subpatterns(pattern).size();
  }

  /** Whether the equation calls its own symbol without making progress, as commutativity does. */
  private boolean isLaw(Law law) {
    List<Pattern> given = Patterns.arguments(law.left());
    if (given.stream().anyMatch(argument -> Patterns.head(argument).equals(law.symbol()))) {
      return true;
    }
    if (!Patterns.head(law.right()).equals(law.symbol()) || PatternShapes.isSort(law.left())) {
      return false;
    }
    List<Pattern> passed = Patterns.arguments(law.right());
    for (int i = 0; i < Math.min(given.size(), passed.size()); i++) {
      boolean smaller =
          !given.get(i).equals(passed.get(i))
              && Patterns.subpatterns(given.get(i)).contains(passed.get(i));
      boolean destructed =
          passed.get(i) instanceof App
              && Patterns.head(passed.get(i)) instanceof Symbol symbol
              && !isConstructor(symbol);
      if (smaller || destructed) {
        return false;
      }
    }
    return true;
  }

  /**
   * {@code ones = cons one ones} has no finite solution. So {@code ones} becomes a constructor, and
   * the equation a rewrite of {@code cons}.
   */
  private void reverseCorecursion() {
    List<Law> productive =
        definitions.values().stream()
            .filter(law -> PatternShapes.isFlat(law.left()) && !PatternShapes.isSort(law.left()))
            .filter(
                law -> definitions.get(law.symbol()).size() == 1 && Patterns.isTerm(law.right()))
            .filter(law -> Patterns.head(law.right()) instanceof Symbol s && isConstructor(s))
            .toList();
    MutableGraph<Symbol> calls = GraphBuilder.directed().allowsSelfLoops(true).build();
    productive.forEach(
        law ->
            PatternShapes.symbolsOf(law.right())
                .forEach(callee -> calls.putEdge(law.symbol(), callee)));
    for (Law law : productive) {
      if (calls.successors(law.symbol()).stream()
          .anyMatch(callee -> Graphs.reachableNodes(calls, callee).contains(law.symbol()))) {
        definitions.removeAll(law.symbol());
        constructors.add(law.symbol());
        rewrites.put(law.flipped().symbol(), law.flipped());
      }
    }
  }

  /** Whether the equation only names a loop that its sort has anyway, and must not double. */
  private boolean isStatedLoop(Law law) {
    return PatternShapes.isFlat(law.left())
        && Patterns.arguments(law.right()).contains(law.left())
        && survey.cycles().stream()
            .map(cycle -> Patterns.head(cycle.sort()))
            .anyMatch(
                sort ->
                    resultSorts(law.symbol()).stream().map(Patterns::head).anyMatch(sort::equals));
  }

  /** Whether the left side can be matched by taking its arguments apart. */
  boolean matchesConstructors(Law law) {
    Arities inside = new Arities(Patterns.arguments(law.left()));
    return inside.symbols().stream()
        .allMatch(
            s ->
                isConstructor(s)
                    || ((inside.most(s) == 0 || inside.most(s) < arities.most(s))
                        && !s.equals(law.symbol())));
  }
}
