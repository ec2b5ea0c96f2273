package nojunk.model.sorted;

import static nojunk.model.sorted.Kore.BUILTINS;
import static nojunk.model.sorted.Kore.LISTS;
import static nojunk.model.sorted.Kore.NAT;
import static nojunk.model.sorted.Kore.ORACLE;
import static nojunk.model.sorted.Kore.claim;
import static nojunk.model.sorted.Kore.equal;
import static nojunk.model.sorted.Kore.equation;
import static nojunk.model.sorted.Kore.failing;
import static nojunk.model.sorted.Kore.guarded;
import static nojunk.model.sorted.Kore.law;
import static nojunk.model.sorted.Kore.model;
import static nojunk.model.sorted.Kore.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.model.Oracle;
import nojunk.solver.Answer;
import nojunk.syntax.OwnStack;
import org.junit.jupiter.api.Test;

/** Equations, lemmas and claims in the model. */
class WholeDefinitionsTest {
  private static final String PLUS =
      NAT
          + "symbol plus(Nat, Nat) : Nat [function(), total()]"
          + equation("Nat", "plus(X:Nat, zero())", "X:Nat")
          + equation("Nat", "plus(X:Nat, succ(Y:Nat))", "succ(plus(X:Nat, Y:Nat))");

  private static final String APPEND =
      """
      sort List{S} []
      symbol nil{S}() : List{S} [constructor(), functional()]
      symbol cons{S}(S, List{S}) : List{S} [constructor(), functional()]
      symbol append{S}(List{S}, List{S}) : List{S} [function(), total()]
      axiom{S} \\or{List{S}}(nil{S}(),
        \\exists{List{S}}(X:S, \\exists{List{S}}(L:List{S}, cons{S}(X:S, L:List{S})))) []
      axiom{S, R} \\equals{List{S}, R}(append{S}(nil{S}(), M:List{S}), M:List{S}) []
      axiom{S, R} \\equals{List{S}, R}(append{S}(cons{S}(X:S, L:List{S}), M:List{S}),
        cons{S}(X:S, append{S}(L:List{S}, M:List{S}))) []
      """;

  private static final String F = NAT + "symbol f(Nat) : Nat [function(), total()]\n";

  private static Optional<Map<String, String>> refute(String axioms, String claim) {
    return model(read(axioms))
        .refute(read(axioms, claim).claims().get(0), ORACLE)
        .map(values -> Maps.transformValues(values, Kore::text));
  }

  @Test
  void structuralRecursionHasAModel() {
    assertThat(failing(read(PLUS))).isEmpty();
    assertThat(failing(read(APPEND))).isEmpty();
  }

  @Test
  void nestedAndMutualRecursionHaveAModel() {
    assertThat(
            failing(
                read(
                    F,
                    "symbol ack(Nat, Nat) : Nat [function()] symbol g(Nat) : Nat [function()]",
                    equation("Nat", "ack(zero(), Y:Nat)", "succ(Y:Nat)"),
                    equation("Nat", "ack(succ(X:Nat), zero())", "ack(X:Nat, succ(zero()))"),
                    equation(
                        "Nat",
                        "ack(succ(X:Nat), succ(Y:Nat))",
                        "ack(X:Nat, ack(succ(X:Nat), Y:Nat))"),
                    equation("Nat", "f(X:Nat)", "succ(g(X:Nat))"),
                    equation("Nat", "g(succ(X:Nat))", "f(X:Nat)"))))
        .isEmpty();
  }

  @Test
  void recursionThatDoesNotDescendDefinesNothing() {
    assertThat(failing(read(F, equation("Nat", "f(X:Nat)", "succ(f(X:Nat))")))).hasSize(1);
    assertThat(
            failing(
                read(
                    F,
                    "symbol g(Nat) : Nat [function()]",
                    equation("Nat", "f(succ(X:Nat))", "succ(g(X:Nat))"),
                    equation("Nat", "g(X:Nat)", "f(succ(X:Nat))"))))
        .isNotEmpty();
  }

  @Test
  void anInjectionIsNoDescent() {
    assertThat(
            failing(
                read(
                    LISTS,
                    "symbol f(Exp) : Int [function()]",
                    equation(
                        "Int", "f(inj{Val, Exp}(X:Val))", "add(#1, f(inj{Val, Exp}(X:Val)))"))))
        .hasSize(1);
  }

