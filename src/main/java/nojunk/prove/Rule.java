package nojunk.prove;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.translate.data.Use;

/**
 * One way to rewrite by an axiom or a lemma.
 *
 * @param conditions formulas that must simplify to true first. A variable of theirs that the left
 *     side lacks is found by matching them with the goal's assumptions.
 * @param ordered whether it applies only where it makes the term smaller, as commutativity does
 */
record Rule(
    App left, Expr right, ImmutableList<Expr> conditions, boolean ordered, Use.Source source) {
  /** Each formula of a clause gives rules, with the others as conditions. */
  static List<Rule> of(Clause clause, Use.Source source, Context context) {
    Precedence precedence = context.precedence();
    List<Rule> rules = new ArrayList<>();
    for (Expr formula : clause.denied()) {
      ImmutableList<Expr> conditions = clause.without(formula).denied();
      Expr atom = Clause.atom(formula);
      boolean holds = formula.applies(Builtin.NOT);
      List<List<Expr>> ways = new ArrayList<>();
      if (atom.applies(Builtin.EQUALS) && holds) {
        ways.addAll(List.of(atom.parts(), atom.parts().reverse()));
      }
      if (atom.applies(Builtin.EQUALS) && !holds) {
        context
            .remainingValue(Exprs.not(atom))
            .ifPresent(it -> ways.add(List.of(atom.parts().get(0), it)));
      }
      for (List<Expr> way : ways) {
        Expr left = way.get(0);
        Expr right = way.get(1);
        boolean comparison = left.applies(Builtin.EQUALS) && Calls.isCall(left.parts().get(0));
        if ((Calls.isCall(left) || comparison) && !precedence.isAlwaysAbove(right, left)) {
          boolean ordered = !precedence.isAlwaysAbove(left, right);
          rules.add(new Rule((App) left, right, conditions, ordered, source));
        }
      }
      if (atom instanceof App app) {
        Expr truth = holds ? Expr.TRUE : Expr.FALSE;
        rules.add(new Rule(app, truth, conditions, false, source));
        if (atom.applies(Builtin.EQUALS)) {
          App turned = Exprs.equal(app.argument(1), app.argument(0));
          rules.add(new Rule(turned, truth, conditions, false, source));
        }
      }
    }
    rules.removeIf(rule -> !rule.isDetermined());
    return rules;
  }

  /** Whether matching gives every variable a value, and the left side matches not just anything. */
  private boolean isDetermined() {
    Set<Var> known = Exprs.free(left);
    conditions.forEach(condition -> known.addAll(Exprs.free(condition)));
    boolean specific =
        Calls.isCall(left) || left.parts().stream().anyMatch(part -> !(part instanceof Var));
    return specific && known.containsAll(Exprs.free(right));
  }
}
