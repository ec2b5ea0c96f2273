package nojunk.report;

/**
 * What a run may have and still pass.
 *
 * @param strict whether warnings fail it
 */
public record Gate(boolean strict, boolean allowUnknown) {
  /** How a run ends. The first that applies counts. */
  public enum Ending {
    FAULT,
    BAD_INPUT,
    FAILED,
    UNDECIDED,
    PASSED
  }

  public Ending judge(Results results) {
    if (!results.faults().isEmpty()) {
      return Ending.FAULT;
    } else if (!results.errors().isEmpty()) {
      return Ending.BAD_INPUT;
    } else if (results.hasFailure() || (strict && results.warnings() > 0)) {
      return Ending.FAILED;
    }
    return results.hasUnknown() && !allowUnknown ? Ending.UNDECIDED : Ending.PASSED;
  }
}
