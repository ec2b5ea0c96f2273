package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Declared;

/**
 * That a function equals its body, for all values of the parameters. Its recursion is known to end,
 * with {@code ITE}, {@code AND} and {@code OR} evaluated lazily from the left, or else to be
 * guarded. So it has one solution, whatever the undefined functions are.
 *
 * @param body has no other free variables. Where no equation applies it calls an undefined function
 *     that occurs nowhere else.
 * @param corecursive whether its recursion is guarded and need not end
 * @param grounds the axioms that it was made from
 */
public record Definition(
    Declared function,
    ImmutableList<Var> parameters,
    Expr body,
    boolean corecursive,
    ImmutableSet<Axiom> grounds) {
  /** The body with the arguments of a call in place of the parameters. */
  public Expr bodyAt(List<? extends Expr> arguments) {
    Map<Var, Expr> values = new HashMap<>();
    for (int i = 0; i < parameters.size(); i++) {
      values.put(parameters.get(i), arguments.get(i));
    }
    return Exprs.substitute(body, values);
  }
}
