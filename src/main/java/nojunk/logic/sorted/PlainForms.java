package nojunk.logic.sorted;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;

/**
 * K writes {@code f(c(Y)) = r} as {@code X in c(Y) -> f(X) = r}. The searches go by the shape of an
 * axiom, so this gives them the first form, whatever other axioms say of {@code c}.
 */
final class PlainForms {
  private PlainForms() {}

  /** Formulas that are all valid exactly if the given one is. */
  static List<Formula> of(Formula formula) {
    if (!Formulas.is(Connective.IMPLIES, formula) || !Formulas.isPredicate(formula)) {
      return List.of(formula);
    }
    Formula same = withMatches(formula, false);
    Formula instance = withMatches(same, true);
    return instance.equals(same) ? List.of(same) : List.of(instance, same);
  }

  /**
   * Puts in place of a variable what a condition has it match. For a variable or a value, that says
   * the same. For a call it says less, as it only speaks of where the call is one element.
   */
  private static Formula withMatches(Formula implication, boolean calls) {
    List<Formula> conditions = new ArrayList<>(Formulas.conjuncts(implication.parts().get(0)));
    Formula conclusion = implication.parts().get(1);
    Sort sort = implication.sort();
    for (int i = 0; i < conditions.size(); i++) {
      Formula condition = conditions.get(i);
      if (Formulas.is(Test.IN, condition)
          && condition.parts().get(0) instanceof Var variable
          && !variable.isSet()) {
        Formula term = condition.parts().get(1);
        if (isTerm(term)
            && (term instanceof Apply) == calls
            && !Formulas.free(term).contains(variable)) {
          Map<Var, Formula> match = Map.of(variable, term);
          conditions.set(
              i, calls ? Formulas.atSort(Laws.single(term), sort) : Formulas.and(sort, List.of()));
          conditions.replaceAll(it -> Formulas.substitute(it, match));
          conclusion = Formulas.substitute(conclusion, match);
        }
      }
    }
    return Formulas.implies(
        Formulas.and(sort, Formulas.conjuncts(Formulas.and(sort, conditions))), conclusion);
  }

  private static boolean isTerm(Formula formula) {
    return formula instanceof Var variable
        ? !variable.isSet()
        : formula instanceof Value
            || (formula instanceof Apply && formula.parts().stream().allMatch(PlainForms::isTerm));
  }
}
