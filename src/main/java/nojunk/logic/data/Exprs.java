package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;

/** Builds terms and takes them apart. A walk visits a shared subterm once. */
public final class Exprs {
  private Exprs() {}

  public static App app(Fun function, Expr... arguments) {
    return new App(function, List.of(arguments));
  }

  public static Expr not(Expr formula) {
    if (formula.applies(Builtin.NOT)) {
      return formula.parts().get(0);
    } else if (formula.equals(Expr.TRUE)) {
      return Expr.FALSE;
    }
    return formula.equals(Expr.FALSE) ? Expr.TRUE : app(Builtin.NOT, formula);
  }

  public static Expr and(Collection<? extends Expr> operands) {
    return junction(Builtin.AND, Expr.TRUE, operands);
  }

  public static Expr or(Collection<? extends Expr> operands) {
    return junction(Builtin.OR, Expr.FALSE, operands);
  }

  private static Expr junction(Builtin connective, Expr unit, Collection<? extends Expr> operands) {
    Set<Expr> kept = new LinkedHashSet<>(operands);
    kept.remove(unit);
    if (kept.contains(not(unit))) {
      return not(unit);
    }
    return kept.isEmpty()
        ? unit
        : kept.size() == 1 ? kept.iterator().next() : new App(connective, List.copyOf(kept));
  }

  public static Expr implies(Expr premise, Expr conclusion) {
    return or(List.of(not(premise), conclusion));
  }

  public static App equal(Expr left, Expr right) {
    return app(Builtin.EQUALS, left, right);
  }

  public static App ite(Expr condition, Expr then, Expr otherwise) {
    return app(Builtin.ITE, condition, then, otherwise);
  }

  public static App is(Constructor constructor, Expr value) {
    return app(new Fun.Tester(constructor), value);
  }

  public static App select(Constructor constructor, int index, Expr value) {
    return app(new Fun.Selector(constructor, index), value);
  }

  /** The constructor over its selectors, which is the value itself just if that has it on top. */
  public static App rebuilt(Constructor constructor, Expr value) {
    List<Expr> fields = new ArrayList<>();
    for (int i = 0; i < constructor.domain().size(); i++) {
      fields.add(select(constructor, i, value));
    }
    return new App(constructor, fields);
  }

  /** The result of a tester on a constructor, or of a selector on its own; else the term itself. */
  public static Expr projected(Expr expr) {
    if (expr instanceof App app && app.parts().size() == 1 && isConstructed(app.argument(0))) {
      Expr value = app.argument(0);
      if (app.function() instanceof Fun.Tester tester) {
        return value.applies(tester.constructor()) ? Expr.TRUE : Expr.FALSE;
      } else if (app.function() instanceof Fun.Selector it && value.applies(it.constructor())) {
        return value.parts().get(it.index());
      }
    }
    return expr;
  }

  /** Carries out all tests and selections on constructors, and takes the branches they decide. */
  public static Expr evaluated(Expr expr) {
    return evaluated(expr, new HashMap<>());
  }

  private static Expr evaluated(Expr expr, Map<Expr, Expr> done) {
    Expr result = done.get(expr);
    if (result == null) {
      Expr test = expr.applies(Builtin.ITE) ? evaluated(expr.parts().get(0), done) : expr;
      result =
          expr.applies(Builtin.ITE) && isConstructed(test)
              ? evaluated(expr.parts().get(test.equals(Expr.TRUE) ? 1 : 2), done)
              : projected(map(expr, part -> evaluated(part, done)));
      done.put(expr, result);
    }
    return result;
  }

  /**
   * The branch that the values lead to, by the outermost tests of their constructors. Nothing is
   * substituted, so the other branches cost next to nothing.
   */
  public static Expr branch(Expr expr, Map<Var, ? extends Expr> values) {
    Expr rest = expr;
    while (rest.applies(Builtin.ITE)
        && rest.parts().get(0) instanceof App test
        && test.function() instanceof Fun.Tester tester
        && values.get(test.argument(0)) instanceof App value
        && isConstructed(value)) {
      rest = rest.parts().get(value.applies(tester.constructor()) ? 1 : 2);
    }
    return rest;
  }

  /** A quantifier over the variables, or the body itself if there are none. */
  public static Expr quantified(boolean universal, Collection<Var> variables, Expr body) {
    return variables.isEmpty()
        ? body
        : new Quantified(universal, ImmutableList.copyOf(variables), body);
  }

  public static boolean isConstructed(Expr expr) {
    return expr instanceof App app && app.function() instanceof Constructor;
  }

