package nojunk.types;

/** Thrown for a declaration that has no theory, with what to do about it. */
final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejected(String message) {
    super(message);
  }
}
