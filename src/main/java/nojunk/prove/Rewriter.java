package nojunk.prove;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Sort;
import nojunk.translate.data.Use;
import org.jspecify.annotations.Nullable;

/**
 * Simplifies terms by the definitions, the library and some assumptions, and logs each fact that it
 * uses. A call unfolds only if all the tests in its body come out, and else waits on the first that
 * does not. A corecursive call unfolds only where its constructor is asked for.
 */
final class Rewriter {
  static final int LARGEST_TERM = 600;

  private static final int DEEPEST = 150;
  private static final int MOST_STEPS = 6000;
  private static final int DEEPEST_CONDITION = 2;

  private final Context context;
  private final List<Expr> assumptions;
  private final List<Use> log;
  private final Map<Expr, Expr> normal = new HashMap<>();
  private final Map<Expr, Expr> facts = new HashMap<>();
  private final Map<Expr, Expr> awaited = new HashMap<>();
  private @Nullable Expr obstacle;
  private int depth;
  private int conditionDepth;
  private int steps;

  Rewriter(Context context, List<Expr> assumptions, List<Use> log) {
    this.context = context;
    this.assumptions = assumptions;
    this.log = log;
    assumptions.forEach(this::assume);
  }

  private void assume(Expr formula) {
    Expr atom = Clause.atom(formula);
    boolean holds = !formula.applies(Builtin.NOT);
    if (!atom.applies(Builtin.EQUALS)) {
      facts.put(atom, holds ? Expr.TRUE : Expr.FALSE);
      return;
    }
    Expr one = atom.parts().get(0);
    Expr other = atom.parts().get(1);
    if (!holds) {
      facts.put(atom, Expr.FALSE);
      facts.put(Exprs.equal(other, one), Expr.FALSE);
    } else if (rewritesTo(one, other)) {
      facts.put(one, other);
    } else if (rewritesTo(other, one)) {
      facts.put(other, one);
    }
  }

  /** Towards a constructor if there is one, since that lets calls unfold. */
  private boolean rewritesTo(Expr one, Expr other) {
    if (Subterms.contains(other, one) || Subterms.contains(one, other)) {
      return one.size() > other.size();
    } else if (Exprs.isConstructed(one) != Exprs.isConstructed(other)) {
      return Exprs.isConstructed(other);
    }
    return context.precedence().isAbove(one, other);
  }

  /** What kept a simplified call from unfolding: a condition, or a value with no constructor. */
  @Nullable Expr awaitedBy(Expr call) {
    return awaited.get(call);
  }

  /** Where the rules loop or a term grows too large, it stops short of a normal form. */
  Expr simplify(Expr term) {
    return requireNonNull(evaluate(term, null, false));
  }

  /**
   * Unfolds corecursive calls on top of a simplified term until a constructor shows, if one does.
   */
  Expr force(Expr term) {
    Expr current = term;
    for (int i = 0; i < DEEPEST && current instanceof App app && isCorecursive(app); i++) {
      Expr next = unfold(app);
      if (next == null) {
        break;
      }
      current = next;
    }
    return current;
  }

  private boolean isCorecursive(App call) {
    Definition definition = context.task().definitions().get(call.function());
    return definition != null && definition.corecursive();
  }

  /**
   * @param values simplified terms for its variables, if it is a body or the side of a rule
   * @param strict whether to give null, and note the obstacle, at a test that does not come out
   */
  private @Nullable Expr evaluate(Expr term, @Nullable Map<Var, Expr> values, boolean strict) {
    if (!(term instanceof App app)) {
      Expr value = values == null ? null : values.get(term);
      return value != null ? value : facts.containsKey(term) ? reduce(term) : term;
    }
    Fun function = app.function();
    List<Expr> arguments = new ArrayList<>(app.parts().size());
    for (Expr part : app.parts()) {
      Expr argument = evaluate(part, values, strict);
      if (argument == null) {
        return null;
      } else if (function == Builtin.ITE && arguments.isEmpty()) {
        if (Exprs.isConstructed(argument)) {
          return evaluate(app.argument(argument.equals(Expr.TRUE) ? 1 : 2), values, strict);
        } else if (strict) {
          obstacle = argument;
          return null;
        }
      } else if ((function == Builtin.AND && argument.equals(Expr.FALSE))
          || (function == Builtin.OR && argument.equals(Expr.TRUE))) {
        return argument;
      }
      arguments.add(argument);
    }
    Expr result = reduce(new App(function, arguments));
    if (strict && inspects(function) && result.applies(function)) {
      Expr value = result.parts().get(0);
      if (!Exprs.isConstructed(value)) {
        obstacle = value;
        return null;
      }
    }
    return result;
  }

  static boolean inspects(Fun function) {
    return function instanceof Tester || function instanceof Selector;
  }

  /** Simplifies a term whose parts are simplified. */
  private Expr reduce(Expr term) {
    Expr result = normal.get(term);
    if (result != null) {
      return result;
    } else if (depth > DEEPEST || steps > MOST_STEPS || term.size() > LARGEST_TERM) {
      return term;
    }
    context.effort().spend(1);
    steps++;
    depth++;
    // A rule that leads back to the term leaves it as it is.
    normal.put(term, term);
    Expr known = facts.get(term);
    result = known != null ? simplify(known) : step((App) term);
    normal.put(term, result);
    depth--;
    return result;
  }

