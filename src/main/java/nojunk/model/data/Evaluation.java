package nojunk.model.data;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.eval.Row;
import nojunk.logic.eval.Value;
import nojunk.model.data.Node.Applied;
import nojunk.model.data.Node.Unknown;

/**
 * The exact value of a term in a structure. Each step replaces equals by equals, so a result is
 * right for all values of the unknowns. Where there is none, it throws {@link Undecided}, or {@link
 * Exhausted}, after which it must not be used again.
 */
final class Evaluation {
  /** Thrown when the steps are used up or the caller wants to stop. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private static final int STEPS_BETWEEN_POLLS = 4096;
  private static final int MAX_SPECULATION = 5;

  final Graph graph;
  final Equality equality;
  final Cases cases;

  /** The rows that gave a result, and the functions whose default did. */
  final Set<Row> usedRows = new LinkedHashSet<>();

  final Set<Fun.Typed> usedDefaults = new LinkedHashSet<>();

  private final Structure structure;
  private final Map<Declared, Definition> definitions;
  private final BooleanSupplier stop;
  private final Map<Node, Node> results = new HashMap<>();
  private final Map<Node, Undecided> failures = new HashMap<>();
  private final long limit;
  private long steps;
  private int speculation;

  /** The hints are values that are tried first for the variables of a quantifier. */
  Evaluation(
      Structure structure,
      Map<Declared, Definition> definitions,
      ListMultimap<Quantified, List<Value>> hints,
      long limit,
      BooleanSupplier stop) {
    this.structure = structure;
    this.definitions = definitions;
    this.limit = limit;
    this.stop = stop;
    graph = new Graph(structure.domains());
    equality = new Equality(this, structure.domains());
    cases = new Cases(this, structure.domains(), hints);
  }

  long steps() {
    return steps;
  }

  void step() {
    if (++steps > limit || (steps % STEPS_BETWEEN_POLLS == 0 && stop.getAsBoolean())) {
      throw new Exhausted();
    }
  }

  /** Drops the results of calls, which may rest on assumptions that have changed. */
  void forget() {
    results.clear();
    failures.clear();
  }

  /** The values must cover the free variables of the formula. */
  boolean holds(Expr formula, Map<Var, Node> values) {
    return isTrue(formula, new HashMap<>(values));
  }

  private boolean isTrue(Expr formula, Map<Expr, Node> known) {
    return constructed(value(formula, known)).function.equals(Fun.TRUE);
  }

  /** The map holds the variables, and the subterms that have been evaluated. */
  private Node value(Expr term, Map<Expr, Node> known) {
    step();
    Node value = known.get(term);
    if (value == null) {
      value = term instanceof App app ? apply(app, known) : quantified((Quantified) term, known);
      known.put(term, value);
    }
    return value;
  }

  private Node quantified(Quantified formula, Map<Expr, Node> known) {
    Map<Var, Node> outer = new HashMap<>();
    known.forEach(
        (term, value) -> {
          if (term instanceof Var variable) {
            outer.put(variable, value);
          }
        });
    return truth(cases.decide(formula, outer));
  }

  private Node apply(App app, Map<Expr, Node> known) {
    List<Expr> parts = app.parts();
    if (app.function() instanceof Builtin builtin) {
      return switch (builtin) {
        case NOT -> truth(!isTrue(parts.get(0), known));
        case AND -> truth(allAre(true, parts, known));
        case OR -> truth(!allAre(false, parts, known));
        case ITE -> value(parts.get(isTrue(parts.get(0), known) ? 1 : 2), known);
        case EQUALS ->
            truth(equality.holds(value(parts.get(0), known), value(parts.get(1), known)));
      };
    }
    List<Node> arguments = new ArrayList<>(parts.size());
    for (Expr part : parts) {
      arguments.add(value(part, known));
    }
    Applied node = graph.apply((Fun.Typed) app.function(), arguments);
    Definition definition = app.function() instanceof Declared it ? definitions.get(it) : null;
    return definition != null && definition.corecursive() ? node : reduced(node);
  }

  /** Recursion is known to end only from the left, so looking past an open operand is limited. */
  private boolean allAre(boolean wanted, List<Expr> operands, Map<Expr, Node> known) {
    int outer = speculation;
    try {
      return all(
          operands,
          i -> {
            if (speculation > MAX_SPECULATION) {
              throw new Undecided(null, null);
            }
            try {
              return isTrue(operands.get(i), known) == wanted;
            } catch (Undecided undecided) {
              speculation = outer + 1;
              throw undecided;
            }
          });
    } finally {
      speculation = outer;
    }
  }

  /**
   * A conjunction over the indices of a list, which may grow meanwhile. One false operand decides
   * it, even if others are undecided.
   */
  static boolean all(List<?> items, IntPredicate operand) {
    Undecided open = null;
    for (int i = 0; i < items.size(); i++) {
      try {
        if (!operand.test(i)) {
          return false;
        }
      } catch (Undecided undecided) {
        open = undecided.after(open);
      }
    }
    if (open != null) {
      throw open;
    }
    return true;
  }

  private Node truth(boolean value) {
    return graph.apply(value ? Fun.TRUE : Fun.FALSE, List.of());
  }

  /** The node with its outermost constructor showing. */
  Applied constructed(Node node) {
    Node head = reduced(node);
    if (head.isConstructed()) {
      return (Applied) head;
    }
    Undecided failure = failures.get(head);
    throw failure != null ? failure : new Undecided(head instanceof Unknown it ? it : null, null);
  }

  /** An equal node that is constructed, unknown, or a call that is undecided. */
  Node reduced(Node start) {
    Node node = start;
    while (node instanceof Applied call && !node.isConstructed() && !failures.containsKey(node)) {
      step();
      Node result = results.get(call);
      if (result == null) {
        // Until it returns, a call that needs its own result is undecided.
        failures.put(call, new Undecided(null, null));
        try {
          result = call(call);
        } catch (Undecided undecided) {
          failures.put(call, undecided);
          break;
        }
        failures.remove(call);
        results.put(call, result);
      }
      node = result;
    }
    return node;
  }

  private Node call(Applied call) {
    if (call.function instanceof Fun.Tester tester) {
      return truth(constructed(call.arguments.get(0)).function.equals(tester.constructor()));
    } else if (call.function instanceof Fun.Selector selector) {
      Applied whole = constructed(call.arguments.get(0));
      return whole.function.equals(selector.constructor())
          ? whole.arguments.get(selector.index())
          : lookUp(call);
    }
    Definition definition = definitions.get((Declared) call.function);
    if (definition == null) {
      return lookUp(call);
    }
    Map<Expr, Node> known = new HashMap<>();
    for (int i = 0; i < call.arguments.size(); i++) {
      known.put(definition.parameters().get(i), call.arguments.get(i));
    }
    return value(definition.body(), known);
  }

  private Node lookUp(Applied call) {
    Fun.Typed function = call.function;
    for (Row row : structure.rows().get(function)) {
      IntPredicate fits =
          i ->
              equality.holds(
                  call.arguments.get(i),
                  graph.of(row.arguments().get(i), function.domain().get(i)));
      if (all(call.arguments, fits)) {
        usedRows.add(row);
        return graph.of(row.result(), function.range());
      }
    }
    usedDefaults.add(function);
    return graph.of(structure.otherwise(function), function.range());
  }
}
