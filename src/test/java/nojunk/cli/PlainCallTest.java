package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The calls that {@code check} reads itself must mean what they mean to picocli. */
class PlainCallTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--no-cache FILE",
        "FILE --format SARIF --no-cache",
        "--format github FILE FILE",
        "--no-cache FILE @missing.mlt"
      })
  void aPlainCallGivesWhatPicocliGives(String call) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a b.mlt"), "spec T symbols a, b claim a = b endspec");
    List<String> words =
        Stream.of(call.split(" ")).map(it -> it.replace("FILE", file.toString())).toList();
    assertThat(CheckCommand.ofPlain(words)).isPresent();

    String[] arguments = Stream.concat(Stream.of("check"), words.stream()).toArray(String[]::new);
    StringWriter out = new StringWriter();
    int code =
        FullParser.run(
            new Streams(new PrintWriter(out), new PrintWriter(new StringWriter())), arguments);
    Run plain = Run.of((Object[]) arguments);
    assertThat(plain.code()).isEqualTo(code).isNotZero();
    assertThat(withoutTimes(plain.out())).isEqualTo(withoutTimes(out.toString())).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--no-cache",
        "a.mlt --format",
        "a.mlt --format pdf",
        "a.mlt --format json --format text",
        "a.mlt --no-cache --no-cache",
        "a.mlt --strict",
        "-- a.mlt",
        "a.mlt -h"
      })
  void allOtherCallsAreLeftToPicocli(String call) {
    assertThat(CheckCommand.ofPlain(List.of(call.split(" ")))).isEmpty();
  }

  private static String withoutTimes(String report) {
    return report.replaceAll("[0-9.]+ m?s\\b", "");
  }
}
