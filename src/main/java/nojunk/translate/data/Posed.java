package nojunk.translate.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;

/**
 * A task whose axioms about particular values have moved, negated, into its goal. That is how
 * SMT-LIB states a conjecture, and induction needs it as one. The new goal holds for all values of
 * the undefined constants, so it entails the old goal wherever the moved axioms hold.
 *
 * @param grounds what that rests on: the moved axioms, and those by which each constant that became
 *     a variable has one value
 */
public record Posed(Task task, ImmutableSet<Axiom> grounds) {
  public static Posed of(Task task) {
    List<Sentence> kept = new ArrayList<>();
    List<Sentence> moved = new ArrayList<>();
    Set<Fun> described = new HashSet<>();
    task.definitions().values().forEach(it -> described.addAll(Exprs.functions(it.body())));
    for (Sentence axiom : task.axioms()) {
      (task.goal().equals(Expr.FALSE) && isDenial(axiom.formula(), task) ? moved : kept).add(axiom);
    }
    kept.forEach(axiom -> described.addAll(Exprs.functions(axiom.formula())));
    List<Expr> cases = new ArrayList<>(List.of(task.goal()));
    moved.forEach(axiom -> cases.add(Exprs.not(axiom.formula())));
    Expr goal = Universals.open(Exprs.or(cases));
    Set<String> taken = variableNames(goal);
    ImmutableSet.Builder<Axiom> grounds = ImmutableSet.builder();
    moved.forEach(axiom -> grounds.addAll(axiom.grounds()));
    Map<Expr, Expr> variables = new HashMap<>();
    for (App constant : constants(goal, task)) {
      if (!described.contains(constant.function())
          && taken.add(constant.function().name())
          && !moved.isEmpty()) {
        variables.put(constant, new Var(constant.function().name(), constant.sort()));
        grounds.addAll(
            task.signature().functions().getOrDefault(constant.function(), ImmutableSet.of()));
      }
    }
    Expr general = replaced(goal, variables);
    return new Posed(
        new Task(
            task.signature(),
            task.definitions(),
            ImmutableList.copyOf(kept),
            Exprs.quantified(true, Exprs.free(general), general)),
        grounds.build());
  }

  /**
   * Whether the axiom reads as a denied conjecture: it speaks of undefined constants, or it has
   * quantifiers and no universal one in front. Any choice here is sound.
   */
  private static boolean isDenial(Expr axiom, Task task) {
    if (!Exprs.hasQuantifier(axiom)) {
      return !constants(axiom, task).isEmpty();
    }
    return !Exprs.hasQuantifier(Universals.open(Exprs.not(axiom)))
        || Universals.open(axiom).equals(axiom);
  }

  /** Free or bound, so that a new variable with another name is not captured. */
  private static Set<String> variableNames(Expr formula) {
    Set<String> names = new HashSet<>();
    for (Expr term : Exprs.subterms(formula)) {
      if (term instanceof Var variable) {
        names.add(variable.name());
      } else if (term instanceof Quantified quantified) {
        quantified.variables().forEach(variable -> names.add(variable.name()));
      }
    }
    return names;
  }

  private static List<App> constants(Expr formula, Task task) {
    return Exprs.subterms(formula).stream()
        .filter(term -> term instanceof App && term.parts().isEmpty())
        .map(App.class::cast)
        .filter(
            it ->
                it.function() instanceof Declared && !task.definitions().containsKey(it.function()))
        .toList();
  }

  private static Expr replaced(Expr term, Map<Expr, Expr> done) {
    Expr result = done.get(term);
    if (result == null) {
      result = Exprs.map(term, part -> replaced(part, done));
      done.put(term, result);
    }
    return result;
  }
}
