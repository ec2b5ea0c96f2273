package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.implies;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private static final int MAX_UNROLLED = 300;

  /**
   * A fixpoint being defined.
   *
   * @param mayApproximate whether all the fixpoints that it depends on lean the same way
   */
  record Scope(boolean least, boolean mayApproximate) {}

  private record FixpointKey(Pattern shape, List<String> predicates) {}

  private final Universe universe;
  private final Definitions definitions;
  private final TermModel model;
  private final Consumer<Supplier<Term>> owed;

  /** What is owed must be shown valid before the predicates can be trusted. */
  FixpointPredicates(
      Universe universe, Definitions definitions, TermModel model, Consumer<Supplier<Term>> owed) {
    this.universe = universe;
    this.definitions = definitions;
    this.model = model;
    this.owed = owed;
  }

  Term contains(Term y, Fixpoint fixpoint, Map<Variable, Binding> valuation) {
    List<Variable> free = Variables.free(fixpoint).asList();
    List<Binding> outer = free.stream().map(v -> requireNonNull(valuation.get(v))).toList();
    List<Term> arguments = new ArrayList<>();
    outer.forEach(binding -> arguments.addAll(binding.arguments()));
    arguments.add(y);
    FixpointKey key =
        new FixpointKey(
            Variables.canonical(fixpoint), outer.stream().map(Binding::predicate).toList());
    return definitions.fixpoint(
        key,
        free.stream().noneMatch(SetVar.class::isInstance),
        arguments,
        (self, parameters) -> define(fixpoint, valuation, self, parameters));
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
      List<Var> parameters) {
    boolean least = fixpoint instanceof Pattern.Mu;
    boolean mayApproximate = true;
    Map<Variable, Binding> valuation = new HashMap<>();
    Iterator<Var> next = parameters.iterator();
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
            binding.owner().get().equals(new Scope(least, true))
                && Variables.isPositive((SetVar) variable, fixpoint);
      }
    }
    Var y = next.next();
    valuation.put(
        fixpoint.variable(),
        new Binding(
            self.alias(),
            self::call,
            ImmutableList.copyOf(parameters.subList(0, parameters.size() - 1)),
            Optional.of(new Scope(least, mayApproximate))));
    Term body = model.member(y, fixpoint.body(), valuation);
    Term assumed = least ? Terms.FALSE : Terms.TRUE;
    Descent descent = new Descent(universe.terms());
    Term exact =
        descent.mapCalls(
            body,
            (call, known) ->
                isCall(self, call) && descent.isSame(last(call), y, known) ? assumed : call);
    Term descending = exact;
    for (int i = 0; i < CYCLE_LENGTH && descending.size() < MAX_UNROLLED; i++) {
      descending =
          unlessDescending(
              descending,
              self,
              y,
              call -> universe.terms().substitute(body, parameters, call.parts()));
    }
    descending = unlessDescending(descending, self, y, call -> assumed);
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
    return descending;
  }

  /** Changes the calls of the fixpoint itself that are not on something smaller than y. */
  private Term unlessDescending(
      Term body, Definitions.Self self, Var y, UnaryOperator<Term> change) {
    Descent descent = new Descent(universe.terms());
    return descent.mapCalls(
        body,
        (call, known) ->
            !isCall(self, call) || descent.isSmaller(last(call), y, known)
                ? call
                : change.apply(call));
  }

  private static boolean isCall(Definitions.Self self, Term term) {
    return term.calls(self.alias());
  }

  private static Term last(Term call) {
    return call.parts().get(call.parts().size() - 1);
  }
}
