package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nojunk.check.Comparison.Relation;
import nojunk.check.Comparison.Status;
import nojunk.solver.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final String CHAIN =
      """
      symbols a, b, c
      axiom [AB] a subset b
      axiom [BC] b subset c
      claim [AC] a subset c
      """;

  private static final Undecided WHY =
      new Undecided("Time ran out", ImmutableList.of(), ImmutableList.of());

  private static Optional<Spec> spec(String declarations) {
    return Optional.ofNullable(declarations).map(text -> new Spec(Checks.theory(text)));
  }

  private static Findings check(Spec spec) {
    return SpecCheck.check(spec.theory(), Checks.Z3, Checks.SOLVER);
  }

  private static Comparison compare(String before, String after) {
    return SpecDiff.compare(
        spec(before), spec(after), ComparisonTest::check, Checks.Z3, Checks.SOLVER);
  }

  /** As if the check of the new version had run out of time on every question. */
  private static Comparison compareUndecided(String before, String after) {
    Optional<Spec> now = spec(after);
    Function<Spec, Findings> check =
        spec -> spec == now.get() ? undecided(check(spec)) : check(spec);
    return SpecDiff.compare(spec(before), now, check, Checks.Z3, Checks.SOLVER);
  }

  private static Findings undecided(Findings found) {
    return new Findings(
        found.name(),
        found.file(),
        found.line(),
        found.axiomCount(),
        new Consistency.Unknown(WHY),
        found.claims().stream()
            .map(
                c -> new ClaimResult(c.claim(), c.expectsRefutation(), new Entailment.Unknown(WHY)))
            .collect(ImmutableList.toImmutableList()),
        found.warnings(),
        Optional.empty(),
        false,
        Duration.ZERO);
  }

  private static List<String> regressions(Comparison comparison) {
    return comparison.regressions().stream().map(r -> r.rule() + " " + r.subject()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          EQUIVALENT; axiom a = b; axiom a subset b axiom b subset a
          EQUIVALENT; axiom ceil a; axiom ceil a axiom ceil (a \\/ b)
          EQUIVALENT; axiom bottom; axiom ceil a axiom a = bottom
          EQUIVALENT; vars x axiom x in a; axiom a = top
          STRONGER; axiom a subset b; axiom a = b
          STRONGER; axiom ceil a; axiom bottom
          STRONGER; axiom ceil a; sorts S axiom ceil a
          STRONGER; axiom exists x. x in a; vars x axiom x in a
          WEAKER; axiom a = b; axiom a subset b
          WEAKER; axiom bottom; axiom ceil a
          WEAKER; setvars X axiom a X = X; vars x axiom a x = x \\/ b x
          INCOMPARABLE; axiom a subset b; axiom b subset a
          INCOMPARABLE; axiom ceil a; axiom a = bottom
          INCOMPARABLE; data T = c | d; data T = c | d | e
          """)
  void theRelationIsByEntailment(Relation relation, String before, String after) {
    assertThat(compare("symbols a, b " + before, "symbols a, b " + after).relation())
        .isEqualTo(relation);
  }

  @Test
  void layoutAndTheNamesOfVariablesAreNoChangeAndCostNoCheck() {
    Comparison comparison =
        SpecDiff.compare(
            spec("symbols f axiom forall x. f x = x\nclaim [Wrong] bottom"),
            spec("symbols f // moved\nclaim [Wrong] bottom\n\naxiom forall y.\n f y = y"),
            spec -> {
              throw new AssertionError("checked");
            },
            Checks.Z3,
            query -> {
              throw new AssertionError("asked");
            });
    assertThat(comparison.status()).isEqualTo(Status.UNCHANGED);
    assertThat(comparison.relation()).isEqualTo(Relation.EQUIVALENT);
    assertThat(comparison.regressions()).isEmpty();
  }

  @Test
  void axiomsArePairedByMeaningAndThenByLabel() {
    Comparison comparison =
        compare(
            "symbols a, b, c, d axiom [A] ceil a axiom [B] ceil b axiom [C] ceil c axiom [D] ceil d",
            "symbols a, b, c, d axiom [Z] ceil a axiom [B] b axiom [E] a axiom [D] ceil d");
    assertThat(comparison.axioms().stream().map(it -> it.kind() + " " + it.latest().name()))
        .containsExactly("RENAMED Z", "CHANGED B", "ADDED E", "REMOVED C");
    assertThat(comparison.oldAxioms().stream().map(it -> it.claim().name() + " " + it.passed()))
        .containsExactly("B true", "C false");
  }

  @Test
  void aLostClaimNamesTheAxiomItRestedOnAndPointsAtItsNewWording() {
    Comparison comparison = compare(CHAIN, CHAIN.replace("b subset c", "c subset b"));
    assertThat(regressions(comparison)).containsExactly("claim-lost AC");
    Regression lost = comparison.regressions().get(0);
    assertThat(lost.dropped()).extracting(Statement::text).containsExactly("b subset c");
    assertThat(lost.place().text()).isEqualTo("c subset b");
    assertThat(lost.countermodel()).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          inconsistent T; axiom ceil a claim ceil a; axiom ceil a axiom not a claim ceil a
          ; axiom bottom; axiom bottom axiom ceil a
          ; axiom bottom claim [C] ceil a; claim [C] ceil a
          ; claim [C] ceil a; axiom ceil b claim [C] ceil a
          ; claim [C] ceil a; claim [Renamed] ceil a
          claim-failed C; axiom ceil b; axiom ceil b claim [C] ceil a
          claim-failed C; axiom ceil b; axiom ceil b refute [C] ceil b
          claim-lost C; refute [C] ceil a; axiom a refute [C] ceil a
          claim-lost C; axiom a claim [C] ceil a; axiom a claim [C] ceil b
          ; axiom a claim [C] ceil a; axiom a
          claim-lost C; axiom a claim [C] ceil a; axiom b
          claim-lost C; axiom a claim [C] ceil a; axiom b claim [C] ceil b
          ; symbols c axiom c claim [C] ceil c; symbols d axiom d claim [C] ceil d
          empty-sort S; sorts S; sorts S axiom inh S = bottom
          empty-sort S; sorts S axiom inh S = a axiom a : Sort; sorts S axiom forall x : S. x != x
          collapsed-sort S; sorts S; sorts S axiom forall x, y : S. x = y
          collapsed-sort S; sorts S; sorts S axiom forall x, y : S. a = x /\\ a = y
          collapsed-sort S; data S = c | d; data S = c
          collapsed-sort S; sorts S axiom inh S subset a; sorts S axiom inh S = a axiom a : S
          claim-failed C; claim [C] a = b; claim [C] bottom
          claim-failed C; axiom bottom claim [C] a = a; claim [C] a = b
          collapsed-sort S; axiom ceil b; sorts S axiom forall x, y : S. a = x /\\ a = y
          ; axiom ceil b; axiom ceil b data Unit = unit
          ; sorts S axiom forall x, y : S. a = x /\\ a = y; sorts S axiom forall x, y : S. x = y
          ; sorts S axiom inh S = bottom; sorts S axiom forall x, y : S. b = x /\\ b = y
          """)
  void onlyWhatIsNewlyWrongIsARegression(String expected, String before, String after) {
    assertThat(regressions(compare("symbols a, b " + before, "symbols a, b " + after)))
        .isEqualTo(expected == null ? List.of() : List.of(expected));
  }

  @Test
  void aContradictionPointsAtTheNewAxiomWhereverItStands() {
    Comparison comparison =
        compare(
            "symbols a\naxiom [Old] ceil a", "symbols a\naxiom [New] not a\naxiom [Old] ceil a");
    assertThat(comparison.regressions().get(0).place().name()).isEqualTo("New");
  }

  @Test
  void anUnknownIsNoLossWhereTheOldResultCarriesOver() {
    String before = CHAIN + "refute [CA] c subset a";
    Comparison comparison = compareUndecided(before, before.replace("b subset c", "b -> c"));
    assertThat(comparison.relation()).isEqualTo(Relation.EQUIVALENT);
    assertThat(regressions(comparison)).isEmpty();
    assertThat(comparison.hasUnknown()).isFalse();
  }

  @Test
  void otherwiseAnUnknownIsALoss() {
    String before = CHAIN + "refute [CA] c subset a\n";
    assertThat(regressions(compareUndecided(before, before + "axiom [More] ceil a")))
        .containsExactly("consistency-lost T", "claim-lost CA");
    assertThat(regressions(compareUndecided(before, before.replace("b subset c", "top"))))
        .containsExactly("claim-lost AC");
  }

  @Test
  void aNewUnknownIsUndecidedAndNoRegression() {
    for (String before : new String[] {null, "symbols a"}) {
      Comparison comparison = compareUndecided(before, "symbols a claim [New] a = a");
      assertThat(regressions(comparison)).isEmpty();
      assertThat(comparison.undecided()).extracting(Statement::name).contains("New");
      assertThat(comparison.hasUnknown()).isTrue();
    }
  }

  @Test
  void aRelationIsUnknownUnlessBothDirectionsAreDecided() {
    Comparison comparison =
        SpecDiff.compare(
            spec("symbols a axiom ceil a"),
            spec("symbols a axiom a != bottom"),
            ComparisonTest::check,
            Checks.Z3,
            query -> new Answer.Unknown(Answer.Cause.GAVE_UP, "gave up"));
    assertThat(comparison.relation()).isEqualTo(Relation.UNKNOWN);
    assertThat(comparison.hasUnknown()).isTrue();
  }

  @Test
  void wholeSpecsComeAndGo() {
    Comparison added = compare(null, CHAIN);
    assertThat(List.of(added.status(), added.relation()))
        .containsExactly(Status.ADDED, Relation.STRONGER);
    assertThat(regressions(added)).isEmpty();
    assertThat(regressions(compare(null, "axiom bottom"))).containsExactly("inconsistent T");
    Comparison removed = compare(CHAIN, null);
    assertThat(removed.relation()).isEqualTo(Relation.WEAKER);
    assertThat(regressions(removed)).containsExactly("claim-lost AC");
  }

  @Test
  void removalsCanBeAllowedButNotFailures() {
    List<String> found = new ArrayList<>();
    for (String after :
        new String[] {null, "symbols a, b, c", "symbols a, c claim [AC] a subset c"}) {
      Options lenient = Checks.Z3.withAllowRemoved(true);
      found.addAll(
          regressions(
              SpecDiff.compare(
                  spec(CHAIN), spec(after), ComparisonTest::check, lenient, Checks.SOLVER)));
    }
    assertThat(found).containsExactly("claim-lost AC");
  }
}
