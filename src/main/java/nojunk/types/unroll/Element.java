package nojunk.types.unroll;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** An element as a finite tree. Subtrees are shared, so walk only one that {@link #isSmall}. */
public sealed interface Element {
  int MAX_NODES = 200;

  /** What the chain from top leaves open. */
  Element HOLE = leaf("_");

  /** A subtree under the name of its field or argument, which may be empty. */
  record Branch(String label, Element element) {}

  /** A constructor or injection with its arguments, or a constant. */
  record Node(String name, ImmutableList<Branch> branches) implements Element {}

  /** An element of a product or dependent sum. */
  record Tuple(ImmutableList<Element> items) implements Element {
    @Override
    public ImmutableList<Branch> branches() {
      return items.stream().map(item -> new Branch("", item)).collect(toImmutableList());
    }
  }

  /** A function's value at an argument; without an argument, at all that are not listed. */
  record Entry(Optional<Element> argument, Element value) {}

  /** A function. */
  record Table(ImmutableList<Entry> entries) implements Element {
    @Override
    public ImmutableList<Branch> branches() {
      return entries.stream()
          .map(row -> new Branch(row.argument().map(Element::text).orElse("else"), row.value()))
          .collect(toImmutableList());
    }
  }

  static Element leaf(String name) {
    return new Node(name, ImmutableList.of());
  }

  ImmutableList<Branch> branches();

  /** What a drawing shows at the root. */
  default String label() {
    if (this instanceof Node node) {
      return node.name();
    }
    return this instanceof Tuple ? "<,>" : "{}";
  }

  /** Whether the tree has at most {@link #MAX_NODES} nodes. */
  default boolean isSmall() {
    Deque<Element> open = new ArrayDeque<>(List.of(this));
    for (int nodes = 0; nodes < MAX_NODES && !open.isEmpty(); nodes++) {
      Element next = open.pop();
      if (next instanceof Table table) {
        for (Entry entry : table.entries()) {
          entry.argument().ifPresent(open::push);
          open.push(entry.value());
        }
      } else {
        next.branches().forEach(branch -> open.push(branch.element()));
      }
    }
    return open.isEmpty();
  }

  /** As a term on one line. */
  default String text() {
    if (this instanceof Tuple tuple) {
      return tuple.items().stream().map(Element::text).collect(joining(", ", "<", ">"));
    } else if (this instanceof Table) {
      return branches().stream()
          .map(branch -> branch.label() + " -> " + branch.element().text())
          .collect(joining(", ", "{", "}"));
    }
    return label()
        + branches().stream()
            .map(branch -> " " + branch.element().argumentText())
            .collect(joining());
  }

  /** As the argument of an application. */
  default String argumentText() {
    return this instanceof Node && !branches().isEmpty() ? "(" + text() + ")" : text();
  }
}
