package nojunk.translate.sorted;

import com.google.common.collect.ImmutableSet;
import java.util.List;
import java.util.Optional;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Shapes;

/** A sentence's formula as a predicate that is true for all values of its free variables. */
public final class Law {
  private final Sentence sentence;
  private final Formula predicate;
  private final ImmutableSet<Var> variables;
  private final Optional<Equation> equation;

  private Law(Sentence sentence, Formula predicate) {
    this.sentence = sentence;
    this.predicate = predicate;
    variables = Formulas.free(predicate);
    equation = Equation.of(predicate);
  }

  /**
   * Outer universal quantifiers are dropped, and a pattern that is no predicate holds just if it
   * matches an arbitrary element. The sentence must have a formula.
   */
  public static Law of(Sentence sentence) {
    Formula body = sentence.formula().orElseThrow();
    while (Formulas.is(Binder.FORALL, body)) {
      body = body.parts().get(0);
    }
    if (Formulas.isPredicate(body)) {
      return new Law(sentence, body);
    }
    // No reader gives a variable a name with a space.
    Var element = Var.element("any element", body.sort());
    return new Law(sentence, Formulas.test(Test.IN, body.sort(), element, body));
  }

  public Sentence sentence() {
    return sentence;
  }

  public Sentence.Kind kind() {
    return sentence.kind();
  }

  public Formula predicate() {
    return predicate;
  }

  public ImmutableSet<Var> variables() {
    return variables;
  }

  public Optional<Equation> equation() {
    return equation;
  }

  public Optional<Op> head() {
    return equation.flatMap(Equation::head);
  }

  /** If it says that its sort holds nothing but some constants, how many. */
  public Optional<Integer> enumerated() {
    List<Formula> cases = Formulas.disjuncts(sentence.formula().orElseThrow());
    return Optional.of(cases.size())
        .filter(
            size ->
                cases.stream().allMatch(it -> it instanceof Formula.Apply && it.parts().isEmpty()));
  }

  /** Whether it says that two symbols share no result. */
  public boolean isNoConfusion() {
    return sentence.formula().flatMap(Shapes::apart).isPresent();
  }

  /** Whether it is free of fixpoints, which a first-order script cannot state. */
  public boolean isFirstOrder() {
    return isFirstOrder(predicate);
  }

  private static boolean isFirstOrder(Formula formula) {
    return !Formulas.is(Binder.MU, formula)
        && !Formulas.is(Binder.NU, formula)
        && formula.parts().stream().allMatch(Law::isFirstOrder);
  }
}
