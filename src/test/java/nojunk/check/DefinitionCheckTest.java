package nojunk.check;

import static nojunk.check.ShortKore.ADDED_LINE;
import static nojunk.check.ShortKore.CALCULATOR;
import static nojunk.check.ShortKore.calculatorWith;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.solver.Answer;
import nojunk.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionCheckTest {
  /** Too many axioms for the general engine, so that only slices and the term model count. */
  private static final String BALLAST =
      IntStream.range(0, 60)
          .mapToObj(i -> "symbol ballast" + i + "() : Int [function(), total()]")
          .collect(Collectors.joining(" ", "\n", "\n"));

  private static Findings check(Spec spec) {
    return DefinitionCheck.check(spec.theory(), Checks.Z3, Checks.SOLVER);
  }

  private static Findings checkWith(String added) {
    return check(calculatorWith(added + BALLAST));
  }

  private static Core core(Findings findings) {
    assertThat(findings.consistency()).isInstanceOf(Consistency.Inconsistent.class);
    return ((Consistency.Inconsistent) findings.consistency()).cores().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          axiom{R} \\equals{Light, R}(red(), green()) []
          axiom{R} \\equals{Stack, R}(empty(), push(A:Item, B:Stack)) [constructor()]
          axiom{R} \\equals{Item, R}(inj{Light, Item}(red()), inj{Switch, Item}(on())) []
          axiom{R} \\equals{Exp, R}(plus(A:Exp, B:Exp), plus(B:Exp, A:Exp)) [comm()]
          axiom{R} \\equals{Bool, R}(#true, #false) []
          axiom{} \\iff{Switch}(on(), off()) []
          axiom{} \\or{Light}(red(), green()) [constructor()]
          axiom{R} \\exists{R}(A:Item, \\equals{Stack, R}(empty(), push(A:Item, empty()))) []
          axiom{R} \\exists{R}(V:Int, \\equals{Int, R}(V:Int, div(X:Int, Y:Int))) [functional()]
          rule Int size(empty()) => #1
          rule Int size(push(inj{Light, Item}(amber()), push(A:Item, empty()))) => #3
          rule Int g(X:Int) => #0 if same(mul(X:Int, #7), #8638) & rule Int g(X:Int) => #1 if less(#9, X:Int)
          rule Int g(X:Int) => u(X:Int) & rule Int g(Y:Int) => add(u(Y:Int), #1)
          rule Int g(X:Int) => add(g(X:Int), #1)
          rule Int g(X:Int) => div(#5, add(mul(X:Int, #3), #-120))
          rule Int g(X:Int) => Y:Int
          sort Bag{} [] symbol nil() : Bag{} [function()] symbol j(Bag{}, Bag{}) : Bag{} [function()] symbol n(Bag{}) : Int [function()] axiom{R} \\equals{Bag{}, R}(j(B:Bag{}, nil()), B:Bag{}) [unit()] rule Int n(B:Bag{}) => #0 & rule Int n(B:Bag{}) => #1
          lemma Bool less(size(S:Stack), #3) => #true
          lemma Int eval(plus(A:Exp, B:Exp)) => eval(A:Exp)
          lemma Int div(X:Int, X:Int) => #1
          symbol p(Int) : Int [function()] axiom{R} \\implies{R}(\\ceil{Int, R}(p(X:Int)), \\equals{Int, R}(p(X:Int), X:Int)) [simplification()] lemma Int p(#2) => #3
          rule Int g(X:Int) => add(X:Int, #170) & lemma Bool same(g(X:Int), mul(X:Int, #3)) => #false
          lemma Bool less(g(X:Int), #0) => #true & lemma Bool less(#0, g(X:Int)) => #true
          """)
  void aPlantedFaultIsInTheCore(String planted) {
    assertThat(core(checkWith(planted)).axioms()).anyMatch(axiom -> axiom.line() == ADDED_LINE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          rule Int size(empty()) => add(#1, #-1)
          rule Int g(X:Int) => #0 if less(X:Int, #5) & rule Int g(X:Int) => #1 if less(#4, X:Int)
          rule Int g(X:Int) => #0 [priority("10")] & rule Int g(X:Int) => #1
          rule Int g(#0) => #0 & rule Int g(X:Int) => div(#6, X:Int) [owise()]
          lemma Int eval(plus(A:Exp, B:Exp)) => eval(plus(B:Exp, A:Exp))
          lemma Int div(#-7, #2) => #-3
          """)
  void itsHarmlessNeighbourIsConsistent(String added) {
    assertThat(checkWith(added).consistency()).isInstanceOf(Consistency.Consistent.class);
  }

  @Test
  void aCoreNamesThePairThoughTheSolverGetsOneTag() {
    int size = 60;
    StringBuilder wide = new StringBuilder();
    for (int i = 0; i < size; i++) {
      wide.append("symbol c%s() : Light [constructor(), functional()]\n".formatted(i));
      for (int j = 0; j < i; j++) {
        wide.append(
            "axiom{} \\not{Light}(\\and{Light}(c%s(), c%s())) [constructor()]\n".formatted(j, i));
      }
    }
    String all =
        IntStream.range(1, size).mapToObj(i -> "c" + i + "()").collect(Collectors.joining(", "));
    wide.append("axiom{R} \\in{Light, R}(c0(), \\or{Light}(" + all + ")) []\n");
    List<Integer> commands = new ArrayList<>();
    Solver counting =
        query -> {
          commands.add(query.script().commands().size());
          return Checks.SOLVER.solve(query);
        };
    Findings findings =
        DefinitionCheck.check(calculatorWith(wide.toString()).theory(), Checks.Z3, counting);
    assertThat(Checks.names(core(findings))).contains("Light.No Confusion.c0.c59");
    assertThat(commands).allMatch(count -> count < 5 * size);
    assertThat(Checks.names(core(checkWith("axiom{R} \\equals{Light, R}(red(), green()) []"))))
        .filteredOn(name -> name.contains("No Confusion"))
        .containsExactly("Light.No Confusion.red.green");
  }

  @Test
  void readLiterallyInjectionsRouteThreeLightsThroughTwoSwitches() {
    Spec spec =
        ShortKore.spec(
            CALCULATOR + BALLAST, ReadOptions.defaults().withKoreReading(KoreReading.LITERAL));
    assertThat(Checks.names(core(check(spec)))).contains("inj.Composition", "Switch.No Junk");
    assertThat(checkWith("").warnings())
        .extracting(Warning::rule)
        .containsExactly(Warning.KORE_REPAIR);
  }

  @Test
  void overloadsMayShareAConstantBetweenUnrelatedSorts() {
    String overloads =
        """
        symbol none() : Item [functional(), anywhere()]
        axiom{R} \\equals{Item, R}(none(), inj{Light, Item}(red())) [symbol-overload(none(), red())]
        axiom{R} \\equals{Item, R}(none(), inj{Switch, Item}(off())) [symbol-overload(none(), off())]
        """;
    Findings findings = checkWith(overloads);
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    assertThat(findings.warnings()).extracting(Warning::subject).contains("shared-constant");
    String twoLights =
        "axiom{R} \\equals{Item, R}(none(), inj{Light, Item}(green())) [symbol-overload(none(), green())]";
    assertThat(
            Checks.names(
                core(
                    checkWith(
                        overloads.lines().limit(2).collect(Collectors.joining("\n")) + twoLights))))
        .contains("Light.No Confusion.red.green");
  }

  @Test
  void theGeneratedAxiomsHaveAModelWhateverTheRules() {
    Spec spec =
        ShortKore.spec(
            CALCULATOR + "rule Int size(empty()) => #1",
            ReadOptions.defaults().withAxioms(AxiomChoice.GENERATED));
    assertThat(check(spec).consistency()).isInstanceOf(Consistency.Consistent.class);
  }

  @Test
  void anUnknownCountsEachAxiomOnce() {
    Findings findings =
        checkWith(
            "rule Int g(X:Int) => add(#1, g(add(X:Int, #1)))\n"
                + "axiom{} \\rewrites{Switch}(on(), \\bottom{Switch}()) []");
    List<Coverage> coverage = ((Consistency.Unknown) findings.consistency()).why().coverage();
    assertThat(coverage)
        .contains(
            new Coverage("equation", 5, 1, 0),
            new Coverage("rewrite", 0, 0, 1),
            new Coverage("no-junk", 3, 0, 0));
    assertThat(
            coverage.stream().mapToInt(it -> it.validated() + it.searched() + it.leftOut()).sum())
        .isEqualTo(findings.axiomCount());
    assertThat(findings.settled()).isFalse();
  }

  @Test
  void aMissingCaseIsAWarningAndNoContradiction() {
    Findings findings =
        checkWith(
            "rule Int g(X:Int) => #0 if less(X:Int, #0) & rule Int g(X:Int) => #1 if less(#0, X:Int)");
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    assertThat(findings.warnings())
        .extracting(Warning::message)
        .contains("g is total, and no equation covers g(0)");
  }

  @Test
  void claimsAreProvedByEquationsAndRefutedInTheModel() {
    Findings findings =
        checkWith(
            """
            goal Int size(push(A:Item, push(B:Item, empty()))) => #2
            goal Int size(S:Stack) => #0
            claim{R} \\or{R}(\\equals{Switch, R}(S:Switch, on()), \\equals{Switch, R}(S:Switch, off())) []
            claim{R} \\or{R}(\\equals{Switch, R}(@S:Switch, on()), \\equals{Switch, R}(@S:Switch, off())) []
            """);
    List<Entailment> verdicts = findings.claims().stream().map(ClaimResult::verdict).toList();
    assertThat(((Entailment.Proved) verdicts.get(0)).core().axioms())
        .noneMatch(it -> it.line() == ADDED_LINE);
    assertThat(((Entailment.Refuted) verdicts.get(1)).model().counterexample().get("S"))
        .startsWith("push(");
    assertThat(verdicts.get(2)).isInstanceOf(Entailment.Proved.class);
    assertThat(verdicts.get(3)).isNotInstanceOf(Entailment.Proved.class);
  }

  @Test
  void furtherContradictionsAreThoseOfOtherAxioms() {
    Spec spec =
        calculatorWith(
            "rule Int size(empty()) => #1\naxiom{R} \\equals{Light, R}(red(), green()) []");
    Findings findings =
        DefinitionCheck.check(spec.theory(), Checks.Z3.withAllCores(true), Checks.SOLVER);
    assertThat(((Consistency.Inconsistent) findings.consistency()).cores())
        .extracting(core -> core.axioms().stream().mapToInt(Statement::line).max().orElse(0))
        .containsExactlyInAnyOrder(ADDED_LINE, ADDED_LINE + 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          EQUIVALENT; ; rule Int g(X:Int) => add(X:Int, X:Int); rule Int g(Y:Int) => mul(#2, Y:Int)
          WEAKER; claim-lost; rule Int g(X:Int) => #9 & goal Int g(#1) => #9; rule Int g(#0) => #9 & goal Int g(#1) => #9
          STRONGER; inconsistent; rule Int g(X:Int) => #9; rule Int g(X:Int) => #9 & rule Int g(#3) => #3
          """)
  void versionsAreCompared(
      Comparison.Relation relation, String regression, String before, String after) {
    Comparison comparison =
        SpecDiff.compare(
            Optional.of(calculatorWith(before + BALLAST)),
            Optional.of(calculatorWith(after + BALLAST)),
            DefinitionCheckTest::check,
            Checks.Z3,
            Checks.SOLVER);
    assertThat(comparison.relation()).isEqualTo(relation);
    assertThat(comparison.regressions().stream().map(Regression::rule).findFirst())
        .isEqualTo(Optional.ofNullable(regression));
  }

  @Test
  void itsScriptsAreForAnySolver() {
    List<SmtScript> scripts =
        calculatorWith("goal Int size(empty()) => #0").scripts(Options.defaults());
    assertThat(scripts).hasSize(2);
    String text = scripts.get(1).text().replace("(set-logic ALL)", "").replace("(check-sat)", "");
    Script script = Script.of(List.of(new Command.Verbatim(text)));
    assertThat(Checks.oracle(1_000_000, Duration.ofSeconds(60)).ask(script, List.of()))
        .isInstanceOf(Answer.Unsat.class);
  }
}
