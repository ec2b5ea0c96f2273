package nojunk.cli;

import nojunk.report.Report;

/** The exit codes, which are a contract. */
final class ExitCode {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNKNOWN = 3;
  static final int FAULT = 4;

  private ExitCode() {}

  static int of(Report report, boolean strict, boolean allowUnknown) {
    if (!report.faults().isEmpty()) {
      return FAULT;
    } else if (!report.errors().isEmpty()) {
      return BAD_INPUT;
    } else if (report.hasFailure() || (strict && report.warnings() > 0)) {
      return FAILED;
    }
    return report.hasUnknown() && !allowUnknown ? UNKNOWN : PASSED;
  }
}
