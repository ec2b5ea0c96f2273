package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String COLLAPSED =
      "sorts K symbols f axiom forall a, b : K. f = a /\\ f = b";

  @TempDir Path folder;

  private Path write(String name, String declarations) throws IOException {
    return Files.writeString(folder.resolve(name), "spec T\n" + declarations + "\nendspec\n");
  }

  @Test
  void theExamplesPass() throws IOException {
    try (var files = Files.list(Path.of("examples"))) {
      for (Path example : files.filter(Files::isRegularFile).toList()) {
        Run run = Run.of("check", "--strict", "--timeout", 90, example);
        assertThat(run.code()).as(run.out()).isZero();
      }
    }
  }

  @Test
  void everyErratumFails() throws IOException {
    try (var files = Files.list(Path.of("examples/errata"))) {
      for (Path erratum : files.toList()) {
        Run run = Run.of("check", "--timeout", 90, erratum);
        assertThat(run.code()).as(run.out()).isIn(1, 2);
        assertThat(Files.readString(Path.of("docs/errata.md")))
            .contains(erratum.getFileName().toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0; symbols a claim a = a
          0; symbols a refute ceil a
          1; symbols a claim ceil a
          1; symbols a refute a = a
          1; axiom bottom
          1; axiom bottom refute bottom
          2; axiom undeclared
          """)
  void theExitCodeTellsTheResult(int code, String declarations) throws IOException {
    assertThat(Run.of("check", write("t.mlt", declarations)).code()).isEqualTo(code);
  }

  @Test
  void warningsFailOnlyWhenStrict() throws IOException {
    assertThat(Run.of("check", write("t.mlt", COLLAPSED)).code()).isZero();
    assertThat(Run.of("check", "--strict", write("t.mlt", COLLAPSED)).code()).isOne();
  }

  @Test
  void unknownFailsUnlessAllowed() throws IOException {
    Run run = Run.of("check", "--timeout", "0.001", "--format", "json", "examples/lists.mlt");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().at("/specs/0/consistency/reason").asText()).contains("0.001 s");
    assertThat(
            Run.of("check", "--timeout", "0.001", "--allow-unknown", "examples/lists.mlt").code())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "check",
        "chek x",
        "check --timeout 0 x",
        "check --timeout NaN x",
        "check --depth -1 x",
        "check --solver yices x",
        "check --jobs 0 x",
        "check --shard 2/2 x",
        "check --shard 1 x",
        "check --shard 0/1 --watch x",
        "check --report pdf=x x",
        "check --report json x",
        "check --output r --report json=./r x",
        "merge",
        "smt x"
      })
  void aWrongCallIsExplained(String call) {
    Run run = Run.of((Object[]) (call.isEmpty() ? new String[0] : call.split(" ")));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).startsWith("nojunk: ").contains("--help").doesNotContain("\tat ");
  }

  @Test
  void theJsonHasTheFieldsOfTheContract() throws IOException {
    write("a-bad.mlt", "axiom nothing");
    Path good =
        write(
            "b-good.mlt",
            "sorts E\nfunction c : E\nclaim [Some] ceil (inh E)\nclaim [One] forall x : E. x = c");
    write("c-wrong.mlt", "axiom [Absurd] bottom\nclaim [Any] top");
    Run run =
        Run.of("check", "--format", "json", "--no-cache", folder, folder.resolve("missing.mlt"));
    JsonNode report = run.json();
    assertThat(run.code()).isEqualTo(2);
    Map.ofEntries(
            Map.entry("/formatVersion", "1"),
            Map.entry("/specs/0/name", "T"),
            Map.entry("/specs/0/file", good.toString()),
            Map.entry("/specs/0/consistency/verdict", "consistent"),
            Map.entry("/specs/0/consistency/evidence", "finite-model"),
            Map.entry("/specs/0/claims/0/name", "Some"),
            Map.entry("/specs/0/claims/0/verdict", "proved"),
            Map.entry("/specs/0/claims/0/minimal", "true"),
            Map.entry("/specs/0/claims/0/core/0/name", "c.Functional"),
            Map.entry("/specs/0/claims/0/core/0/spec", "T"),
            Map.entry("/specs/0/claims/0/core/0/line", "3"),
            Map.entry("/specs/0/claims/0/core/0/text", "function c : E"),
            Map.entry("/specs/0/claims/1/counterexample/x", "e0"),
            Map.entry("/specs/1/consistency/core/0/name", "Absurd"),
            Map.entry("/specs/1/claims/0/verdict", "vacuous"),
            Map.entry("/errors/0/line", "2"),
            Map.entry("/errors/0/column", "7"),
            Map.entry("/errors/1/line", "0"))
        .forEach((path, value) -> assertThat(report.at(path).asText()).as(path).isEqualTo(value));
    assertThat(report.at("/specs/0/consistency/core").isArray()).isTrue();
  }

  @Test
  void theTextNamesTheAxiomsAndEndsWithASummary() throws IOException {
    Path file = write("t.mlt", "symbols a\naxiom [Some] ceil a\naxiom [None] a = bottom");
    assertThat(Run.of("check", file).out().replace(file.toString(), "t.mlt"))
        .isEqualTo(
            """
            T  t.mlt:1, 2 axioms
              inconsistent  these 2 axioms contradict each other
                            [Some]  t.mlt:3
                              ceil a
                            [None]  t.mlt:4
                              a = bottom
                            The core is minimal: each axiom was shown to be needed.

            Failed. 1 spec: 1 inconsistent.
            """);
  }

  @Test
  void anErrorShowsItsLineWithACaret() throws IOException {
    assertThat(Run.of("check", write("t.mlt", "symbols succ\n\taxiom suc = top")).out())
        .contains("t.mlt:3:8: error: ", "'succ'", "  3 |  axiom suc = top\n    |        ^^^\n");
  }

  @Test
  void anEmptyFolderIsAnError() {
    Run run = Run.of("check", folder);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("no .mlt, .kore or .smt2 file");
  }

  @Test
  void theReportCanGoToAFile() throws IOException {
    Path report = folder.resolve("new/report.txt");
    assertThat(Run.of("check", "--output", report, write("t.mlt", "claim top")).out()).isEmpty();
    assertThat(report).content().endsWith("1 claim: 1 passed.\n");
    Run blocked = Run.of("check", "--output", report.resolve("x"), folder.resolve("t.mlt"));
    assertThat(blocked.code()).isEqualTo(2);
    assertThat(blocked.err()).contains("cannot write");
  }

  @Test
  void colourIsForTerminalsThatWantIt() throws IOException {
    assertThat(Colour.AUTO.usesColour(true, Map.of())).isTrue();
    assertThat(Colour.AUTO.usesColour(true, Map.of("NO_COLOR", "1"))).isFalse();
    assertThat(Colour.AUTO.usesColour(true, Map.of("TERM", "dumb"))).isFalse();
    assertThat(Colour.AUTO.usesColour(false, Map.of())).isFalse();
    assertThat(Run.of("check", "--color", "always", write("t.mlt", "claim top")).out())
        .contains("\u001b[32mproved");
  }
}
