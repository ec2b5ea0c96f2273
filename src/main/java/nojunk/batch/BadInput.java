package nojunk.batch;

/** Input that leaves nothing to report on. The message says what is wrong and what to do. */
public final class BadInput extends Exception {
  private static final long serialVersionUID = 1;

  BadInput(String message) {
    super(message);
  }

  BadInput(String message, Throwable cause) {
    super(message, cause);
  }
}
