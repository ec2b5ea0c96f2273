package nojunk.syntax.kore;

/** Abandons one sentence. It never leaves this package. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  /** The offset is that of the token at fault, in the text. */
  Mistake(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  static Mistake ofSyntax(int offset, String message) {
    return new Mistake(offset, "syntax error: " + message);
  }

  int offset() {
    return offset;
  }
}
