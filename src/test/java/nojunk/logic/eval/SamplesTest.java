package nojunk.logic.eval;

import static nojunk.model.data.Tasks.NUMBERS;
import static nojunk.model.data.Tasks.STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Task;
import nojunk.model.data.Tasks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
  private static Task task(String formula) {
    return Tasks.of(
        NUMBERS
            + STREAMS
            + """
            (declare-fun f (L) Nat)
            (define-fun-rec exp ((n Nat)) Nat
              (ite ((_ is zero) n) (succ zero) (plus (exp (pred n)) (exp (pred n)))))
            (prove (forall ((m Nat) (n Nat) (x L) (y L) (s S)) %s))
            """
                .formatted(formula));
  }

  private static Expr body(Task task) {
    return task.goal().parts().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | (= (plus m n) (plus n m))
          false | (= (app x y) (app y x))
          true  | (= (f (app x nil)) (f x))
          false | (= (f x) (f y))
          true  | (= (head (app x nil)) (head x))
          true  | (= (flip (flip s)) (more (first s) (rest s)))
          false | (= (rest s) s)
          """)
  void tellsEqualTermsFromOthers(boolean equal, String equation) {
    Task task = task(equation);
    Expr body = body(task);
    Object[] left = new Samples(task, 40).values(body.parts().get(0));
    Object[] right = new Samples(task, 40).values(body.parts().get(1));
    assertThat(left).hasSize(40).doesNotContainNull();
    assertThat(Arrays.equals(left, right)).isEqualTo(equal);
    assertThat(new Samples(task, 40).refutes(body)).isEqualTo(!equal);
  }

  @Test
  void aValueThatTakesTooLongIsMissingAndRefutesNothing() {
    Task task = task("(= (exp (exp (exp n))) (exp (exp (exp (plus n zero)))))");
    Samples samples = new Samples(task, 40);
    Object[] values = samples.values(body(task).parts().get(0));
    assertThat(values).containsNull();
    assertThat(values[0]).isNotNull();
    assertThat(samples.refutes(body(task))).isFalse();
  }

  @Test
  void meetsAPremiseThatNoSampleMeets() {
    Task task = task("(=> (= x (cons (plus m m) (cons m y))) (le m (succ (succ (succ zero)))))");
    assertThat(new Samples(task, 40).refutes(body(task))).isTrue();
  }
}
