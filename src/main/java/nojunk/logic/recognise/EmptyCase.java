package nojunk.logic.recognise;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.recursion.Definitions;

/**
 * Shows by evaluation that a goal holds if an opaque sort is empty. Lists of it are then all {@code
 * nil}, so little is left of most goals, and the proof proper may take the sort to be inhabited.
 */
final class EmptyCase {
  private static final int MAX_STEPS = 2000;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_SPLITS = 6;

  private final Definitions definitions;
  private final Set<Sort> empty;
  private final Set<Axiom> grounds = new LinkedHashSet<>();
  private final Set<Var> awaited = new LinkedHashSet<>();
  private final Set<Sort> met = new HashSet<>();
  private int steps;
  private int names;

  private EmptyCase(Definitions definitions, Sort opaque) {
    this.definitions = definitions;
    this.empty = Emptiness.without(opaque, definitions.signature());
  }

  /** The grounds of the definitions and datatypes by which the goal holds, if it is seen to. */
  static Optional<Set<Axiom>> prove(Definitions definitions, Sort opaque, Expr goal) {
    Expr body = goal instanceof Quantified it && it.universal() ? it.body() : goal;
    EmptyCase proof = new EmptyCase(definitions, opaque);
    return !Exprs.hasQuantifier(body) && proof.holds(body, MAX_SPLITS)
        ? Optional.of(proof.grounds)
        : Optional.empty();
  }

  private boolean holds(Expr formula, int splits) {
    awaited.clear();
    Expr value = evaluate(formula, 0);
    if (value.equals(Expr.TRUE) || splits == 0 || steps > MAX_STEPS) {
      return value.equals(Expr.TRUE);
    }
    Set<Var> open = Exprs.free(value);
    Optional<Var> next =
        Stream.concat(
                open.stream().filter(it -> possible(it.sort()).size() == 1),
                awaited.stream().filter(open::contains))
            .findFirst();
    return next.isPresent()
        && possible(next.get().sort()).stream()
            .allMatch(
                it -> holds(Exprs.substitute(value, Map.of(next.get(), any(it))), splits - 1));
  }

  private List<Constructor> possible(Sort sort) {
    return definitions.signature().constructors(sort).stream()
        .filter(it -> Collections.disjoint(it.domain(), empty))
        .toList();
  }

  private Expr any(Constructor constructor) {
    return new Expr.App(
        constructor, constructor.domain().stream().map(it -> new Var("#" + names++, it)).toList());
  }

  /** An equal term. A call stays as it is unless its definition's cases can be told apart. */
  private Expr evaluate(Expr expr, int depth) {
    if (!(expr instanceof Expr.App app)
        || ++steps > MAX_STEPS
        || depth > MAX_DEPTH
        || expr.size() > MAX_STEPS) {
      return expr;
    } else if (app.applies(Builtin.ITE)) {
      Expr test = evaluate(app.argument(0), depth + 1);
      return Exprs.isConstructed(test)
          ? evaluate(app.argument(test.equals(Expr.TRUE) ? 1 : 2), depth + 1)
          : Exprs.ite(test, app.argument(1), app.argument(2));
    }
    Expr.App call = (Expr.App) Exprs.map(app, part -> evaluate(part, depth + 1));
    Optional.ofNullable(definitions.signature().datatypes().get(call.sort()))
        .filter(datatype -> met.add(datatype.sort()))
        .ifPresent(datatype -> grounds.addAll(datatype.grounds()));
    Definition definition = definitions.defined().get(call.function());
    if (definition == null || definition.corecursive() || Exprs.hasQuantifier(definition.body())) {
      return reduce(call);
    }
    Expr value = evaluate(definition.bodyAt(call.parts()), depth + 1);
    grounds.addAll(definition.grounds());
    return value.applies(Builtin.ITE) ? call : value;
  }

  private Expr reduce(Expr.App call) {
    List<Expr> parts = call.parts();
    if (call.function() instanceof Builtin builtin) {
      return switch (builtin) {
        case NOT -> Exprs.not(parts.get(0));
        case AND -> Exprs.and(parts);
        case OR -> Exprs.or(parts);
        case ITE -> call;
        case EQUALS -> equal(parts.get(0), parts.get(1));
      };
    } else if (call.function() instanceof Fun.Tester && parts.get(0) instanceof Var variable) {
      awaited.add(variable);
    }
    return Exprs.projected(call);
  }

  private static Expr equal(Expr left, Expr right) {
    if (left.equals(right)) {
      return Expr.TRUE;
    }
    return left instanceof Expr.App app
            && Exprs.isConstructed(left)
            && Exprs.isConstructed(right)
            && !right.applies(app.function())
        ? Expr.FALSE
        : Exprs.equal(left, right);
  }
}
