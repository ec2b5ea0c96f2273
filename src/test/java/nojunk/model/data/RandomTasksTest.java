package nojunk.model.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import nojunk.check.Checks;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Domains;
import nojunk.model.Attempt;
import nojunk.model.Oracle;
import nojunk.model.data.Examiner.Grade;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.solver.Answer;
import nojunk.syntax.smtlib.SmtLibReader;
import org.junit.jupiter.api.Test;

/** Compares with Z3, which reads the same text with its own datatypes. */
class RandomTasksTest {
  private static final int COUNT = Integer.getInteger("nojunk.tasks", 100);
  private static final Oracle Z3 = Checks.oracle(50_000, Duration.ofSeconds(20));

  /** The structure that has two elements, and whose functions all give the smallest value. */
  private static final String SMALLEST =
      """
      (declare-fun other () E)
      (assert (and (distinct a other) (forall ((x E)) (or (= x a) (= x other)))))
      (assert (and (= b a) (= k z) (= l n) (= (p z) z) (= (t n) n) (= (h n) a)))
      (assert (forall ((x E)) (= (f x) a)))
      (assert (forall ((x N)) (and (= (g x) n) (not (P x)))))
      (assert (forall ((x L)) (not (Q x))))
      """;

  private static Answer ask(String text) {
    return Z3.ask(Script.of(List.of(new Command.Verbatim(text))), List.of());
  }

  @Test
  void findsNoModelWhereThereIsNoneAndMostWhereThereIsOne() {
    int impossible = 0;
    int possible = 0;
    int found = 0;
    for (int seed = 0; seed < COUNT; seed++) {
      RandomScripts random = new RandomScripts(seed);
      StringBuilder text = new StringBuilder(RandomScripts.DECLARATIONS);
      for (int i = 0; i < 3; i++) {
        text.append("(assert ").append(random.formula(1 + i)).append(")\n");
      }
      StandardSearch search = new StandardSearch(Tasks.of(text.toString()), lemma -> false);
      search.search(0, () -> false, Z3);
      Attempt attempt = search.search(1, () -> false, Z3);
      Answer answer = ask(text.toString());
      if (answer instanceof Answer.Unsat) {
        impossible++;
        assertThat(attempt).as(text.toString()).isInstanceOf(Attempt.Missed.class);
      } else if (answer instanceof Answer.Sat) {
        possible++;
        found += attempt instanceof Attempt.Found ? 1 : 0;
      }
    }
    assertThat(impossible).isGreaterThan(COUNT / 10);
    assertThat(found).isGreaterThan(possible * 9 / 10);
  }

  @Test
  void gradesAFormulaAsTheSolverDoesInOneStructure() {
    int graded = 0;
    for (int seed = 0; seed < 2 * COUNT; seed++) {
      String formula = new RandomScripts(seed).formula(2 + seed % 4);
      Grade grade = grade(RandomScripts.DECLARATIONS + "(assert " + formula + ")");
      if (grade != Grade.OPEN) {
        graded++;
        String claimed = grade == Grade.MET ? formula : "(not " + formula + ")";
        assertThat(ask(RandomScripts.DECLARATIONS + SMALLEST + "(assert " + claimed + ")"))
            .as(claimed)
            .isNotInstanceOf(Answer.Unsat.class);
      }
    }
    assertThat(graded).isGreaterThan(2 * COUNT * 9 / 10);
  }

  private static Grade grade(String text) {
    var program = SmtLibReader.parse("t.smt2", text).program().orElseThrow();
    Task task = new Task(program.signature(), ImmutableMap.of(), program.sentences(), Expr.FALSE);
    Structure structure =
        new Structure(
            new Domains(task.signature(), sort -> 2),
            ImmutableListMultimap.of(),
            ImmutableMap.of());
    return new Examiner(task, Demands.of(task), lemma -> false)
        .examine(
            new Candidate(structure, ImmutableMap.of(), ImmutableListMultimap.of()),
            50_000,
            () -> false)
        .grade();
  }
}
