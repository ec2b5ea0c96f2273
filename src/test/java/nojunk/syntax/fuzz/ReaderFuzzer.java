package nojunk.syntax.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Jazzer's target. An input's first byte chooses a reader and its options; the rest is a file. */
public final class ReaderFuzzer {
  private static Language[] languages = Language.values();

  private ReaderFuzzer() {}

  /** The arguments name the languages to fuzz. */
  public static void fuzzerInitialize(String[] arguments) {
    languages = Arrays.stream(arguments).map(Language::valueOf).toArray(Language[]::new);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length > 0) {
      int choice = Byte.toUnsignedInt(input[0]);
      Language language = languages[choice / 2 % languages.length];
      Path file = Path.of("input" + language.extension());
      Files.write(file, Arrays.copyOfRange(input, 1, input.length));
      Promises.check(language, file, choice % 2 == 1);
    }
  }
}
