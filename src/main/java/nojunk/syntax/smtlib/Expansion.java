package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;
import nojunk.syntax.Mistake;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Term.Connective;
import nojunk.syntax.smtlib.Term.Local;

/**
 * Turns the terms of one command, at one choice of its types, into a formula. A {@code let} shares
 * its value. No two binders get one name, so none captures a variable of such a value.
 */
final class Expansion {
  /** A {@code match} on a large type has more cases than a formula may have levels. */
  private static final int CASES_PER_LEVEL = 4;

  private final Instances instances;
  private final Map<String, Expr> named;
  private final Map<Former, Type> types;
  private final Sexp place;
  private final Names names = new Names("_", List.of());
  private final Map<Integer, Expr> values = new HashMap<>();
  private final IdentityHashMap<Expr, Integer> depths = new IdentityHashMap<>();

  /** The map holds the named terms that are already expanded, and gets the new ones. */
  Expansion(Instances instances, Map<String, Expr> named, Map<Former, Type> types, Sexp place) {
    this.instances = instances;
    this.named = named;
    this.types = types;
    this.place = place;
  }

  Expr equation(Declared function, Script.Body body) {
    List<Var> parameters = bind(body.parameters());
    return Exprs.quantified(
        true, parameters, Exprs.equal(new Expr.App(function, parameters), of(body.term())));
  }

  Expr of(Term term) {
    return bounded(unbounded(term));
  }

  private Expr unbounded(Term term) {
    if (term instanceof Local local) {
      return requireNonNull(values.get(local.number()));
    } else if (term instanceof Call call) {
      return call(call);
    } else if (term instanceof Term.Core core) {
      return core(core.connective(), all(core.operands()));
    } else if (term instanceof Term.Let let) {
      for (int i = 0; i < let.values().size(); i++) {
        values.put(let.variables().get(i).number(), of(let.values().get(i)));
      }
      return of(let.body());
    } else if (term instanceof Term.Binder binder) {
      return Exprs.quantified(binder.universal(), bind(binder.variables()), of(binder.body()));
    } else if (term instanceof Term.Cases cases) {
      List<Expr> results = all(cases.results());
      Expr chain = results.get(results.size() - 1);
      for (int i = results.size() - 2; i >= 0; i--) {
        chain = Exprs.ite(of(cases.tests().get(i)), results.get(i), chain);
      }
      return chain;
    }
    Term.Named it = (Term.Named) term;
    Expr known = named.get(it.name());
    if (known == null) {
      known = of(it.body());
      named.put(it.name(), known);
    }
    return known;
  }

  private List<Expr> all(List<Term> terms) {
    List<Expr> all = new ArrayList<>();
    for (Term term : terms) {
      all.add(of(term));
    }
    return all;
  }

  private List<Var> bind(List<Local> locals) {
    List<Var> variables = new ArrayList<>();
    for (Local local : locals) {
      Var variable = new Var(names.fresh(local.name()), instances.sort(local.type().with(types)));
      values.put(local.number(), variable);
      variables.add(variable);
    }
    return variables;
  }

  private Expr call(Call call) {
    Fun function = instances.function(call.operator(), Type.with(call.types(), types));
    List<Expr> arguments = all(call.arguments());
    if (function instanceof Fun.Tester tester && tester.constructor().range().equals(Sort.BOOL)) {
      return tester.constructor().equals(Fun.TRUE) ? arguments.get(0) : Exprs.not(arguments.get(0));
    }
    return new Expr.App(function, arguments);
  }

  private Expr core(Connective connective, List<Expr> operands) {
    int count = operands.size();
    return switch (connective) {
      case NOT -> Exprs.not(operands.get(0));
      case AND -> Exprs.and(operands);
      case OR -> Exprs.or(operands);
      case ITE -> new Expr.App(Builtin.ITE, operands);
      case IMPLIES ->
          Exprs.or(
              IntStream.range(0, count)
                  .mapToObj(i -> i + 1 < count ? Exprs.not(operands.get(i)) : operands.get(i))
                  .toList());
      case XOR ->
          operands.stream().reduce((left, right) -> bounded(differ(left, right))).orElseThrow();
      case EQUALS ->
          Exprs.and(
              IntStream.range(1, count)
                  .mapToObj(i -> Exprs.equal(operands.get(i - 1), operands.get(i)))
                  .toList());
      case DISTINCT -> distinct(operands);
    };
  }

  private Expr distinct(List<Expr> operands) {
    List<Expr> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (int j = i + 1; j < operands.size(); j++) {
        pairs.add(differ(operands.get(i), operands.get(j)));
      }
      if (pairs.size() > Limits.FORMULA_NODES) {
        throw tooLarge();
      }
    }
    return Exprs.and(pairs);
  }

  private static Expr differ(Expr left, Expr right) {
    return Exprs.not(Exprs.equal(left, right));
  }

  private Expr bounded(Expr expr) {
    if (expr.size() > Limits.FORMULA_NODES) {
      throw tooLarge();
    } else if (depth(expr) > Limits.NESTING * CASES_PER_LEVEL) {
      throw place.mistake(
          "this formula nests more than "
              + Limits.NESTING
              + " levels deep; name a part of it with define-fun");
    }
    return expr;
  }

  private Mistake tooLarge() {
    return place.mistake(
        "written out, this formula has more than "
            + Limits.FORMULA_NODES
            + " parts; name what it shares with define-fun");
  }

  /**
   * As the encoding has it, with curried functions and one binder for each variable. The unit is
   * what a further case of a {@code match} adds.
   */
  private int depth(Expr expr) {
    Integer known = expr.parts().isEmpty() ? Integer.valueOf(0) : depths.get(expr);
    if (known != null) {
      return known;
    }
    boolean isCurried = expr instanceof Expr.App app && app.function() instanceof Fun.Typed;
    int own = expr instanceof Quantified it ? it.variables().size() : 1;
    int depth = 0;
    for (int i = 0; i < expr.parts().size(); i++) {
      int levels = isCurried ? expr.parts().size() - i : own;
      int step = i == 2 && isCase(expr) ? 1 : levels * CASES_PER_LEVEL;
      depth = Math.max(depth, depth(expr.parts().get(i)) + step);
    }
    depths.put(expr, depth);
    return depth;
  }

  private static boolean isCase(Expr expr) {
    return expr.applies(Builtin.ITE)
        && expr.parts().get(0) instanceof Expr.App test
        && test.function() instanceof Fun.Tester;
  }
}
