package nojunk.syntax.fuzz;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Runs Jazzer in a process of its own, so that no other test is instrumented. By default that is a
 * fixed number of inputs from a fixed seed.
 */
class FuzzTest {
  private static final int RUNS = 400;
  private static final int SAMPLES = 2;
  private static final int SECONDS = Integer.getInteger("nojunk.fuzz.seconds", 0);
  private static final List<String> LANGUAGES =
      List.of(
          System.getProperty("nojunk.fuzz.languages", "mlt,kore,smt2")
              .toUpperCase(Locale.ROOT)
              .split(","));

  /** Keeps the log, and any input that breaks a promise, until the next run. */
  private static final Path FOLDER = Path.of("target", "fuzz").toAbsolutePath();

  @Test
  void noInputBreaksAReader() throws IOException, InterruptedException {
    prepare();
    Path log = FOLDER.resolve("log");
    Process jazzer =
        new ProcessBuilder(command())
            .directory(FOLDER.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      int code = jazzer.waitFor();
      String said = Files.readString(log, StandardCharsets.ISO_8859_1);
      assertThat(code).as("%s", said).isZero();
      assertThat(said).contains("Instrumented nojunk.syntax.").containsPattern("Done \\d+ runs");
    } finally {
      jazzer.destroyForcibly();
    }
  }

  /** Writes the first inputs, and a dictionary of their words. */
  private static void prepare() throws IOException {
    if (Files.exists(FOLDER)) {
      MoreFiles.deleteRecursively(FOLDER, RecursiveDeleteOption.ALLOW_INSECURE);
    }
    Path corpus = Files.createDirectories(FOLDER.resolve("corpus"));
    TreeSet<String> words = new TreeSet<>();
    for (int i = 0; i < LANGUAGES.size(); i++) {
      List<String> samples = Language.valueOf(LANGUAGES.get(i)).samples();
      for (int j = 0; j < (SECONDS > 0 ? samples.size() : SAMPLES); j++) {
        String input = (char) (2 * i + j % 2) + samples.get(j);
        Files.writeString(corpus.resolve(i + "-" + j), input);
        words.addAll(Mutants.words(samples.get(j)));
      }
    }
    Files.write(
        FOLDER.resolve("words"),
        words.stream().filter(it -> it.length() < 20).map(FuzzTest::quoted).toList());
  }

  private static String quoted(String word) {
    StringBuilder text = new StringBuilder("\"");
    for (byte part : word.getBytes(StandardCharsets.UTF_8)) {
      text.append(String.format("\\x%02x", part));
    }
    return text + "\"";
  }

  private static List<String> command() {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> new File(entry).getAbsolutePath())
            .collect(joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-cp",
                classPath,
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + ReaderFuzzer.class.getName(),
                "--target_args=" + String.join(" ", LANGUAGES),
                "--instrumentation_includes=nojunk.syntax.**",
                "--instrumentation_excludes=nojunk.syntax.fuzz.**",
                "--custom_hook_includes=nojunk.syntax.**",
                "--custom_hook_excludes=nojunk.syntax.fuzz.**",
                "-dict=words",
                "-max_len=4096",
                "-timeout=60",
                "-reload=0",
                "corpus"));
    command.addAll(
        SECONDS > 0 ? List.of("-max_total_time=" + SECONDS) : List.of("-seed=1", "-runs=" + RUNS));
    return command;
  }
}
