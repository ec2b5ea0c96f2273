package nojunk.prove;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sort;

/**
 * A clause in a form that hardly depends on the order of its parts or the names of its variables,
 * so that a conjecture is known when it comes up again.
 *
 * @param originals the former name of each variable
 */
record Canonical(Clause clause, ImmutableMap<Var, Expr> originals) {
  private static final Comparator<Expr> BY_SHAPE =
      Comparator.comparingInt(Expr::size).thenComparingInt(Canonical::shape);
  private static final String LETTERS = "xyzuvw";

  static Canonical of(Clause clause) {
    List<Expr> formulas = new ArrayList<>(clause.map(Canonical::turned).denied());
    formulas.sort(BY_SHAPE);
    Clause sorted = Clause.denying(formulas);
    Map<Var, Expr> renaming = new HashMap<>();
    ImmutableMap.Builder<Var, Expr> originals = ImmutableMap.builder();
    for (Var variable : sorted.variables()) {
      Var renamed = variable(renaming.size(), variable.sort());
      renaming.put(variable, renamed);
      originals.put(renamed, variable);
    }
    return new Canonical(
        sorted.map(it -> Exprs.substitute(it, renaming)), originals.buildOrThrow());
  }

  static Var variable(int index, Sort sort) {
    int round = index / LETTERS.length();
    return new Var(LETTERS.charAt(index % LETTERS.length()) + (round == 0 ? "" : "" + round), sort);
  }

  private static Expr turned(Expr formula) {
    if (formula.applies(Builtin.NOT)) {
      return Exprs.map(formula, Canonical::turned);
    }
    List<Expr> sides = formula.parts();
    return formula.applies(Builtin.EQUALS) && BY_SHAPE.compare(sides.get(0), sides.get(1)) < 0
        ? Exprs.equal(sides.get(1), sides.get(0))
        : formula;
  }

  private static int shape(Expr term) {
    if (!(term instanceof App app)) {
      return 0;
    }
    int hash = app.function().name().hashCode();
    for (Expr part : app.parts()) {
      hash = 31 * hash + shape(part);
    }
    return hash;
  }
}
