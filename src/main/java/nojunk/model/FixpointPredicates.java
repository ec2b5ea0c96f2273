package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;
import nojunk.model.TermModel.Binding;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/** The fixpoints of a term model, each as a recursive predicate that is exactly the fixpoint. */
final class FixpointPredicates {
  /** How often a call that does not descend is unrolled, to see its way round a cyclic value. */
  private static final int CYCLE_LENGTH = 3;

  private static final int MAX_UNROLLED = 20_000;

  /**
   * A fixpoint being defined.
   *
   * @param mayApproximate whether all the fixpoints that it depends on lean the same way
   * @param guessed whether it, and so each sorted fixpoint in it, is guessed to be a sort
   */
  record Scope(boolean least, boolean mayApproximate, boolean guessed) {}

  /** A predicate with its body, and a formula over the same parameters that may mean the same. */
  private record Guess(Set<String> names, List<Var> parameters, Term body, Term formula) {}

  private record FixpointKey(
      Pattern shape, List<String> predicates, List<Integer> sharing, int guess) {}

  private final Universe universe;
  private final Definitions definitions;
  private final TermModel model;
  private final List<Guess> guesses = new ArrayList<>();
  private final List<Term> replaced = new ArrayList<>();
  private final Consumer<Supplier<Term>> owed;

  /** What is owed must be shown valid before the predicates can be trusted. */
  FixpointPredicates(
      Universe universe, Definitions definitions, TermModel model, Consumer<Supplier<Term>> owed) {
    this.universe = universe;
    this.definitions = definitions;
    this.model = model;
    this.owed = owed;
  }

  /**
   * A formula that implies that the fixpoint is the set, for all values of their variables, without
   * an induction. It says that the set, with the sorts around the inner fixpoints, solves their
   * equations. Those terminate, so they have no other solution.
   */
  Term isSort(Fixpoint fixpoint, Pattern set) {
    Map<Variable, Binding> valuation = new HashMap<>();
    model.bind(Variables.free(fixpoint), valuation);
    guesses.clear();
    replaced.add(contains(universe.variable("y"), fixpoint, valuation, Optional.of(set)));
    List<Term> equations = new ArrayList<>();
    for (Guess guess : guesses) {
      Term equation = Terms.iff(guess.formula(), guessed(guess.body()));
      equations.add(Terms.quantified(true, guess.parameters(), definitions.resolved(equation)));
    }
    return and(equations);
  }

  private Term guessed(Term term) {
    Term inner = universe.terms().mapParts(term, this::guessed);
    return guesses.stream()
        .filter(guess -> guess.names().stream().anyMatch(inner::calls))
        .findFirst()
        .map(
            guess ->
                universe.terms().substitute(guess.formula(), guess.parameters(), inner.parts()))
        .orElse(inner);
  }

  List<Term> replaced() {
    return replaced;
  }

  Term contains(Term y, Fixpoint fixpoint, Map<Variable, Binding> valuation) {
    boolean guessed =
        Variables.free(fixpoint).stream()
            .anyMatch(
                v -> requireNonNull(valuation.get(v)).owner().filter(Scope::guessed).isPresent());
    return contains(
        y, fixpoint, valuation, guessed ? PatternShapes.sortAround(fixpoint) : Optional.empty());
  }

  private Term contains(
      Term y, Fixpoint fixpoint, Map<Variable, Binding> valuation, Optional<Pattern> sort) {
    List<Variable> free = Variables.free(fixpoint).asList();
    List<Binding> outer = free.stream().map(v -> requireNonNull(valuation.get(v))).toList();
    // A value that several variables carry is one parameter, so that it stays one value.
    List<Term> carried = outer.stream().flatMap(binding -> binding.arguments().stream()).toList();
    List<Term> arguments = new ArrayList<>(carried.stream().distinct().toList());
    List<Integer> sharing = carried.stream().map(arguments::indexOf).toList();
    arguments.add(y);
    FixpointKey key =
        new FixpointKey(
            Variables.canonical(fixpoint),
            outer.stream().map(Binding::predicate).toList(),
            sharing,
            sort.isPresent() ? replaced.size() : -1);
    return definitions.fixpoint(
        key,
        free.stream().noneMatch(SetVar.class::isInstance),
        arguments,
        (self, parameters) -> define(fixpoint, valuation, self, parameters, sharing, sort));
  }

