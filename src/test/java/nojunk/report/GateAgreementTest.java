package nojunk.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GateAgreementTest {
  static Stream<Arguments> runs() {
    List<Gate> gates =
        List.of(
            Samples.DEFAULT, new Gate(true, false), new Gate(false, true), new Gate(true, true));
    return Samples.everyKind().stream()
        .flatMap(results -> gates.stream().map(gate -> Arguments.of(results, gate)));
  }

  @ParameterizedTest(name = "{index}: {1}")
  @MethodSource("runs")
  void aReportFailsJustWhenTheRunDoes(Results results, Gate gate) {
    boolean fails = gate.judge(results) != Gate.Ending.PASSED;
    List<String> levels = Parsed.sarif(results, gate).get("results").findValuesAsText("level");

    assertThat(levels.contains("error")).isEqualTo(fails);
    assertThat(Parsed.annotations(results, gate)).map(Parsed.Annotation::level).isEqualTo(levels);
    assertThat(Parsed.junit(results, gate).select("failure, error").isEmpty()).isEqualTo(!fails);
    assertThat(Format.MARKDOWN.render(results, gate).contains("<b>error</b>")).isEqualTo(fails);
  }
}
