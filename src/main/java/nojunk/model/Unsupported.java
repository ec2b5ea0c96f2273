package nojunk.model;

/** Thrown when a blueprint does not give a model that can be certified. */
public final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String reason) {
    super(reason);
  }
}
