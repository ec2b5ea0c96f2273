package nojunk.probe;

import static nojunk.logic.sorted.Formulas.is;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;

/**
 * Computes terms by the equations and hooks, innermost first, and keeps the instances that it used.
 * A call that nothing applies to stays as it is, and an undefined one is bottom. For one
 * experiment.
 */
final class Rewriter {
  private static final int STEPS = 150;
  private static final int LARGEST_VALUE = 400;

  /** The experiment has no outcome, for want of steps or of a value. */
  static final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stuck() {
      super(null, null, false, false);
    }
  }

  private final Grammar grammar;
  private final Matcher matcher;
  private final Set<Instance> used = new LinkedHashSet<>();
  private final Set<Instance> doubtful = new LinkedHashSet<>();
  private final Set<Apply> pending = new HashSet<>();
  private int steps;
  private boolean looped;

  Rewriter(Grammar grammar) {
    this.grammar = grammar;
    matcher = new Matcher(grammar, this);
  }

  Matcher matcher() {
    return matcher;
  }

  Set<Instance> used() {
    return used;
  }

  /** The equations that may or may not have applied. */
  Set<Instance> doubtful() {
    return doubtful;
  }

  /** Whether the value of a call depended on that same call. */
  boolean looped() {
    return looped;
  }

  static boolean isBottom(Formula value) {
    return is(Connective.OR, value) && value.parts().isEmpty();
  }

  private static Formula bottom(Formula like) {
    return Formulas.or(like.sort(), List.of());
  }

  /**
   * Throws {@link Stuck} if the term has a variable without a value, or may match many elements.
   */
  Formula value(Formula term, Map<Var, Formula> scope) {
    if (term instanceof Var variable) {
      return Optional.ofNullable(scope.get(variable)).orElseThrow(Stuck::new);
    } else if (term instanceof Value || isBottom(term)) {
      return term;
    } else if (term instanceof Apply call) {
      List<Formula> arguments = new ArrayList<>();
      for (Formula argument : call.arguments()) {
        arguments.add(value(argument, scope));
      }
      if (arguments.stream().anyMatch(Rewriter::isBottom)) {
        return undefined(call);
      }
      return grammar.index().isInclusion(call.op())
          ? arguments.get(0)
          : result(call.op(), arguments);
    }
    List<Formula> conjuncts = Formulas.conjuncts(term);
    Formula first =
        conjuncts.stream()
            .filter(it -> it instanceof Var || it instanceof Value || it instanceof Apply)
            .findFirst()
            .orElseThrow(Stuck::new);
    Formula value = value(first, scope);
    Truth rest = isBottom(value) ? Truth.FALSE : matcher.matches(term, value, scope);
    if (rest == Truth.UNCLEAR) {
      throw new Stuck();
    }
    return rest == Truth.TRUE ? value : bottom(term);
  }

  /** K runs a few hooks lazily, so their undefined arguments are no sign of a fault. */
  private Formula undefined(Apply call) {
    Set<Builtin> lazy = Set.of(Builtin.CHOICE, Builtin.AND_THEN, Builtin.OR_ELSE);
    if (grammar.index().meaning(call.op()).filter(lazy::contains).isPresent()) {
      throw new Stuck();
    }
    return bottom(call);
  }

  private Formula result(Op op, List<Formula> arguments) {
    Apply call = Formulas.apply(op, arguments);
    Optional<Builtin> hook = grammar.index().meaning(op);
    if (hook.isPresent()) {
      return hooked(hook.get(), call);
    }
    if (grammar.rules(op).isEmpty()) {
      return call;
    } else if (++steps > STEPS) {
      throw new Stuck();
    } else if (!pending.add(call)) {
      looped = true;
      return call;
    }
    try {
      return rewritten(call);
    } finally {
      pending.remove(call);
    }
  }

  private Formula rewritten(Apply call) {
    for (Law law : grammar.rules(call.op())) {
      Equation equation = law.equation().orElseThrow();
      Map<Var, Formula> scope = new HashMap<>();
      Truth applies = matcher.matchesAll(equation.left().parts(), call.arguments(), scope);
      if (applies != Truth.FALSE) {
        applies = applies.and(matcher.holdsAll(equation.conditions(), scope));
      }
      if (applies == Truth.TRUE) {

        used.add(instance(law, scope));
        return bounded(value(equation.right(), scope));
      } else if (applies == Truth.UNCLEAR) {
        doubtful.add(instance(law, scope));
      }
    }
    return call;
  }

  static Instance instance(Law law, Map<Var, Formula> scope) {
    return new Instance(
        law,
        law.variables().stream()
            .filter(scope::containsKey)
            .collect(ImmutableMap.toImmutableMap(variable -> variable, scope::get)));
  }

  private static Formula bounded(Formula value) {
    int[] size = {0};
    Formulas.walk(
        value,
        part -> {
          if (++size[0] > LARGEST_VALUE) {
            throw new Stuck();
          }
        });
    return value;
  }

  private Formula hooked(Builtin hook, Apply call) {
    List<Formula> arguments = call.arguments();
    if (hook == Builtin.CHOICE) {
      return arguments.get(0) instanceof Value it
          ? arguments.get(it.text().equals("true") ? 1 : 2)
          : call;
    } else if (hook == Builtin.EQUAL || hook == Builtin.UNEQUAL) {
      Truth same = matcher.same(arguments.get(0), arguments.get(1));
      boolean holds = (same == Truth.TRUE) == (hook == Builtin.EQUAL);
      return same == Truth.UNCLEAR ? call : new Value(String.valueOf(holds), call.sort());
    } else if (hook.divides() && arguments.get(1) instanceof Value it && it.text().equals("0")) {
      return bottom(call);
    }
    return Calculator.result(hook, arguments)
        .<Formula>map(text -> new Value(text, call.sort()))
        .orElse(call);
  }
}
