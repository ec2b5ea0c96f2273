package nojunk.model;

/** Thrown when a guessed model, or a pattern in it, is beyond what can be certified. */
public class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Unsupported(String reason) {
    super(reason);
  }
}
