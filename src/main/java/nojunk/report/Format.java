package nojunk.report;

/** The forms that a report can take. */
public enum Format {
  TEXT,
  JSON;

  /** The whole report, without colour. The same results always give the same text. */
  public String render(Results results, Gate gate) {
    return switch (this) {
      case TEXT -> new TextReport(false, false).whole(results, gate);
      case JSON -> JsonReport.of(results);
    };
  }
}
