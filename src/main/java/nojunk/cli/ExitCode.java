package nojunk.cli;

import nojunk.report.Gate;

/** The exit codes, which are a contract. */
final class ExitCode {
  static final int PASSED = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int UNKNOWN = 3;
  static final int FAULT = 4;

  /**
   * Standard output is a pipe that was closed. A shell gives this for any tool that SIGPIPE ends.
   */
  static final int READER_LEFT = 141;

  private ExitCode() {}

  static int of(Gate.Ending ending) {
    return switch (ending) {
      case FAULT -> FAULT;
      case BAD_INPUT -> BAD_INPUT;
      case FAILED -> FAILED;
      case UNDECIDED -> UNKNOWN;
      case PASSED -> PASSED;
    };
  }
}
