package nojunk.prove;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;

/**
 * Guesses what a lemma needs to know of a term that it replaces by a variable, such as {@code minus
 * v (length xs) = zero} of {@code minus (length xs) n}.
 */
final class SideConditions {
  private static final int MOST_FUNCTIONS = 16;

  private final Context context;
  private final Supplier<List<Declared>> functions;

  SideConditions(Context context) {
    this.context = context;
    functions =
        Suppliers.memoize(
            () ->
                context.calls().from(context.task().goal()).stream()
                    .filter(context.task().definitions()::containsKey)
                    .map(Declared.class::cast)
                    .limit(MOST_FUNCTIONS)
                    .toList());
  }

  /** Formulas of one call on the term, and perhaps another of the terms, that pass the tests. */
  List<Expr> of(Expr term, List<Expr> others) {
    List<App> calls = new ArrayList<>();
    for (Declared function : functions.get()) {
      List<List<Expr>> choices = new ArrayList<>(List.of(List.of(term)));
      for (Expr other : others) {
        choices.add(List.of(term, other));
        choices.add(List.of(other, term));
      }
      choices.stream()
          .filter(arguments -> Lists.transform(arguments, Expr::sort).equals(function.domain()))
          .forEach(arguments -> calls.add(new App(function, arguments)));
    }
    List<Expr> found = new ArrayList<>();
    for (App call : calls) {
      for (Constructor constant : context.constructors(call.sort())) {
        if (constant.domain().isEmpty()) {
          Expr formula = Exprs.equal(call, Exprs.app(constant));
          if (call.sort().equals(Sort.BOOL)) {
            formula = constant.equals(Fun.TRUE) ? call : Exprs.not(call);
          }
          if (context.tests().passes(Clause.asserting(formula))) {
            found.add(formula);
          }
        }
      }
    }
    return found;
  }
}
