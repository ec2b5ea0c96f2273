package nojunk.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Arities;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;
import nojunk.model.Survey.Law;

/**
 * The design of a term model: a role for each symbol, invented ones included. Any design is a model
 * of something; whether it is one of the theory is checked afterwards.
 *
 * @param loops for each invented cyclic value, its parameters and what it unfolds to
 * @param optional the invented inhabitants of sorts, each with its switch as the first guard
 */
record Blueprint(
    ImmutableMap<Symbol, Role> roles,
    ImmutableMap<Symbol, Law> loops,
    ImmutableList<Law> optional) {
  static Blueprint of(Problem problem, Plan plan) {
    return new Builder(problem, plan).build();
  }

  private static final class Builder {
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
    private final List<Law> loopRewrites = new ArrayList<>();

    Builder(Problem problem, Plan plan) {
      this.problem = problem;
      this.plan = plan;
      arities = new Arities(problem.patterns());
      survey = new Survey(problem.axioms());
      casting = new Casting(survey, plan, arities);
      names = new ElementNames(problem.reserved());
      inclusions = new ArrayList<>(survey.inclusions());
    }

    Blueprint build() {
      for (Problem.Witness witness : problem.witnesses()) {
        roles.put(
            witness.symbol(),
            witness.element() ? new Role.UnknownElement() : new Role.UnknownSet(0));
      }
      addSpareElements();
      survey.cycles().forEach(cycle -> addLoop(cycle, true));
      survey.typings().forEach(this::addLoop);
      if (plan == Plan.EXOTIC) {
        survey.inclusions().stream()
            .filter(law -> casting.isPartial(law.right()))
            .forEach(this::addTwoValued);
      }
      for (Symbol symbol : arities.symbols()) {
        roles.computeIfAbsent(symbol, this::roleOf);
      }
      spreadRelations();
      return new Blueprint(
          ImmutableMap.copyOf(roles),
          ImmutableMap.copyOf(loops),
          ImmutableList.copyOf(inclusions.subList(survey.inclusions().size(), inclusions.size())));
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
                .filter(law -> law.left().equals(Patterns.inh(sort)) && isBuilt(law.right()))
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

    /**
     * Adds the value that repeats a recursive constructor forever, unless axioms say which exist.
     */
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
          && Survey.symbolsOf(typing.term()).stream().allMatch(casting::isConstructor)) {
        addLoop(new Survey.Cycle(rule.guards(), sort, typing.term(), self), survey.isFinal(sort));
      }
    }

    private void addLoop(Survey.Cycle cycle, boolean preferred) {
      List<Variable> parameters =
          Variables.free(cycle.term()).stream().filter(x -> !cycle.self().contains(x)).toList();
      Pattern shape = Variables.canonical(cycle.term());
      if (!isBuilt(cycle.term()) || !loopShapes.add(shape)) {
        return;
      }
      Symbol symbol = addConstructor(names.numbered("loop"), parameters.size());
      Pattern loop = Patterns.apply(symbol, parameters);
      Symbol present = addSwitch(preferred);
      Pattern unfolded = Variables.substitute(cycle.term(), Maps.toMap(cycle.self(), x -> loop));
      Law rewrite = new Law(ImmutableList.of(present), unfolded, loop);
      loops.put(symbol, rewrite);
      loopRewrites.add(rewrite);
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
          new Role.Function(given.size() + 1, clauses(laws, given.size() + 1), ImmutableList.of()));
      include(
          Patterns.inhabitedSort(constants.left()).orElse(Patterns.BOTTOM),
          labelling,
          List.of(
              addSwitch(true),
              new Pattern.Not(new Pattern.Equals(usual, special)),
              new Pattern.Subset(Patterns.or(place, elsewhere), Patterns.inh(domain.get())),
              new Pattern.Not(new Pattern.Equals(place, elsewhere))));
    }

    private Symbol addUnknown() {
      Symbol symbol = names.numbered("some");
      roles.put(symbol, new Role.UnknownElement());
      return symbol;
    }

    private boolean isBuilt(Pattern pattern) {
      return Patterns.head(pattern) instanceof Symbol symbol && casting.isConstructor(symbol);
    }

    private Role roleOf(Symbol symbol) {
      List<Rule> typings =
          survey.typingsOf(symbol).stream()
              .filter(rule -> Casting.isFlat(rule.typing().orElseThrow().term()))
              .toList();
      if (casting.isConstructor(symbol)) {
        return constructor(symbol, typings);
      }
      List<Law> equations = new ArrayList<>(casting.definitionsOf(symbol));
      List<Law> lower = lowerBounds(symbol, equations);
      List<Pattern> heads = new ArrayList<>();
      equations.forEach(law -> heads.add(law.left()));
      (typings.isEmpty() ? lower : List.<Law>of()).forEach(law -> heads.add(law.left()));
      typings.forEach(rule -> heads.add(rule.typing().orElseThrow().term()));
      // A symbol that is an element and is also applied takes the arity of its equations.
      int arity = heads.isEmpty() ? arities.most(symbol) : Patterns.arguments(heads.get(0)).size();
      ImmutableList<Rule> fitting =
          typings.stream()
              .filter(r -> Patterns.arguments(r.typing().orElseThrow().term()).size() == arity)
              .collect(toImmutableList());
      if (!fitting.isEmpty() || (lower.isEmpty() && isFunctional(symbol, equations))) {
        if (fitting.isEmpty() && plan != Plan.STRICT) {
          // Nothing bounds its domain, and testing sorts may only make their definitions circular.
          equations.replaceAll(Law::withoutSortGuards);
        }
        return new Role.Function(arity, clauses(equations, arity), fitting);
      }
      equations.sort(Comparator.comparing(law -> !(law.right() instanceof Pattern.Fixpoint)));
      Set<Pattern> defined = new HashSet<>();
      equations.removeIf(law -> hasOnlySortGuards(law) && !defined.add(keyOf(law)));
      if (symbol.equals(Patterns.INH)) {
        // Sorts can be built of anything, and then hold just what their equations say.
        equations.replaceAll(law -> withLoops(law.withoutSortGuards()));
      }
      equations.addAll(lower);
      return equations.isEmpty() && !symbol.equals(Patterns.INH)
          ? new Role.UnknownSet(arity)
          : new Role.Relation(arity, clauses(equations, arity));
    }

    /** Lists a sort's cyclic values outright, since a test that follows a cycle would not end. */
    private Law withLoops(Law sort) {
      List<Pattern> listed = new ArrayList<>();
      List<Pattern> others = new ArrayList<>();
      for (Law law : inclusions) {
        if (law.left().equals(sort.left()) && loops.containsKey(Patterns.head(law.right()))) {
          List<Pattern> guards =
              law.guards().stream()
                  .filter(
                      g ->
                          !Survey.isSortGuard(g)
                              || !Variables.free(sort.left()).contains(g.children().get(0)))
                  .toList();
          Pattern member = Patterns.and(Patterns.and(guards), law.right());
          Pattern form = law.right();
          for (Variable variable :
              Sets.difference(Variables.free(member), Variables.free(sort.left()))) {
            Optional<Pattern> known =
                new Rule(law.guards(), form).sortOf(variable).filter(Symbol.class::isInstance);
            member =
                known.isPresent()
                    ? Patterns.exists((ElementVar) variable, known.get(), member)
                    : new Pattern.Exists((ElementVar) variable, member);
            form = new Pattern.Exists((ElementVar) variable, form);
          }
          listed.add(member);
          others.add(new Pattern.Not(form));
        }
      }
      if (listed.isEmpty() || !(sort.right() instanceof Pattern.Nu)) {
        return sort;
      }
      Pattern value =
          sort.right()
              .map(
                  body ->
                      Patterns.or(Patterns.and(Patterns.and(others), body), Patterns.or(listed)));
      return new Law(sort.guards(), sort.left(), value);
    }

    private static Pattern keyOf(Law law) {
      return Variables.canonical(Patterns.and(law.left(), Patterns.and(law.guards())));
    }

    private static boolean isFunctional(Symbol symbol, List<Law> equations) {
      return !symbol.equals(Patterns.INH)
          && !equations.isEmpty()
          && equations.stream()
              .map(Law::right)
              .allMatch(
                  value ->
                      value.equals(Patterns.BOTTOM)
                          || (Patterns.isTerm(value)
                              && !Survey.symbolsOf(value).contains(Patterns.INH)));
    }

    /** A symbol without a typing whose equations use a relation is itself one. */
    private void spreadRelations() {
      boolean changed = true;
      while (changed) {
        changed = false;
        for (Map.Entry<Symbol, Role> entry : roles.entrySet()) {
          if (entry.getValue() instanceof Role.Function function
              && function.typings().isEmpty()
              && function.clauses().stream()
                  .flatMap(clause -> Survey.symbolsOf(clause.value()).stream())
                  .map(roles::get)
                  .anyMatch(r -> r instanceof Role.Relation || r instanceof Role.UnknownSet)) {
            entry.setValue(new Role.Relation(function.arity(), function.clauses()));
            changed = true;
          }
        }
      }
    }

    /** What the symbol must contain where no equation gives it outright. */
    private List<Law> lowerBounds(Symbol symbol, List<Law> equations) {
      Set<Pattern> given = new HashSet<>();
      equations.forEach(law -> given.add(Variables.canonical(law.left())));
      return inclusions.stream()
          .filter(law -> law.isDirected() && law.symbol().equals(symbol))
          .filter(law -> !given.contains(Variables.canonical(law.left())))
          .filter(law -> !isInstance(law.left(), equations))
          .filter(casting::matchesConstructors)
          .filter(law -> !symbol.equals(Patterns.INH) || addsInhabitants(law.right()))
          .toList();
    }

    /** Whether it is the set of a sort that one equation gives for all parameters. */
    private static boolean isInstance(Pattern set, List<Law> equations) {
      Optional<Pattern> head = Patterns.inhabitedSort(set).map(Patterns::head);
      return equations.stream()
          .flatMap(law -> Patterns.inhabitedSort(law.left()).stream())
          .anyMatch(sort -> Casting.isFlat(sort) && head.equals(Optional.of(Patterns.head(sort))));
    }

    /** The values of a function are in its sort by the choice of its table, and add nothing. */
    private boolean addsInhabitants(Pattern value) {
      return !(Patterns.head(value) instanceof Symbol symbol)
          || isBuilt(value)
          || casting.isPartial(value)
          || roles.containsKey(symbol)
          || survey.typingsOf(symbol).isEmpty()
          || Variables.free(value).isEmpty();
    }

    private Role constructor(Symbol symbol, List<Rule> typings) {
      List<Law> rewrites = new ArrayList<>();
      for (Law law : casting.rewritesOf(symbol)) {
        if (hasOnlySortGuards(law)) {
          rewrites.add(law.withoutSortGuards());
        }
      }
      loopRewrites.stream().filter(law -> law.symbol().equals(symbol)).forEach(rewrites::add);
      int arity = arities.most(symbol);
      ImmutableList<Rule> domain =
          typings.stream()
              .filter(r -> Patterns.arguments(r.typing().orElseThrow().term()).size() == arity)
              .filter(r -> plan == Plan.STRICT && arity > 0)
              .collect(toImmutableList());
      return new Role.Constructor(arity, clauses(rewrites, arity), domain);
    }

    private static boolean hasOnlySortGuards(Law law) {
      return law.guards().stream().allMatch(Survey::isSortGuard);
    }

    private static ImmutableList<Role.Clause> clauses(List<Law> laws, int arity) {
      return laws.stream()
          .map(Law::clause)
          .filter(clause -> clause.arguments().size() == arity)
          .collect(toImmutableList());
    }
  }
}
