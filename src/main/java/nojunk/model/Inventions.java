package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;

/** What a term model has beyond the theory's symbols: witnesses, spare elements and loops. */
final class Inventions {
  private static final int SPARE_ELEMENTS = 2;

  private final Problem problem;
  private final Plan plan;
  private final Arities arities;
  private final Survey survey;
  private final Casting casting;
  private final ElementNames names;
  private final Map<Symbol, Role> roles = new LinkedHashMap<>();
  private final Map<Symbol, Law> loops = new LinkedHashMap<>();
  private final List<Law> inclusions;
  private final Set<Pattern> loopShapes = new HashSet<>();

  Inventions(Problem problem, Plan plan, Arities arities, Survey survey, Casting casting) {
    this.problem = problem;
    this.plan = plan;
    this.arities = arities;
    this.survey = survey;
    this.casting = casting;
    names = new ElementNames(problem.reserved());
    inclusions = new ArrayList<>(survey.inclusions());
    for (Problem.Witness witness : problem.witnesses()) {
      roles.put(
          witness.symbol(), witness.element() ? new Role.UnknownElement() : new Role.UnknownSet(0));
    }
    addSpareElements();
    survey.cycles().forEach(cycle -> addLoop(cycle, true));
    survey.typings().forEach(this::addLoop);
    if (plan == Plan.EXOTIC) {
      survey.inclusions().stream()
          .filter(law -> casting.isPartial(law.right()))
          .forEach(this::addTwoValued);
    }
  }

  ImmutableMap<Symbol, Role> roles() {
    return ImmutableMap.copyOf(roles);
  }

  ImmutableMap<Symbol, Law> loops() {
    return ImmutableMap.copyOf(loops);
  }

  /** Those of the axioms, and then the {@link #optional} ones. */
  ImmutableList<Law> inclusions() {
    return ImmutableList.copyOf(inclusions);
  }

  ImmutableList<Law> optional() {
    return inclusions().subList(survey.inclusions().size(), inclusions.size());
  }

  private Symbol addSwitch(boolean preferred) {
    Symbol symbol = names.numbered("switch");
    roles.put(symbol, new Role.Switch(preferred));
    return symbol;
  }

  private Symbol addConstructor(Symbol symbol, int arity) {
    roles.put(symbol, new Role.Constructor(arity, ImmutableList.of(), ImmutableList.of()));
    return symbol;
  }

  private Symbol addUnknown() {
    Symbol symbol = names.numbered("some");
    roles.put(symbol, new Role.UnknownElement());
    return symbol;
  }

  /** Gives each unbounded sort optional elements, preferring as many as make two in all. */
  private void addSpareElements() {
    Set<Symbol> open = new LinkedHashSet<>();
    problem.patterns().stream()
        .flatMap(pattern -> Patterns.subpatterns(pattern).stream())
        .flatMap(pattern -> Patterns.inhabitedSort(pattern).stream())
        .filter(sort -> sort instanceof Symbol && !sort.equals(Patterns.SORT))
        .forEach(sort -> open.add((Symbol) sort));
    problem.sorts().stream().filter(arities.symbols()::contains).forEach(open::add);
    open.removeIf(sort -> survey.isClosed(sort) || roles.containsKey(sort));
    // A spare element would be no function.
    inclusions.stream()
        .filter(law -> casting.isPartial(law.right()))
        .forEach(law -> Patterns.inhabitedSort(law.left()).ifPresent(open::remove));
    for (Symbol sort : open) {
      long built =
          inclusions.stream()
              .filter(law -> law.left().equals(Patterns.inh(sort)) && casting.isBuilt(law.right()))
              .count();
      for (int i = 0; i < SPARE_ELEMENTS + (plan == Plan.EXOTIC ? 1 : 0); i++) {
        Symbol element = addConstructor(names.inhabitantOf(sort.name()), 0);
        include(sort, element, List.of(addSwitch(built + i < SPARE_ELEMENTS)));
      }
      if (plan == Plan.EXOTIC) {
        include(sort, addUnknown(), List.of(addSwitch(false)));
      }
    }
  }

