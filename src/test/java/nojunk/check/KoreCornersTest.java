package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definitions on which a careless renaming, repair or instance would give a wrong verdict. */
class KoreCornersTest {
  private static final String BASE =
      """
      sort Light [] sort Item []
      symbol inj{From, To}(From) : To [sortInjection()]
      symbol a() : Light [constructor()] symbol b() : Light [constructor()]
      symbol f(Light) : Light [function()]
      symbol w(Light) : Light [anywhere(), functional()]
      alias some{S}(Light) : Light where some{S}(@P:Light) := \\exists{Light}(X:S, @P:Light) []
      alias same{S}(S, S) : Light where same{S}(X:S, Y:S) := some{Light}(\\equals{S, Light}(X:S, Y:S)) []
      """;

  private static Findings check(String sentences) {
    Spec spec = ShortKore.spec(BASE + sentences, ReadOptions.defaults());
    return DefinitionCheck.check(
        spec.theory(), Checks.Z3.withTimeout(Duration.ofSeconds(1)), Checks.SOLVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          claim{} same{Light}(a(), b()) []
          claim{} Varany'Spce'element:Light []
          symbol c{S}() : Item [constructor()] claim{S} \\not{Item}(\\and{Item}(c{S}(), c{Light}())) []
          hooked-sort Int [hook("INT.Int")] axiom{R} \\exists{R}(V:Int, \\equals{Int, R}(V:Int, inj{Light, Int}(X:Light))) [subsort{Light, Int}()] axiom{R} \\exists{R}(V:Item, \\equals{Item, R}(V:Item, inj{Int, Item}(X:Int))) [subsort{Int, Item}()] claim{R} \\not{R}(\\equals{Item, R}(inj{Int, Item}(inj{Light, Int}(a())), inj{Light, Item}(a()))) []
          """)
  void theseClaimsAreFalse(String sentences) {
    Findings findings = check(sentences);
    assertThat(findings.consistency()).isNotInstanceOf(Consistency.Inconsistent.class);
    assertThat(findings.claims().get(0).verdict()).isNotInstanceOf(Entailment.Proved.class);
  }

  @Test
  void aValueInOneClaimDoesNotChangeAnother() {
    Findings findings =
        check(
            "axiom{} \\or{Light}(a(), b()) [constructor()] claim{} \\or{Light}(a(), b()) []"
                + " claim{R} \\ceil{Light, R}(\\dv{Light}(\"blue\")) []");
    assertThat(findings.claims().get(0).verdict()).isNotInstanceOf(Entailment.Refuted.class);
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void aClaimAboutAllSortsIsAboutTheDeclaredOnes() {
    String kore =
        "sort Item [] symbol u() : Item [constructor()] axiom{} u() [] claim{S, R} \\equals{S, R}(X:S, Y:S) []";
    Findings findings =
        DefinitionCheck.check(
            ShortKore.spec(kore, ReadOptions.defaults()).theory(), Checks.Z3, Checks.SOLVER);
    assertThat(findings.claims().get(0).verdict()).isNotInstanceOf(Entailment.Refuted.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          false; axiom{} \\not{Light}(same{Light}(a(), b())) []
          false; rule Light f(a()) => a() & axiom{R} \\implies{R}(\\not{R}(\\equals{Light, R}(X:Light, b())), \\equals{Light, R}(f(X:Light), b())) [owise()]
          true; rule Light w(w(X:Light)) => w(X:Light) [anywhere(), priority("40")] & rule Light w(a()) => a() [anywhere()] & rule Light w(a()) => b() [anywhere()]
          true; axiom{R} \\equals{R, R}(\\ceil{Light, R}(w(@X:Light)), \\top{R}()) [simplification()]
          false; axiom{R} \\equals{R, R}(\\ceil{Light, R}(w(@X:Light)), \\ceil{Light, R}(@X:Light)) [simplification()]
          """)
  void aRepairNeitherHidesAFaultNorMakesOne(boolean contradictory, String sentences) {
    assertThat(check(sentences).consistency() instanceof Consistency.Inconsistent)
        .isEqualTo(contradictory);
  }

  @Test
  void anEquationForOneSortCannotShadowOneForAll() {
    String kore =
        BASE
            + "symbol p{S}(S) : Light [function()] rule Light p{Light}(X:Light) => a()\n"
            + "axiom{S, R} \\equals{Light, R}(p{S}(X:S), b()) [owise()]";
    assertThat(SpecFile.parse("t.kore", ShortKore.expanded(kore)).errors())
        .singleElement()
        .extracting(InputError::message)
        .asString()
        .contains("cannot go before");
  }
}
