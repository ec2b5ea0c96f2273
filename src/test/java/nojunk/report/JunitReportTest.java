package nojunk.report;

import static nojunk.report.Samples.CHAIN;
import static nojunk.report.Samples.CONSISTENT;
import static nojunk.report.Samples.DEFAULT;
import static nojunk.report.Samples.findings;
import static nojunk.report.Samples.report;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class JunitReportTest {
  @Test
  void aSpecIsASuiteAndEachQuestionACase() {
    Document xml =
        Parsed.junit(
            report(findings(CONSISTENT, Samples.refuted(CHAIN)), Samples.warned()), DEFAULT);

    assertThat(xml.select("testsuite").eachAttr("name")).containsExactly("Order", "Order");
    assertThat(xml.select("testcase").eachAttr("name"))
        .containsExactly("consistency", "claim [Chain]", "consistency", "empty-sort T");
    assertThat(xml.select("testcase[line=7] > failure[type=claim-failed]").text())
        .contains("theories/order.mlt:7", "x = t0");
    assertThat(xml.select("skipped").eachAttr("message")).containsExactly("T is empty");
  }

  @Test
  void anInputErrorIsAnError() {
    Document xml = Parsed.junit(Samples.errors(Samples.ERROR), DEFAULT);
    assertThat(xml.select("testsuite[name=bad.mlt] error").eachAttr("message"))
        .containsExactly("zro is not declared");
  }

  @Test
  void aDiffSkipsWhatAlreadyFailed() {
    Document xml = Parsed.junit(Samples.lostClaim(CHAIN), DEFAULT);
    assertThat(xml.select("testcase[name=relation]").text()).isEqualTo("weaker");
    assertThat(xml.select("testcase:has(failure)").eachAttr("name"))
        .containsExactly("claim [Chain]");
    assertThat(xml.select("testcase:has(skipped)").eachAttr("name"))
        .containsExactly("claim [Never]");
  }

  @Test
  void theTotalsCountTheCases() {
    for (Results results : Samples.everyKind()) {
      for (Element suite : Parsed.junit(results, DEFAULT).select("testsuites, testsuite")) {
        assertThat(suite.select("testcase")).hasSize(Integer.parseInt(suite.attr("tests")));
        assertThat(suite.select("failure")).hasSize(Integer.parseInt(suite.attr("failures")));
        assertThat(suite.select("error")).hasSize(Integer.parseInt(suite.attr("errors")));
        assertThat(suite.select("skipped")).hasSize(Integer.parseInt(suite.attr("skipped")));
      }
    }
  }
}
