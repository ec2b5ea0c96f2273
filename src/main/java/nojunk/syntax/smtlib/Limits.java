package nojunk.syntax.smtlib;

/** The bounds that keep reading, and all that follows it, within the stack and the heap. */
final class Limits {
  static final int FILE_MEGABYTES = 8;

  /** Levels of brackets. Solvers print one {@code let} for each shared term. */
  static final int WRITTEN_NESTING = 10_000;

  /** Levels of a formula, in which each argument and each bound variable counts as one. */
  static final int NESTING = 1_000;

  /** Several times what reading at the limits takes. Only the part in use is ever allocated. */
  static final long STACK_BYTES = 256L << 20;

  /** Nodes of one formula, with each {@code let} and {@code match} written out. */
  static final int FORMULA_NODES = 500_000;

  static final int TOTAL_NODES = 2_000_000;

  /** Names in one sort, such as the three of {@code (Pair A B)}. */
  static final int SORT_NODES = 100;

  /** Instances of polymorphic sorts and functions. */
  static final int INSTANCES = 2_000;

  /** Of one datatype. */
  static final int CONSTRUCTORS = 5_000;

  static final int ALL_CONSTRUCTORS = 10_000;

  /** Arguments of one constructor or function. */
  static final int FIELDS = 100;

  /** Instances that are kept of one polymorphic assertion, in each of two rounds. */
  static final int KEPT_INSTANCES = 64;

  private Limits() {}
}
