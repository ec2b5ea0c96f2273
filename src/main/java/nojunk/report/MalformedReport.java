package nojunk.report;

/** Says why some bytes are not the JSON that nojunk writes. */
public final class MalformedReport extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedReport(String reason) {
    super(reason);
  }

  MalformedReport(String reason, Throwable cause) {
    super(reason, cause);
  }
}
