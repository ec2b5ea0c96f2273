package nojunk.translate.sorted;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.translate.sorted.FormulaEncoder.Single;

/** The named assertions of one script, each with the sentences that it follows from. */
final class Assertions {
  /**
   * One of them.
   *
   * @param tagged the symbol whose tag it states, which rests on the other tags in use
   */
  record Assertion(String name, Term formula, Set<Sentence> support, Optional<Op> tagged) {}

  private final Universe universe;
  private final FormulaEncoder encoder;
  private final List<Assertion> all = new ArrayList<>();
  private final Set<Sentence> quantified = new HashSet<>();
  private final Set<Term> stated = new HashSet<>();

  Assertions(Universe universe, FormulaEncoder encoder) {
    this.universe = universe;
    this.encoder = encoder;
  }

  List<Assertion> all() {
    return all;
  }

  /** Adds the formula, unless it cannot be stated or says nothing new. */
  void add(Sentence reason, Optional<Op> tagged, Supplier<Term> build) {
    universe.takeSupport();
    universe.rely(reason);
    try {
      Term formula = build.get();
      if (!formula.equals(Terms.TRUE) && stated.add(formula)) {
        all.add(
            new Assertion(universe.fresh(reason.name()), formula, universe.takeSupport(), tagged));
      }
    } catch (Untranslatable | Term.TooLarge e) {
      universe.takeSupport();
    }
  }

  void add(Sentence reason, Supplier<Term> build) {
    add(reason, Optional.empty(), build);
  }

  void instance(Instance instance) {
    add(instance.law().sentence(), () -> at(instance, instance.law().predicate()));
  }

  /** That the values are elements of their sorts, and the law fails there. */
  void counterexample(Instance instance) {
    add(instance.law().sentence(), () -> Terms.not(at(instance, instance.law().predicate())));
  }

  void conditions(Instance instance) {
    for (Formula condition :
        instance.law().equation().map(Equation::conditions).orElse(ImmutableList.of())) {
      add(instance.law().sentence(), () -> at(instance, condition));
    }
  }

  private Term at(Instance instance, Formula predicate) {
    Map<Formula.Var, Term> scope = new HashMap<>();
    List<Term> premises = new ArrayList<>();
    instance
        .values()
        .forEach(
            (variable, value) -> {
              Single one =
                  encoder.single(value, Map.of()).orElseThrow(() -> new Untranslatable("no term"));
              premises.add(one.defined());
              scope.put(variable, universe.include(one.value(), value.sort(), variable.sort()));
            });
    return Terms.implies(Terms.and(premises), encoder.truth(predicate, scope));
  }

  /** The law for all values, instantiated where the left side of an equation occurs. */
  void universal(Law law) {
    if (quantified.add(law.sentence())) {
      add(law.sentence(), () -> closure(law));
    }
  }

  private Term closure(Law law) {
    Map<Formula.Var, Term> scope = new HashMap<>();
    List<Term.Var> variables = new ArrayList<>();
    List<Term> failure = new ArrayList<>();
    for (Formula.Var variable : law.variables()) {
      Term.Var x = universe.variable(variable.name(), variable.sort());
      scope.put(variable, x);
      variables.add(x);
      failure.add(universe.has(x, variable.sort()));
    }
    failure.add(Terms.not(encoder.truth(law.predicate(), scope)));
    List<Term> sides = new ArrayList<>();
    if (law.equation().isPresent()) {
      Equation equation = law.equation().get();
      encoder.single(equation.left(), scope).ifPresent(left -> sides.add(left.value()));
      if (law.kind() == Sentence.Kind.OVERLOAD) {
        encoder.single(equation.right(), scope).ifPresent(right -> sides.add(right.value()));
      }
    } else if (variables.size() == 1 && variables.get(0).sort().equals(Universe.ELEMENT)) {
      sides.add(Universe.kind(variables.get(0)));
    }
    OnePoint rest = new OnePoint(variables, Terms.and(failure), sides).eliminated(true);
    List<Term.Var> used = rest.variables().stream().filter(rest.body().free()::contains).toList();
    List<Term> triggers =
        rest.tracked().stream()
            .filter(term -> term instanceof Term.Call && term.free().equals(Set.copyOf(used)))
            .filter(term -> law.equation().isEmpty() || isMatchable(term))
            .toList();
    return Terms.triggered(used, Terms.not(rest.body()), triggers);
  }

  private boolean isMatchable(Term term) {
    return term instanceof Term.Var
        || (term instanceof Term.Call call
            && (universe.isUninterpreted(call.function()) || call.arguments().isEmpty())
            && call.arguments().stream().allMatch(this::isMatchable));
  }
}
