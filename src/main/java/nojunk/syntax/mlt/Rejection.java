package nojunk.syntax.mlt;

/** Abandons one declaration or one file. It never leaves this package. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient ReadError error;

  Rejection(ReadError error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  Rejection(Token token, String message) {
    this(ReadError.at(token, message));
  }

  ReadError error() {
    return error;
  }
}
