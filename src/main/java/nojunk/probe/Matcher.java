package nojunk.probe;

import static nojunk.logic.sorted.Formulas.is;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Binder;
import nojunk.logic.sorted.Formula.Connect;
import nojunk.logic.sorted.Formula.Predicate;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;

/** Decides patterns and predicates on computed values. A variable without a value takes one. */
final class Matcher {
  private final Grammar grammar;
  private final Rewriter rewriter;

  Matcher(Grammar grammar, Rewriter rewriter) {
    this.grammar = grammar;
    this.rewriter = rewriter;
  }

  Truth holds(Formula predicate, Map<Var, Formula> scope) {
    if (!(predicate instanceof Predicate test)) {
      return structure(predicate, scope, this::holds);
    }
    Formula first = test.parts().get(0);
    Formula last = test.parts().get(test.parts().size() - 1);
    if (Formulas.isPredicate(first) && Formulas.isPredicate(last) && test.test() != Test.IN) {
      return first == last ? holds(first, scope) : holds(first, scope).iff(holds(last, scope));
    } else if (test.test() == Test.EQUALS && first instanceof Var it && !scope.containsKey(it)) {
      return holds(Formulas.test(Test.EQUALS, test.sort(), last, first), scope, true);
    }
    return holds(test, scope, false);
  }

  private Truth holds(Formula test, Map<Var, Formula> scope, boolean binds) {
    Formula value = rewriter.value(test.parts().get(0), scope);
    boolean undefined = Rewriter.isBottom(value);
    return switch (((Predicate) test).test()) {
      case CEIL -> undefined ? Truth.FALSE : isDefined(value);
      case FLOOR -> undefined ? Truth.FALSE : Truth.UNCLEAR;
      case IN -> undefined ? Truth.TRUE : matches(test.parts().get(1), value, scope);
      case EQUALS ->
          binds
              ? (undefined ? Truth.FALSE : matches(test.parts().get(1), value, scope))
              : same(value, rewriter.value(test.parts().get(1), scope));
    };
  }

  /** Memberships go first, as they give the variables their values. */
  Truth holdsAll(List<Formula> conditions, Map<Var, Formula> scope) {
    List<Formula> ordered = new ArrayList<>(conditions);
    ordered.sort(Comparator.comparing(condition -> !is(Test.IN, condition)));
    return all(ordered, scope, this::holds);
  }

  private static Truth all(
      List<Formula> parts,
      Map<Var, Formula> scope,
      BiFunction<Formula, Map<Var, Formula>, Truth> meaning) {
    Truth truth = Truth.TRUE;
    for (int i = 0; i < parts.size() && truth != Truth.FALSE; i++) {
      try {
        truth = truth.and(meaning.apply(parts.get(i), scope));
      } catch (Rewriter.Stuck e) {
        truth = Truth.UNCLEAR;
      }
    }
    return truth;
  }

  private Truth structure(
      Formula formula,
      Map<Var, Formula> scope,
      BiFunction<Formula, Map<Var, Formula>, Truth> meaning) {
    List<Formula> parts = formula.parts();
    if (formula instanceof Bind bind) {
      Map<Var, Formula> inner = new HashMap<>(scope);
      inner.remove(bind.variable());
      return bind.binder() == Binder.EXISTS ? meaning.apply(bind.body(), inner) : Truth.UNCLEAR;
    }
    return switch (((Connect) formula).connective()) {
      case NOT -> meaning.apply(parts.get(0), scope).not();
      case AND ->
          Formulas.isPredicate(formula)
              ? holdsAll(Formulas.conjuncts(formula), scope)
              : all(parts, scope, meaning);
      case OR -> all(parts, scope, (part, inner) -> meaning.apply(part, inner).not()).not();
      case IMPLIES -> {
        Truth premise = meaning.apply(parts.get(0), scope);
        yield premise == Truth.FALSE
            ? Truth.TRUE
            : premise.not().or(meaning.apply(parts.get(1), scope));
      }
      case IFF -> meaning.apply(parts.get(0), scope).iff(meaning.apply(parts.get(1), scope));
    };
  }

