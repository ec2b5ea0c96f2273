package nojunk.prove;

import static org.assertj.core.api.Assertions.assertThat;

import nojunk.logic.data.Task;
import nojunk.model.data.Tasks;
import org.junit.jupiter.api.Test;

class RelevanceTest {
  private static final int UNRELATED = 30;

  /** Laws that have nothing to do with the goal, and then a chain from a fact to the goal. */
  private static final Task TASK =
      Tasks.of(
          "(declare-sort U 0) (declare-const c U)"
              + chain("far", UNRELATED)
              + chain("near", 3)
              + "(assert (near0 c)) (prove (near3 c))");

  private static String chain(String name, int links) {
    StringBuilder text = new StringBuilder("(declare-fun %s0 (U) Bool)".formatted(name));
    for (int i = 1; i <= links; i++) {
      text.append(
          "(declare-fun %1$s%3$d (U) Bool) (assert (forall ((x U)) (=> (%1$s%2$d x) (%1$s%3$d x))))"
              .formatted(name, i - 1, i));
    }
    return text.toString();
  }

  @Test
  void onlyAxiomsAreLeftOutAndNothingIsAdded() {
    for (int count : new int[] {0, 8, 100}) {
      Task narrowed = Relevance.narrowed(TASK, count);
      assertThat(narrowed.axioms()).isSubsetOf(TASK.axioms()).doesNotHaveDuplicates();
      assertThat(narrowed.axioms()).hasSize(Math.min(1 + count, TASK.axioms().size()));
      assertThat(narrowed)
          .isEqualTo(
              new Task(TASK.signature(), TASK.definitions(), narrowed.axioms(), TASK.goal()));
    }
  }

  @Test
  void theFactsAndTheLawsThatLeadToTheGoalAreKept() {
    assertThat(Relevance.narrowed(TASK, 8).axioms())
        .containsAll(TASK.axioms().subList(UNRELATED, TASK.axioms().size()));
  }
}