  @Test
  void aCallInAGuardMustDescendToo() {
    assertThat(
            failing(
                read(
                    BUILTINS,
                    "symbol p(Int) : Bool [function(), total()]",
                    guarded("p(X:Int)", "Bool", "p(X:Int)", "#false"),
                    equation("Bool", "p(X:Int)", "#true"))))
        .hasSize(1);
  }

  @Test
  void aBoundVariableIsNotThePatternsOwn() {
    String shadowing =
        "axiom{R} \\implies{R}(\\forall{R}(X:Nat, \\implies{R}(%s, %s)), %s) []"
            .formatted(
                equal("Nat", "X:Nat", "succ(zero())"),
                equal("Nat", "f(X:Nat)", "zero()"),
                equal("Nat", "f(succ(X:Nat))", "succ(zero())"));
    assertThat(model(read(F, shadowing)).describe()).noneMatch(line -> line.startsWith("f:"));
  }

  @Test
  void ofTwoEquationsThatClashTheSecondFails() {
    assertThat(
            failing(
                read(PLUS, law("Nat", "plus(zero(), zero())", "succ(zero())", "label(\"odd\")"))))
        .extracting(Sentence::name)
        .singleElement()
        .asString()
        .contains("odd");
  }

  @Test
  void lemmasAreCheckedAgainstTheEquations() {
    String left = "plus(X:Nat, succ(zero()))";
    assertThat(failing(read(PLUS, law("Nat", left, "succ(X:Nat)", "simplification()")))).isEmpty();
    assertThat(failing(read(PLUS, law("Nat", left, "X:Nat", "simplification()"))))
        .extracting(Sentence::kind)
        .containsExactly(Kind.LEMMA);
  }

  @Test
  void aLemmaMayNeedInduction() {
    String lemma = "simplification()";
    assertThat(
            failing(
                read(
                    PLUS,
                    law("Nat", "plus(zero(), X:Nat)", "X:Nat", lemma),
                    law(
                        "Nat",
                        "plus(plus(X:Nat, Y:Nat), Z:Nat)",
                        "plus(X:Nat, plus(Y:Nat, Z:Nat))",
                        lemma))))
        .isEmpty();
    // The first lacks only its base case, and the second only its step.
    assertThat(
            failing(
                read(
                    PLUS,
                    law("Nat", "plus(succ(zero()), X:Nat)", "X:Nat", lemma),
                    law("Nat", "plus(X:Nat, X:Nat)", "X:Nat", lemma))))
        .hasSize(2);
  }

  @Test
  void divisionsRoundAsKDoesAndHaveNoValueAtZero() {
    assertThat(
            failing(
                read(
                    BUILTINS,
                    equation("Int", "quot(#-7, #2)", "#-3"),
                    equation("Int", "quot(#7, #-2)", "#-3"),
                    equation("Int", "quot(#-7, #-2)", "#3"),
                    equation("Int", "rem(#-7, #2)", "#-1"),
                    equation("Int", "rem(#7, #-2)", "#1"),
                    equation("Int", "mod(#-7, #-2)", "#1"),
                    equation("Int", "add(#1, quot(X:Int, #0))", "\\bottom{Int}()"))))
        .isEmpty();
  }

  @Test
  void aPolymorphicAxiomMustHoldOfEverySort() {
    String atMostTwo =
        "axiom{S} \\or{S}(\\equals{S, S}(X:S, Y:S), \\or{S}(\\equals{S, S}(X:S, Z:S), \\equals{S, S}(Y:S, Z:S))) []";
    assertThat(failing(read(APPEND, atMostTwo))).hasSize(1);
    assertThat(failing(read(APPEND, "axiom{S} \\not{S}(\\forall{S}(X:S, X:S)) []"))).hasSize(1);
  }

  @Test
  void aSortWithAConstructorAtOneInstanceIsNotUniform() {
    assertThat(failing(read(APPEND, NAT, "symbol odd() : List{Nat} [constructor(), functional()]")))
        .extracting(Sentence::kind)
        .contains(Kind.NO_JUNK);
  }

  @Test
  void aSetVariableIsAnySet() {
    assertThat(failing(read(NAT, "axiom{} \\not{Nat}(\\and{Nat}(zero(), succ(@X:Nat))) []")))
        .isEmpty();
    assertThat(failing(read(NAT, "axiom{R} \\ceil{Nat, R}(succ(@X:Nat)) []"))).hasSize(1);
  }

  @Test
  void aRewriteNeedsSomeStateToStepTo() {
    assertThat(failing(read(BUILTINS, "axiom{} \\rewrites{Int}(X:Int, add(X:Int, #1)) []")))
        .isEmpty();
    assertThat(failing(read(BUILTINS, "axiom{} \\rewrites{Int}(X:Int, quot(X:Int, #0)) []")))
        .hasSize(1);
  }

