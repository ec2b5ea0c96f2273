package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static Model countermodel(String declarations) {
    return ((Entailment.Refuted) Checks.check(declarations).claims().get(0).verdict()).model();
  }

  @Test
  void aCallThatNamesAnElementIsARowThoughNoFact() {
    Model model =
        countermodel(
            "sorts T function a : T function f : T -> T"
                + " axiom inh T = (a \\/ f a) axiom f (f a) = a claim f a = a");
    assertThat(model.facts()).doesNotContain("f a = f a");
    assertThat(model.drawing().rows())
        .contains(new Drawing.Row("f", ImmutableList.of("a"), ImmutableList.of("f a")));
  }

  @Test
  void aCyclicValueLeadsBackToItsRoot() {
    Model model = countermodel("codata S = more(S) claim forall s : S. more s != s");
    assertThat(model.drawing().values().get("s"))
        .containsExactly(new Drawing.Node("more", ImmutableList.of(0)));
  }
}
