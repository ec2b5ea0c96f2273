package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.check.SliceJudge.Effort;
import nojunk.check.SliceJudge.Refutation;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Sentence;
import nojunk.translate.sorted.AxiomIndex;
import nojunk.translate.sorted.Instance;
import nojunk.translate.sorted.Law;
import nojunk.translate.sorted.Slice;
import org.junit.jupiter.api.Test;

/** A plain evaluator as the oracle, on many-sorted theories that hold in a random finite model. */
class SliceSoundnessTest {
  private static final int THEORIES = Integer.getInteger("nojunk.theories", 60);

  private static List<Refutation> search(Definition definition) {
    AxiomIndex index = new AxiomIndex(definition.axioms(), List.of());
    SliceJudge judge = new SliceJudge(Checks.SOLVER, Checks.Z3);
    return new ConflictSearch(
            index, definition, judge, false, Deadline.after(Duration.ofMillis(500)))
        .run();
  }

  /** Denies the claim against all the axioms at once, which no slice goes beyond. */
  private static Optional<Refutation> prove(Definition definition, Sentence claim) {
    AxiomIndex index = new AxiomIndex(definition.axioms(), List.of());
    Slice slice = new Slice(index).denying(new Instance(Law.of(claim), ImmutableMap.of()));
    return new SliceJudge(Checks.SOLVER, Checks.Z3)
        .refute(
            slice.withAll(index.laws()).closed(),
            Effort.MODEL_BASED,
            Deadline.after(Duration.ofMillis(300)));
  }

  private static Sentence claim(RandomDefinitions random, boolean holds) {
    return RandomDefinitions.sentence(
        "Claim", Sentence.Kind.OTHER, new Fact.Holds(random.statement(holds)));
  }

  @Test
  void nothingIsProvedThatFailsInTheModel() {
    for (int seed = 0; seed < THEORIES; seed++) {
      RandomDefinitions random = new RandomDefinitions(seed);
      assertThat(search(random.definition())).as("seed %s", seed).isEmpty();
      assertThat(prove(random.definition(), claim(random, false))).as("seed %s", seed).isEmpty();
    }
  }

  /** The other axioms have a model, so a core without the false one would be unsound. */
  @Test
  void falseAxiomsAreOftenFoundAndTheirCoresAreRefutedAgain() {
    List<Refutation> found = new ArrayList<>();
    for (int seed = 0; seed < THEORIES; seed++) {
      RandomDefinitions random = new RandomDefinitions(seed);
      Sentence planted = claim(random, false);
      for (Refutation refutation : search(random.definition(planted))) {
        assertThat(refutation.sentences()).as("seed %s", seed).contains(planted);
        found.add(refutation);
      }
    }
    // Most axioms that fail in this one model have another.
    assertThat(found.size()).isGreaterThan(THEORIES / 4);
    // The solver may not find its way again from the bare core.
    assertThat(found.stream().filter(SliceSoundnessTest::isContradictory).count())
        .isGreaterThan(found.size() * 3L / 4);
  }

  private static boolean isContradictory(Refutation refutation) {
    ImmutableList<Sentence> core = ImmutableList.copyOf(refutation.sentences());
    Definition alone =
        new Definition(
            ImmutableList.of(), ImmutableList.of(), core, ImmutableList.of(), ImmutableList.of());
    AxiomIndex index = new AxiomIndex(core, List.of());
    Slice whole = new Slice(index).withAll(index.laws()).closed();
    return !search(alone).isEmpty()
        || new SliceJudge(Checks.SOLVER, Checks.Z3)
            .refute(whole, Effort.MODEL_BASED, Deadline.after(Duration.ofSeconds(2)))
            .isPresent();
  }
}
