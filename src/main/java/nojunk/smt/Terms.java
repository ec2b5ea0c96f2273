package nojunk.smt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;

/**
 * Builds formulas in negation normal form: {@code not} stands only before atoms, and {@code and}
 * and {@code or} are flat and free of constants.
 */
public final class Terms {
  public static final String BOOL = "Bool";
  public static final Term TRUE = call("true");
  public static final Term FALSE = call("false");

  private Terms() {}

  public static Term call(String function, Term... arguments) {
    return new Call(function, List.of(arguments));
  }

  public static Term call(String function, List<? extends Term> arguments) {
    return new Call(function, arguments);
  }

  public static Term not(Term formula) {
    if (formula instanceof Quantified quantified) {
      return quantified(!quantified.universal(), quantified.variables(), not(quantified.body()));
    }
    if (!(formula instanceof Call call)) {
      return call("not", formula);
    }
    return switch (call.function()) {
      case "true" -> FALSE;
      case "false" -> TRUE;
      case "not" -> call.arguments().get(0);
      case "and" -> or(call.arguments().stream().map(Terms::not).toList());
      case "or" -> and(call.arguments().stream().map(Terms::not).toList());
      default -> call("not", formula);
    };
  }

  public static Term and(Term... operands) {
    return and(List.of(operands));
  }

  public static Term and(Collection<? extends Term> operands) {
    return junction("and", TRUE, FALSE, operands);
  }

  public static Term or(Term... operands) {
    return or(List.of(operands));
  }

  public static Term or(Collection<? extends Term> operands) {
    return junction("or", FALSE, TRUE, operands);
  }

  private static Term junction(
      String connective, Term unit, Term zero, Collection<? extends Term> operands) {
    Set<Term> flat = new LinkedHashSet<>();
    for (Term operand : operands) {
      if (operand.equals(zero)) {
        return zero;
      } else if (operand.calls(connective)) {
        flat.addAll(operand.parts());
      } else if (!operand.equals(unit)) {
        flat.add(operand);
      }
    }
    for (Term operand : flat) {
      if (operand.calls("not") && flat.contains(operand.parts().get(0))) {
        return zero;
      }
    }
    return switch (flat.size()) {
      case 0 -> unit;
      case 1 -> flat.iterator().next();
      default -> call(connective, List.copyOf(flat));
    };
  }

  static boolean isLiteral(Term formula) {
    return formula instanceof Call && !formula.calls("and") && !formula.calls("or");
  }

  public static Term implies(Term premise, Term conclusion) {
    return or(not(premise), conclusion);
  }

  public static Term iff(Term left, Term right) {
    return and(implies(left, right), implies(right, left));
  }

  /** A choice between two values. */
  public static Term ite(Term condition, Term then, Term otherwise) {
    if (condition.equals(TRUE) || then.equals(otherwise)) {
      return then;
    }
    return condition.equals(FALSE) ? otherwise : call("ite", condition, then, otherwise);
  }

  /** A quantifier over those of the variables that occur; SMT sorts are never empty. */
  public static Term quantified(boolean universal, Collection<Var> variables, Term body) {
    ImmutableList<Var> used =
        variables.stream().filter(body.free()::contains).collect(ImmutableList.toImmutableList());
    return used.isEmpty() ? body : new Quantified(universal, used, body, ImmutableList.of());
  }

  /** A universal that any one of the terms instantiates. Each must mention all the variables. */
  public static Term triggered(List<Var> variables, Term body, List<Term> triggers) {
    return multiTriggered(variables, body, Lists.transform(triggers, List::of));
  }

  /** A universal that is instantiated where all the terms of some trigger occur. */
  public static Term multiTriggered(List<Var> variables, Term body, List<List<Term>> triggers) {
    return variables.isEmpty()
        ? body
        : new Quantified(
            true,
            ImmutableList.copyOf(variables),
            body,
            triggers.stream().map(ImmutableList::copyOf).collect(ImmutableList.toImmutableList()));
  }

  public static List<Term> conjuncts(Term formula) {
    return formula.calls("and") ? formula.parts() : List.of(formula);
  }

  public static List<Term> disjuncts(Term formula) {
    return formula.calls("or") ? formula.parts() : List.of(formula);
  }

  /** The term and all terms within it, each once, outermost first. */
  public static Set<Term> subterms(Term term) {
    Set<Term> seen = new LinkedHashSet<>(List.of(term));
    List<Term> queue = new ArrayList<>(seen);
    for (int i = 0; i < queue.size(); i++) {
      for (Term part : queue.get(i).parts()) {
        if (seen.add(part)) {
          queue.add(part);
        }
      }
    }
    return seen;
  }

  public static boolean hasQuantifier(Term term) {
    return term instanceof Quantified || term.parts().stream().anyMatch(Terms::hasQuantifier);
  }

  /**
   * Extends the bindings so that the template, free of quantifiers, becomes the term. After a
   * failure the bindings are of no use.
   */
  public static boolean match(Term template, Term term, Map<Var, Term> bindings) {
    if (template instanceof Var variable) {
      return bindings.computeIfAbsent(variable, unused -> term).equals(term);
    }
    if (!(template instanceof Call call)
        || !term.calls(call.function())
        || term.parts().size() != call.parts().size()) {
      return false;
    }
    for (int i = 0; i < call.parts().size(); i++) {
      if (!match(call.parts().get(i), term.parts().get(i), bindings)) {
        return false;
      }
    }
    return true;
  }
}
