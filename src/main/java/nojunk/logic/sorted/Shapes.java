package nojunk.logic.sorted;

import static nojunk.logic.sorted.Formulas.is;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Var;

/** Recognises the structural axioms by what they say, whatever their names or attributes. */
public final class Shapes {
  private Shapes() {}

  /** {@code exists V. V = f(X, Y)}: the symbol has exactly one result for all arguments. */
  public static Optional<Op> functional(Formula formula) {
    if (!(formula instanceof Bind bind)
        || bind.binder() != Binder.EXISTS
        || !is(Test.EQUALS, bind.body())) {
      return Optional.empty();
    }
    List<Formula> sides = new ArrayList<>(bind.body().parts());
    return sides.remove(bind.variable()) && areGeneric(sides, Set.of(bind.variable()))
        ? Optional.of(((Apply) sides.get(0)).op())
        : Optional.empty();
  }

  /** {@code not (c(X) and d(Y))}: two symbols share no result. */
  public static Optional<List<Op>> apart(Formula formula) {
    if (!is(Connective.NOT, formula)) {
      return Optional.empty();
    }
    List<Formula> calls = Formulas.conjuncts(formula.parts().get(0));
    if (calls.size() != 2 || !areGeneric(calls, Set.of())) {
      return Optional.empty();
    }
    List<Op> ops = calls.stream().map(call -> ((Apply) call).op()).toList();
    return Optional.of(ops).filter(both -> !both.get(0).equals(both.get(1)));
  }

  /** {@code c(X) and c(Y) -> c(X and Y)}: different arguments share no result. */
  public static Optional<Op> injective(Formula formula) {
    if (!is(Connective.IMPLIES, formula)) {
      return Optional.empty();
    }
    List<Formula> calls = Formulas.conjuncts(formula.parts().get(0));
    if (calls.size() != 2 || !areGeneric(calls, Set.of())) {
      return Optional.empty();
    }
    Op op = ((Apply) calls.get(0)).op();
    if (!op.equals(((Apply) calls.get(1)).op())) {
      return Optional.empty();
    }
    List<Formula> meets = new ArrayList<>();
    for (int i = 0; i < op.domain().size(); i++) {
      List<Formula> both = List.of(calls.get(0).parts().get(i), calls.get(1).parts().get(i));
      meets.add(Formulas.and(op.domain().get(i), both));
    }
    return Optional.of(op).filter(it -> formula.parts().get(1).equals(Formulas.apply(op, meets)));
  }

  /** Whether it is a symbol at different element variables. */
  public static boolean isGeneric(Formula formula) {
    return areGeneric(List.of(formula), Set.of());
  }

  /** Whether they are calls whose arguments are element variables, all different and not taken. */
  private static boolean areGeneric(List<Formula> calls, Set<Var> taken) {
    Set<Var> seen = new HashSet<>(taken);
    return calls.stream()
        .allMatch(
            call ->
                call instanceof Apply
                    && call.parts().stream()
                        .allMatch(part -> part instanceof Var it && !it.isSet() && seen.add(it)));
  }
}
