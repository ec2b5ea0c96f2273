package nojunk.syntax.kore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.syntax.TheoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files written by K and for its parsers, which lie beside the project. */
class SharedFilesTest {
  private static List<Path> files(String folder) throws IOException {
    Path path = Path.of("../shared/kore", folder);
    assumeTrue(Files.isDirectory(path), path + " is absent");
    try (Stream<Path> files = Files.list(path)) {
      return files.sorted().toList();
    }
  }

  private static boolean parses(Path file) {
    return KoreReader.read(file.toString(), file, KoreReader.Options.LITERAL).errors().stream()
        .noneMatch(error -> error.message().startsWith("syntax error: "));
  }

  @Test
  void acceptsAndRefusesWhatOtherParsersDo() throws IOException {
    assertThat(files("syntax/pass")).isNotEmpty().allMatch(SharedFilesTest::parses);
    assertThat(files("syntax/fail")).isNotEmpty().noneMatch(SharedFilesTest::parses);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsEveryDefinition(boolean literal) throws IOException {
    for (Path file : files("definitions")) {
      TheoryFile result =
          KoreReader.read(file.toString(), file, new KoreReader.Options(literal, false));
      assertThat(result.errors()).isEmpty();
      List<Axiom> axioms = result.theory().orElseThrow().axioms();
      assertThat(axioms.stream().map(Axiom::name).distinct().count()).isEqualTo(axioms.size());
      assertThat(result.theory().orElseThrow().definition().orElseThrow().axioms())
          .as("%s", file)
          .noneMatch(it -> it.kind() == Kind.OTHER);
    }
  }
}
