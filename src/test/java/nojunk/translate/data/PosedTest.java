package nojunk.translate.data;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.List;
import nojunk.check.Checks;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Program;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.model.data.Tasks;
import nojunk.solver.Answer;
import nojunk.syntax.smtlib.SmtLibReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A posed goal may follow from the axioms that stay only if the old goal follows from all. */
class PosedTest {
  private static final String SYMBOLS =
      "(declare-sort U 0) (declare-const x U) (declare-const y U) (declare-fun p (U) Bool)";

  /** Each assertion stays an axiom, even one that could be read as a definition. */
  private static Task stated(String assertions) {
    Program program = SmtLibReader.parse("t.smt2", SYMBOLS + assertions).program().orElseThrow();
    return new Task(program.signature(), ImmutableMap.of(), program.sentences(), Expr.FALSE);
  }

  /** Whether Z3 finds that the task's axioms entail its goal. */
  private static boolean isEntailed(Task task) {
    List<Use.Whole> axioms = Lists.transform(task.axioms(), Use.Whole::new);
    Derivation plain = new Derivation(Universals.open(task.goal()), Order.Sizes.NONE, axioms);
    return Obligation.inPortions(task, plain)
        .map(it -> Checks.oracle(100_000, Duration.ofSeconds(30)).ask(it.script(), List.of()))
        .allMatch(Answer.Unsat.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (= x x))",
        "(assert (p x)) (assert (not (p y)))",
        "(assert (p x)) (assert (exists ((x U)) (not (p x))))",
        "(assert (exists ((z U)) (p z))) (assert (exists ((z U)) (not (p z))))",
        "(assert (let ((c x)) (exists ((z U)) (forall ((x U)) (= (p x) (= c x))))))"
            + " (assert (not (p y)))",
        "(assert (forall ((z U)) (p z))) (assert (p x))"
      })
  void satisfiableAxiomsPoseAGoalThatFails(String assertions) {
    Posed posed = Posed.of(stated(assertions));
    assertThat(posed.grounds()).isNotEmpty();
    assertThat(isEntailed(posed.task())).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (p x)) (assert (not (p y))) (assert (= x y))",
        "(assert (forall ((z U)) (p z))) (assert (exists ((z U)) (not (p z))))",
        "(assert (forall ((z U)) (= (p z) (= z x)))) (assert (not (p x)))",
        "(define-fun q ((z U)) Bool (= z x)) (assert (forall ((z U)) (p z))) (assert (not (p x)))"
      })
  void contradictoryAxiomsPoseAGoalThatHolds(String assertions) {
    Posed posed = Posed.of(stated(assertions));
    assertThat(posed.task().goal()).isNotEqualTo(Expr.FALSE);
    assertThat(isEntailed(posed.task())).isTrue();
  }

  @Test
  void theGroundsNameEachAxiomThatMoved() {
    Task task = stated("(assert (forall ((z U)) (p z))) (assert (not (p x)))");
    Posed posed = Posed.of(task);
    assertThat(posed.task().axioms()).containsExactly(task.axioms().get(0));
    assertThat(posed.grounds()).isEqualTo(task.axioms().get(1).grounds());
    assertThat(posed.task().goal()).hasToString("forall x : U. p x");
  }

  @Test
  void aClaimStaysAsItIs() {
    Task task = Tasks.of(SYMBOLS + "(assert (p x)) (prove (p y))");
    assertThat(Posed.of(task)).isEqualTo(new Posed(task, ImmutableSet.of()));
  }
}
