package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.pattern;
import static nojunk.syntax.mlt.Specs.spec;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nojunk.logic.Pattern.Symbol;
import nojunk.syntax.ErrorLog;
import nojunk.syntax.ReadError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  private static String lines(int count, Function<Integer, String> line) {
    return IntStream.range(0, count).boxed().map(line).collect(Collectors.joining("\n"));
  }

  @Test
  void aLongChainIsOneNode() {
    assertThat(pattern("a" + " /\\ b".repeat(20_000)).children()).hasSize(20_001);
  }

  @Test
  void readsAndPrintsUpToTheNestingLimit() {
    String numeral = "f (".repeat(Limits.NESTING - 1) + "f a" + ")".repeat(Limits.NESTING - 1);
    assertThat(MltPrinter.print(pattern(numeral))).isEqualTo(numeral);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(", "not ", "ceil ", "def -> ", "def <-> ", "def ", "∀x. ", "∀x : (", "<", "⌈"})
  void deeperNestingIsAnError(String prefix) {
    assertThat(onlyError(spec("axiom " + prefix.repeat(20_000) + "def")).message())
        .contains("256 levels");
  }

  @Test
  void nestingThroughNotationsIsAnError() {
    String notations = lines(2000, i -> "notation n" + i + " := not n" + (i + 1));
    assertThat(spec(notations + " notation n2000 := top axiom n0").errors())
        .isNotEmpty()
        .allSatisfy(error -> assertThat(error.message()).contains("256 levels"));
  }

  @Test
  void aLongChainOfNotationsIsNoNesting() {
    String notations = lines(5000, i -> "notation n" + i + " := n" + (i + 1));
    assertThat(pattern(notations + " notation n5000 := a", "n0")).isEqualTo(new Symbol("a"));
  }

  @Test
  void exponentialExpansionIsAnError() {
    String use = "twice (".repeat(60) + "def" + ")".repeat(60);
    assertThat(onlyError(spec("notation twice p := p p axiom " + use)).message())
        .contains("more than 500000 nodes");
  }

  @Test
  void manyLargeExpansionsAreOneError() {
    String large = "twice (".repeat(17) + "def" + ")".repeat(17);
    String uses = lines(100, i -> "notation n" + i + " := mu X. large");
    MltReader.Result result = spec("notation twice p := p p notation large := " + large + uses);
    assertThat(onlyError(result).message()).contains("exceed 10000000 nodes");
    assertThat(result.theories()).isEmpty();
  }

  @Test
  void aLongChainOfImportsIsOneError() {
    String chain = lines(1000, i -> "spec S%d imports S%d axiom a endspec".formatted(i + 1, i));
    MltReader.Result result = MltReader.parse("t.mlt", "spec S0 symbols a endspec " + chain);

    assertThat(onlyError(result).message()).contains("more than 200 specs deep");
    assertThat(result.theories()).hasSize(Limits.IMPORT_DEPTH + 1);
  }

  @Test
  void manyAxiomsAreFine() {
    assertThat(theory(spec(lines(5000, i -> "axiom forall x. def x"))).axioms()).hasSize(5002);
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    List<ReadError> errors = spec(lines(130, i -> "axiom gone" + i)).errors();
    assertThat(errors).hasSize(ErrorLog.KEPT + 1);
    assertThat(errors.get(ErrorLog.KEPT).message()).contains("more errors follow");
  }

  @Test
  void parsingEndsAfterAFloodOfErrors() {
    String text =
        "spec Early endspec spec T " + "axiom ) ".repeat(200) + "endspec spec Late endspec";
    MltReader.Result result = MltReader.parse("t.mlt", text);

    assertThat(result.errors()).hasSize(ErrorLog.KEPT + 1);
    assertThat(Specs.theoryNames(result)).containsExactly("Early");
  }
}
