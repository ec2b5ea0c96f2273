package nojunk.syntax.kore;

import static org.assertj.core.api.Assertions.assertThat;

import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingsTest {
  private static final String HOOKS =
      """
      hooked-sort <Int> [hook{}("INT.Int"), hasDomainValues{}()]
      hooked-sort <Bool> [hook{}("BOOL.Bool"), hasDomainValues{}()]
      hooked-sort <Set> [hook{}("SET.Set")]
      hooked-symbol add{}(<Int>, <Int>) : <Int> [function{}(), total{}(), hook{}("INT.add")]
      hooked-symbol odd{}(<Int>, <Int>) : <Int> [function{}(), hook{}("INT.lt")]
      hooked-symbol join{}(<Set>, <Set>) : <Set> [function{}(), hook{}("SET.concat")]
      """;

  private static final String INJ =
      """
      symbol inj{From, To}(From) : To [sortInjection{}()]
      axiom{S1, S2, S3, R} \\equals{S3, R}(inj{S2, S3}(inj{S1, S2}(T:S1)), inj{S1, S3}(T:S1)) [simplification{}()]
      """;

  private static String subsort(String lower, String upper) {
    return "axiom{R} \\exists{R}(V:%2$s, \\equals{%2$s, R}(V:%2$s, inj{%1$s, %2$s}(X:%1$s))) [subsort{%1$s, %2$s}()]\n"
        .formatted("<" + lower + ">", "<" + upper + ">");
  }

  private static String equation(String label, String argument, String result, String attributes) {
    return "axiom{R} \\implies{R}(\\in{<A>, R}(X0:<A>, %s), \\equals{<A>, R}(f{}(X0:<A>), %s)) [label{}(\"%s\")%s]\n"
        .formatted(argument, result, label, attributes);
  }

  private static Fact.Injections injections(Definition definition) {
    return (Fact.Injections) Kore.axiom(definition, "inj.Composition").fact();
  }

  @Test
  void attributesBecomeFacts() {
    String text =
        HOOKS
            + "symbol big{}() : <Int> [constructor{}()]\nsymbol none{}() : <Set> [constructor{}()]";
    assertThat(Kore.names(Kore.literal(text)))
        .containsExactly("Int.Distinct Values", "Bool.Distinct Values", "add.Functional");
    assertThat(Kore.names(Kore.intended(text)))
        .containsExactly(
            "Int.Hook",
            "Bool.Hook",
            "add.Hook",
            "odd.Partial",
            "join.Partial",
            "none.Constructor",
            "add.Functional");
    assertThat(Kore.intended(text).repairs()).isEmpty();
  }

  @Test
  void hookedValuesAreCanonicalOrRefused() {
    String text =
        HOOKS + "axiom{} add{}(\\dv{<Int>}(\"+007\"), \\dv{<Int>}(\"-0\")) [label{}(\"x\")]";
    assertThat(Kore.shown(Kore.intended(text), "x")).isEqualTo("add(7, 0)");
    assertThat(Kore.shown(Kore.literal(text), "x")).isEqualTo("add(\"+007\", -0)");
    assertThat(
            Kore.errors(
                Kore.module(
                    HOOKS + "axiom{} \\dv{<Int>}(\"1.0\") []\naxiom{} \\dv{<Bool>}(\"1\") []")))
        .hasSize(2);
  }

  @Test
  void injectionsFollowTheDeclaredSubsorts() {
    String text =
        Kore.TWO_SORTS
            + HOOKS
            + INJ
            + subsort("A", "B")
            + subsort("Int", "A")
            + subsort("Set", "Int");
    Definition definition = Kore.intended(text);
    assertThat(injections(definition).below().toString()).isEqualTo("{A=[Int], B=[A, Int]}");
    assertThat(Kore.repairs(definition)).containsExactly("injection-axiom [inj.Composition]");
    assertThat(Kore.axiom(Kore.literal(text), "inj.Composition").formula()).isPresent();
    assertThat(Kore.errors(Kore.module(text + subsort("B", "Int"))))
        .singleElement()
        .asString()
        .contains("subsort of itself");
  }

  @Test
  void theLargerSideOfAnOverloadIsNoConstructor() {
    String overload =
        """
        symbol wide{}() : <B> [constructor{}()]
        axiom{R} \\equals{<B>, R}(wide{}(), inj{<A>, <B>}(a{}())) [overload{}(wide{}(), a{}())]
        """;
    assertThat(Kore.names(Kore.intended(Kore.TWO_SORTS + INJ + subsort("A", "B") + overload)))
        .contains("a.Constructor", "wide.Overload.a")
        .doesNotContain("wide.Constructor");
  }

  @Test
  void faultyNoJunkAxiomsAreSetAside() {
    String axioms =
        """
        sort <Id> [hasDomainValues{}()]
        sort <K> []
        symbol dotk{}() : <K> [constructor{}()]
        symbol halt{}() : <K> [constructor{}()]
        axiom{} \\bottom{<B>}() [constructor{}()]
        axiom{} \\exists{<Set>}(X:<A>, inj{<A>, <Set>}(X:<A>)) [constructor{}()]
        axiom{} \\exists{<Id>}(X:<A>, inj{<A>, <Id>}(X:<A>)) [constructor{}()]
        axiom{} \\or{<K>}(halt{}(), \\bottom{<K>}()) [constructor{}()]
        axiom{} \\or{<Int>}(\\top{<Int>}(), \\bottom{<Int>}()) [constructor{}()]
        """;
    Definition definition = Kore.intended(Kore.TWO_SORTS + HOOKS + INJ + axioms);
    assertThat(Kore.repairs(definition))
        .contains(
            "empty-no-junk [B.No Junk]",
            "hooked-no-junk [Set.No Junk]",
            "values-no-junk [Id.No Junk]",
            "sequence-no-junk [K.No Junk]");
    assertThat(Kore.names(definition))
        .filteredOn(it -> it.endsWith("No Junk"))
        .containsExactly("Int.No Junk");
  }

  @Test
  void sortsThatRulesInjectAreItems() {
    String axioms =
        """
        sort <KItem> []
        axiom{} \\exists{<KItem>}(X:<A>, inj{<A>, <KItem>}(X:<A>)) [constructor{}()]
        axiom{} \\rewrites{<KItem>}(inj{<B>, <KItem>}(X:<B>), Y:<KItem>) []
        """;
    Definition definition = Kore.intended(Kore.TWO_SORTS + INJ + subsort("A", "KItem") + axioms);
    assertThat(injections(definition).below().toString()).isEqualTo("{KItem=[A, B]}");
    assertThat(Kore.shown(definition, "KItem.No Junk")).contains("inj{A, KItem}", "inj{B, KItem}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\bottom{<A>}() [constructor{}(), ",
        "\\bottom{<B>}() [",
        "\\or{<A>}(a{}(), b{}()) [constructor{}(), ",
        "\\equals{<A>, R}(a{}(), b{}()) [constructor{}(), ",
        "\\equals{<A>, R}(a{}(), b{}()) [non-executable{}(), ",
        "\\equals{<A>, R}(a{}(), b{}()) [subsort{<A>, <B>}(), ",
        "\\equals{<A>, R}(f{}(a{}()), b{}()) [simplification{}(), non-executable{}(), ",
        "\\equals{<Set>, R}(join{}(X:<Set>, Y:<Set>), X:<Set>) [idem{}(), ",
        "\\equals{<Set>, R}(join{}(X:<Set>, Y:<Set>), X:<Set>) [functional{}(), ",
        "\\equals{<Int>, R}(odd{}(X:<Int>, Y:<Int>), X:<Int>) [simplification{}(), "
      })
  void aUsersMistakeIsLeftAsItIs(String axiom) {
    String text = Kore.TWO_SORTS + HOOKS + "axiom{R} " + axiom + "label{}(\"slip\")]";
    assertThat(Kore.axiom(Kore.intended(text), "slip"))
        .isEqualTo(Kore.axiom(Kore.literal(text), "slip"));
    assertThat(Kore.intended(text).repairs()).isEmpty();
  }

  @Test
  void lawsOfPartialSymbolsHoldWhereTheyHaveAValue() {
    String axioms =
        """
        symbol pick{}(<Set>) : <Set> [function{}()]
        axiom{R} \\exists{R}(V:<Set>, \\equals{<Set>, R}(V:<Set>, join{}(X:<Set>, Y:<Set>))) [functional{}()]
        axiom{R} \\equals{<Set>, R}(join{}(X:<Set>, X:<Set>), X:<Set>) [idem{}()]
        axiom{R} \\equals{<Int>, R}(odd{}(@X:<Int>, X:<Int>), X:<Int>)
          [label{}("own"), simplification{}(), Source{}("Source(/k/include/kframework/builtin/domains.md)")]
        axiom{R} \\equals{<Set>, R}(pick{}(join{}(X:<Set>, Y:<Set>)), X:<Set>) [label{}("old"), UNIQUE'Unds'ID{}("1")]
        """;
    Definition definition = Kore.intended(HOOKS + axioms);
    assertThat(Kore.names(definition)).doesNotContain("join.Functional");
    assertThat(Kore.shown(definition, "join.Idempotent"))
        .isEqualTo("#Ceil(join(X, X)) #Implies (join(X, X) #Equals X)");
    assertThat(Kore.shown(definition, "own"))
        .isEqualTo("#Ceil(odd(X', X)) #Implies (odd(X', X) #Equals X)");
    assertThat(Kore.shown(definition, "old")).startsWith("#Ceil(join(X, Y)) #Implies");
    assertThat(Kore.repairs(definition))
        .containsExactly(
            "total-concatenation [join.Functional]",
            "set-idempotence [join.Idempotent]",
            "set-variable-lemma [own]",
            "partial-builtin-rule [own]",
            "collection-pattern [old]");
  }

  @Test
  void prioritiesBecomeGuards() {
    Definition definition =
        Kore.intended(
            Kore.TWO_SORTS
                + equation("first", "c{}(Y:<A>)", "a{}()", ", priority{}(\"10\")")
                + equation("unused", "b{}()", "a{}()", ", priority{}(\"1\"), non-executable{}()")
                + equation("lemma", "Y:<A>", "a{}()", ", priority{}(\"1\"), simplification{}()")
                + equation("second", "Y:<A>", "b{}()", "")
                + equation("beside", "a{}()", "a{}()", ", priority{}(\"50\")")
                + "axiom{Q} \\equals{<A>, Q}(f{}(c{}(Y:<A>)), Y:<A>) [label{}(\"last\"), owise{}()]");
    assertThat(Kore.shown(definition, "second"))
        .isEqualTo("#Not(#Exists Y':A. Y #In c(Y')) #Implies (f(Y) #Equals b)");
    Equation last =
        Equation.of(Kore.axiom(definition, "last").formula().orElseThrow()).orElseThrow();
    assertThat(last.guards()).hasSize(3).allMatch(it -> it.sort().equals(Sort.parameter("Q")));
    assertThat(KorePrinter.print(last.guards().get(2)))
        .isEqualTo("#Not(#Exists X0:A. (X0 #In a) #And #Ceil(c(Y) #And X0))");
    assertThat(Kore.repairs(definition))
        .containsExactly("non-executable [unused]", "priority [second, beside, last]");
  }

  @Test
  void anOwiseEquationKeepsTheGuardThatItHas() {
    String text =
        Kore.TWO_SORTS
            + equation("covered", "a{}()", "a{}()", ", priority{}(\"50\")")
            + equation("added later", "b{}()", "a{}()", "")
            + "axiom{R} \\implies{R}(\\not{R}(\\in{<A>, R}(X0:<A>, a{}())), \\equals{<A>, R}(f{}(X0:<A>), b{}()))"
            + " [label{}(\"rest\"), owise{}()]\n";
    assertThat(Kore.intended(text).repairs()).isEmpty();
    assertThat(
            Kore.shown(
                Kore.intended(
                    text + equation("ranked", "c{}(a{}())", "a{}()", ", priority{}(\"60\")")),
                "rest"))
        .isEqualTo("(#Not(X0 #In a) #And #Not(X0 #In c(a))) #Implies (f(X0) #Equals b)");
  }

  @Test
  void aReachabilityClaimSpeaksOfRewrites() {
    String text =
        Kore.TWO_SORTS
            + "alias weakExistsFinally{S}(S) : S where weakExistsFinally{S}(@X:S) := @X:S []\n"
            + "claim{} \\implies{<A>}(a{}(), weakExistsFinally{<A>}(b{}())) []";
    assertThat(Kore.literal(text).claims().get(0).origin().text()).isEqualTo("a #Implies b");
    assertThat(Kore.intended(text).claims().get(0).origin().text())
        .contains("#Nu", "b #Or \\next(");
    assertThat(Kore.repairs(Kore.intended(text))).containsExactly("reachability [Claim.1]");
  }

  @Test
  void generatedAxiomsComeWithTheClaims() {
    String text =
        Kore.TWO_SORTS
            + equation("rule", "a{}()", "a{}()", ", non-executable{}()")
            + "axiom{} X:<B> []\nclaim{} a{}() []";
    Definition definition = Kore.read(text, new KoreReader.Options(false, true));
    assertThat(definition.axioms()).isNotEmpty().allMatch(it -> it.kind().isGenerated());
    assertThat(definition.claims()).hasSize(1);
    assertThat(definition.repairs()).isEmpty();
  }
}
