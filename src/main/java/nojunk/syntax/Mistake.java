package nojunk.syntax;

/** Abandons one sentence or command. It never leaves a reader. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;

  /** The offset is that of the token at fault, in the text. */
  public Mistake(int offset, String message) {
    super(message, null, false, false);
    this.offset = offset;
  }

  public static Mistake ofSyntax(int offset, String message) {
    return new Mistake(offset, "syntax error: " + message);
  }

  public int offset() {
    return offset;
  }
}
