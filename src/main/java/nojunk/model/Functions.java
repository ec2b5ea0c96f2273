package nojunk.model;

import static nojunk.smt.Terms.TRUE;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.ite;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;

import com.google.common.collect.Lists;
import java.util.ArrayList;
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

/** The symbols whose role is {@link Role.Function}: where each is defined, and its value there. */
final class Functions {
  private static final int MAX_SPLIT = 60;

  private record Key(Symbol symbol, String part) {}

  private final Map<Symbol, Role> roles;
  private final Universe universe;
  private final Definitions definitions;
  private final Tables tables;
  private final TermModel model;
  private final ClauseMatching clauses;

  Functions(
      Map<Symbol, Role> roles,
      Universe universe,
      Definitions definitions,
      Tables tables,
      TermModel model) {
    this.roles = roles;
    this.universe = universe;
    this.definitions = definitions;
    this.tables = tables;
    this.model = model;
    this.clauses = new ClauseMatching(universe, model);
  }

  /** That the function is defined for these arguments, and y is its value. */
  Term gives(Symbol symbol, Role.Function role, List<Term> arguments, Term y) {
    return and(defined(symbol, role, arguments), isValue(y, value(symbol, role, arguments)));
  }

  /** Splits a choice into cases, so that a recursive call on a destructor's result can descend. */
  private Term isValue(Term y, Term value) {
    if (!value.calls("ite") || value.size() > MAX_SPLIT) {
      return universe.terms().equal(y, value);
    }
    Term condition = value.parts().get(0);
    return or(
        and(condition, isValue(y, value.parts().get(1))),
        and(not(condition), isValue(y, value.parts().get(2))));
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
          List<Term> ways = new ArrayList<>(List.of(clauses.inDomain(total, parameters)));
          List<Term> unmatched = new ArrayList<>();
          for (Clause clause : role.clauses()) {
            int sorted = clause.guards().size();
            // Within its sorts a total function is defined anyway, and saying so needs no
            // recursion.
            if (total.isEmpty() || sorted < ClauseMatching.variablesOf(clause).size()) {
              clauses.cases(clause, parameters).forEach(way -> ways.add(way.condition()));
            }
            if (total.size() < role.typings().size()) {
              unmatched.add(not(clauses.applies(clause, parameters)));
            }
          }
          if (total.size() < role.typings().size()) {
            Term chosen = tables.isDefined(symbol, parameters);
            ways.add(and(clauses.inDomain(role.typings(), parameters), and(unmatched), chosen));
          }
          return or(ways);
        });
  }

  /** That the function's table decides its value for these arguments. */
  Term isLeftOpen(Role.Function role, List<Term> arguments) {
    Term covered =
        or(role.clauses().stream().map(clause -> clauses.applies(clause, arguments)).toList());
    return and(clauses.inDomain(role.typings(), arguments), not(covered));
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
          role.clauses().forEach(clause -> ways.addAll(clauses.cases(clause, parameters)));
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
            .anyMatch(
                c ->
                    PatternShapes.symbolsOf(c.value()).stream().anyMatch(this::isDefinedByClauses));
    if (!recursive || role.typings().size() != 1) {
      return TRUE;
    }
    Rule rule = role.typings().get(0);
    Map<Variable, Binding> valuation = clauses.typed(rule, arguments);
    Optional<Pattern> sort =
        rule.typing()
            .flatMap(Rule.Typing::sort)
            .filter(s -> valuation.keySet().containsAll(Variables.free(s)));
    return sort.isEmpty()
        ? TRUE
        : or(
            not(clauses.inDomain(role.typings(), arguments)),
            model.member(value, Patterns.inh(sort.get()), valuation));
  }

  private boolean isDefinedByClauses(Symbol symbol) {
    return roles.get(symbol) instanceof Role.Function function && !function.clauses().isEmpty();
  }
}
