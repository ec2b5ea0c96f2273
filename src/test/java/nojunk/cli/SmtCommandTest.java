package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmtCommandTest {
  private static final Path KEPT = Path.of("smt/examples");

  @TempDir Path folder;

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (Path file : list(folder)) {
      contents.put(file.getFileName().toString(), Files.readString(file));
    }
    return contents;
  }

  @Test
  void theKeptScriptsAreCurrent() throws IOException {
    for (Path example : list(Path.of("examples"))) {
      assertThat(Run.of("smt", example, "--depth", 1, "--out", folder).code()).isZero();
    }
    assertThat(contents(KEPT).equals(contents(folder)))
        .as("smt/examples is current; smt/update renews it")
        .isTrue();
  }

  @Test
  void principlesGetScriptsOnlyIfAskedFor() throws IOException {
    Path file = Files.writeString(folder.resolve("n.mlt"), "spec N data N = z | s(N) endspec");
    Path out = folder.resolve("out");
    assertThat(Run.of("smt", file, "--out", out).out()).doesNotContain("induction");
    assertThat(Run.of("smt", file, "--principles", "--out", out).out()).contains("induction");
  }

  @ParameterizedTest
  @ValueSource(strings = {"z3 -smt2 rlimit=100000", "cvc5 --rlimit-per=20000"})
  void outsideSolversRunTheScriptsUnchanged(String solver) throws Exception {
    Path hostile =
        Files.writeString(
            folder.resolve("names.mlt"),
            """
            spec Names symbols mem, single, ℕ, ite, true, x', 1st
              axiom [|) (assert false) "; \\] mem single = ite (true x')
              claim [Ünï/../code] ℕ subset (ℕ \\/ 1st)
              claim [unï code] ceil ℕ
            endspec
            """);
    Path scripts = folder.resolve("scripts");
    for (Object theory :
        List.of(hostile, "examples/lists.mlt", "examples/errata/list-no-confusion.mlt")) {
      assertThat(Run.of("smt", theory, "--out", scripts).code()).isZero();
    }
    Map<String, String> answers = new TreeMap<>();
    for (Path script : list(scripts)) {
      assertThat(script).content(UTF_8).contains("; unsat: ", "; sat or unknown: nothing");
      answers.put(script.getFileName().toString(), run(solver, script));
    }
    assertThat(answers.values()).hasSize(16).allMatch(List.of("sat", "unsat", "unknown")::contains);
    assertThat(answers).containsEntry("Names.claim-uni-code.sorted.smt2", "unsat");
    assertThat(answers).containsEntry("Lists.claim-cases.sorted.smt2", "unsat");
    answers.forEach(
        (name, answer) -> {
          if (name.matches("(Lists|Names)\\.(consistency|claim-only-nil|claim-uni-code-2)\\..*")) {
            assertThat(answer).as(name).isNotEqualTo("unsat");
          }
        });
  }

  private String run(String solver, Path script) throws Exception {
    List<String> command = new ArrayList<>(List.of(solver.split(" ")));
    command.add(script.toString());
    Path output = folder.resolve("output");
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
    } catch (IOException absent) {
      if (System.getenv("CI") != null) {
        throw absent;
      }
      return abort(command.get(0) + " is not installed");
    }
    if (!process.waitFor(20, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return Files.readString(output).isBlank() ? "unknown" : Files.readString(output);
    }
    return Files.readString(output).strip();
  }

  @Test
  void aFileWithErrorsIsRefused() throws IOException {
    Run run = Run.of("smt", "examples/errata/sorted-fixpoint.mlt", "--out", folder);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("positive");
    assertThat(list(folder)).isEmpty();
  }
}
