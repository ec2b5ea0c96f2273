package nojunk.logic.recognise;

/** A pattern has no first-order reading over the recognised sorts. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Untranslatable() {
    super(null, null, false, false);
  }

  static void unless(boolean condition) {
    if (!condition) {
      throw new Untranslatable();
    }
  }
}