  Truth matchesAll(List<Formula> patterns, List<Formula> values, Map<Var, Formula> scope) {
    Truth truth = Truth.TRUE;
    for (int i = 0; i < patterns.size() && truth != Truth.FALSE; i++) {
      truth = truth.and(matches(patterns.get(i), values.get(i), scope));
    }
    return truth;
  }

  Truth matches(Formula written, Formula value, Map<Var, Formula> scope) {
    Formula pattern = grammar.plain(written);
    if (pattern != written && fits(value, pattern.sort()) != Truth.TRUE) {
      return fits(value, pattern.sort());
    } else if (pattern instanceof Var variable) {
      Formula known = scope.putIfAbsent(variable, value);
      return known == null ? Truth.TRUE : same(known, value);
    } else if (pattern instanceof Value) {
      return same(pattern, value);
    } else if (pattern instanceof Predicate) {
      return holds(pattern, scope);
    }
    return pattern instanceof Apply call
        ? matchesCall(call, value, scope)
        : structure(pattern, scope, (part, inner) -> matches(part, value, inner));
  }

  private Truth matchesCall(Apply call, Formula value, Map<Var, Formula> scope) {
    if (grammar.isRigid(call) && value instanceof Apply it && grammar.covers(call.op(), it.op())) {
      return matchesAll(call.arguments(), it.arguments(), scope);
    } else if (grammar.isRigid(call) && grammar.rules(call.op()).isEmpty()) {
      return grammar.isRigid(value) ? Truth.FALSE : Truth.UNCLEAR;
    } else if (scope.keySet().containsAll(Formulas.free(call))) {
      return same(rewriter.value(call, scope), value);
    } else if (value instanceof Apply it && it.op().equals(call.op())) {
      return matchesAll(call.arguments(), it.arguments(), scope).or(Truth.UNCLEAR);
    }
    return grammar.isRigid(call) && grammar.isRigid(value) ? Truth.FALSE : Truth.UNCLEAR;
  }

  private Truth fits(Formula value, Sort sort) {
    if (grammar.index().isWithin(value.sort(), sort)) {
      return Truth.TRUE;
    }
    return grammar.isRigid(value) || grammar.index().below(value.sort()).isEmpty()
        ? Truth.FALSE
        : Truth.UNCLEAR;
  }

  /** Whether two computed values are the same set. */
  Truth same(Formula a, Formula b) {
    if (Rewriter.isBottom(a) || Rewriter.isBottom(b)) {
      Formula other = Rewriter.isBottom(a) ? b : a;
      return Rewriter.isBottom(other) ? Truth.TRUE : isDefined(other).not();
    } else if (a.equals(b)) {
      return Truth.TRUE;
    } else if (!grammar.isRigid(a) || !grammar.isRigid(b)) {
      return Truth.UNCLEAR;
    }
    Truth truth = Truth.of(a instanceof Apply x && b instanceof Apply y && x.op().equals(y.op()));
    for (int i = 0; i < a.parts().size() && truth != Truth.FALSE; i++) {
      truth = truth.and(same(a.parts().get(i), b.parts().get(i)));
    }
    // Two undefined sides are equal.
    return truth == Truth.FALSE && isDefined(a).or(isDefined(b)) != Truth.TRUE
        ? Truth.UNCLEAR
        : truth;
  }

  private Truth isDefined(Formula value) {
    boolean total =
        !(value instanceof Apply call)
            || grammar.index().total(call.op()).isPresent()
            || grammar.index().meaning(call.op()).filter(hook -> !hook.divides()).isPresent();
    return total && value.parts().stream().allMatch(part -> isDefined(part) == Truth.TRUE)
        ? Truth.TRUE
        : Truth.UNCLEAR;
  }
}
