package nojunk.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.syntax.mlt.MltReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
  /** Element 3 is the step function of the graph 0 to 1, 1 to nothing, and 2 to 1 and itself. */
  private static final FiniteModel GRAPH =
      new FiniteModel(
          4,
          ImmutableMap.of(
              new Symbol("start"), ImmutableSet.of(0), new Symbol("step"), ImmutableSet.of(3)),
          ImmutableTable.<Integer, Integer, ImmutableSet<Integer>>builder()
              .put(3, 0, ImmutableSet.of(1))
              .put(3, 2, ImmutableSet.of(1, 2))
              .build());

  private static Pattern read(String pattern) {
    return MltReader.parse(
            "t.mlt", "spec T symbols start, step vars x setvars P claim " + pattern + " endspec")
        .theories()
        .get(0)
        .claims()
        .get(0)
        .pattern();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          step top; [1, 2]
          step bottom; []
          top start; [1]
          not start; [1, 2, 3]
          start <-> step; [1, 2]
          step top -> start; [0, 3]
          ceil start; [0, 1, 2, 3]
          floor start; []
          start = step; []
          step start subset step top; [0, 1, 2, 3]
          exists y. y /\\ y in step y; [2]
          forall y. ceil (step y) -> step y; [1]
          mu X. start \\/ step X; [0, 1]
          nu X. start \\/ step X; [0, 1, 2]
          nu X. mu Y. step X /\\ not start \\/ step Y; [1, 2]
          """)
  void computesTheMatchedElements(String pattern, String elements) {
    assertThat(new Evaluator(GRAPH).value(read(pattern))).hasToString(elements);
  }

  @Test
  void triesEveryValuation() {
    assertThat(new Evaluator(GRAPH).holds(read("step P subset step top"))).isTrue();
    assertThat(new Evaluator(GRAPH).holds(read("ceil P"))).isFalse();
    assertThat(new Evaluator(GRAPH).holds(read("ceil x"))).isTrue();
    assertThat(new Evaluator(GRAPH).holds(read("not (x in step x)"))).isFalse();
  }

  @Test
  void stopsWhenItsStepsAreUsedUp() {
    assertThatThrownBy(() -> new Evaluator(GRAPH, 10).holds(read("P \\/ not P")))
        .isInstanceOf(Evaluator.Exhausted.class);
  }

  @Property(seed = "1", tries = 500)
  void anAxiomHoldsJustIfItsRulesDo(@ForAll long seed) {
    RandomLogic random = new RandomLogic(seed);
    Evaluator evaluator = new Evaluator(random.model());
    Pattern axiom = random.statement();
    assertThat(
            Rule.of(axiom).stream()
                .allMatch(
                    r ->
                        evaluator.holds(
                            new Pattern.Implies(Patterns.and(r.guards()), r.conclusion()))))
        .isEqualTo(evaluator.holds(axiom));
  }

  @Property(seed = "2", tries = 500)
  void substitutionCapturesNothing(@ForAll long seed) {
    RandomLogic random = new RandomLogic(seed);
    ElementVar x = new ElementVar("x");
    SetVar set = new SetVar("X");
    Pattern body = random.pattern(4, List.of(x, set));
    Pattern value = random.pattern(2, List.of(x, new ElementVar("y"), new SetVar("Y")));
    Pattern same = new Pattern.Equals(body, Variables.substitute(body, set, value));
    assertThat(
            new Evaluator(random.model())
                .holds(new Pattern.Implies(new Pattern.Equals(set, value), same)))
        .isTrue();
  }
}
