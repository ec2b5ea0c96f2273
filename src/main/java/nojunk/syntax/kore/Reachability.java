package nojunk.syntax.kore;

import java.util.List;
import java.util.Optional;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;

/**
 * The modalities of K's claims. K's prelude defines each as its argument and leaves the meaning to
 * the prover, so as written a claim would say that its two sides hold of the same state.
 */
final class Reachability {
  private Reachability() {}

  /** What the alias means, if it is one of those with that stand-in for a body. */
  static Optional<Formula> meaning(String alias, List<Var> parameters, Formula body) {
    if (!(body instanceof Var goal && goal.isSet() && parameters.equals(List.of(goal)))) {
      return Optional.empty();
    }
    Sort sort = goal.sort();
    Var rest = new Var(goal.name() + "'", sort, true);
    Formula afterEveryStep = Formulas.not(before(Formulas.not(rest)));
    Formula canStep = before(Formulas.and(sort, List.of()));
    Formula step =
        switch (alias) {
          case "weakExistsFinally" -> Formulas.or(sort, List.of(goal, before(rest)));
          case "weakAlwaysFinally" ->
              Formulas.or(
                  sort, List.of(goal, Formulas.and(sort, List.of(afterEveryStep, canStep))));
          case "allPathGlobally" -> Formulas.and(sort, List.of(goal, afterEveryStep));
          default -> null;
        };
    return Optional.ofNullable(step).map(it -> new Bind(Binder.NU, rest, it));
  }

  private static Formula before(Formula states) {
    return Formulas.apply(Op.next(states.sort()), List.of(states));
  }
}
