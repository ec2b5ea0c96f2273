package nojunk.syntax.kore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nojunk.logic.Origin;
import nojunk.logic.sorted.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      quoteCharacter = '`',
      value = {
        "Lbl'UndsPlus'Int'Unds' _+Int_",
        "Lbl'-LT-'k'-GT-' <k>",
        "Lbl'03bb'x λx",
        "Lblsort'Kywd' sort",
        "Lblf' Lblf'",
        "Lbl'000a' Lbl'000a'",
        "Lbl Lbl",
        "plain plain"
      })
  void undoesEscapes(String identifier, String name) {
    assertThat(KNames.plain(identifier, "Lbl")).isEqualTo(name);
  }

  @Test
  void keepsTheIdentifierOnAClash() {
    assertThat(
            KNames.distinct(List.of("append", "Lblappend", "LblLblappend", "Lblf"), "Lbl").values())
        .containsExactlyInAnyOrder("append", "Lblappend", "LblLblappend", "f");
  }

  @Test
  void namesAxiomsByKindAndSymbols() {
    Definition definition =
        Kore.literal(
            Kore.TWO_SORTS
                + """
                axiom{R} \\exists{R}(V:<A>, \\equals{<A>, R}(V:<A>, c{}(X:<A>))) []
                axiom{} \\not{<A>}(\\and{<A>}(a{}(), c{}(X:<A>))) []
                axiom{} \\implies{<A>}(\\and{<A>}(c{}(X:<A>), c{}(Y:<A>)), c{}(\\and{<A>}(X:<A>, Y:<A>))) []
                axiom{} \\or{<A>}(a{}(), \\exists{<A>}(X:<A>, c{}(X:<A>))) []
                axiom{R} \\equals{<A>, R}(g{}(X:<A>, a{}()), X:<A>) [unit{}()]
                axiom{R} \\equals{<A>, R}(f{}(a{}()), b{}()) [UNIQUE'Unds'ID{}("0123456789ab")]
                axiom{R} \\equals{<A>, R}(f{}(b{}()), b{}()) []
                axiom{R} \\equals{<A>, R}(f{}(X:<A>), b{}()) [simplification{}(), comm{}()]
                axiom{R} \\equals{<A>, R}(a{}(), b{}()) []
                axiom{} \\rewrites{<A>}(a{}(), b{}()) [label{}("step"), assoc{}()]
                axiom{} \\rewrites{<A>}(b{}(), a{}()) [label{}("step")]
                """);
    assertThat(definition.axioms().stream().map(it -> it.kind() + " " + it.name()))
        .containsExactly(
            "FUNCTIONAL a.Functional",
            "FUNCTIONAL b.Functional",
            "FUNCTIONAL g.Functional",
            "FUNCTIONAL c.Functional",
            "NO_CONFUSION A.No Confusion.a.c",
            "NO_CONFUSION A.No Confusion.c",
            "NO_JUNK A.No Junk",
            "ALGEBRAIC g.Right Unit",
            "EQUATION f.Equation.0123456",
            "EQUATION f.Equation.1",
            "LEMMA f.Lemma.1",
            "OTHER a.Axiom.1",
            "REWRITE step",
            "REWRITE step.2");
  }

  @Test
  void showsARuleAsItsAuthorWroteIt() {
    String plus = "Lbl'UndsPlusUndsUnds'CALC'Unds'A'Unds'A'Unds'A{}";
    String rule =
        """
        symbol %s(<A>, <A>) : <A> [function{}()]
        axiom{R} \\implies{R}(\\and{R}(\\top{R}(), \\in{<A>, R}(X0:<A>, a{}()), \\in{<A>, R}(X1:<A>, VarN:<A>)),
          \\equals{<A>, R}(%<s(X0:<A>, X1:<A>), \\and{<A>}(VarN:<A>, \\top{<A>}())))
          [label{}("unit"), org'Stop'kframework'Stop'attributes'Stop'Location{}("Location(12,8,12,30)"),
           org'Stop'kframework'Stop'attributes'Stop'Source{}("Source(/a (b)/calc.k)")]
        """;
    assertThat(Kore.axiom(Kore.intended(Kore.TWO_SORTS + rule.formatted(plus)), "unit").origin())
        .isEqualTo(new Origin("M", "m.kore", 10, 1, 13, "(a + N) #Equals N", "calc.k:12"));
  }
}
