package nojunk.model;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.or;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;
import nojunk.model.Role.Clause;
import nojunk.model.TermModel.Binding;
import nojunk.smt.Quantifiers.Solution;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;

/** When the clauses and typings of a {@link Role} apply to some elements, and what they give. */
final class ClauseMatching {
  private final Universe universe;
  private final TermModel model;

  ClauseMatching(Universe universe, TermModel model) {
    this.universe = universe;
    this.model = model;
  }

  static List<Variable> variablesOf(Clause clause) {
    return Variables.free(
            Patterns.and(
                Patterns.and(clause.arguments()), Patterns.and(clause.guards()), clause.value()))
        .asList();
  }

  Term guards(List<Pattern> guards, Map<Variable, Binding> valuation) {
    return and(guards.stream().map(guard -> model.total(guard, valuation)).toList());
  }

  Term matches(
      List<? extends Term> elements, List<Pattern> patterns, Map<Variable, Binding> valuation) {
    List<Term> conditions = new ArrayList<>();
    for (int i = 0; i < elements.size(); i++) {
      conditions.add(model.member(elements.get(i), patterns.get(i), valuation));
    }
    return and(conditions);
  }

  /** That some typing speaks of these arguments. One that needs a search is taken to. */
  Term inDomain(List<Rule> typings, List<? extends Term> arguments) {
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

  Map<Variable, Binding> typed(Rule rule, List<? extends Term> arguments) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Pattern> variables = Patterns.arguments(rule.typing().orElseThrow().term());
    for (int i = 0; i < variables.size(); i++) {
      valuation.put((Variable) variables.get(i), model.element(arguments.get(i)));
    }
    return valuation;
  }

  /** The ways in which the clause gives a value, each a condition on the arguments alone. */
  List<Solution> cases(Clause clause, List<Var> arguments) {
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
                    ImmutableList.of(),
                    universe.quantifiers().exists(way.unsolved(), way.condition()),
                    way.value()))
        .toList();
  }

  Term applies(Clause clause, List<? extends Term> arguments) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Var> bound = model.bind(variablesOf(clause), valuation);
    return universe
        .quantifiers()
        .exists(
            bound,
            and(
                matches(arguments, clause.arguments(), valuation),
                guards(clause.guards(), valuation)));
  }

  /** That the clause gives the last parameter when its left side's variables are the others. */
  Term yields(Clause clause, List<Var> parameters) {
    Map<Variable, Binding> valuation = new HashMap<>();
    for (Variable variable : Variables.free(Patterns.and(clause.arguments()))) {
      valuation.put(variable, model.element(parameters.get(valuation.size())));
    }
    List<Var> others = model.bind(variablesOf(clause), valuation);
    Term y = parameters.get(parameters.size() - 1);
    return universe
        .quantifiers()
        .exists(
            others,
            and(guards(clause.guards(), valuation), model.member(y, clause.value(), valuation)));
  }
}
