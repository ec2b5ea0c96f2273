package nojunk.check;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.logic.sorted.Formula;
import nojunk.syntax.kore.KorePrinter;
import nojunk.syntax.mlt.MltPrinter;

/** Lays a value out as nodes. The variable of a cyclic value is an edge back to where it starts. */
final class ValueGraph {
  private final List<Drawing.Node> nodes = new ArrayList<>();

  private ValueGraph() {}

  static ImmutableList<Drawing.Node> of(Pattern value) {
    ValueGraph graph = new ValueGraph();
    graph.add(value, Map.of());
    return ImmutableList.copyOf(graph.nodes);
  }

  static ImmutableList<Drawing.Node> of(Formula value) {
    ValueGraph graph = new ValueGraph();
    graph.add(value);
    return ImmutableList.copyOf(graph.nodes);
  }

  private int add(Formula value) {
    return value instanceof Formula.Apply call
        ? node(call.op().toString(), call.arguments(), this::add)
        : node(KorePrinter.print(value), List.<Formula>of(), this::add);
  }

  private int add(Pattern value, Map<Pattern, Integer> cycles) {
    int index = nodes.size();
    Integer start = cycles.get(value);
    if (start != null && start < index) {
      return start;
    } else if (value instanceof Pattern.Nu cycle) {
      Map<Pattern, Integer> inner = new HashMap<>(cycles);
      inner.put(cycle.variable(), index);
      return add(cycle.body(), inner);
    }
    boolean set = value instanceof Pattern.Or && !value.equals(Patterns.BOTTOM);
    List<Pattern> parts = set ? value.children() : Patterns.arguments(value);
    String label = set ? "\\/" : MltPrinter.print(Patterns.head(value));
    return node(label, parts, part -> add(part, cycles));
  }

  private <T> int node(String label, List<T> parts, Function<T, Integer> add) {
    int index = nodes.size();
    nodes.add(new Drawing.Node(label, ImmutableList.of()));
    ImmutableList<Integer> children = parts.stream().map(add).collect(toImmutableList());
    nodes.set(index, new Drawing.Node(label, children));
    return index;
  }
}
