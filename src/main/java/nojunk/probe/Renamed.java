package nojunk.probe;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.translate.sorted.Law;

/**
 * A law with variables of its own, so that it can be unified with another or with itself.
 *
 * @param patterns what the arguments of an equation's left side must match; else none
 */
record Renamed(
    ImmutableMap<Var, Var> variables,
    Formula predicate,
    List<Formula> conditions,
    List<Formula> patterns) {
  /** Copies of different numbers share no variable. */
  static Renamed of(Law law, int copy) {
    ImmutableMap<Var, Var> variables =
        Maps.toMap(
            law.variables(),
            it -> Var.element(it.name() + (it.isSet() ? " set " : " ") + copy, it.sort()));
    Formula predicate = Formulas.substitute(law.predicate(), variables);
    Optional<Equation> equation = Equation.of(predicate);
    return new Renamed(
        variables,
        predicate,
        equation.map(Equation::guards).orElse(ImmutableList.of()),
        equation.map(Equation::patterns).orElse(ImmutableList.of()));
  }
}
