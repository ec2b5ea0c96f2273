package nojunk.model;

/** Thrown when a blueprint does not give a model that can be certified. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  Unsupported(String reason) {
    super(reason);
  }
}
