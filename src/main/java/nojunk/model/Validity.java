package nojunk.model;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Rule;
import nojunk.logic.Variables;
import nojunk.model.TermModel.Binding;
import nojunk.smt.Command;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Says that an axiom holds in a term model. Where a short way exists, the formula is stronger than
 * the axiom, so it must not be negated.
 */
final class Validity {
  /** The size up to which a law is written out case by case. */
  private static final int MAX_WRITTEN_OUT = 300;

  private final Universe universe;
  private final TermModel model;
  private final List<Term> unstated = new ArrayList<>();
  private final List<Command.Declare> setVariables = new ArrayList<>();

  Validity(Universe universe, TermModel model) {
    this.universe = universe;
    this.model = model;
  }

  /** Calls that no formula may hold, whose recursion must end all the same. */
  List<Term> mustTerminate() {
    return ImmutableList.<Term>builder()
        .addAll(unstated)
        .addAll(model.fixpoints().replaced())
        .build();
  }

  /** The predicates for free set variables. A formula must be valid whatever they are. */
  List<Command.Declare> setVariables() {
    return setVariables;
  }

  /** It implies that the pattern matches every element, for all values of its free variables. */
  Term holds(Pattern pattern) {
    List<Term> parts = new ArrayList<>();
    for (Rule rule : Rule.of(pattern)) {
      parts.add(
          sortEquation(rule)
              .or(() -> bisimulation(rule))
              .orElseGet(() -> holdsWhole(withFunctionsBound(rule))));
    }
    return and(parts);
  }

  /** For a rule that gives a sort's inhabitants: a short way to the same, without its guards. */
  private Optional<Term> sortEquation(Rule rule) {
    if (!(rule.conclusion() instanceof Pattern.Equals equals)
        || !PatternShapes.isSort(equals.left())
        || !Patterns.isTerm(equals.left())) {
      return Optional.empty();
    }
    Map<Variable, Binding> valuation = new HashMap<>();
    model.bind(Variables.free(equals.left()), valuation);
    unstated.add(model.member(universe.variable("y"), equals.left(), valuation));
    if (model.interpretation().isByDefinition(equals.left(), equals.right())) {
      return Optional.of(Terms.TRUE);
    }
    return equals.right() instanceof Fixpoint fixpoint
            && Variables.free(fixpoint).equals(valuation.keySet())
        ? Optional.of(model.fixpoints().isSort(fixpoint, equals.left()))
        : Optional.empty();
  }

  /** For a rule that x = y if a term of x and y is in a ν: the same without its other guards. */
  private Optional<Term> bisimulation(Rule rule) {
    if (!(rule.conclusion() instanceof Pattern.Equals)
        || !rule.conclusion().children().stream().allMatch(Pattern.ElementVar.class::isInstance)) {
      return Optional.empty();
    }
    for (Pattern guard : rule.guards()) {
      if (guard instanceof Pattern.Subset subset
          && subset.right() instanceof Pattern.Nu relation
          && Variables.free(relation).isEmpty()
          && Patterns.subpatterns(relation.body()).stream().noneMatch(Fixpoint.class::isInstance)
          && Variables.free(subset.left()).equals(Variables.free(rule.conclusion()))
          && Patterns.isTerm(subset.left())) {
        Pattern tie = subset.left();
        Pattern diagonal = new Pattern.Implies(tie, rule.conclusion());
        for (Variable variable : Variables.free(tie)) {
          diagonal = new Pattern.Forall((Pattern.ElementVar) variable, diagonal);
        }
        Pattern bound = diagonal;
        // An empty term lies within every set, so the term must be shown not to be.
        Term inhabited = holdsWhole(new Pattern.Implies(Patterns.TOP, new Pattern.Ceil(tie)));
        return Optional.of(
            and(
                inhabited,
                model.fixpoints().isWithin(relation, z -> model.member(z, bound, Map.of()))));
      }
    }
    return Optional.empty();
  }

  /** The rule, with each variable that it applies bound next to its sort. */
  private static Pattern.Implies withFunctionsBound(Rule rule) {
    Pattern whole = new Pattern.Implies(Patterns.and(rule.guards()), rule.conclusion());
    List<Pattern> guards = new ArrayList<>(rule.guards());
    Pattern conclusion = rule.conclusion();
    for (Pattern guard : rule.guards().reverse()) {
      if (PatternShapes.isSortGuard(guard)
          && guard.children().get(0) instanceof Pattern.ElementVar f
          && PatternShapes.isApplied(f, whole)
          && guards.remove(guard)) {
        List<Pattern> own = guards.stream().filter(g -> Variables.free(g).contains(f)).toList();
        guards.removeAll(own);
        conclusion =
            new Pattern.Forall(
                f, new Pattern.Implies(guard, new Pattern.Implies(Patterns.and(own), conclusion)));
      }
    }
    return new Pattern.Implies(Patterns.and(guards), conclusion);
  }

  private Term holdsWhole(Pattern.Implies pattern) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Variable> elements = new ArrayList<>();
    for (Variable variable : Variables.free(pattern)) {
      if (variable instanceof SetVar) {
        String name = model.definitions().arbitrary(variable.name());
        setVariables.add(new Command.Declare(name, ImmutableList.of(Universe.SORT), Terms.BOOL));
        valuation.put(
            variable,
            new Binding(name, y -> Terms.call(name, y), ImmutableList.of(), Optional.empty()));
      } else {
        elements.add(variable);
      }
    }
    List<Var> bound = model.bind(elements, valuation);
    Term body =
        implies(
            model.total(pattern.premise(), valuation),
            model.total(pattern.conclusion(), valuation));
    // Writing out the cases pays where none is left to search; else the solver splits better.
    Term cases = body.size() < MAX_WRITTEN_OUT ? universe.quantifiers().forall(bound, body) : body;
    return cases.free().isEmpty() && !Terms.hasQuantifier(cases)
        ? cases
        : Terms.quantified(true, bound, body);
  }
}
