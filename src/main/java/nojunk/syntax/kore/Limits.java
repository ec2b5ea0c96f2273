package nojunk.syntax.kore;

import nojunk.syntax.Mistake;

/** The bounds that keep reading, and all that follows it, within the stack and the heap. */
final class Limits {
  static final int FILE_MEGABYTES = 512;

  /** Levels of a pattern as written. K nests one disjunction for each constructor of a sort. */
  static final int WRITTEN_NESTING = 100_000;

  /** Levels of a formula, in which nested conjunctions or disjunctions count as one. */
  static final int NESTING = 2_000;

  /** Levels of a sort, and of aliases or modules that use one another. */
  static final int SHALLOW_NESTING = 200;

  /** Several times what reading at the limits takes. Only the part in use is ever allocated. */
  static final long STACK_BYTES = 512L << 20;

  /** Nodes of one formula, with aliases expanded. */
  static final int FORMULA_NODES = 2_000_000;

  /** Nodes of all the expansions of aliases in a file. */
  static final int EXPANDED_NODES = 50_000_000;

  private Limits() {}

  static Mistake sortTooDeep(int at) {
    return new Mistake(at, "this sort nests more than " + SHALLOW_NESTING + " levels deep");
  }
}
