package nojunk.model.data;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Value;
import nojunk.model.data.Node.Applied;
import nojunk.model.data.Node.Unknown;

/**
 * Makes nodes, and makes each application only once. So a corecursive call that comes round to the
 * same arguments is the same node, and a cyclic result is a finite graph.
 */
final class Graph {
  private record Key(Fun function, List<Node> arguments) {}

  private final Domains domains;
  private final Map<Key, Applied> applications = new HashMap<>();
  private final Map<Value, Node> values = new HashMap<>();

  Graph(Domains domains) {
    this.domains = domains;
  }

  Applied apply(Fun.Typed function, List<Node> arguments) {
    Key key = new Key(function, arguments);
    Applied node = applications.get(key);
    if (node == null) {
      int level = 0;
      for (Node argument : arguments) {
        level = Math.max(level, argument.level);
      }
      node = new Applied(function, arguments, level);
      applications.put(key, node);
    }
    return node;
  }

  /** Throws {@link IllegalArgumentException} unless the value belongs to the sort. */
  Node of(Value value, Sort sort) {
    Node node = values.get(value);
    if (node == null) {
      node = of(value, sort, new ArrayList<>());
      values.put(value, node);
    }
    checkArgument(node.sort.equals(sort), "%s is no %s", value, sort);
    return node;
  }

  private Node of(Value value, Sort sort, List<Node> path) {
    if (value instanceof Value.Loop loop) {
      Node above = path.get(path.size() - loop.levels());
      checkArgument(sort.kind() == Sort.Kind.CODATA && above.sort.equals(sort), "bad cycle");
      return above;
    }
    Value.Built built = (Value.Built) value;
    List<Sort> domain = built.constructor().domain();
    checkArgument(
        domains.constructors(sort).contains(built.constructor())
            && built.fields().size() == domain.size(),
        "%s is no %s",
        value,
        sort);
    Applied node = new Applied(built.constructor(), new ArrayList<>(), 0);
    path.add(node);
    for (int i = 0; i < domain.size(); i++) {
      node.arguments.add(of(built.fields().get(i), domain.get(i), path));
    }
    path.remove(path.size() - 1);
    // A node with the same constructor and fields has the same value, even on a cycle.
    return applications.computeIfAbsent(new Key(node.function, node.arguments), key -> node);
  }

  /** The node with a value in place of the unknown. No cycle holds an unknown, so this ends. */
  Node substitute(Node node, Unknown unknown, Node value) {
    return substitute(node, unknown.level, new HashMap<>(Map.of(unknown, value)));
  }

  private Node substitute(Node node, int level, Map<Node, Node> done) {
    if (node.level < level || !(node instanceof Applied applied)) {
      return done.getOrDefault(node, node);
    }
    Node result = done.get(node);
    if (result != null) {
      return result;
    }
    List<Node> arguments = new ArrayList<>();
    applied.arguments.forEach(argument -> arguments.add(substitute(argument, level, done)));
    result = apply(applied.function, arguments);
    done.put(node, result);
    return result;
  }

  boolean contains(Node node, Unknown unknown) {
    return !substitute(node, unknown, new Unknown(unknown.sort, unknown.level)).equals(node);
  }
}
