package nojunk.prove;

import static nojunk.logic.data.Exprs.app;

import java.util.ArrayList;
import java.util.List;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;

/**
 * The laws that rewriting needs together to put sums and products in one order. Each may follow
 * from the others in the instance at hand, so a search by novelty would skip it.
 */
final class AlgebraicLaws {
  private AlgebraicLaws() {}

  /** For each binary operation in turn; most are false. */
  static List<Clause> of(List<Fun.Typed> functions) {
    List<Fun.Typed> operations =
        functions.stream()
            .filter(
                it -> it instanceof Declared && it.domain().equals(List.of(it.range(), it.range())))
            .toList();
    List<Clause> laws = new ArrayList<>();
    for (Fun.Typed f : operations) {
      Var x = Canonical.variable(0, f.range());
      Var y = Canonical.variable(1, f.range());
      Var z = Canonical.variable(2, f.range());
      laws.add(law(app(f, x, y), app(f, y, x)));
      for (Fun.Typed g : operations.subList(0, operations.indexOf(f))) {
        if (g.range().equals(f.range())) {
          laws.add(law(app(f, app(g, x, y), z), app(g, app(f, x, z), app(f, y, z))));
          laws.add(law(app(f, x, app(g, y, z)), app(g, app(f, x, y), app(f, x, z))));
        }
      }
      laws.add(law(app(f, app(f, x, y), z), app(f, x, app(f, y, z))));
      laws.add(law(app(f, x, app(f, y, z)), app(f, y, app(f, x, z))));
    }
    return laws;
  }

  private static Clause law(Expr left, Expr right) {
    return Clause.asserting(Exprs.equal(left, right));
  }
}
