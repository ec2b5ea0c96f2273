package nojunk.report;

import static nojunk.report.Samples.CHAIN;
import static nojunk.report.Samples.CONSISTENT;
import static nojunk.report.Samples.FILE;
import static nojunk.report.Samples.PRELUDE;
import static nojunk.report.Samples.REFLEXIVE;
import static nojunk.report.Samples.TRANSITIVE;
import static nojunk.report.Samples.core;
import static nojunk.report.Samples.findings;
import static nojunk.report.Samples.inconsistent;
import static nojunk.report.Samples.refuted;
import static nojunk.report.Samples.report;
import static nojunk.report.Samples.statement;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import nojunk.check.InputError;
import nojunk.check.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SarifReportTest {
  private static JsonNode results(Results results) {
    return Parsed.sarif(results, Samples.DEFAULT).get("results");
  }

  private static List<String> fingerprints(Results results) {
    return results(results).findValuesAsText("primaryLocationLineHash");
  }

  private static Report contradiction(Statement... axioms) {
    return report(findings(inconsistent(core(axioms))));
  }

  private static Report errorIn(String file) {
    return Samples.errors(new InputError(file, 0, 0, 0, "no such file", ""));
  }

  private static Statement unlabelled(int line, String text) {
    return new Statement("Order:" + line, "Order", FILE, line, 3, line, text);
  }

  @Test
  void theSchemaRejectsWhatIsNotSarif() {
    String log = Format.SARIF.render(errorIn("a.mlt"), Samples.DEFAULT);
    assertThat(Parsed.schemaErrors(Parsed.json(log.replace("\"error\"", "\"bad\"")))).isNotEmpty();
    assertThat(Parsed.schemaErrors(Parsed.json(log.replace("a.mlt", "a b.mlt")))).isNotEmpty();
  }

  @Test
  void pointsAtAWrittenAxiomOfTheCheckedFileAndRelatesTheOthers() {
    JsonNode result =
        results(
                contradiction(
                    PRELUDE,
                    statement("Pairs", "<library>/Pair.mlt", 30),
                    statement("Imported", "base.mlt", 20),
                    REFLEXIVE,
                    statement("le.Functional", FILE, 12)))
            .get(0);

    assertThat(result.get("locations").findValuesAsText("startLine")).containsExactly("4");
    assertThat(result.get("relatedLocations").findValuesAsText("uri"))
        .containsExactly("base.mlt", FILE);
    assertThat(result.at("/message/text").asText())
        .contains("[Definedness] prelude", "[Imported](1), [le.Functional](2)");
  }

  @Test
  void pointsAtTheSpecIfNoAxiomOfTheCoreHasAFile() {
    JsonNode location = results(contradiction(PRELUDE)).at("/0/locations/0/physicalLocation");
    assertThat(location.at("/artifactLocation/uri").asText()).isEqualTo(FILE);
    assertThat(location.at("/region/startLine").asInt()).isEqualTo(1);
  }

  @Test
  void everyResultHasARuleWithHelp() {
    for (Results results : Samples.everyKind()) {
      JsonNode run = Parsed.sarif(results, Samples.DEFAULT);
      for (JsonNode result : run.get("results")) {
        JsonNode rule = run.at("/tool/driver/rules/" + result.get("ruleIndex"));
        assertThat(rule.get("id")).isEqualTo(result.get("ruleId"));
        assertThat(rule.at("/help/text").asText()).isNotEqualTo(SarifRule.other("").help());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "./a/./b.mlt, a/b.mlt",
    "a b#1?é%.mlt, a%20b%231%3F%C3%A9%25.mlt",
    "c:d.mlt, c%3Ad.mlt",
    "/elsewhere/a b.mlt, file:///elsewhere/a%20b.mlt"
  })
  void filesBecomeUris(String file, String uri) {
    assertThat(results(errorIn(file)).findValuesAsText("uri")).containsExactly(uri);
  }

  @Test
  void aPathInTheWorkingFolderIsRelative() {
    assertThat(results(errorIn(Path.of(FILE).toAbsolutePath().toString())))
        .isEqualTo(results(errorIn(FILE)));
  }

  @Test
  void aPathOutOfTheWorkingFolderHasNoParentSegment() {
    Path file = Path.of("").toAbsolutePath().resolveSibling("up.mlt");
    assertThat(results(errorIn("a/../../up.mlt")).findValuesAsText("uri"))
        .map(URI::create)
        .containsExactly(file.toUri());
  }

  @Test
  void aLoneCarriageReturnIsDeclaredToEndALine() {
    Report report = Samples.checked("a.mlt", "spec A\r  axiom nothing\rendspec");
    JsonNode run = Parsed.sarif(report, Samples.DEFAULT);
    assertThat(run.findValuesAsText("startLine")).containsExactly("2");
    assertThat(run.get("newlineSequences"))
        .map(JsonNode::asText)
        .containsExactly("\r\n", "\n", "\r");
  }

  @Test
  void aMessageHasPlainBracketsAndNoIndentation() {
    assertThat(results(report(findings(CONSISTENT, refuted(CHAIN)))).at("/0/message/text").asText())
        .startsWith("Order: claim [Chain] is refuted.")
        .contains("\nx = t0\n")
        .doesNotContain("  ");
  }

  @Test
  void theTextOfALinkHasItsBracketsEscaped() {
    JsonNode result = results(contradiction(statement("a[0]", FILE, 2), TRANSITIVE));
    assertThat(result.at("/0/message/text").asText()).endsWith("See [a\\[0\\]](1).");
  }

  @Test
  void anErrorMarksItsTokenOrTheWholeFile() {
    assertThat(results(errorIn(FILE)).findValues("region")).isEmpty();
    assertThat(results(Samples.errors(Samples.ERROR)).findValue("region"))
        .hasToString("{\"startLine\":7,\"startColumn\":11,\"endLine\":7,\"endColumn\":14}");
  }

  @Test
  void aLabelIsNeitherPlaceholderNorLink() {
    JsonNode result =
        results(report(findings(CONSISTENT, refuted(statement("{0} [a](1)", FILE, 3)))));
    assertThat(result.at("/0/message/text").asText())
        .startsWith("Order: claim \\[{{0}} \\[a\\](1)\\] is refuted.");
  }

  @Test
  void fingerprintsOutliveMovedLinesAndOtherCores() {
    assertThat(fingerprints(contradiction(REFLEXIVE, TRANSITIVE)))
        .hasSize(1)
        .isEqualTo(fingerprints(contradiction(statement("Other", "base.mlt", 40))));
    assertThat(fingerprints(report(findings(CONSISTENT, refuted(unlabelled(7, "a = b"))))))
        .isEqualTo(fingerprints(report(findings(CONSISTENT, refuted(unlabelled(9, "a = b"))))))
        .isNotEqualTo(fingerprints(report(findings(CONSISTENT, refuted(unlabelled(7, "a = c"))))));
    assertThat(fingerprints(Samples.lostClaim(unlabelled(7, "a = b"))))
        .isEqualTo(fingerprints(Samples.lostClaim(unlabelled(8, "a = b"))));
  }

  @Test
  void fingerprintsTellFindingsApart() {
    Statement elsewhere = statement("Order", "other.mlt", 1);
    Report report =
        report(
            findings(inconsistent(core(REFLEXIVE), core(TRANSITIVE))),
            findings(CONSISTENT, refuted(unlabelled(7, "a")), refuted(unlabelled(8, "a"))),
            findings(elsewhere, inconsistent(core(REFLEXIVE)), List.of(), List.of()));
    assertThat(fingerprints(report)).hasSize(5).doesNotHaveDuplicates();
  }

  @Test
  void aDiffListsItsRegressionsAndNothingThatTheBaseHad() {
    JsonNode results = results(Samples.lostClaim(CHAIN));
    assertThat(results.findValuesAsText("ruleId")).containsExactly("claim-lost");
    assertThat(results.findValuesAsText("startLine")).containsExactly("7");
    assertThat(results.at("/0/message/text").asText()).contains("Transitive", "x = t0");
  }
}