  @Test
  void aFixpointIsLeftOut() {
    assertThat(failing(read(NAT, "axiom{} \\mu{}(@X:Nat, @X:Nat) []"))).hasSize(1);
  }

  @Test
  void theDeepestTermThatCanBeReadFitsAJobsStack() {
    String deep = "succ(".repeat(1_900) + "zero()" + ")".repeat(1_900);
    Definition definition = read(F, equation("Nat", "f(zero())", deep));
    assertThat(
            OwnStack.read(
                64L << 20,
                "",
                () -> failing(definition),
                error -> {
                  throw new AssertionError(error);
                }))
        .isEmpty();
  }

  @Test
  void aFalseClaimIsRefutedAtItsValues() {
    String claim =
        "claim{} \\forall{Nat}(X:Nat, \\not{Nat}(\\equals{Nat, Nat}(plus(X:Nat, X:Nat), succ(succ(zero()))))) []";
    assertThat(refute(PLUS, claim)).contains(Map.of("X", "succ(zero)"));
  }

  @Test
  void valuesAreWrittenWithTheirLeastOverloadsAndNumbers() {
    String list = "econs(inj{Int, Exp}(#-3), enil())";
    assertThat(refute(LISTS, "claim{R} \\not{R}(" + equal("Exps", "L:Exps", list) + ") []"))
        .contains(Map.of("L", "vcons(-3, vnil)"));
  }

  @Test
  void aPolymorphicClaimIsRefutedAtSomeSort() {
    String claim =
        "claim{S, R} "
            + equal("List{S}", "append{S}(L:List{S}, M:List{S})", "append{S}(M:List{S}, L:List{S})")
            + " []";
    assertThat(refute(APPEND, claim))
        .hasValueSatisfying(it -> assertThat(it.get("L") + it.get("M")).contains("S#0", "S#1"));
  }

  @Test
  void aTrueClaimIsNotRefuted() {
    assertThat(refute(PLUS, claim("Nat", "plus(X:Nat, succ(zero()))", "succ(X:Nat)"))).isEmpty();
  }

  /** Validation meets the instances in two lots, each within the limit, and refutation in one. */
  @Test
  void anEquationOverTooManyInstancesIsNotDroppedToRefuteAClaim() {
    StringBuilder axioms = new StringBuilder(F);
    String inner = "S";
    for (int i = 0; i < 260; i++) {
      axioms.append(
          "sort Box%1$d{S} [] symbol box%1$d{S}(%2$s) : Box%1$d{S} [constructor()]\n"
              .formatted(i, inner));
      inner = "Box" + i + "{S}";
    }
    axioms
        .append("symbol once() : Box259{Nat} [function()]\n")
        .append("symbol twice() : Box259{Box259{Nat}} [function()]\n")
        .append("symbol g(Box259{Box259{Nat}}) : Nat [function()]\n")
        .append("symbol h(Box259{Nat}) : Nat [function()]\n")
        .append(equation("Nat", "h(once())", "zero()"))
        .append(equation("Nat", "f(zero())", "succ(g(twice()))"));
    String claim = "claim{R} \\not{R}(" + equal("Nat", "f(zero())", "zero()") + ") []";

    assertThat(failing(read(axioms.toString()))).isEmpty();
    assertThat(refute(axioms.toString(), claim)).isEmpty();
  }

  @Test
  void aClaimMayUseWhatTheDefinitionLacks() {
    String more = "sort New [] symbol g(New) : Nat [function()]\n";
    assertThat(refute(PLUS, more + claim("Nat", "g(X:New)", "succ(Y:Nat)")))
        .hasValueSatisfying(it -> assertThat(it).containsOnlyKeys("X", "Y"));
  }

  @Test
  void valuesFromTheSolverAreCheckedAgain() {
    Definition definition = read(BUILTINS, claim("Int", "add(X:Int, X:Int)", "X:Int"));
    Oracle mistaken =
        (script, wanted) ->
            wanted.isEmpty()
                ? ORACLE.ask(script, wanted)
                : new Answer.Sat(Maps.toMap(wanted, name -> Arithmetic.ZERO));
    Sentence claim = definition.claims().get(0);
    assertThat(model(definition).refute(claim, ORACLE)).isPresent();
    assertThat(model(definition).refute(claim, mistaken)).isEmpty();
  }
}
