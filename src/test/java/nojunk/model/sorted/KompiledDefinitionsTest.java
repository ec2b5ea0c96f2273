package nojunk.model.sorted;

import static nojunk.model.sorted.Kore.ORACLE;
import static nojunk.model.sorted.Kore.failing;
import static nojunk.model.sorted.Kore.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import nojunk.logic.sorted.Definition;
import nojunk.syntax.kore.KoreReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real output of K, where it lies beside the project. */
class KompiledDefinitionsTest {
  private static final Path FOLDER = Path.of("..", "shared", "kore", "definitions");

  private static Definition shared(String name) {
    assumeTrue(Files.isDirectory(FOLDER), FOLDER + " is absent");
    return KoreReader.read(
            name, FOLDER.resolve(name + ".kore"), new KoreReader.Options(false, false))
        .theory()
        .orElseThrow()
        .definition()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hand-bool",
        "hand-list",
        "hand-nat",
        "hb-empty",
        "hb-subsorts",
        "ll-imp5-rw-literal",
        "ll-peano",
        "pg-nat"
      })
  void theWholeDefinitionHolds(String name) {
    assertThat(failing(shared(name))).isEmpty();
  }

  @Test
  void negativeNumbersHaveNoUnsignedBytes() {
    assertThat(MissingCases.find(shared("hb-wasm-wrc20"), ORACLE))
        .extracting(it -> text(it.call()))
        .singleElement()
        .asString()
        .matches("Int2Bytes.*\\(-\\d+, _, unsignedBytes.*");
  }
}
