package nojunk.model;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

/** Guesses the role of each of the theory's symbols, with its clauses. */
final class Roles {
  private final Plan plan;
  private final Arities arities;
  private final Survey survey;
  private final Casting casting;
  private final Map<Symbol, Role> roles;
  private final ImmutableMap<Symbol, Law> loops;
  private final ImmutableList<Law> inclusions;

  Roles(Plan plan, Arities arities, Survey survey, Casting casting, Inventions inventions) {
    this.plan = plan;
    this.arities = arities;
    this.survey = survey;
    this.casting = casting;
    roles = new LinkedHashMap<>(inventions.roles());
    loops = inventions.loops();
    inclusions = inventions.inclusions();
  }

  /** The roles of the invented symbols, and then of the others. */
  ImmutableMap<Symbol, Role> all() {
    for (Symbol symbol : arities.symbols()) {
      roles.computeIfAbsent(symbol, this::roleOf);
    }
    spreadRelations();
    return ImmutableMap.copyOf(roles);
  }

  private Role roleOf(Symbol symbol) {
    List<Rule> typings =
        survey.typingsOf(symbol).stream()
            .filter(rule -> PatternShapes.isFlat(rule.typing().orElseThrow().term()))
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
      return new Role.Function(arity, Law.clauses(equations, arity), fitting);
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
        : new Role.Relation(arity, Law.clauses(equations, arity));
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
                        !PatternShapes.isSortGuard(g)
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
                body -> Patterns.or(Patterns.and(Patterns.and(others), body), Patterns.or(listed)));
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
                            && !PatternShapes.symbolsOf(value).contains(Patterns.INH)));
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
                .flatMap(clause -> PatternShapes.symbolsOf(clause.value()).stream())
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
        .anyMatch(
            sort -> PatternShapes.isFlat(sort) && head.equals(Optional.of(Patterns.head(sort))));
  }

  /** The values of a function are in its sort by the choice of its table, and add nothing. */
  private boolean addsInhabitants(Pattern value) {
    return !(Patterns.head(value) instanceof Symbol symbol)
        || casting.isBuilt(value)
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
    loops.values().stream().filter(law -> law.symbol().equals(symbol)).forEach(rewrites::add);
    int arity = arities.most(symbol);
    ImmutableList<Rule> domain =
        typings.stream()
            .filter(r -> Patterns.arguments(r.typing().orElseThrow().term()).size() == arity)
            .filter(r -> plan == Plan.STRICT && arity > 0)
            .collect(toImmutableList());
    return new Role.Constructor(arity, Law.clauses(rewrites, arity), domain);
  }

  private static boolean hasOnlySortGuards(Law law) {
    return law.guards().stream().allMatch(PatternShapes::isSortGuard);
  }
}