  private Expr step(App app) {
    Fun function = app.function();
    Expr result = app;
    if (function instanceof Builtin builtin) {
      result = builtin(builtin, app);
    } else if (inspects(function)) {
      Expr value = force(app.argument(0));
      if (Exprs.isConstructed(value)) {
        result = Exprs.projected(Exprs.app(function, value));
      } else if (function instanceof Tester && context.constructors(value.sort()).size() == 1) {
        result = Expr.TRUE;
      }
    } else if (function instanceof Declared && !isCorecursive(app)) {
      Expr unfolded = unfold(app);
      result = unfolded == null ? app : unfolded;
    }
    if (!result.equals(app)) {
      return result;
    }
    for (Rule rule : context.library().rulesFor(function)) {
      Expr rewritten = rewrite(rule, app);
      if (rewritten != null) {
        return rewritten;
      }
    }
    return app;
  }

  private @Nullable Expr unfold(App call) {
    Definition definition = context.task().definitions().get(call.function());
    if (definition == null) {
      return null;
    }
    Map<Var, Expr> values = new HashMap<>();
    for (int i = 0; i < call.parts().size(); i++) {
      values.put(definition.parameters().get(i), call.argument(i));
    }
    // The tests for the other constructors of a large type would use up the effort.
    Expr whole = definition.body();
    Expr body = whole.size() > LARGEST_TERM ? Exprs.branch(whole, values) : whole;
    if (body.size() > 20 * LARGEST_TERM) {
      return null;
    }
    boolean opaque = context.calls().hasQuantifier(definition);
    Expr result = opaque ? null : evaluate(body, values, true);
    if (result != null) {
      log.add(new Use.Unfolding(call));
    } else if (!opaque) {
      awaited.put(call, requireNonNull(obstacle));
    }
    return result;
  }

  private Expr builtin(Builtin builtin, App app) {
    return switch (builtin) {
      case NOT -> Exprs.not(app.argument(0));
      case AND -> Exprs.and(app.parts());
      case OR -> Exprs.or(app.parts());
      case ITE -> app.argument(1).equals(app.argument(2)) ? app.argument(1) : app;
      case EQUALS -> equation(app);
    };
  }

  private Expr equation(App equation) {
    Expr left = equation.argument(0);
    Expr right = equation.argument(1);
    if (left.equals(right)) {
      return Expr.TRUE;
    } else if (left.sort().equals(Sort.BOOL)
        && (Exprs.isConstructed(left) || Exprs.isConstructed(right))) {
      Expr open = Exprs.isConstructed(left) ? right : left;
      boolean holds = (Exprs.isConstructed(left) ? left : right).equals(Expr.TRUE);
      return holds ? open : reduce(Exprs.app(Builtin.NOT, open));
    } else if (Subterms.isBuiltAround(left, right) || Subterms.isBuiltAround(right, left)) {
      return Expr.FALSE;
    }
    Expr one = Exprs.isConstructed(right) ? force(left) : left;
    Expr other = Exprs.isConstructed(left) ? force(right) : right;
    return Exprs.isConstructed(one) && Exprs.isConstructed(other)
        ? decompose((App) one, (App) other)
        : largerFirst(equation);
  }

  private Expr largerFirst(App equation) {
    App turned = new App(Builtin.EQUALS, equation.parts().reverse());
    return context.precedence().isAbove(turned.argument(0), turned.argument(1))
        ? reduce(turned)
        : equation;
  }

  /** The equations of the fields, or false. */
  private Expr decompose(App one, App other) {
    if (!one.function().equals(other.function())) {
      return Expr.FALSE;
    }
    List<Expr> fields = new ArrayList<>();
    for (int i = 0; i < one.parts().size(); i++) {
      fields.add(reduce(Exprs.equal(one.argument(i), other.argument(i))));
    }
    return Exprs.and(fields);
  }

  private @Nullable Expr rewrite(Rule rule, App app) {
    if (rule.left().size() > app.size()) {
      return null;
    }
    Map<Var, Expr> matched = new LinkedHashMap<>();
    if (!Exprs.match(rule.left(), app, matched)) {
      return null;
    }
    Map<Var, Expr> values = discharge(rule.conditions(), matched);
    if (values == null
        || (rule.ordered()
            && !context.precedence().isAbove(app, Exprs.substitute(rule.right(), values)))) {
      return null;
    }
    log.add(new Use.Instance(rule.source(), ImmutableMap.copyOf(values)));
    return evaluate(rule.right(), values, false);
  }

  /** Values, extending those given, at which all the conditions are true. */
  private @Nullable Map<Var, Expr> discharge(List<Expr> conditions, Map<Var, Expr> values) {
    if (conditions.isEmpty()) {
      return values;
    } else if (conditionDepth >= DEEPEST_CONDITION) {
      return null;
    }
    Expr condition = conditions.get(0);
    List<Expr> rest = conditions.subList(1, conditions.size());
    if (values.keySet().containsAll(Exprs.free(condition))) {
      conditionDepth++;
      Expr truth = evaluate(condition, values, false);
      conditionDepth--;
      return Expr.TRUE.equals(truth) ? discharge(rest, values) : null;
    }
    for (Expr assumption : assumptions) {
      Map<Var, Expr> more = new LinkedHashMap<>(values);
      Map<Var, Expr> all = Exprs.match(condition, assumption, more) ? discharge(rest, more) : null;
      if (all != null) {
        return all;
      }
    }
    return null;
  }
}
