package nojunk.logic.data;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Builtin;

/** Moves universal quantifiers to the front of a formula, and drops them there. */
public final class Universals {
  private final Set<String> taken = new HashSet<>();
  private final Map<Expr, Expr> asserted = new HashMap<>();
  private final Map<Expr, Expr> denied = new HashMap<>();

  private Universals() {}

  /**
   * A formula whose universal closure is equivalent to this closed one, as no sort is empty. Each
   * opened variable gets a name of its own, the same on every call.
   */
  public static Expr open(Expr closed) {
    return new Universals().open(closed, true);
  }

  /** Copies of one polarity may share variables: the worst values for one are so for all. */
  private Expr open(Expr formula, boolean positive) {
    Map<Expr, Expr> done = positive ? asserted : denied;
    Expr result = done.get(formula);
    if (result == null) {
      result = openAnew(formula, positive);
      done.put(formula, result);
    }
    return result;
  }

  private Expr openAnew(Expr formula, boolean positive) {
    if (formula instanceof Quantified quantified && quantified.universal() == positive) {
      Map<Var, Expr> renaming = new HashMap<>();
      for (Var variable : quantified.variables()) {
        String name = variable.name();
        while (!taken.add(name)) {
          name += "'";
        }
        renaming.put(variable, new Var(name, variable.sort()));
      }
      return open(Exprs.substitute(quantified.body(), renaming), positive);
    } else if (!Exprs.hasQuantifier(formula)) {
      return formula;
    } else if (formula.applies(Builtin.NOT)) {
      return Exprs.not(open(formula.parts().get(0), !positive));
    } else if (formula.applies(Builtin.AND) || formula.applies(Builtin.OR)) {
      return Exprs.map(formula, part -> open(part, positive));
    }
    return formula;
  }
}
