package nojunk.probe;

import static nojunk.logic.sorted.Formulas.is;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Test;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;

/**
 * Shapes the values of variables so that patterns meet. It fails only where they plainly cannot,
 * and passes over what it does not understand, such as calls.
 */
final class Unifier {
  private final Grammar grammar;
  private final Map<Var, Formula> bindings = new HashMap<>();
  private int fresh;

  Unifier(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Meets the conditions that put a term in a pattern. */
  boolean assume(List<Formula> conditions) {
    return conditions.stream()
        .filter(condition -> is(Test.IN, condition))
        .allMatch(condition -> unify(condition.parts().get(0), condition.parts().get(1)));
  }

  boolean unifyAll(List<Formula> these, List<Formula> those) {
    boolean meet = true;
    for (int i = 0; meet && i < these.size(); i++) {
      meet = unify(these.get(i), those.get(i));
    }
    return meet;
  }

  boolean unify(Formula first, Formula second) {
    Formula a = head(first);
    Formula b = head(second);
    if (is(Connective.AND, a)) {
      return a.parts().stream().allMatch(part -> unify(part, b));
    } else if (is(Connective.AND, b)) {
      return unify(b, a);
    } else if (a.equals(b)) {
      return true;
    } else if (a instanceof Var x && b instanceof Var y) {
      return meet(x, y);
    } else if (a instanceof Var || b instanceof Var) {
      return a instanceof Var x ? bind(x, b) : bind((Var) b, a);
    } else if (a instanceof Apply x
        && b instanceof Apply y
        && (grammar.covers(x.op(), y.op()) || grammar.covers(y.op(), x.op()))) {
      return unifyAll(x.arguments(), y.arguments()) || !grammar.isRigid(a);
    }
    return !grammar.isRigid(a) || !grammar.isRigid(b);
  }

  private boolean meet(Var x, Var y) {
    if (grammar.index().isWithin(y.sort(), x.sort())
        || grammar.index().isWithin(x.sort(), y.sort())) {
      boolean down = grammar.index().isWithin(y.sort(), x.sort());
      bindings.put(down ? x : y, down ? y : x);
      return true;
    }
    Optional<Sort> common =
        Sets.intersection(grammar.index().below(x.sort()), grammar.index().below(y.sort())).stream()
            .findFirst();
    common.ifPresent(
        sort -> {
          Var both = Var.element("common " + fresh++, sort);
          bindings.put(x, both);
          bindings.put(y, both);
        });
    return common.isPresent();
  }

  private boolean bind(Var variable, Formula term) {
    boolean fits = grammar.index().isWithin(term.sort(), variable.sort());
    if (fits && isTerm(term) && !occurs(variable, term)) {
      bindings.put(variable, term);
      tie(term);
    }
    // An overloaded call may yet lie in a subsort.
    return fits
        || !grammar.isRigid(term)
        || (term instanceof Apply call && !grammar.rules(call.op()).isEmpty());
  }

  /** Gives the names of as-patterns their patterns. */
  void tie(Formula pattern) {
    Formulas.walk(
        pattern,
        part -> {
          if (is(Connective.AND, part)) {
            part.parts().stream().skip(1).forEach(other -> unify(part.parts().get(0), other));
          }
        });
  }

  private boolean occurs(Var variable, Formula term) {
    Formula head = head(term);
    return head.equals(variable) || head.parts().stream().anyMatch(part -> occurs(variable, part));
  }

  private static boolean isTerm(Formula formula) {
    boolean node =
        formula instanceof Var
            || formula instanceof Value
            || formula instanceof Apply
            || (is(Connective.AND, formula) && !formula.parts().isEmpty());
    return node && formula.parts().stream().allMatch(Unifier::isTerm);
  }

  private Formula head(Formula formula) {
    Formula plain = grammar.plain(formula);
    Formula bound = plain instanceof Var variable ? bindings.get(variable) : null;
    return bound == null ? plain : head(bound);
  }

  /** The term with all that is known filled in, and without inclusions. */
  Formula resolved(Formula term) {
    Formula head = head(term);
    return is(Connective.AND, head) && !head.parts().isEmpty()
        ? resolved(head.parts().get(0))
        : head.map(this::resolved);
  }
}
