package nojunk.syntax.mlt;

import nojunk.syntax.ReadError;

/** Abandons one declaration or one file. It never leaves this package. */
final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient ReadError error;

  Rejection(ReadError error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  Rejection(Token token, String message) {
    this(token.error(message));
  }

  ReadError error() {
    return error;
  }
}
