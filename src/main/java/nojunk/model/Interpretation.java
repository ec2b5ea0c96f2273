package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.ite;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;
import nojunk.model.Role.Clause;
import nojunk.model.TermModel.Binding;
import nojunk.smt.Quantifiers.Solution;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The symbols and the application of a term model, from their roles. All that soundness needs here
 * is that {@link #gives} means the same relation at every use.
 */
final class Interpretation {
  private static final int MAX_NESTING = 200;

  private record Key(Symbol symbol, Object part) {}

  private final Map<Symbol, Role> roles;
  private final Universe universe;
  private final Definitions definitions;
  private final TermModel model;
  private final Tables tables;
  private int nesting;

  Interpretation(
      Map<Symbol, Role> roles,
      Universe universe,
      Definitions definitions,
      Unknowns unknowns,
      int width,
      TermModel model) {
    this.roles = roles;
    this.universe = universe;
    this.definitions = definitions;
    this.model = model;
    this.tables = new Tables(roles, universe, unknowns, width, model);
  }

  Tables tables() {
    return tables;
  }

  int arity(Symbol symbol) {
    return requireNonNull(roles.get(symbol)).arity();
  }

  /**
   * Whether the set of the sort is by its definition the value. It is if that is the one clause for
   * the sort, no other can match it, and no call in it was replaced. Use the set first.
   */
  boolean isByDefinition(Pattern set, Pattern value) {
    Pattern sort = Patterns.inhabitedSort(set).orElse(Patterns.BOTTOM);
    if (!(roles.get(Patterns.INH) instanceof Role.Relation inh)
        || inh.arity() != 1
        || !Casting.isFlat(sort)) {
      return false;
    }
    List<Clause> rivals =
        inh.clauses().stream()
            .filter(
                c ->
                    !isFree(c.arguments().get(0))
                        || Patterns.head(c.arguments().get(0)).equals(Patterns.head(sort)))
            .toList();
    return isFree(sort)
        && rivals.equals(List.of(new Clause(ImmutableList.of(sort), ImmutableList.of(), value)))
        && Variables.free(sort).containsAll(Variables.free(value))
        && definitions.isAsGiven(new Key(Patterns.INH, Variables.canonical(set)));
  }

  /** Whether the term is one new element for any arguments, apart from all with another head. */
  private boolean isFree(Pattern term) {
    return roles.get(Patterns.head(term)) instanceof Role.Constructor constructor
        && constructor.rewrites().isEmpty()
        && constructor.domain().isEmpty()
        && constructor.arity() == Patterns.arguments(term).size();
  }

  /** The elements, over new variables, that the clauses of the sort give, if each gives a term. */
  Optional<List<Term>> formsOf(Pattern sort) {
    if (!(roles.get(Patterns.INH) instanceof Role.Relation inh)
        || !(roles.get(Patterns.head(sort)) instanceof Role.Constructor)) {
      return Optional.empty();
    }
    Map<Pattern, Term> forms = new LinkedHashMap<>();
    for (Clause clause : inh.clauses()) {
      int given = Patterns.arguments(clause.value()).size();
      if (!Patterns.head(clause.arguments().get(0)).equals(Patterns.head(sort))) {
        continue;
      }
      if (!(Patterns.head(clause.value()) instanceof Symbol symbol)
          || given > arity(symbol) - (roles.get(symbol) instanceof Role.Constructor ? 0 : 1)) {
        return Optional.empty();
      }
      forms.putIfAbsent(symbol, universe.element(symbol, universe.variables(given)));
    }
    return Optional.of(List.copyOf(forms.values()));
  }

  /** That y is among the results of applying one element to another. */
  Term apply(Term function, Term argument, Term y) {
    List<Term> cases = new ArrayList<>();
    roles.forEach(
        (symbol, role) -> {
          for (int given = 0; given < role.arity(); given++) {
            List<Var> earlier = universe.variables(given);
            Term partial = equal(function, universe.element(symbol, earlier));
            if (!partial.equals(FALSE)) {
              List<Term> all = ImmutableList.<Term>builder().addAll(earlier).add(argument).build();
              cases.add(exists(earlier, and(partial, gives(symbol, all, y))));
            }
          }
        });
    return or(cases);
  }

  /** That y is in the symbol applied to these elements, which are at most as many as its arity. */
  Term gives(Symbol symbol, List<Term> arguments, Term y) {
    Role role = requireNonNull(roles.get(symbol));
    if (arguments.size() < role.arity()) {
      return equal(y, universe.element(symbol, arguments));
    }
    if (++nesting > MAX_NESTING) {
      throw new Unsupported("the clauses of " + symbol.name() + " unfold without end");
    }
    Term result;
    if (role instanceof Role.Constructor constructor) {
      result = built(symbol, constructor, arguments, y);
    } else if (role instanceof Role.Function function) {
      result =
          and(defined(symbol, function, arguments), isValue(y, value(symbol, function, arguments)));
    } else if (role instanceof Role.Relation relation) {
      result = related(symbol, relation, arguments, y);
    } else {
      result = tables.contains(symbol, arguments, y);
    }
    nesting--;
    return result;
  }

  private Term equal(Term left, Term right) {
    return universe.terms().equal(left, right);
  }

  private Term exists(List<Var> variables, Term body) {
    return universe.quantifiers().exists(variables, body);
  }

  /** Splits a choice into cases, so that a recursive call on a destructor's result can descend. */
  private Term isValue(Term y, Term value) {
    if (!value.calls("ite") || value.size() > 60) {
      return equal(y, value);
    }
    Term condition = value.parts().get(0);
    return or(
        and(condition, isValue(y, value.parts().get(1))),
        and(not(condition), isValue(y, value.parts().get(2))));
  }

  private Term built(Symbol symbol, Role.Constructor role, List<Term> arguments, Term y) {
    List<Term> cases = new ArrayList<>();
    List<Term> untouched = new ArrayList<>();
    for (Clause rewrite : role.rewrites()) {
      Map<Variable, Binding> valuation = new HashMap<>();
      List<Var> bound = model.bind(variablesOf(rewrite), valuation);
      List<Term> conditions = new ArrayList<>(List.of(guards(rewrite.guards(), valuation)));
      for (int i = 0; i < arguments.size(); i++) {
        conditions.add(normalForm(arguments.get(i), rewrite.arguments().get(i), valuation));
      }
      cases.add(exists(bound, and(and(conditions), normalForm(y, rewrite.value(), valuation))));
      untouched.add(not(exists(bound, and(conditions))));
    }
    cases.add(and(equal(y, universe.element(symbol, arguments)), and(untouched)));
    return and(role.domain().isEmpty() ? TRUE : inDomain(role.domain(), arguments), or(cases));
  }

  /** That y is the term with its constructors taken freely, without their rewrites. */
  private Term normalForm(Term y, Pattern term, Map<Variable, Binding> valuation) {
    List<Pattern> arguments = Patterns.arguments(term);
    if (!(Patterns.head(term) instanceof Symbol symbol)
        || !(roles.get(symbol) instanceof Role.Constructor constructor)
        || arguments.size() > constructor.arity()) {
      return model.member(y, term, valuation);
    }
    List<Var> fields = universe.variables(arguments.size());
    List<Term> conditions = new ArrayList<>(List.of(equal(y, universe.element(symbol, fields))));
    for (int i = 0; i < fields.size(); i++) {
      conditions.add(normalForm(fields.get(i), arguments.get(i), valuation));
    }
    return exists(fields, and(conditions));
  }

  private static List<Variable> variablesOf(Clause clause) {
    return Variables.free(
            Patterns.and(
                Patterns.and(clause.arguments()), Patterns.and(clause.guards()), clause.value()))
        .asList();
  }

  private Term guards(List<Pattern> guards, Map<Variable, Binding> valuation) {
    return and(guards.stream().map(guard -> model.total(guard, valuation)).toList());
  }

  private Term matches(
      List<? extends Term> elements, List<Pattern> patterns, Map<Variable, Binding> valuation) {
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      conditions.add(model.member(elements.get(i), patterns.get(i), valuation));
    }
    return and(conditions);
  }

  /** That some typing speaks of these arguments. One that needs a search is taken to. */
  private Term inDomain(List<Rule> typings, List<? extends Term> arguments) {
    List<Term> cases = new ArrayList<>();
    for (Rule rule : typings) {
      Map<Variable, Binding> valuation = typed(rule, arguments);
      List<Pattern> guards =
          rule.guards().stream()
              .filter(g -> valuation.keySet().containsAll(Variables.free(g)))
              .toList();
      cases.add(guards(guards, valuation));
    }
    return or(cases);
  }

  private Map<Variable, Binding> typed(Rule rule, List<? extends Term> arguments) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Pattern> variables = Patterns.arguments(rule.typing().orElseThrow().term());
    for (int i = 0; i < variables.size(); i++) {
      valuation.put((Variable) variables.get(i), model.element(arguments.get(i)));
    }
    return valuation;
  }

  /** The ways in which the clause gives a value, each a condition on the arguments alone. */
  private List<Solution> cases(Clause clause, List<Var> arguments) {
    Map<Variable, Binding> valuation = new HashMap<>();
    Var y = universe.variable("y");
    List<Var> bound = new ArrayList<>(model.bind(variablesOf(clause), valuation));
    bound.add(y);
    Term body =
        and(
            matches(arguments, clause.arguments(), valuation),
            guards(clause.guards(), valuation),
            model.member(y, clause.value(), valuation));
    return universe.quantifiers().solve(bound, body, y).stream()
        .filter(way -> way.unsolved().stream().noneMatch(way.value().free()::contains))
        .map(
            way ->
                new Solution(
                    ImmutableList.of(), exists(way.unsolved(), way.condition()), way.value()))
        .toList();
  }

  private Term defined(Symbol symbol, Role.Function role, List<Term> arguments) {
    return definitions.symbol(
        new Key(symbol, "defined"),
        symbol.name() + ".defined",
        Terms.BOOL,
        arguments,
        parameters -> {
          List<Rule> total =
              role.typings().stream().filter(r -> !r.typing().orElseThrow().partial()).toList();
          List<Term> ways = new ArrayList<>(List.of(inDomain(total, parameters)));
          List<Term> unmatched = new ArrayList<>();
          for (Clause clause : role.clauses()) {
            int sorted = clause.guards().size();
            // Within its sorts a total function is defined anyway, and saying so needs no
            // recursion.
            if (total.isEmpty() || sorted < variablesOf(clause).size()) {
              cases(clause, parameters).forEach(way -> ways.add(way.condition()));
            }
            if (total.size() < role.typings().size()) {
              unmatched.add(not(applies(clause, parameters)));
            }
          }
          if (total.size() < role.typings().size()) {
            Term chosen = tables.isDefined(symbol, parameters);
            ways.add(and(inDomain(role.typings(), parameters), and(unmatched), chosen));
          }
          return or(ways);
        });
  }

  /** That the function's table decides its value for these arguments. */
  Term isLeftOpen(Role.Function role, List<Term> arguments) {
    Term covered = or(role.clauses().stream().map(clause -> applies(clause, arguments)).toList());
    return and(inDomain(role.typings(), arguments), not(covered));
  }

  private Term applies(Clause clause, List<? extends Term> arguments) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Var> bound = model.bind(variablesOf(clause), valuation);
    return exists(
        bound,
        and(matches(arguments, clause.arguments(), valuation), guards(clause.guards(), valuation)));
  }

  private Term value(Symbol symbol, Role.Function role, List<Term> arguments) {
    return definitions.symbol(
        new Key(symbol, "value"),
        symbol.name(),
        Universe.SORT,
        arguments,
        parameters -> {
          Term fallback =
              role.typings().isEmpty() ? universe.junk() : tables.valueOf(symbol, parameters);
          List<Solution> ways = new ArrayList<>();
          role.clauses().forEach(clause -> ways.addAll(cases(clause, parameters)));
          Term value = fallback;
          for (Solution way : Lists.reverse(ways)) {
            Term checked = inResultSort(role, way.value(), parameters);
            value = ite(and(way.condition(), checked), way.value(), value);
          }
          return value;
        });
  }

  /** Tests a recursive result for its sort, so that the typing holds without induction. */
  private Term inResultSort(Role.Function role, Term value, List<Var> arguments) {
    boolean recursive =
        role.clauses().stream()
            .anyMatch(c -> Survey.symbolsOf(c.value()).stream().anyMatch(this::isDefinedByClauses));
    if (!recursive || role.typings().size() != 1) {
      return TRUE;
    }
    Rule rule = role.typings().get(0);
    Map<Variable, Binding> valuation = typed(rule, arguments);
    Optional<Pattern> sort =
        rule.typing()
            .flatMap(Rule.Typing::sort)
            .filter(s -> valuation.keySet().containsAll(Variables.free(s)));
    return sort.isEmpty()
        ? TRUE
        : or(
            not(inDomain(role.typings(), arguments)),
            model.member(value, Patterns.inh(sort.get()), valuation));
  }

  private boolean isDefinedByClauses(Symbol symbol) {
    return roles.get(symbol) instanceof Role.Function function && !function.clauses().isEmpty();
  }

  /** Clauses with the same left side share one predicate, such as that of a sort's inhabitants. */
  private Term related(Symbol symbol, Role.Relation role, List<Term> arguments, Term y) {
    ListMultimap<Pattern, Clause> groups = LinkedListMultimap.create();
    role.clauses()
        .forEach(c -> groups.put(Variables.canonical(Patterns.apply(symbol, c.arguments())), c));
    List<Term> cases = new ArrayList<>();
    for (Pattern left : groups.keySet()) {
      Map<Variable, Binding> valuation = new HashMap<>();
      List<Var> bound = model.bind(Variables.free(left), valuation);
      Term matched = matches(arguments, Patterns.arguments(left), valuation);
      if (!matched.equals(FALSE)) {
        Term contains =
            definitions.symbol(
                new Key(symbol, left),
                symbol.name(),
                Terms.BOOL,
                ImmutableList.<Term>builder().addAll(bound).add(y).build(),
                parameters ->
                    or(groups.get(left).stream().map(c -> yields(c, parameters)).toList()));
        cases.add(exists(bound, and(matched, contains)));
      }
    }
    return or(cases);
  }

  /** That the clause gives the last parameter when its left side's variables are the others. */
  private Term yields(Clause clause, List<Var> parameters) {
    Map<Variable, Binding> valuation = new HashMap<>();
    for (Variable variable : Variables.free(Patterns.and(clause.arguments()))) {
      valuation.put(variable, model.element(parameters.get(valuation.size())));
    }
    List<Var> others = model.bind(variablesOf(clause), valuation);
    Term y = parameters.get(parameters.size() - 1);
    return exists(
        others,
        and(guards(clause.guards(), valuation), model.member(y, clause.value(), valuation)));
  }
}
