package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Row;
import nojunk.logic.eval.Value;
import nojunk.model.Oracle;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/**
 * Asks a solver for rows that satisfy some instances. The first calls of defined functions are
 * unfolded, and the formula must hold without needing the others.
 */
final class SolverGuess {
  /** A term's value, and whether the formula needs it: true where that makes no difference. */
  private record Encoded(Term value, Term needed) {}

  /** An application that may become a row. */
  private record Site(Fun.Typed function, List<Term> arguments, Term result) {}

  private final Instances instances;
  private final GroundScript script = new GroundScript();
  private final SolverTypes types;
  private final Map<Expr, Encoded> encoded = new HashMap<>();
  private final Map<Fun, String> functions = new HashMap<>();
  private final List<App> calls = new ArrayList<>();
  private final List<Site> sites = new ArrayList<>();
  private boolean bounded;

  /** More effort allows larger codata and deeper recursion. */
  SolverGuess(Signature signature, Instances instances, int effort) {
    this.instances = instances;
    types = new SolverTypes(signature, instances.domains, 3 + 2 * effort, script);
    Encoded whole = encode(instances.formula);
    script.assume(Terms.and(whole.value, whole.needed));
    int unfolded = calls.size() + (40 << Math.min(2 * effort, 6));
    for (int i = 0; i < calls.size(); i++) {
      App call = calls.get(i);
      Definition definition = Objects.requireNonNull(instances.definitions.get(call.function()));
      if (i < unfolded) {
        unfold(call, definition);
      } else if (!definition.corecursive()) {
        script.assume(Terms.not(encode(call).needed));
        bounded = true;
      }
    }
  }

  /** Whether more effort might make an unsatisfiable script satisfiable. */
  boolean isBounded() {
    return bounded || types.hasPools();
  }

  Answer ask(Oracle oracle) {
    return script.ask(oracle);
  }

  List<Row> rows(Answer.Sat answer) {
    Map<Term, Term> model = script.model(answer);
    List<Row> rows = new ArrayList<>();
    for (Site site : sites) {
      ImmutableList.Builder<Value> arguments = ImmutableList.builder();
      for (int i = 0; i < site.arguments.size(); i++) {
        arguments.add(read(site.arguments.get(i), site.function.domain().get(i), model));
      }
      Row row =
          new Row(
              site.function, arguments.build(), read(site.result, site.function.range(), model));
      if (!(site.function instanceof Fun.Selector selector
          && row.arguments().get(0) instanceof Value.Built built
          && built.constructor().equals(selector.constructor()))) {
        rows.add(row);
      }
    }
    return rows.stream().distinct().toList();
  }

  private Value read(Term term, Sort sort, Map<Term, Term> model) {
    return types.read(model.getOrDefault(term, term), sort, model);
  }

  private void unfold(App call, Definition definition) {
    Map<Var, Expr> arguments = new HashMap<>();
    for (int i = 0; i < call.parts().size(); i++) {
      arguments.put(definition.parameters().get(i), call.argument(i));
    }
    Encoded left = encode(call);
    Encoded right = encode(Exprs.substitute(definition.body(), arguments));
    script.assume(
        Terms.implies(
            left.needed, Terms.and(right.needed, Terms.call("=", left.value, right.value))));
  }

  private Encoded encode(Expr term) {
    Encoded result = encoded.get(term);
    if (result == null) {
      result = encodeAnew((App) term);
      encoded.put(term, result);
    }
    return result;
  }

  private Encoded encodeAnew(App app) {
    List<Term> values = new ArrayList<>();
    List<Term> needs = new ArrayList<>();
    List<Term> reached = new ArrayList<>();
    for (Expr part : app.parts()) {
      Encoded each = encode(part);
      if (!each.needed.equals(Terms.TRUE)) {
        needs.add(Terms.implies(guard(app, values, reached), each.needed));
      }
      values.add(each.value);
      reached.add(app.applies(Builtin.OR) ? Terms.not(each.value) : each.value);
    }
    String sort = types.name(app.sort());
    boolean defined = instances.definitions.containsKey(app.function());
    Term value;
    if (app.function() instanceof Constructor constructor && SolverTypes.isPooled(app.sort())) {
      value = script.constant(sort);
      needs.add(types.is(constructor, value));
      for (int i = 0; i < values.size(); i++) {
        needs.add(Terms.call("=", types.field(constructor, i, value), values.get(i)));
      }
    } else {
      Term whole = apply(app.function(), values);
      value = whole.parts().isEmpty() ? whole : script.name(whole, sort);
    }
    if (needs.isEmpty() && !defined) {
      return new Encoded(value, Terms.TRUE);
    } else if (defined) {
      calls.add(app);
    }
    Term needed = script.constant(Terms.BOOL);
    script.assume(Terms.implies(needed, Terms.and(needs)));
    return new Encoded(value, needed);
  }

  /** When evaluation from the left reaches the next part. */
  private static Term guard(App app, List<Term> earlier, List<Term> passed) {
    if (app.applies(Builtin.ITE) && !earlier.isEmpty()) {
      return earlier.size() == 1 ? earlier.get(0) : Terms.not(earlier.get(0));
    }
    return app.applies(Builtin.AND) || app.applies(Builtin.OR) ? Terms.and(passed) : Terms.TRUE;
  }

  private Term apply(Fun function, List<Term> arguments) {
    if (function instanceof Builtin builtin) {
      return switch (builtin) {
        case NOT -> Terms.not(arguments.get(0));
        case AND -> Terms.and(arguments);
        case OR -> Terms.or(arguments);
        case ITE -> Terms.call("ite", arguments);
        case EQUALS -> Terms.call("=", arguments);
      };
    } else if (function instanceof Constructor) {
      return Terms.call(types.name(function), arguments);
    } else if (function instanceof Fun.Tester tester) {
      return types.is(tester.constructor(), arguments.get(0));
    } else if (function instanceof Fun.Selector it) {
      Term whole = arguments.get(0);
      Term field = types.field(it.constructor(), it.index(), whole);
      return instances.domains.constructors(it.constructor().range()).size() == 1
          ? field
          : Terms.call("ite", types.is(it.constructor(), whole), field, site(it, arguments));
    }
    Declared declared = (Declared) function;
    return instances.definitions.containsKey(declared)
        ? uninterpreted(declared, arguments)
        : site(declared, arguments);
  }

  private Term site(Fun.Typed function, List<Term> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      script.want(arguments.get(i), types.name(function.domain().get(i)));
    }
    Term call = uninterpreted(function, arguments);
    sites.add(new Site(function, arguments, call));
    return script.want(call, types.name(function.range()));
  }

  private Term uninterpreted(Fun.Typed function, List<Term> arguments) {
    List<String> domain = function.domain().stream().map(types::name).toList();
    return Terms.call(
        functions.computeIfAbsent(
            function, it -> script.declare(it.name(), domain, types.name(function.range()))),
        arguments);
  }
}
