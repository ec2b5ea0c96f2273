package nojunk.report;

import nojunk.report.html.HtmlReport;

/** The forms that a report can take. */
public enum Format {
  TEXT,
  JSON,
  SARIF,
  JUNIT,
  HTML,
  GITHUB,
  MARKDOWN;

  /** The whole report, without colour. The same results always give the same text. */
  public String render(Results results, Gate gate) {
    return switch (this) {
      case TEXT -> new TextReport(false, false).whole(results, gate);
      case JSON -> JsonReport.of(results);
      case SARIF -> SarifReport.of(results, gate);
      case JUNIT -> JunitReport.of(results, gate);
      case HTML -> HtmlReport.of(results, gate);
      case GITHUB -> GithubReport.of(results, gate);
      case MARKDOWN -> MarkdownReport.of(results, gate);
    };
  }
}
