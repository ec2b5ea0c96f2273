package nojunk.prove;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.translate.data.Use;

/**
 * A goal in which each formula is simplified under the others, with the case splits that would let
 * it simplify further.
 *
 * @param rewriter simplifies under all of its formulas
 * @param conditions the undecided conditions that calls wait on
 * @param splits the terms whose constructor is waited on, most wanted first
 */
record Simplified(
    Goal goal, Rewriter rewriter, ImmutableList<Expr> conditions, ImmutableList<Split> splits) {
  private static final int MOST_PASSES = 12;

  /**
   * A term to split into its constructors.
   *
   * @param begun whether a call that waits on it already has a constructor among its arguments
   */
  record Split(Expr term, boolean begun) {}

  /** Empty if the goal's formulas contradict each other, which closes it. */
  static Optional<Simplified> of(Goal start, Context context, List<Use> log) {
    Goal goal = start;
    for (int pass = 0; ; pass++) {
      Waits waits = new Waits(context.calls());
      List<Expr> done = new ArrayList<>();
      List<Expr> formulas = goal.clause().denied();
      for (int i = 0; i < formulas.size(); i++) {
        List<Expr> others = new ArrayList<>(done);
        others.addAll(formulas.subList(i + 1, formulas.size()));
        Rewriter rewriter = new Rewriter(context, others, log);
        Expr formula = rewriter.simplify(formulas.get(i));
        if (formula.equals(Expr.FALSE)) {
          return Optional.empty();
        }
        for (Expr conjunct : Clause.conjuncts(formula)) {
          Optional<Expr> value = context.remainingValue(conjunct);
          done.add(
              value
                  .<Expr>map(it -> Exprs.equal(Clause.atom(conjunct).parts().get(0), it))
                  .orElse(conjunct));
        }
        waits.collect(formula, rewriter);
      }
      Goal next = solved(goal.with(Clause.denying(done)));
      if (next.clause().equals(goal.clause()) || pass == MOST_PASSES) {
        Rewriter rewriter = new Rewriter(context, next.clause().denied(), log);
        return Optional.of(new Simplified(next, rewriter, waits.conditions(), waits.splits()));
      }
      goal = next;
    }
  }

  /** Puts a term for a variable that is assumed to equal it. */
  private static Goal solved(Goal goal) {
    for (Expr formula : goal.clause().denied()) {
      if (formula.applies(Builtin.EQUALS)) {
        for (List<Expr> sides : List.of(formula.parts(), formula.parts().reverse())) {
          if (sides.get(0) instanceof Var variable && !Subterms.contains(sides.get(1), variable)) {
            return goal.with(goal.clause().without(formula)).where(variable, sides.get(1));
          }
        }
      }
    }
    return goal;
  }

  Clause clause() {
    return goal.clause();
  }
}
