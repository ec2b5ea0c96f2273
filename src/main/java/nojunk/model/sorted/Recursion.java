package nojunk.model.sorted;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nojunk.logic.SizeChange;
import nojunk.logic.SizeChange.Arc;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Bind;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;

/**
 * Shows that equations define a function: that its recursion descends. The size of an element is
 * the number of constructors in it, which injections and overloads leave alone.
 */
final class Recursion {
  /** A pattern that an argument, or a proper part of one, must equal for an equation to apply. */
  private record Piece(Formula pattern, int parameter, boolean proper) {}

  private final Outline outline;
  private final ListMultimap<String, SizeChange.Graph> calls = ArrayListMultimap.create();
  private final MutableGraph<String> callees =
      GraphBuilder.directed().allowsSelfLoops(true).build();

  Recursion(Outline outline) {
    this.outline = outline;
    for (Op op : outline.symbols()) {
      if (outline.isProgrammed(op)) {
        callees.addNode(op.name());
        outline.equations(op).forEach(equation -> read(op.name(), equation));
      }
    }
  }

  /** All that call each other get the same answer. Those that fail are constant in the model. */
  boolean terminates(Op op) {
    Set<String> group =
        Sets.intersection(
            Graphs.reachableNodes(callees, op.name()),
            Graphs.reachableNodes(Graphs.transpose(callees), op.name()));
    return SizeChange.terminates(
        group.stream()
            .flatMap(caller -> calls.get(caller).stream())
            .filter(call -> group.contains(call.callee()))
            .toList());
  }

  private void read(String caller, Equation equation) {
    List<Formula> patterns = equation.patterns();
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < patterns.size(); i++) {
      collect(patterns.get(i), i, false, pieces);
    }
    List<Apply> made = new ArrayList<>();
    for (Formula formula :
        Iterables.concat(patterns, equation.guards(), List.of(equation.right()))) {
      Formulas.walk(
          formula,
          part -> {
            if (part instanceof Apply call && outline.isProgrammed(call.op())) {
              made.add(call);
            } else if (part instanceof Bind bind) {
              // Under the binder the variable is another one.
              pieces.removeIf(piece -> Formulas.free(piece.pattern()).contains(bind.variable()));
            }
          });
    }
    for (Apply call : made) {
      callees.putEdge(caller, call.op().name());
      calls.put(caller, new SizeChange.Graph(caller, call.op().name(), arcs(call, pieces)));
    }
  }

  private ImmutableSet<Arc> arcs(Apply call, List<Piece> pieces) {
    ImmutableSet.Builder<Arc> arcs = ImmutableSet.builder();
    for (int i = 0; i < call.arguments().size(); i++) {
      Formula argument = outline.subsorts().uninjected(call.arguments().get(i));
      for (Piece piece : pieces) {
        if (piece.pattern().equals(argument)) {
          arcs.add(new Arc(piece.parameter(), i, piece.proper()));
        }
      }
    }
    return arcs.build();
  }

  private void collect(Formula given, int parameter, boolean proper, List<Piece> pieces) {
    Formula pattern = outline.subsorts().uninjected(given);
    if (isBuilt(pattern)) {
      pieces.add(new Piece(pattern, parameter, proper));
    }
    boolean built = pattern instanceof Apply call && outline.isConstructor(call.op());
    if (built || Formulas.is(Connective.AND, pattern)) {
      pattern.parts().forEach(part -> collect(part, parameter, proper || built, pieces));
    }
  }

  /** Whether it is one element, which depends on no function that is being defined. */
  private boolean isBuilt(Formula pattern) {
    Formula bare = outline.subsorts().uninjected(pattern);
    return bare instanceof Apply call
        ? outline.isConstructor(call.op()) && call.arguments().stream().allMatch(this::isBuilt)
        : bare instanceof Var variable && !variable.isSet();
  }
}
