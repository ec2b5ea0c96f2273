package nojunk.syntax.kore;

import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Sort;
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
    }
    count();
    if (formula instanceof Formula.Apply call) {
      call.op().sorts().forEach(sort -> visit(sort, 0));
    } else {
      visit(formula instanceof Formula.Bind bind ? bind.variable().sort() : formula.sort(), 0);
    }
    for (Formula part : formula.parts()) {
      visit(part, depth + 1);
    }
  }

  /** An alias with a sort parameter can double the size or the depth of a sort. */
  private void visit(Sort sort, int depth) {
    if (depth > Limits.SHALLOW_NESTING) {
      throw Limits.sortTooDeep(at);
    }
    for (int i = 0; i < sort.arguments().size(); i++) {
      count();
      visit(sort.arguments().get(i), depth + 1);
    }
  }

  private void count() {
    if (++nodes > Limits.FORMULA_NODES) {
      throw new Mistake(
          at,
          "with aliases expanded, this pattern has more than " + Limits.FORMULA_NODES + " parts");
    }
  }
}
