package nojunk.cli;

/** Arguments that parse, but make no sense. The message says why. */
final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  WrongCall(String message) {
    super(message);
  }
}
