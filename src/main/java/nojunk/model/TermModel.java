package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;
import static nojunk.smt.Terms.not;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The semantics of patterns in a term model, as formulas over its {@link Universe}. They are exact,
 * provided that the definitions terminate and the {@link #certificates} are valid.
 */
final class TermModel {

  /**
   * The value of a variable: an element, or a set given by a predicate with leading arguments.
   *
   * @param owner the fixpoint that binds it, if any
   */
  record Binding(
      String predicate,
      Function<List<Term>, Term> test,
      ImmutableList<Term> arguments,
      Optional<FixpointPredicates.Scope> owner) {
    Term contains(Term y) {
      return test.apply(ImmutableList.<Term>builder().addAll(arguments).add(y).build());
    }
  }

  private final Universe universe;
  private final Definitions definitions;
  private final Interpretation interpretation;
  private final FixpointPredicates fixpoints;
  private final List<Supplier<Term>> owed = new ArrayList<>();
  private final Set<Pattern> certified = new HashSet<>();

  /** The width is the number of free rows in the table of an unknown function or set. */
  TermModel(Blueprint blueprint, Universe universe, Unknowns unknowns, int width) {
    this.universe = universe;
    this.definitions = new Definitions(universe.terms(), universe.junk(), unknowns);
    this.fixpoints = new FixpointPredicates(universe, definitions, this, owed::add);
    this.interpretation =
        new Interpretation(blueprint.roles(), universe, definitions, unknowns, width, this);
  }

  Definitions definitions() {
    return definitions;
  }

  FixpointPredicates fixpoints() {
    return fixpoints;
  }

  Interpretation interpretation() {
    return interpretation;
  }

  /** Closed formulas that complete the proof that the formulas so far are exact. */
  List<Term> certificates() {
    List<Term> certificates = new ArrayList<>();
    // Stating one may define more of the model, which may owe more.
    for (int i = 0; i < owed.size(); i++) {
      certificates.add(definitions.resolved(owed.get(i).get()));
    }
    certificates.addAll(definitions.flagLaws());
    return certificates;
  }

  /** Gives each element variable that has no value a new SMT variable. */
  List<Var> bind(Collection<Variable> variables, Map<Variable, Binding> valuation) {
    List<Var> bound = new ArrayList<>();
    for (Variable variable : variables) {
      if (!valuation.containsKey(variable)) {
        Var value = universe.variable(variable.name());
        bound.add(value);
        valuation.put(variable, element(value));
      }
    }
    return bound;
  }

  Binding element(Term value) {
    return new Binding(
        "=",
        pair -> universe.terms().equal(pair.get(0), pair.get(1)),
        ImmutableList.of(value),
        Optional.empty());
  }

  Term total(Pattern pattern, Map<Variable, Binding> valuation) {
    // A predicate matches all elements or none, so any one of them tells.
    return Patterns.isPredicate(pattern)
        ? member(universe.junk(), pattern, valuation)
        : not(forSome(y -> not(member(y, pattern, valuation))));
  }

  private Term forSome(UnaryOperator<Term> test) {
    Var y = universe.variable("y");
    return universe.quantifiers().exists(List.of(y), test.apply(y));
  }

  /** That the pattern matches y. */
  Term member(Term y, Pattern pattern, Map<Variable, Binding> valuation) {
    if (pattern instanceof Variable variable) {
      return requireNonNull(valuation.get(variable)).contains(y);
    } else if (pattern instanceof Symbol || pattern instanceof Pattern.App) {
      return applied(y, Patterns.head(pattern), Patterns.arguments(pattern), valuation);
    } else if (pattern instanceof Fixpoint fixpoint) {
      return fixpoints.contains(y, fixpoint, valuation);
    } else if (pattern instanceof Pattern.Binder binder) {
      return quantified(y, binder, valuation);
    } else if (pattern instanceof Pattern.Ceil ceil) {
      return forSome(z -> member(z, ceil.operand(), valuation));
    } else if (pattern instanceof Pattern.Floor floor) {
      return total(floor.operand(), valuation);
    } else if (pattern instanceof Pattern.Subset subset) {
      return total(new Pattern.Implies(subset.left(), subset.right()), valuation);
    } else if (pattern instanceof Pattern.Equals equals) {
      return total(new Pattern.Iff(equals.left(), equals.right()), valuation);
    }
    return Patterns.connective(
        pattern, operand -> member(y, operand, valuation), Terms::and, Terms::or, Terms::not);
  }

  private Term quantified(Term y, Pattern.Binder binder, Map<Variable, Binding> valuation) {
    boolean some = binder instanceof Pattern.Exists;
    List<Term> cases = new ArrayList<>();
    for (Term value : valuesFor(binder)) {
      Map<Variable, Binding> inner = new HashMap<>(valuation);
      inner.put(binder.variable(), element(value));
      Term body = member(y, binder.body(), inner);
      cases.add(
          some
              ? universe.quantifiers().exists(value.free(), body)
              : universe.quantifiers().forall(value.free(), body));
    }
    return some ? Terms.or(cases) : and(cases);
  }

  /**
   * Terms over new variables that cover all values that matter for the bound variable: as a rule
   * one variable. For a function of a known sort they are that sort's forms, which spares applying
   * every symbol of the model. A certificate then says that the sort has no others.
   */
  private List<Term> valuesFor(Pattern.Binder binder) {
    Variable f = binder.variable();
    Var any = universe.variable(f.name());
    Pattern guard =
        binder instanceof Pattern.Exists
            ? Patterns.conjuncts(binder.body()).stream().findFirst().orElse(Patterns.TOP)
            : binder.body() instanceof Pattern.Implies implies ? implies.premise() : Patterns.TOP;
    Optional<List<Term>> forms =
        guard instanceof Pattern.Subset subset
                && subset.left().equals(f)
                && Patterns.isTerm(subset.right())
                && PatternShapes.isApplied(f, binder.body())
            ? Patterns.inhabitedSort(subset.right()).flatMap(interpretation::formsOf)
            : Optional.empty();
    if (forms.isPresent() && certified.add(Variables.canonical(guard))) {
      owed.add(() -> coverage(guard, f, forms.get()));
    }
    return forms.orElse(List.of(any));
  }

  private Term coverage(Pattern guard, Variable f, List<Term> forms) {
    Map<Variable, Binding> valuation = new HashMap<>();
    List<Var> bound = bind(Variables.free(guard), valuation);
    Term value = requireNonNull(valuation.get(f)).arguments().get(0);
    List<Term> cases =
        forms.stream()
            .map(
                form ->
                    universe.quantifiers().exists(form.free(), universe.terms().equal(value, form)))
            .toList();
    return Terms.quantified(true, bound, implies(total(guard, valuation), Terms.or(cases)));
  }

  /** Pointwise: some member of the head, applied to some members of the arguments, gives y. */
  private Term applied(
      Term y, Pattern head, List<Pattern> arguments, Map<Variable, Binding> valuation) {
    int direct =
        head instanceof Symbol symbol
            ? Math.min(interpretation.arity(symbol), arguments.size())
            : 0;
    if (direct < arguments.size()) {
      List<Pattern> before = arguments.subList(0, arguments.size() - 1);
      List<Pattern> both = List.of(Patterns.apply(head, before), arguments.get(before.size()));
      return forMembers(both, valuation, p -> interpretation.apply(p.get(0), p.get(1), y));
    }
    return forMembers(arguments, valuation, given -> interpretation.gives((Symbol) head, given, y));
  }

  /** That the test holds of some choice of one member from each pattern. */
  private Term forMembers(
      List<Pattern> patterns, Map<Variable, Binding> valuation, Function<List<Term>, Term> test) {
    List<Var> bound = new ArrayList<>();
    List<Term> members = new ArrayList<>();
    List<Term> conditions = new ArrayList<>();
    for (Pattern pattern : patterns) {
      Var member = universe.variable("a");
      Term condition = member(member, pattern, valuation);
      if (condition.calls("=") && condition.parts().contains(member)) {
        // Knowing the argument now spares the clauses that cannot match it.
        Term other = condition.parts().get(1 - condition.parts().indexOf(member));
        if (!other.free().contains(member)) {
          members.add(other);
          continue;
        }
      }
      bound.add(member);
      members.add(member);
      conditions.add(condition);
    }
    return universe.quantifiers().exists(bound, and(and(conditions), test.apply(members)));
  }
}
