package nojunk.syntax;

/** Abandons one declaration or one file. It never leaves a reader. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient ReadError error;

  public Rejection(ReadError error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  public Rejection(Place place, String message) {
    this(place.error(message));
  }

  public ReadError error() {
    return error;
  }
}
