package nojunk.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import nojunk.check.InputError;
import nojunk.report.TextReport;
import nojunk.syntax.ReadError;

/** Text with mistakes. The message is their report, in whole lines. */
final class Unreadable extends Exception {
  private static final long serialVersionUID = 1;

  Unreadable(List<ReadError> errors) {
    super(errors.stream().map(Unreadable::report).collect(joining()));
  }

  private static String report(ReadError e) {
    return new TextReport(false, false)
        .error(
            new InputError(
                e.file(), e.line(), e.column(), e.length(), e.message(), e.sourceLine()));
  }
}
