package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FunctorCommandTest {
  @Test
  void showsTheStepsAndTheContainer() {
    Run run = Run.of("functor", "1 + E * X");
    assertThat(run.code()).isZero();
    assertThat(run.out())
        .containsSubsequence("product: E * X", "s : 1 + E * 1", "unit of product", "unit of sum")
        .endsWith(
            """
            Container
              shapes     s : 1 + E
              positions  case s {in1: 0 | in2: 1}
                in1: shapes 1, positions 0
                in2: shapes E, positions 1
            """);
  }

  @Test
  void writesJson() throws IOException {
    JsonNode json = Run.of("functor", "O * X^I", "--format", "json").json();
    assertThat(json.get("shapes").asText()).isEqualTo("O");
    assertThat(json.get("positions").asText()).isEqualTo("I");
    assertThat(json.get("steps").findValuesAsText("isomorphism"))
        .containsExactly("constant family", "power of one", "unit of product", "unit of sum");
  }

  @ParameterizedTest
  @CsvSource({
    "X -> E, left",
    "(X -> 2) -> 2, left",
    "2^(1 + X), left",
    "sum a : X. B a, shapes",
    "List X, abstract sort",
    "1 +, error"
  })
  void refusesWhatIsNoPolynomial(String functor, String reason) {
    for (Run run : new Run[] {Run.of("functor", functor), Run.of("unroll", "--functor", functor)}) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains(reason);
      assertThat(run.out()).isEmpty();
    }
  }
}
