package nojunk.syntax.kore;

import nojunk.logic.sorted.Formula;
import nojunk.syntax.Mistake;

/** Holds a formula to the limits, so that whatever walks it later ends and has stack enough. */
final class Extent {
  private final int at;
  private int nodes;

  private Extent(int at) {
    this.at = at;
  }

  /** The number of nodes, shared ones counted each time. Throws a mistake at the given offset. */
  static int of(Formula formula, int at) {
    Extent extent = new Extent(at);
    extent.visit(formula, 1);
    return extent.nodes;
  }

  private void visit(Formula formula, int depth) {
    if (depth > Limits.NESTING) {
      throw new Mistake(
          at,
          "this pattern nests more than "
              + Limits.NESTING
              + " levels deep; name a part of it with a symbol");
    } else if (++nodes > Limits.FORMULA_NODES) {
      throw new Mistake(
          at,
          "with aliases expanded, this pattern has more than " + Limits.FORMULA_NODES + " parts");
    }
    for (Formula part : formula.parts()) {
      visit(part, depth + 1);
    }
  }
}