  /**
   * Defines P by P(y) = φ(P)(y). If that recursion descends to smaller values it has one solution,
   * which is then both the least and the greatest fixpoint.
   *
   * <p>A call at y itself, as on a loop, leaves a monotone equation in one Boolean, whose least
   * solution comes from false and greatest from true. That too is exact.
   *
   * <p>For μ, any other call that does not descend is unrolled a little and then read as false.
   * Each member of P then follows by φ from smaller members, so P ⊆ μ; the certificate φ(P) ⊆ P
   * gives the converse. For ν all is dual.
   */
  private Term define(
      Fixpoint fixpoint,
      Map<Variable, Binding> outer,
      Definitions.Self self,
      List<Var> parameters,
      List<Integer> sharing,
      Optional<Pattern> sort) {
    boolean least = fixpoint instanceof Pattern.Mu;
    boolean mayApproximate = true;
    Map<Variable, Binding> valuation = new HashMap<>();
    Iterator<Var> next = sharing.stream().map(parameters::get).iterator();
    for (Variable variable : Variables.free(fixpoint)) {
      Binding binding = requireNonNull(outer.get(variable));
      ImmutableList<Term> own =
          binding.arguments().stream()
              .map(a -> next.next())
              .collect(ImmutableList.toImmutableList());
      valuation.put(
          variable, new Binding(binding.predicate(), binding.test(), own, binding.owner()));
      if (binding.owner().isPresent()) {
        mayApproximate &=
            binding.owner().get().least() == least
                && binding.owner().get().mayApproximate()
                && Variables.isPositive((SetVar) variable, fixpoint);
      }
    }
    Var y = parameters.get(parameters.size() - 1);
    valuation.put(
        fixpoint.variable(),
        new Binding(
            self.alias(),
            self::call,
            ImmutableList.copyOf(parameters.subList(0, parameters.size() - 1)),
            Optional.of(new Scope(least, mayApproximate, sort.isPresent()))));
    Term body =
        universe
            .terms()
            .propagated(definitions.unfoldInner(model.member(y, fixpoint.body(), valuation)));
    Term assumed = least ? Terms.FALSE : Terms.TRUE;
    Term exact = withoutLoops(body, self.alias(), y, assumed);
    Term descending = descending(body, self.alias(), parameters, assumed);
    if (!descending.equals(exact)) {
      if (!mayApproximate) {
        throw new Unsupported("alternating fixpoints that do not descend");
      }
      Term inside = self.call(parameters);
      owed.accept(
          () ->
              universe
                  .quantifiers()
                  .forall(parameters, least ? implies(body, inside) : implies(inside, body)));
    }
    if (sort.isPresent()) {
      guesses.add(
          new Guess(
              Set.of(self.alias(), self.name()),
              parameters,
              descending,
              model.member(y, sort.get(), valuation)));
    }
    return descending;
  }

  /**
   * A formula that implies that a ν without variables or inner fixpoints lies within the bound.
   * Each member of ν is in φ of members, so by induction on size it is in φ of the bound wherever
   * those are smaller, and of everything elsewhere.
   */
  Term isWithin(Pattern.Nu fixpoint, UnaryOperator<Term> bound) {
    String alias = definitions.arbitrary("member");
    Var y = universe.variable("y");
    Binding members =
        new Binding(alias, z -> Terms.call(alias, z), ImmutableList.of(), Optional.empty());
    Term body =
        universe
            .terms()
            .propagated(model.member(y, fixpoint.body(), Map.of(fixpoint.variable(), members)));
    Term smaller =
        new Descent(universe.terms())
            .mapCalls(
                descending(body, alias, List.of(y), Terms.TRUE),
                (call, known) -> call.calls(alias) ? bound.apply(last(call)) : call);
    return and(
        Terms.disjuncts(smaller).stream()
            .map(option -> Terms.quantified(true, List.of(y), implies(option, bound.apply(y))))
            .toList());
  }

  /** The body with the assumed value for each call at y itself. */
  private Term withoutLoops(Term body, String alias, Var y, Term assumed) {
    Descent descent = new Descent(universe.terms());
    return descent.mapCalls(
        body,
        (call, known) ->
            call.calls(alias) && descent.isSame(last(call), y, known) ? assumed : call);
  }

  /** The body with calls on smaller values only: the others are unrolled, and then assumed. */
  private Term descending(Term body, String alias, List<Var> parameters, Term assumed) {
    Var y = parameters.get(parameters.size() - 1);
    Term result = withoutLoops(body, alias, y, assumed);
    for (int i = 0; i < CYCLE_LENGTH && result.size() < MAX_UNROLLED; i++) {
      Term unrolled =
          unlessSmaller(
              result,
              alias,
              y,
              call -> universe.terms().substitute(body, parameters, call.parts()));
      result =
          unrolled.equals(result)
              ? result
              : withoutLoops(universe.terms().propagated(unrolled), alias, y, assumed);
    }
    return unlessSmaller(result, alias, y, call -> assumed);
  }

  private Term unlessSmaller(Term body, String alias, Var y, UnaryOperator<Term> change) {
    Descent descent = new Descent(universe.terms());
    return descent.mapCalls(
        body,
        (call, known) ->
            !call.calls(alias) || descent.isSmaller(last(call), y, known)
                ? call
                : change.apply(call));
  }

  private static Term last(Term call) {
    return call.parts().get(call.parts().size() - 1);
  }
}
