package nojunk.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each process has its own identity hashes and its own order of {@code Set.of}. */
@Timeout(300)
@EnabledOnOs(OS.LINUX)
class RepeatabilityTest {
  @Test
  void separateProcessesGiveTheSameVerdictsAndCores(@TempDir Path home) throws Exception {
    String check =
        Stream.of(
                "examples/lists.mlt",
                "examples/errata/list-no-confusion.mlt",
                "examples/kore/overlap.kore",
                "examples/smtlib/reverse.smt2",
                "src/test/resources/cases/definitions/append.mlt",
                "src/test/resources/cases/faults/overload-confusion.smt2")
            .map(file -> "'" + Path.of(file).toAbsolutePath() + "'")
            .collect(joining(" ", "$NOJUNK check --no-cache --timeout 100 --format json ", " "));
    List<String> first = answers(Launch.run(home, check + "--jobs 1"));
    assertThat(String.join("\n", first))
        .contains("\"consistent\"", "\"inconsistent\"", "\"proved\"", "\"refuted\"", "No Junk")
        .doesNotContain("\"unknown\"");
    assertThat(answers(Launch.run(home, check + "--jobs 2"))).isEqualTo(first);
  }

  private static List<String> answers(Run run) throws Exception {
    assertThat(run.code()).as(run.err()).isOne();
    List<String> answers = new ArrayList<>();
    for (JsonNode question : run.json().findParents("verdict")) {
      answers.add(question.path("name") + " " + question.get("verdict") + question.path("core"));
    }
    return answers;
  }
}
