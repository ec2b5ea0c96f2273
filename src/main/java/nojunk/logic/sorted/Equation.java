package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;

/**
 * A formula read as a conditional equation, in any of the layouts that K has used. Wherever the
 * conditions hold, the formula makes the sides equal.
 *
 * @param conditions predicates
 * @param right with the rule's {@code ensures} as a conjunct, where K puts it there
 */
public record Equation(ImmutableList<Formula> conditions, Formula left, Formula right) {
  public static Optional<Equation> of(Formula formula) {
    List<Formula> conditions = new ArrayList<>();
    Formula rest = formula;
    while (Formulas.is(Binder.FORALL, rest)) {
      rest = rest.parts().get(0);
    }
    while (Formulas.is(Connective.IMPLIES, rest) && Formulas.isPredicate(rest.parts().get(0))) {
      conditions.addAll(Formulas.conjuncts(rest.parts().get(0)));
      rest = rest.parts().get(1);
    }
    List<Formula> conclusions = Formulas.conjuncts(rest);
    if (conclusions.isEmpty() || !Formulas.is(Test.EQUALS, conclusions.get(0))) {
      return Optional.empty();
    }
    List<Formula> sides = conclusions.get(0).parts();
    Formula right = Formulas.and(sides.get(1).sort(), Formulas.conjuncts(sides.get(1)));
    return Optional.of(new Equation(ImmutableList.copyOf(conditions), sides.get(0), right));
  }

  /** The symbol that it is about, if its left side is a call. */
  public Optional<Op> head() {
    return left instanceof Apply call ? Optional.of(call.op()) : Optional.empty();
  }

  /**
   * What each argument of the call must match. A variable that a condition puts in a pattern is the
   * conjunction of the two.
   */
  public ImmutableList<Formula> patterns() {
    return left.parts().stream().map(this::pattern).collect(ImmutableList.toImmutableList());
  }

  /** The conditions that are not in {@link #patterns}. */
  public ImmutableList<Formula> guards() {
    return conditions.stream()
        .filter(condition -> left.parts().stream().noneMatch(it -> constrains(condition, it)))
        .collect(ImmutableList.toImmutableList());
  }

  private Formula pattern(Formula argument) {
    List<Formula> all = new ArrayList<>();
    conditions.stream()
        .filter(condition -> constrains(condition, argument))
        .forEach(condition -> all.add(condition.parts().get(1)));
    all.add(argument);
    return Formulas.and(argument.sort(), all);
  }

  private static boolean constrains(Formula condition, Formula argument) {
    return Formulas.is(Test.IN, condition)
        && argument instanceof Var variable
        && !variable.isSet()
        && condition.parts().get(0).equals(variable);
  }
}
