package nojunk.report;

import static nojunk.report.Samples.CONSISTENT;
import static nojunk.report.Samples.DEFAULT;
import static nojunk.report.Samples.findings;
import static nojunk.report.Samples.report;
import static org.assertj.core.api.Assertions.assertThat;

import nojunk.check.InputError;
import nojunk.check.Statement;
import org.junit.jupiter.api.Test;

class GithubReportTest {
  @Test
  void annotatesAnErrorAtItsColumnOrItsFile() {
    InputError whole = new InputError("./a,b:c.mlt", 0, 0, 0, "100% gone", "");
    assertThat(Format.GITHUB.render(Samples.errors(Samples.ERROR, whole), DEFAULT).lines())
        .containsExactly(
            "::error file=bad.mlt,line=7,col=11,title=nojunk input-error::"
                + "zro is not declared%0Aat bad.mlt:7%0A7 |   axiom a zro",
            "::error file=a%2Cb%3Ac.mlt,title=nojunk input-error::100%25 gone%0Aat ./a,b:c.mlt",
            "Failed. 2 errors.");
  }

  @Test
  void failuresComeFirstAndSpanTheirLines() {
    Statement claim = new Statement("Long", "Order", Samples.FILE, 7, 3, 9, "a = b");
    Report report = report(Samples.warned(), findings(CONSISTENT, Samples.refuted(claim)));
    var annotations = Parsed.annotations(report, DEFAULT);

    assertThat(annotations).map(Parsed.Annotation::level).containsExactly("error", "warning");
    assertThat(annotations.get(0).properties())
        .containsEntry("line", "7")
        .containsEntry("endLine", "9")
        .doesNotContainKey("col");
    assertThat(annotations.get(0).message()).contains("claim [Long] is refuted", "x = t0");
  }
}
