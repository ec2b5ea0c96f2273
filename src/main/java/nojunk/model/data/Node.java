package nojunk.model.data;

import java.util.List;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sort;

/**
 * Stands for a value of a structure. Nodes are compared by identity, and {@link Graph} makes them.
 */
abstract sealed class Node {
  final Sort sort;

  /** The deepest nesting of a quantifier that owns an unknown in it, or 0. */
  final int level;

  private Node(Sort sort, int level) {
    this.sort = sort;
    this.level = level;
  }

  /** A constructor with its fields, or a call that has not been evaluated. */
  static final class Applied extends Node {
    final Fun.Typed function;
    final List<Node> arguments;

    Applied(Fun.Typed function, List<Node> arguments, int level) {
      super(function.range(), level);
      this.function = function;
      this.arguments = arguments;
    }
  }

  /** Any value of its sort. */
  static final class Unknown extends Node {
    Unknown(Sort sort, int level) {
      super(sort, level);
    }
  }

  final boolean isConstructed() {
    return this instanceof Applied it && it.function instanceof Fun.Constructor;
  }
}
