package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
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
import nojunk.logic.Variables;
import nojunk.model.Role.Clause;
import nojunk.model.TermModel.Binding;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The symbols and the application of a term model, from their roles. All that soundness needs here
 * is that {@link #gives} means the same relation at every use.
 */
final class Interpretation {
  private static final int MAX_NESTING = 200;

  /** The predicate for the clauses of a relation that have this left side. */
  private record Key(Pattern left) {}

  private final Map<Symbol, Role> roles;
  private final Universe universe;
  private final Definitions definitions;
  private final TermModel model;
  private final Tables tables;
  private final ClauseMatching clauses;
  private final Functions functions;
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
    this.clauses = new ClauseMatching(universe, model);
    this.functions = new Functions(roles, universe, definitions, tables, model);
  }

  Tables tables() {
    return tables;
  }

  Functions functions() {
    return functions;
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
        || !PatternShapes.isFlat(sort)) {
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
        && definitions.isAsGiven(new Key(Variables.canonical(set)));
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
      result = functions.gives(symbol, function, arguments, y);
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

  private Term built(Symbol symbol, Role.Constructor role, List<Term> arguments, Term y) {
    List<Term> cases = new ArrayList<>();
    List<Term> untouched = new ArrayList<>();
    for (Clause rewrite : role.rewrites()) {
      Map<Variable, Binding> valuation = new HashMap<>();
      List<Var> bound = model.bind(ClauseMatching.variablesOf(rewrite), valuation);
      List<Term> conditions = new ArrayList<>(List.of(clauses.guards(rewrite.guards(), valuation)));
      for (int i = 0; i < arguments.size(); i++) {
        conditions.add(normalForm(arguments.get(i), rewrite.arguments().get(i), valuation));
      }
      cases.add(exists(bound, and(and(conditions), normalForm(y, rewrite.value(), valuation))));
      untouched.add(not(exists(bound, and(conditions))));
    }
    cases.add(and(equal(y, universe.element(symbol, arguments)), and(untouched)));
    return and(
        role.domain().isEmpty() ? TRUE : clauses.inDomain(role.domain(), arguments), or(cases));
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

  /** Clauses with the same left side share one predicate, such as that of a sort's inhabitants. */
  private Term related(Symbol symbol, Role.Relation role, List<Term> arguments, Term y) {
    ListMultimap<Pattern, Clause> groups = LinkedListMultimap.create();
    role.clauses()
        .forEach(c -> groups.put(Variables.canonical(Patterns.apply(symbol, c.arguments())), c));
    List<Term> cases = new ArrayList<>();
    for (Pattern left : groups.keySet()) {
      Map<Variable, Binding> valuation = new HashMap<>();
      List<Var> bound = model.bind(Variables.free(left), valuation);
      Term matched = clauses.matches(arguments, Patterns.arguments(left), valuation);
      if (!matched.equals(FALSE)) {
        Term contains =
            definitions.symbol(
                new Key(left),
                symbol.name(),
                Terms.BOOL,
                ImmutableList.<Term>builder().addAll(bound).add(y).build(),
                parameters ->
                    or(groups.get(left).stream().map(c -> clauses.yields(c, parameters)).toList()));
        cases.add(exists(bound, and(matched, contains)));
      }
    }
    return or(cases);
  }
}
