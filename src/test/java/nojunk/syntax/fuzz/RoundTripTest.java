package nojunk.syntax.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final int MUTANTS = Integer.getInteger("nojunk.mutants", 150);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"[[a]", "]a[", "e\u0301", "a\u200Bb", "\uFB01"})
  void awkwardNamesReadBack(String name) throws IOException {
    String script = "(declare-const |%s| Bool) (assert (! |%<s| :named |%<s x|))".formatted(name);
    Path file = Files.writeString(folder.resolve("t.smt2"), script);
    assertThat(Promises.check(Language.SMT2, file, false)).isTrue();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void randomTheoriesReadBackFromTheirPrinters(Language language) throws IOException {
    List<String> samples = language.samples();
    Random random = new Random(7);
    Path file = folder.resolve("t" + language.extension());
    int theories = 0;
    for (int i = 0; i < MUTANTS; i++) {
      // The first samples have the most constructs.
      String text =
          Mutants.of(samples.get(random.nextInt(i % 2 == 0 ? 2 : samples.size())), random);
      Files.writeString(file, text);
      try {
        theories += Promises.check(language, file, random.nextBoolean()) ? 1 : 0;
      } catch (RuntimeException | AssertionError broken) {
        throw new AssertionError(text, broken);
      }
    }
    assertThat(theories).isGreaterThan(MUTANTS / 10);
  }
}