  private void include(Pattern sort, Pattern term, List<Pattern> guards) {
    inclusions.add(new Law(ImmutableList.copyOf(guards), Patterns.inh(sort), term));
  }

  /** Adds the value that repeats a recursive constructor forever, unless axioms say which exist. */
  private void addLoop(Rule rule) {
    Rule.Typing typing = rule.typing().orElseThrow();
    Pattern sort = typing.sort().orElse(Patterns.BOTTOM);
    Set<Variable> self =
        Variables.free(typing.term()).stream()
            .filter(x -> rule.sortOf(x).equals(Optional.of(sort)))
            .collect(ImmutableSet.toImmutableSet());
    boolean wanted = survey.isFinal(sort) || (plan == Plan.EXOTIC && !survey.isDefined(sort));
    boolean stated =
        survey.cycles().stream()
            .anyMatch(c -> Patterns.head(c.term()).equals(Patterns.head(typing.term())));
    if (wanted
        && !stated
        && !self.isEmpty()
        && PatternShapes.symbolsOf(typing.term()).stream().allMatch(casting::isConstructor)) {
      addLoop(new Survey.Cycle(rule.guards(), sort, typing.term(), self), survey.isFinal(sort));
    }
  }

  private void addLoop(Survey.Cycle cycle, boolean preferred) {
    List<Variable> parameters =
        Variables.free(cycle.term()).stream().filter(x -> !cycle.self().contains(x)).toList();
    Pattern shape = Variables.canonical(cycle.term());
    if (!casting.isBuilt(cycle.term()) || !loopShapes.add(shape)) {
      return;
    }
    Symbol symbol = addConstructor(names.numbered("loop"), parameters.size());
    Pattern loop = Patterns.apply(symbol, parameters);
    Symbol present = addSwitch(preferred);
    Pattern unfolded = Variables.substitute(cycle.term(), Maps.toMap(cycle.self(), x -> loop));
    Law rewrite = new Law(ImmutableList.of(present), unfolded, loop);
    loops.put(symbol, rewrite);
    List<Pattern> guards = new ArrayList<>(List.of(present));
    cycle.guards().stream()
        .filter(guard -> Collections.disjoint(Variables.free(guard), cycle.self()))
        .forEach(guards::add);
    include(cycle.sort(), loop, guards);
  }

  /** Beside the constant functions of a sort, adds those with another value at one place. */
  private void addTwoValued(Law constants) {
    List<Law> equations = casting.definitionsOf((Symbol) Patterns.head(constants.right()));
    if (equations.size() != 1
        || !(equations.get(0).left() instanceof Pattern.App call)
        || !(call.function() instanceof Pattern.App function)
        || !function.equals(constants.right())
        || !function.argument().equals(equations.get(0).right())) {
      return;
    }
    Optional<Pattern> domain = new Rule(equations.get(0).guards(), call).sortOf(call.argument());
    if (domain.isEmpty()) {
      return;
    }
    Pattern usual = function.argument();
    Pattern special = Variables.fresh("y", call);
    Symbol place = addUnknown();
    Symbol elsewhere = addUnknown();
    Symbol symbol = names.numbered("except");
    List<Pattern> given = new ArrayList<>(Patterns.arguments(function));
    given.add(special);
    Pattern labelling = Patterns.apply(symbol, given);
    List<Law> laws =
        List.of(
            new Law(ImmutableList.of(), new Pattern.App(labelling, place), special),
            new Law(ImmutableList.of(), new Pattern.App(labelling, call.argument()), usual));
    roles.put(
        symbol,
        new Role.Function(
            given.size() + 1, Law.clauses(laws, given.size() + 1), ImmutableList.of()));
    include(
        Patterns.inhabitedSort(constants.left()).orElse(Patterns.BOTTOM),
        labelling,
        List.of(
            addSwitch(true),
            new Pattern.Not(new Pattern.Equals(usual, special)),
            new Pattern.Subset(Patterns.or(place, elsewhere), Patterns.inh(domain.get())),
            new Pattern.Not(new Pattern.Equals(place, elsewhere))));
  }
}