  /** The same node over changed parts; itself if none changes. Binders are kept as they are. */
  @SuppressWarnings("ReferenceEquality")
  public static Expr map(Expr expr, UnaryOperator<Expr> change) {
    ImmutableList<Expr> parts = expr.parts();
    Expr[] changed = null;
    for (int i = 0; i < parts.size(); i++) {
      Expr part = change.apply(parts.get(i));
      if (changed == null && part != parts.get(i)) {
        changed = parts.toArray(new Expr[0]);
      }
      if (changed != null) {
        changed[i] = part;
      }
    }
    if (changed == null) {
      return expr;
    }
    return expr instanceof Quantified it
        ? new Quantified(it.universal(), it.variables(), changed[0])
        : new App(((App) expr).function(), ImmutableList.copyOf(changed));
  }

  /** The term and all terms within it, each once, outermost first. */
  public static Set<Expr> subterms(Expr expr) {
    Set<Expr> seen = new LinkedHashSet<>(List.of(expr));
    List<Expr> queue = new ArrayList<>(seen);
    for (int i = 0; i < queue.size(); i++) {
      for (Expr part : queue.get(i).parts()) {
        if (seen.add(part)) {
          queue.add(part);
        }
      }
    }
    return seen;
  }

  /** The functions that it applies, outermost first. */
  public static Set<Fun> functions(Expr expr) {
    Set<Fun> all = new LinkedHashSet<>();
    for (Expr part : subterms(expr)) {
      if (part instanceof App app) {
        all.add(app.function());
      }
    }
    return all;
  }

  public static boolean hasQuantifier(Expr expr) {
    return subterms(expr).stream().anyMatch(Quantified.class::isInstance);
  }

  /** Its free variables, from left to right. */
  public static Set<Var> free(Expr expr) {
    Set<Var> found = new LinkedHashSet<>();
    collectFree(expr, found, new HashSet<>());
    return found;
  }

  private static void collectFree(Expr expr, Set<Var> found, Set<Expr> seen) {
    if (expr instanceof Var variable) {
      found.add(variable);
    } else if (expr instanceof Quantified quantified) {
      if (seen.add(expr)) {
        Set<Var> inner = free(quantified.body());
        quantified.variables().forEach(inner::remove);
        found.addAll(inner);
      }
    } else if (expr.size() < 16 || seen.add(expr)) {
      for (Expr part : expr.parts()) {
        collectFree(part, found, seen);
      }
    }
  }

  /** Replaces free variables all at once. A binder that would capture a variable gets a prime. */
  public static Expr substitute(Expr expr, Map<Var, ? extends Expr> values) {
    return values.isEmpty() ? expr : substitute(expr, values, new HashMap<>());
  }

  private static Expr substitute(Expr expr, Map<Var, ? extends Expr> values, Map<Expr, Expr> done) {
    if (expr instanceof Var variable) {
      Expr value = values.get(variable);
      return value == null ? expr : value;
    } else if (expr instanceof App && expr.size() < 16) {
      return map(expr, part -> substitute(part, values, done));
    }
    Expr result = done.get(expr);
    if (result == null) {
      result =
          expr instanceof Quantified quantified
              ? substituteUnder(quantified, values)
              : map(expr, part -> substitute(part, values, done));
      done.put(expr, result);
    }
    return result;
  }

  private static Expr substituteUnder(Quantified quantified, Map<Var, ? extends Expr> values) {
    Map<Var, Expr> inner = new HashMap<>();
    Set<Var> entering = new HashSet<>();
    for (Var variable : free(quantified)) {
      Expr value = values.containsKey(variable) ? values.get(variable) : variable;
      inner.put(variable, value);
      entering.addAll(free(value));
    }
    ImmutableList.Builder<Var> bound = ImmutableList.builder();
    for (Var variable : quantified.variables()) {
      Var renamed = variable;
      while (!entering.add(renamed)) {
        renamed = new Var(renamed.name() + "'", variable.sort());
      }
      inner.put(variable, renamed);
      bound.add(renamed);
    }
    return new Quantified(
        quantified.universal(), bound.build(), substitute(quantified.body(), inner));
  }

  /**
   * Extends the bindings so that the template, free of quantifiers, becomes the term. After a
   * failure the bindings are of no use.
   */
  public static boolean match(Expr template, Expr term, Map<Var, Expr> bindings) {
    if (template instanceof Var variable) {
      Expr known = bindings.putIfAbsent(variable, term);
      return known == null ? variable.sort().equals(term.sort()) : known.equals(term);
    }
    if (!(template instanceof App app)
        || !term.applies(app.function())
        || term.parts().size() != app.parts().size()) {
      return false;
    }
    for (int i = 0; i < app.parts().size(); i++) {
      if (!match(app.argument(i), term.parts().get(i), bindings)) {
        return false;
      }
    }
    return true;
  }
}
