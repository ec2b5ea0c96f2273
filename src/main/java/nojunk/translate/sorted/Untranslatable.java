package nojunk.translate.sorted;

/** An assertion cannot be stated. Leaving it out keeps {@code unsat} sound. */
final class Untranslatable extends RuntimeException {
  private static final long serialVersionUID = 1;

  Untranslatable(String reason) {
    super(reason, null, false, false);
  }
}
