package nojunk.check;

import static nojunk.check.Checks.check;
import static nojunk.check.Checks.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.solver.Solver;
import nojunk.solver.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
  private static final String NATURALS =
      """
      sorts N  function z : N  function s : N -> N
      axiom [First] forall n : N. s n != z
      axiom [Injective] forall m, n : N. s m = s n -> m = n
      axiom [No Junk] inh N = mu X. z \\/ s X
      """;

  private static Model countermodel(Findings findings) {
    return ((Entailment.Refuted) findings.claims().get(0).verdict()).model();
  }

  @Test
  void aCounterexampleIsASmallTermInTheTheorysNames() {
    Model model = countermodel(check(NATURALS + "claim forall n : N. n = z \\/ n = s z"));
    assertThat(model.evidence()).isEqualTo("term-model");
    assertThat(model.counterexample()).isEqualTo(Map.of("n", "s (s z)"));
  }

  @Test
  void aCyclicValueIsPrintedWithLet() {
    Findings findings =
        check(
            """
            sorts E, L  function nil : L  function cons : E * L -> L
            axiom forall e : E. forall l : L. cons e l != nil
            axiom forall d, e : E. forall k, l : L. cons d k = cons e l -> d = e /\\ k = l
            axiom inh L = nu X. nil \\/ cons (inh E) X
            claim forall e : E. forall l : L. cons e l != l
            """);
    String element = countermodel(findings).counterexample().get("e");
    assertThat(countermodel(findings).counterexample().get("l"))
        .isEqualTo("let s = cons " + element + " s in s");
  }

  @Test
  void anInventedElementTakesNoNameOfTheTheory() {
    Model model = countermodel(check("sorts E  function e0 : E  claim forall x : E. x = e0"));
    assertThat(model.counterexample()).isEqualTo(Map.of("x", "e1"));
  }

  @Test
  void theModelSaysWhichSortsAreEmpty() {
    Findings findings = check("sorts A, B  axiom inh A = bottom");
    assertThat(((Consistency.Consistent) findings.consistency()).model().emptySorts())
        .containsExactly("A");
  }

  @Test
  void aSortThatCannotBeListedIsNotCalledEmpty() {
    Findings findings =
        check(
            NATURALS
                + """
                sorts S  symbols big
                axiom ceil (not (inh N))
                axiom big = mu X. (z /\\ ceil (not (inh N))) \\/ s X
                axiom inh S = (z /\\ big)
                """);
    Model model = ((Consistency.Consistent) findings.consistency()).model();
    assertThat(model.emptySorts()).isEmpty();
    assertThat(model.facts()).doesNotContain("inh S = bottom");
  }

  @Test
  void anEmptySortIsWarnedOfWithItsCore() {
    Findings findings = check("sorts S  function c : S -> S  axiom [No Junk] inh S = mu X. c X");
    assertThat(findings.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.rule()).isEqualTo("empty-sort");
              assertThat(names(warning.core())).containsExactly("No Junk");
            });
  }

  @Test
  void aCollapsedSortIsWarnedOfWithItsCore() {
    Findings findings =
        check(
            """
            sorts K  symbols f
            axiom [Left] forall a, b : K. f a b = a
            axiom [Idle] forall a : K. f a a = a
            axiom [Right] forall a, b : K. f a b = b
            """);
    assertThat(findings.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.rule() + " " + warning.subject()).isEqualTo("collapsed-sort K");
              assertThat(names(warning.core())).containsExactly("Left", "Right");
              assertThat(warning.core().minimal()).isTrue();
            });
  }

  @Test
  void aSortThatHoldsEverythingIsWarnedOfUnlessAnAxiomSaysSo() {
    String lost =
        "sorts E, B  symbols box, open  function c, d : E  axiom c != d  axiom forall x. open (box x) = x  axiom forall b. open b subset inh E";
    assertThat(check(lost).warnings())
        .map(w -> w.rule() + " " + w.subject())
        .containsExactly("universal-sort E");
    assertThat(check(lost + "  axiom inh E = top").warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "axiom inh U = bottom",
        "function u : U  axiom inh U = u",
        "function u : U  axiom inh U = mu X. u",
        "function u : U  axiom forall x : U. x = u",
        "axiom forall x, y : U. x = y",
        "sorts V  function u : U  function box : U -> V  axiom inh U = u  axiom inh V = box (inh U)"
      })
  void aSortDefinedToBeSmallIsNotWarnedOf(String definition) {
    assertThat(check("sorts U " + definition).warnings()).isEmpty();
  }

  @Test
  void furtherCoresAreFoundOnRequestEvenIfTheyShareAnAxiom() {
    String theory =
        """
        symbols a, b, c
        axiom [Apart] a != b
        axiom [Same] a = b
        axiom [Also Same] a subset b /\\ b subset a
        axiom [Empty] c = bottom
        axiom [Inhabited] ceil c
        """;
    assertThat(((Consistency.Inconsistent) check(theory).consistency()).cores()).hasSize(1);
    Findings findings = check(theory, Checks.Z3.withAllCores(true));
    assertThat(((Consistency.Inconsistent) findings.consistency()).cores())
        .map(Checks::names)
        .containsExactlyInAnyOrder(
            List.of("Apart", "Same"), List.of("Apart", "Also Same"), List.of("Empty", "Inhabited"));
  }

  @Test
  void redundantAxiomsAreListedOnRequest() {
    String theory =
        "symbols a, b, c  axiom [AB] a subset b  axiom [BC] b subset c  axiom [AC] a subset c";
    assertThat(check(theory).redundancy()).isEmpty();
    Redundancy redundancy = check(theory, Checks.Z3.withRedundant(true)).redundancy().orElseThrow();
    assertThat(redundancy.undecided()).isEmpty();
    assertThat(redundancy.implied())
        .singleElement()
        .satisfies(
            implied -> {
              assertThat(implied.axiom().name()).isEqualTo("AC");
              assertThat(names(implied.core())).containsExactly("AB", "BC");
            });
  }

  @ParameterizedTest
  @EnumSource(Options.Solvers.class)
  void everyChoiceOfSolversDecides(Options.Solvers solvers) {
    assumeTrue(
        solvers != Options.Solvers.CVC5
            || ((Workers) Checks.SOLVER).version(Engine.CVC5).isPresent());
    Findings findings =
        check(
            NATURALS + "claim forall n : N. s n != n  refute forall n : N. n = z",
            Checks.Z3.withSolvers(solvers));
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    assertThat(findings.claims()).hasSize(2).allMatch(ClaimResult::passed);
  }

  @Test
  void aSolverThatAlwaysCrashesGivesUnknownWithTheReason() {
    Solver broken =
        query -> new Answer.Unknown(Answer.Cause.FAILED, "Z3 failed: killed by signal 11");
    Findings findings =
        SpecCheck.check(
            Checks.theory(NATURALS + "claim forall n : N. s n != n"),
            Checks.Z3.withTimeout(Duration.ofSeconds(1)),
            broken);
    Undecided why = ((Entailment.Unknown) findings.claims().get(0).verdict()).why();
    assertThat(why.reason()).contains("killed by signal 11");
    assertThat(why.tried()).anyMatch(tried -> tried.startsWith("proofs"));
  }

  @Test
  void aCrashLosesNoOtherResult() {
    AtomicInteger queries = new AtomicInteger();
    Solver flaky =
        query ->
            queries.incrementAndGet() <= 3
                ? new Answer.Unknown(Answer.Cause.FAILED, "Z3 failed")
                : Checks.SOLVER.solve(query);
    Findings findings =
        SpecCheck.check(Checks.theory(NATURALS + "claim forall n : N. s n != n"), Checks.Z3, flaky);
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    assertThat(findings.claims().get(0).passed()).isTrue();
  }

  @Test
  void aSolverThatSaysSatToEverythingGivesNoModel() {
    Solver gullible =
        query -> {
          ImmutableMap.Builder<String, Term> values = ImmutableMap.builder();
          query.wanted().forEach(name -> values.put(name, Terms.TRUE));
          return new Answer.Sat(values.build());
        };
    String theory = "symbols a, b  axiom a subset b  axiom not (a subset b)";
    assertThat(
            SpecCheck.check(
                    Checks.theory(theory), Checks.Z3.withTimeout(Duration.ofSeconds(1)), gullible)
                .consistency())
        .isInstanceOf(Consistency.Unknown.class);
  }

  @Test
  void solversThatDisagreeAreAFault() {
    Solver quarrelling =
        query ->
            query.engine() == Engine.Z3
                ? new Answer.Unsat(ImmutableSet.of())
                : new Answer.Sat(ImmutableMap.of());
    assertThatThrownBy(
            () ->
                SpecCheck.check(Checks.theory(NATURALS), Checks.Z3, new SecondOpinion(quarrelling)))
        .hasMessageContaining("disagree");
  }
}
