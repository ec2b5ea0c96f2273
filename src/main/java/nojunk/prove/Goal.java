package nojunk.prove;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;

/**
 * One open case of a proof.
 *
 * @param values what the case has made of each variable of the claim
 * @param assumed the values at which the hypothesis has been used on the way here
 */
record Goal(Clause clause, ImmutableMap<Var, Expr> values, ImmutableList<Map<Var, Expr>> assumed) {
  static Goal of(Clause claim) {
    return new Goal(claim, Maps.toMap(claim.variables(), it -> it), ImmutableList.of());
  }

  Goal with(Clause other) {
    return new Goal(other, values, assumed);
  }

  Goal assuming(Expr formula) {
    return with(clause.with(List.of(formula)));
  }

  Goal having(Map<Var, Expr> instance) {
    return new Goal(
        clause,
        values,
        ImmutableList.<Map<Var, Expr>>builder().addAll(assumed).add(instance).build());
  }

  Goal where(Var variable, Expr value) {
    Map<Var, Expr> change = Map.of(variable, value);
    return new Goal(
        clause.map(it -> Exprs.substitute(it, change)),
        changed(values, change),
        assumed.stream().<Map<Var, Expr>>map(it -> changed(it, change)).collect(toImmutableList()));
  }

  private static ImmutableMap<Var, Expr> changed(Map<Var, Expr> values, Map<Var, Expr> change) {
    return ImmutableMap.copyOf(Maps.transformValues(values, it -> Exprs.substitute(it, change)));
  }
}
