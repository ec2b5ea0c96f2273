package nojunk.syntax.mlt;

import java.util.IdentityHashMap;
import nojunk.logic.Pattern;
import nojunk.syntax.Rejection;

/** Holds expansion within {@link Limits}. Notations can double a pattern's size with each line. */
final class Budget {
  /** A pattern's extent as a tree, however much of it is shared. */
  private record Extent(long nodes, int depth) {}

  private IdentityHashMap<Pattern, Extent> extents = new IdentityHashMap<>();
  private long spent;

  /** Whether a {@link #spend} has been rejected. */
  boolean isExhausted() {
    return spent > Limits.TOTAL_NODES;
  }

  void spend(long nodes, Token place) {
    spent += nodes;
    if (isExhausted()) {
      throw new Rejection(
          place,
          "with notations and imports expanded, the specs up to here exceed "
              + Limits.TOTAL_NODES
              + " nodes; split the file, or replace large notations with symbols");
    }
  }

  /** Pays for one walk over the pattern. */
  void spendOnWalk(Pattern pattern, Token place) {
    spend(extent(pattern).nodes(), place);
  }

  /** Returns the pattern if it is within the limits. Admit its parts first. */
  Pattern admit(Pattern pattern, Token place) {
    int known = extents.size();
    Extent extent = extent(pattern);
    spend(extents.size() - known, place);
    if (extent.depth() > Limits.NESTING) {
      throw Limits.tooDeep(place);
    }
    if (extent.nodes() > Limits.PATTERN_NODES) {
      throw new Rejection(
          place,
          "with notations expanded, this pattern has more than "
              + Limits.PATTERN_NODES
              + " nodes; name a part of it with a symbol and an axiom");
    }
    return pattern;
  }

  /** Lets go of the patterns measured so far. */
  void endDeclaration() {
    extents = new IdentityHashMap<>();
  }

  private Extent extent(Pattern pattern) {
    Extent extent = extents.get(pattern);
    if (extent == null) {
      long nodes = 1;
      int depth = 0;
      for (Pattern child : pattern.children()) {
        Extent below = extent(child);
        nodes += below.nodes();
        depth = Math.max(depth, below.depth() + 1);
      }
      extent = new Extent(nodes, depth);
      extents.put(pattern, extent);
    }
    return extent;
  }
}
