package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the command line makes of input that it cannot check. */
class BadInputTest {
  @TempDir private Path folder = Path.of("");

  static Stream<Arguments> refusals() {
    String kore = "[] module M sort S{} [] sort P{A, B} [] ";
    String alias = "alias n%d{A}() : S{} where n%<d{A}() := n%d{P{%s}}() [] ";
    String base = kore + "alias n0{A}() : S{} where n0{A}() := \\ceil{A, S{}}(\\top{A}()) [] ";
    return Stream.of(
        refusal("mlt", "", "has no spec"),
        refusal("mlt", "// later", "has no spec"),
        refusal("kore", "", "nothing to check"),
        refusal("kore", "/* later */", "nothing to check"),
        refusal("smt2", "", "nothing to check"),
        refusal("smt2", "; later\n(set-logic ALL)", "nothing to check"),
        refusal("mlt", "spec A endspec spec B imports A endspec", "every spec of the file"),
        refusal(
            "kore",
            "[] module A sort S{} [] endmodule [] module B endmodule []",
            "nothing to check: the last module, B,"),
        refusal("smt2", "(set-logic ALL) (check-sat)", "no declaration"),
        refusal("mlt", "PK\3\4\0", "binary"),
        refusal("kore", "PK\3\4\0", "binary"),
        refusal("smt2", "PK\3\4\0", "binary"),
        refusal("mlt", "spec T axiom top", "is not closed"),
        refusal("kore", kore, "the file ends"),
        refusal("smt2", "(assert (not", "cut short"),
        refusal("mlt", "include \"t.mlt\" spec T endspec", "cycle"),
        refusal("mlt", "spec A imports B endspec spec B imports A endspec", "cycle"),
        refusal(
            "kore",
            "[] module A import B [] endmodule [] module B import A [] endmodule []",
            "cycle"),
        refusal("mlt", spec("axiom " + "not ".repeat(300) + "top"), "256 levels"),
        refusal(
            "kore",
            kore
                + "axiom{} "
                + "\\not{S{}}(".repeat(2001)
                + "X:S{}"
                + ")".repeat(2001)
                + " [] endmodule []",
            "2000 levels"),
        refusal("smt2", "(assert " + "(not ".repeat(10_001), "10000 deep"),
        refusal(
            "kore",
            base + each(40, i -> alias.formatted(i + 1, i, "A, A")) + "endmodule []",
            "2000000 parts"),
        refusal(
            "kore",
            base + each(250, i -> alias.formatted(i + 1, i, "A, S{}")) + "endmodule []",
            "200 levels"),
        refusal("mlt", spec("functor F(X) = X" + " * X".repeat(256)), "256 factors"),
        refusal("mlt", spec("data D = c" + each(20_000, i -> " | c" + i)), "20000 constructors"),
        refusal("mlt", spec(each(2001, i -> " data D" + i + " = c" + i)), "2000 types"),
        refusal("mlt", spec("axiom e" + "\u0301\u0323".repeat(100_000)), "not declared"));
  }

  private static Arguments refusal(String extension, String text, String cause) {
    return argumentSet(extension + ": " + cause, extension, text, cause);
  }

  private static String spec(String body) {
    return "spec T " + body + " endspec";
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }

  private static void assertRefused(Run run, String cause) {
    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.out() + run.err())
        .contains(cause)
        .doesNotContain("\tat ")
        .hasSizeLessThan(100_000);
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void isRefusedWithItsCause(String extension, String text, String cause) throws IOException {
    assertRefused(
        Run.of("check", Files.writeString(folder.resolve("t." + extension), text)), cause);
  }

  @ParameterizedTest
  @CsvSource({"mlt, 8", "kore, 512", "smt2, 8"})
  void aFileOverTheLimitIsNotRead(String extension, int megabytes) throws IOException {
    Path file = folder.resolve("t." + extension);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((megabytes << 20) + 1);
    }
    assertRefused(Run.of("check", file), "larger than " + megabytes + " MB");
  }

  @Test
  void aFileThatExhaustsTheHeapIsRefused() throws IOException, InterruptedException {
    Path file =
        Files.writeString(folder.resolve("t.mlt"), spec("axiom" + " top".repeat(1_000_000)));
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "generate",
                file.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertRefused(new Run(process.waitFor(), said, ""), "MB of memory");
  }

  @ParameterizedTest
  @CsvSource({
    "mlt, spec A %s endspec, notation all := top",
    "mlt, spec B endspec spec A %s endspec, axiom top",
    "kore, [] module A %s endmodule [], sort S{} []",
    "smt2, %s (check-sat), (declare-sort U 0)"
  })
  void anEmptiedTheoryIsComparedButNotChecked(String extension, String frame, String content)
      throws IOException {
    Path full = write("full", extension, frame.formatted(content));
    Path empty = write("empty", extension, frame.formatted(""));

    assertThat(Run.of("check", full).code()).isEqualTo(ExitCode.PASSED);
    Run refused = Run.of("check", empty);
    assertRefused(refused, "nothing to check");
    assertThat(refused.out()).doesNotContain("consistent");
    Path scripts = folder.resolve("scripts");
    assertThat(Run.of("smt", empty, "--out", scripts).code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(scripts).doesNotExist();
    assertThat(Run.of("diff", "--format=json", full, empty).out())
        .contains("relation")
        .doesNotContain("nothing to check");
    assertThat(Run.of("diff", "--format=json", empty, full).out())
        .contains("relation")
        .doesNotContain("nothing to check");
  }

  private Path write(String version, String extension, String text) throws IOException {
    Path parent = Files.createDirectory(folder.resolve(version));
    return Files.writeString(parent.resolve("t." + extension), text);
  }

  @Test
  void anEmptyFolderIsRefused() {
    assertRefused(Run.of("check", folder), "holds no .mlt");
  }

  @Test
  void unrollingHasItsLimits() {
    assertRefused(Run.of("check", "examples/lists.mlt", "--depth=1001"), "from 0 to 1000");
    assertRefused(Run.of("unroll", "--functor=1 + X", "--depth=101"), "from 0 to 100");
  }
}
