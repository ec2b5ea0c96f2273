package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import nojunk.logic.Theory;

/** The generator is not trusted: its theories go through the checker. */
class GeneratedTheoriesTest {
  private static final Options BRIEF = Checks.Z3.withTimeout(Duration.ofSeconds(10));

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(seed = "21", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theTheoryOfARandomFunctorIsConsistent(@ForAll("seeds") long seed) {
    String declarations = new RandomTypes(seed).fixpoint();
    for (TypeForm form : TypeForm.values()) {
      Theory theory = Checks.theory(declarations, form);
      Outcome outcome = Checks.decider(theory, BRIEF).decide(Question.consistency(theory.axioms()));
      assertThat(outcome)
          .as("%s as %s", declarations, form)
          .isNotInstanceOf(Outcome.Entailed.class);
      Statistics.label("consistent").collect(outcome instanceof Outcome.Satisfied);
    }
    Statistics.label("consistent").coverage(c -> c.check(true).percentage(share -> share >= 95));
  }

  @Property(seed = "22", tries = 60, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theTwoFormsNeverDisagree(@ForAll("seeds") long seed) {
    RandomTypes random = new RandomTypes(seed);
    String declarations = random.algebraic() + random.claim();
    List<String> verdicts =
        List.of(TypeForm.values()).stream()
            .map(form -> Checks.theory(declarations, form))
            .map(
                t ->
                    Checks.decider(t, BRIEF)
                        .decide(Question.entailment(t.axioms(), t.claims().get(0).pattern())))
            .map(outcome -> outcome.getClass().getSimpleName())
            .distinct()
            .toList();
    assertThat(verdicts.containsAll(List.of("Entailed", "Satisfied"))).as(declarations).isFalse();
    Statistics.label("both forms").collect(verdicts.contains("Open") ? "Open" : verdicts.get(0));
    Statistics.label("both forms")
        .coverage(
            coverage -> {
              coverage.check("Entailed").percentage(share -> share >= 15);
              coverage.check("Satisfied").percentage(share -> share >= 15);
              coverage.check("Open").percentage(share -> share <= 10);
            });
  }
}
