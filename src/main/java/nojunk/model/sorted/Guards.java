package nojunk.model.sorted;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;
import nojunk.model.Oracle;
import nojunk.model.sorted.Sample.Hole;
import nojunk.model.sorted.Sample.Literal;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/** Finds numbers and truth values that none of some equations accepts. It serves one call. */
final class Guards {
  private final Interpretation model;
  private final Outline outline;
  private final Map<Sample, Term.Var> unknowns = new LinkedHashMap<>();
  private final List<Term> refusals = new ArrayList<>();

  Guards(Interpretation model) {
    this.model = model;
    this.outline = model.carriers().outline();
  }

  /**
   * Takes in an equation whose patterns match but for their numbers and truth values. Conditions
   * that cannot be decided are left out, so it is taken to accept more than it may.
   */
  void add(Fit fit, List<Formula> guards) {
    Matching matching = model.under(Maps.transformValues(fit.bindings(), this::unknown));
    List<Term> conditions = new ArrayList<>();
    fit.tests()
        .forEach(test -> conditions.add(matching.member(unknown(test.getKey()), test.getValue())));
    guards.stream()
        .flatMap(this::conjuncts)
        .filter(guard -> isArithmetic(guard, fit.bindings().keySet()))
        .map(matching::all)
        .filter(Arithmetic::isDecidable)
        .forEach(conditions::add);
    refusals.add(Terms.not(Terms.and(conditions)));
  }

  /** Whether some equation accepts all values, as far as can be told. */
  boolean acceptAll() {
    return refusals.contains(Terms.FALSE);
  }

  /** Values for those holes that matter. */
  Optional<Map<Hole, Literal>> refused(Oracle oracle) {
    Term refused = Terms.and(refusals);
    Map<Sample, Term.Var> used = Maps.filterValues(unknowns, refused.free()::contains);
    List<String> wanted = used.values().stream().map(Term.Var::name).toList();
    Map<Hole, Literal> values = new HashMap<>();
    if (refused.equals(Terms.TRUE)) {
      return Optional.of(values);
    }
    if (refused.equals(Terms.FALSE)
        || !(oracle.ask(model.library().exact(List.of(refused), List.of()), wanted)
            instanceof Answer.Sat sat)) {
      return Optional.empty();
    }
    used.forEach(
        (hole, unknown) -> {
          Term value = requireNonNull(sat.values().get(unknown.name()));
          values.put((Hole) hole, new Literal((Value) model.carriers().read(value, sort(hole))));
        });
    return Optional.of(values);
  }

  private Term unknown(Sample hole) {
    return unknowns.computeIfAbsent(hole, it -> model.carriers().variable("n", sort(it)));
  }

  private static Sort sort(Sample hole) {
    return hole.owners().asList().get(0);
  }

  /** Where {@code a andBool b} is true, so is each. */
  private Stream<Formula> conjuncts(Formula guard) {
    if (Formulas.is(Test.EQUALS, guard)
        && guard.parts().get(0) instanceof Apply call
        && guard.parts().get(1) instanceof Value truth
        && truth.text().equals("true")
        && outline
            .hook(call.op())
            .filter(it -> it == Builtin.AND || it == Builtin.AND_THEN)
            .isPresent()) {
      return call.arguments().stream()
          .flatMap(it -> conjuncts(Formulas.test(Test.EQUALS, guard.sort(), it, truth)));
    }
    return Stream.of(guard);
  }

  private boolean isArithmetic(Formula formula, Set<Var> known) {
    boolean plain =
        formula instanceof Connect
            || formula instanceof Formula.Predicate
            || (formula instanceof Var variable && known.contains(variable))
            || (formula instanceof Value && outline.isBuiltIn(formula.sort()))
            || (formula instanceof Apply call && outline.hook(call.op()).isPresent());
    return plain && formula.parts().stream().allMatch(part -> isArithmetic(part, known));
  }
}
