package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Task;

/**
 * What a model of a task must do.
 *
 * @param axioms must hold; a conjunction is taken apart
 * @param variables the goal's outermost universal variables, in the order of binding
 * @param goal what is left of the goal, which must fail for some values of them
 */
record Demands(ImmutableList<Sentence> axioms, ImmutableList<Var> variables, Expr goal) {
  static Demands of(Task task) {
    ImmutableList.Builder<Sentence> axioms = ImmutableList.builder();
    task.axioms().forEach(axiom -> split(axiom, axioms));
    ImmutableList.Builder<Var> variables = ImmutableList.builder();
    Expr goal = task.goal();
    while (goal instanceof Quantified quantified && quantified.universal()) {
      variables.addAll(quantified.variables());
      goal = quantified.body();
    }
    return new Demands(
        axioms.build(),
        variables.build().stream().distinct().collect(ImmutableList.toImmutableList()),
        goal);
  }

  private static void split(Sentence axiom, ImmutableList.Builder<Sentence> axioms) {
    if (axiom.formula().applies(Builtin.AND)) {
      axiom.formula().parts().forEach(part -> split(new Sentence(part, axiom.grounds()), axioms));
    } else {
      axioms.add(axiom);
    }
  }
}
