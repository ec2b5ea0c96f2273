package nojunk.check;

/**
 * The verdict on one claim.
 *
 * @param expectsRefutation whether it was stated with {@code refute}
 */
public record ClaimResult(Statement claim, boolean expectsRefutation, Entailment verdict) {
  /** Whether the verdict is the one its author wanted. */
  public boolean passed() {
    return expectsRefutation
        ? verdict instanceof Entailment.Refuted
        : verdict instanceof Entailment.Proved;
  }

  /** Whether the verdict is known and is not the one its author wanted. */
  public boolean failed() {
    return !passed() && !(verdict instanceof Entailment.Unknown);
  }
}
