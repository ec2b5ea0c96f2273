package nojunk.model.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Domains;
import nojunk.model.data.Node.Applied;
import nojunk.model.data.Node.Unknown;

/**
 * Compares two nodes, breadth first. Different constructors at one place make them differ. If no
 * pair is left, those seen are a bisimulation, and the values are equal.
 */
final class Equality {
  /** Codata that has not come round after so many pairs is taken not to. */
  private static final int MAX_CODATA_PAIRS = 2_000;

  private record Pair(Node left, Node right) {}

  private final Evaluation evaluation;
  private final Domains domains;
  private final List<Pair> apart = new ArrayList<>();
  private final Map<Sort, Boolean> singletons = new HashMap<>();

  Equality(Evaluation evaluation, Domains domains) {
    this.evaluation = evaluation;
    this.domains = domains;
  }

  /** Runs a test for only those values of the unknowns at which the two nodes differ. */
  boolean assumingApart(Node left, Node right, BooleanSupplier test) {
    apart.add(new Pair(left, right));
    evaluation.forget();
    try {
      return test.getAsBoolean();
    } finally {
      apart.remove(apart.size() - 1);
      evaluation.forget();
    }
  }

  boolean holds(Node left, Node right) {
    List<Pair> queue = new ArrayList<>(List.of(new Pair(left, right)));
    Set<Pair> data = new HashSet<>();
    Set<Pair> codata = new HashSet<>();
    return Evaluation.all(
        queue,
        i -> {
          evaluation.step();
          Pair pair = queue.get(i);
          Sort sort = pair.left.sort;
          if (pair.left.equals(pair.right)
              || singletons.computeIfAbsent(sort, domains::isSingleton)) {
            return true;
          } else if (codata.size() > MAX_CODATA_PAIRS) {
            throw new Undecided(null, null);
          }
          Node one = evaluation.reduced(pair.left);
          Node other = evaluation.reduced(pair.right);
          Set<Pair> seen = sort.kind() == Sort.Kind.CODATA ? codata : data;
          return one.equals(other) || !seen.add(new Pair(one, other)) || agree(one, other, queue);
        });
  }

  /** Whether the outermost constructors are the same; if so, their fields join the queue. */
  private boolean agree(Node one, Node other, List<Pair> queue) {
    if (apart.contains(new Pair(one, other))
        || apart.contains(new Pair(other, one))
        || surrounds(one, other)
        || surrounds(other, one)) {
      return false;
    } else if (one instanceof Unknown unknown && one.level >= other.level) {
      throw new Undecided(unknown, other);
    } else if (other instanceof Unknown unknown && other.level >= one.level) {
      throw new Undecided(unknown, one);
    }
    Applied left = evaluation.constructed(one);
    Applied right = evaluation.constructed(other);
    if (!left.function.equals(right.function)) {
      return false;
    }
    for (int i = 0; i < left.arguments.size(); i++) {
      queue.add(new Pair(left.arguments.get(i), right.arguments.get(i)));
    }
    return true;
  }

  /** Whether constructors of data alone lead to the unknown. No data is such a part of itself. */
  private boolean surrounds(Node whole, Node part) {
    if (!(part instanceof Unknown)
        || whole.level < part.level
        || whole.sort.kind() != Sort.Kind.DATA
        || !whole.isConstructed()) {
      return false;
    }
    evaluation.step();
    return ((Applied) whole)
        .arguments.stream().anyMatch(field -> field.equals(part) || surrounds(field, part));
  }
}
