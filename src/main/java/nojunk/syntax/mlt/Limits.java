package nojunk.syntax.mlt;

import nojunk.syntax.Rejection;

/** The bounds that keep reading within the stack, the heap and a few seconds. */
final class Limits {
  static final int FILE_MEGABYTES = 8;
  static final int INCLUDE_DEPTH = 64;

  /** Each spec holds all that it imports, so a chain costs the square of its length. */
  static final int IMPORT_DEPTH = 200;

  /** Levels of one pattern, both as written and with notations expanded. */
  static final int NESTING = 256;

  /** Many times what parsing and expanding at the nesting limit take. */
  static final long STACK_BYTES = 16L << 20;

  /** Nodes of one pattern with notations expanded. */
  static final int PATTERN_NODES = 500_000;

  /** Nodes built or visited for a file and all that it includes. */
  static final int TOTAL_NODES = 10_000_000;

  /** Types and functors that one spec declares. */
  static final int TYPES = 2_000;

  /** Of one type. */
  static final int CONSTRUCTORS = 20_000;

  static final int NUMERAL = 1_000_000;

  private Limits() {}

  static Rejection tooDeep(Token token) {
    return new Rejection(
        token,
        "this pattern nests more than "
            + NESTING
            + " levels deep; name a part of it with a symbol and an axiom");
  }
}
