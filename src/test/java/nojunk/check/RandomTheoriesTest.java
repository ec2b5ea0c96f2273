package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import nojunk.check.Comparison.Relation;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern;
import nojunk.logic.RandomLogic;
import nojunk.logic.Theory;
import nojunk.model.Attempt;
import nojunk.model.Designs;
import nojunk.model.Passed;
import nojunk.model.Plan;
import nojunk.model.Problem;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.solver.Query;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.translate.Translation;
import nojunk.translate.Translator;

/** The finite evaluator as the oracle, on random theories that hold in a random model. */
class RandomTheoriesTest {
  private static final Options QUICK = Checks.Z3.withTimeout(Duration.ofSeconds(3));

  @Property(seed = "11", tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noVerdictContradictsTheModelAndNearlyAllAreReached(@ForAll("seeds") long seed) {
    RandomLogic random = new RandomLogic(seed);
    FiniteModel model = random.model();
    Theory theory = random.theory(model);
    List<Question> questions = new ArrayList<>(List.of(Question.consistency(theory.axioms())));
    theory
        .claims()
        .forEach(claim -> questions.add(Question.entailment(theory.axioms(), claim.pattern())));
    for (Question question : questions) {
      Outcome outcome = Checks.decider(theory, QUICK).decide(question);
      Statistics.label("questions").collect(outcome.getClass().getSimpleName());
      if (outcome instanceof Outcome.Entailed proof) {
        assertThat(holds(question.claim(), model)).as(text(question)).isTrue();
        Outcome again =
            Checks.decider(theory, QUICK).decide(question.over(proof.axioms().asList()));
        assertThat(again).as(text(question)).isNotInstanceOf(Outcome.Satisfied.class);
      } else if (outcome instanceof Outcome.Satisfied found && found.model().finite().isPresent()) {
        FiniteModel other = found.model().finite().get();
        assertThat(theory.axioms()).allMatch(axiom -> new Evaluator(other).holds(axiom.pattern()));
        assertThat(holds(question.claim(), other)).as(text(question)).isFalse();
      }
      if (outcome instanceof Outcome.Satisfied found) {
        assertThat(Presentation.model(found.model(), List.of()).summary()).contains("model");
      }
    }
    Statistics.label("questions")
        .coverage(
            coverage -> {
              coverage.check("Open").percentage(share -> share <= 5);
              coverage.check("Entailed").percentage(share -> share >= 20);
              coverage.check("Satisfied").percentage(share -> share >= 20);
            });
  }

  /** The schedule would find the model first, so each translation is asked by itself. */
  @Property(seed = "12", tries = 40, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noTranslationProvesWhatTheModelRefutes(@ForAll("seeds") long seed) {
    RandomLogic random = new RandomLogic(seed);
    FiniteModel model = random.model();
    Theory theory = random.theory(model);
    Pattern claim = random.statement();
    while (new Evaluator(model).holds(claim)) {
      claim = random.statement();
    }
    for (Step step : Schedule.steps(theory, QUICK)) {
      if (step instanceof Step.Proof proof) {
        Translation translation =
            Translator.translate(theory.axioms(), Optional.of(claim), proof.strategy());
        Query query =
            new Query(
                Engine.Z3,
                translation.script(),
                proof.options(),
                ImmutableList.of(),
                40_000,
                Duration.ofSeconds(1));
        assertThat(Checks.SOLVER.solve(query))
            .as("%s on %s", proof, text(Question.entailment(theory.axioms(), claim)))
            .isNotInstanceOf(Answer.Unsat.class);
      }
    }
  }

  /** Term models are infinite, so here the prover is the judge. */
  @Property(seed = "13", tries = 150, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noTermModelRefutesWhatIsProved(@ForAll("seeds") long seed) {
    RandomLogic random = new RandomLogic(seed);
    Theory theory = random.theory(random.model());
    List<Axiom> axioms = theory.axioms().subList(0, 3);
    for (Claim claim : theory.claims()) {
      Attempt attempt =
          new Designs(Problem.of(axioms, List.of(), theory.symbols()).refuting(claim.pattern()))
              .search(Plan.USUAL, 2, Checks.oracle(50_000, Duration.ofSeconds(1)), new Passed());
      Statistics.label("term models").collect(attempt instanceof Attempt.Found);
      if (attempt instanceof Attempt.Found found) {
        Question question = Question.entailment(axioms, claim.pattern());
        Decider decider = Checks.decider(theory, QUICK);
        assertThat(decider.decide(question, Decider.Search.PROOFS, 0, decider.deadline()))
            .as(text(question))
            .isInstanceOf(Outcome.Open.class);
        assertThat(Presentation.model(found, List.of()).evidence()).isEqualTo("term-model");
      }
    }
    Statistics.label("term models").coverage(c -> c.check(true).percentage(share -> share >= 10));
  }

  /** A model of one version that breaks the other shows that the first does not entail it. */
  @Property(seed = "14", tries = 25, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noRelationContradictsAModelOfEitherVersion(@ForAll("seeds") long seed) {
    RandomLogic random = new RandomLogic(seed);
    FiniteModel oldModel = random.model();
    FiniteModel newModel = random.model();
    Theory old = withoutClaims(random.theory(oldModel));
    Theory now = withoutClaims(random.theory(newModel));
    Options options = QUICK.withTimeout(Duration.ofSeconds(1));
    Relation relation =
        SpecDiff.compare(
                Optional.of(new Spec(old)),
                Optional.of(new Spec(now)),
                spec -> SpecCheck.check(spec.theory(), options, Checks.SOLVER),
                options,
                Checks.SOLVER)
            .relation();
    boolean loses = old.axioms().stream().anyMatch(a -> !holds(Optional.of(a.pattern()), newModel));
    boolean gains = now.axioms().stream().anyMatch(a -> !holds(Optional.of(a.pattern()), oldModel));
    assertThat(loses && Set.of(Relation.EQUIVALENT, Relation.STRONGER).contains(relation))
        .isFalse();
    assertThat(gains && Set.of(Relation.EQUIVALENT, Relation.WEAKER).contains(relation)).isFalse();
    Statistics.label("judged").collect((loses || gains) && relation != Relation.UNKNOWN);
    Statistics.label("judged").coverage(c -> c.check(true).percentage(share -> share >= 50));
  }

  private static Theory withoutClaims(Theory theory) {
    return new Theory(
        theory.name(),
        theory.origin(),
        theory.symbols(),
        theory.axioms(),
        ImmutableList.of(),
        ImmutableList.of(),
        ImmutableList.of());
  }

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  private static boolean holds(Optional<Pattern> claim, FiniteModel model) {
    return claim.isPresent() && new Evaluator(model).holds(claim.get());
  }

  private static String text(Question question) {
    return question.axioms().stream()
            .map(a -> "axiom " + MltPrinter.print(a.pattern()) + "\n")
            .collect(Collectors.joining())
        + question.claim().map(claim -> "claim " + MltPrinter.print(claim)).orElse("");
  }
}
