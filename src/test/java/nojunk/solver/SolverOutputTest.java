package nojunk.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading cores and values. */
class SolverOutputTest {
  @Test
  void letBindsInParallelAndOnlyInItsBody() {
    String output = "((x (f (let ((a b)) (let ((a (g a)) (c a)) (h a c (as d T)))) a)))";
    assertThat(SolverOutput.values(output, List.of("x")).get("x"))
        .hasToString("(f (h (g b) b d) a)");
  }

  @Test
  void barsAreNotPartOfAName() {
    assertThat(SolverOutput.core("(\na.1\n|b|\n)")).containsExactly("a.1", "b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "()", "((x a)", "((x a) (y b))", "((x a)) b", "(error \"x\")"})
  void anythingElseIsAFault(String output) {
    assertThatIllegalStateException().isThrownBy(() -> SolverOutput.values(output, List.of("x")));
  }
}
