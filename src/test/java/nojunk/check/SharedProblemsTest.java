package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.check.Decider.Search;
import nojunk.logic.Theory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Public benchmarks with their authors' answers, where a folder of them lies beside the checkout.
 */
class SharedProblemsTest {
  private static final Path FOLDER = Path.of("../shared/smtlib");

  /**
   * The first rounds only. Their budget is in steps, so the counts do not depend on the machine.
   */
  @ParameterizedTest
  @CsvSource({"tip/isaplanner, 38", "tip/prod, 23", "tip/false, 15", "cvc5, 30"})
  void noAnswerIsWrongAndEnoughAreGiven(String set, int least) throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), FOLDER + " is absent");
    int decided = 0;
    for (String line : Files.readAllLines(FOLDER.resolve("manifest.tsv"))) {
      List<String> columns = Splitter.on('\t').splitToList(line);
      if (columns.get(0).startsWith(set + "/")) {
        Optional<Outcome> outcome = decide(FOLDER.resolve(columns.get(0)));
        if (outcome.isPresent()) {
          assertThat(outcome.get() instanceof Outcome.Entailed)
              .as(columns.get(0))
              .isEqualTo(Set.of("true", "unsat").contains(columns.get(1)));
          decided++;
        }
      }
    }
    assertThat(decided).isGreaterThanOrEqualTo(least);
  }

  private static Optional<Outcome> decide(Path file) {
    Theory theory = Iterables.getOnlyElement(SpecFile.read(file).specs()).theory();
    Question question =
        theory.claims().isEmpty()
            ? Question.consistency(theory.axioms())
            : Question.entailment(theory.axioms(), theory.claims().get(0).pattern());
    return Checks.overData(question, Tasks.of(theory), Search.BOTH, 1);
  }
}
