package nojunk.probe;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;

/** One law, or two equations about the same call, evaluated at one choice of values. */
final class Trial {
  private final Grammar grammar;
  private final List<Law> laws;
  private final Rewriter rewriter;
  private final List<Map<Var, Formula>> scopes = new ArrayList<>();

  /** The terms are, for each law, those of its variables. */
  Trial(Grammar grammar, List<Law> laws, List<Map<Var, Formula>> terms) {
    this.grammar = grammar;
    this.laws = laws;
    rewriter = new Rewriter(grammar);
    for (Map<Var, Formula> ofLaw : terms) {
      Map<Var, Formula> scope = new LinkedHashMap<>();
      ofLaw.forEach((variable, term) -> scope.put(variable, computed(term)));
      scopes.add(scope);
    }
  }

  private Formula computed(Formula term) {
    Map<Var, Formula> itself = new HashMap<>();
    Formulas.free(term).forEach(variable -> itself.put(variable, variable));
    Formula value = rewriter.value(term, itself);
    if (Rewriter.isBottom(value)) {
      throw new Rewriter.Stuck();
    }
    return value;
  }

  /** Whether the laws agree with the equations here. Where they say nothing, they do. */
  Truth outcome() {
    Matcher matcher = rewriter.matcher();
    if (laws.get(0).equation().isEmpty()) {
      return matcher.holds(laws.get(0).predicate(), scopes.get(0));
    }
    for (int i = 0; i < laws.size(); i++) {
      List<Formula> conditions = new ArrayList<>(equation(i).conditions());
      // Of two equations, one may give the value that the other asks for.
      conditions.removeIf(it -> laws.size() > 1 && Formulas.is(Formula.Test.CEIL, it));
      if (matcher.holdsAll(conditions, scopes.get(i)) != Truth.TRUE) {
        return Truth.TRUE;
      }
    }
    if (laws.size() == 1) {
      return alone(equation(0), scopes.get(0));
    }
    for (int i = 0; i < equation(0).left().parts().size(); i++) {
      int position = i;
      if (inBoth(it -> it.left().parts().get(position)) != Truth.TRUE) {
        return Truth.TRUE;
      }
    }
    return inBoth(Equation::right);
  }

  /** For two equations with their variables open: one cannot apply, or they give the same. */
  boolean agreesThroughout() {
    for (int i = 0; i < laws.size(); i++) {
      if (rewriter.matcher().holdsAll(equation(i).conditions(), scopes.get(i)) == Truth.FALSE) {
        return true;
      }
    }
    return inBoth(Equation::right) == Truth.TRUE;
  }

  private Truth alone(Equation equation, Map<Var, Formula> scope) {
    if (Formulas.isPredicate(equation.left())) {
      return rewriter.matcher().holds(laws.get(0).predicate(), scope);
    }
    Formula right = rewriter.value(equation.right(), scope);
    boolean total = equation.head().flatMap(grammar.index()::total).isPresent();
    if (total && Rewriter.isBottom(right)) {
      return Truth.of(
          equation.left().parts().stream()
              .anyMatch(it -> Rewriter.isBottom(rewriter.value(it, scope))));
    }
    Truth same = rewriter.matcher().same(rewriter.value(equation.left(), scope), right);
    return rewriter.looped() ? Truth.FALSE : same;
  }

  private Truth inBoth(Function<Equation, Formula> part) {
    return rewriter
        .matcher()
        .same(
            rewriter.value(part.apply(equation(0)), scopes.get(0)),
            rewriter.value(part.apply(equation(1)), scopes.get(1)));
  }

  private Equation equation(int index) {
    return laws.get(index).equation().orElseThrow();
  }

  /** The laws at these values, and what their evaluation used. */
  Suspicion suspicion(boolean computed) {
    List<Instance> instances = new ArrayList<>();
    for (int i = 0; i < laws.size(); i++) {
      instances.add(Rewriter.instance(laws.get(i), scopes.get(i)));
    }
    instances.addAll(rewriter.used());
    return new Suspicion(computed, ImmutableList.copyOf(instances));
  }

  /**
   * The equations that may bear on it, with those that their right sides call, so many levels down.
   */
  List<Instance> unfolded(int levels) {
    for (int i = 0; i < laws.size(); i++) {
      visitCalls(laws.get(i).predicate(), scopes.get(i));
    }
    for (int level = 1; level < levels; level++) {
      for (Instance doubtful : List.copyOf(rewriter.doubtful())) {
        visitCalls(doubtful.law().equation().orElseThrow().right(), doubtful.values());
      }
    }
    List<Instance> instances = new ArrayList<>(rewriter.used());
    instances.addAll(rewriter.doubtful());
    return instances;
  }

  private void visitCalls(Formula formula, Map<Var, Formula> scope) {
    if (formula instanceof Formula.Apply) {
      tryValue(formula, new HashMap<>(scope));
    } else {
      formula.parts().forEach(part -> visitCalls(part, scope));
    }
  }

  private void tryValue(Formula term, Map<Var, Formula> scope) {
    try {
      rewriter.value(term, scope);
    } catch (Rewriter.Stuck e) {
      // What it got to is noted all the same.
      return;
    }
  }
}
