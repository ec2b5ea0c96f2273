package nojunk.types;

import static org.assertj.core.api.Assertions.assertThat;

import nojunk.check.Checks;
import nojunk.check.SpecFile;
import nojunk.logic.Axiom;
import nojunk.syntax.mlt.MltPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  private static String axiom(String declarations, String name) {
    return Checks.theory(declarations).axioms().stream()
        .filter(axiom -> axiom.name().equals(name))
        .map(axiom -> MltPrinter.print(axiom.pattern()))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void axiomsAreNamedAfterTheirTypeOrSymbol() {
    assertThat(Checks.theory("sorts E  codata L = nil | cons(head: E, tail: L)").axioms())
        .filteredOn(axiom -> axiom.kind() == Axiom.Kind.GENERATED)
        .allMatch(axiom -> axiom.origin().line() == 2)
        .map(Axiom::name)
        .contains(
            "cons.Functional",
            "L.No Confusion.nil.cons",
            "L.No Cojunk",
            "L.No Ambiguity.head",
            "L.Bisimulation",
            "L.Loop");
  }

  @Test
  void theTypingOfAFieldThatTypesShareIsNamedAfterEach() {
    assertThat(Checks.theory("sorts E  data A = a(item: E, own: E)  data B = b(item: E)").axioms())
        .map(Axiom::name)
        .contains("A.item.Functional", "B.item.Functional", "own.Functional")
        .doesNotContain("item.Functional", "A.own.Functional");
  }

  @Test
  void codataIsOutsideTheDataThatItIsMutualWith() {
    String types = "data D = d(C) | again(D)  codata C = c(D)";
    assertThat(axiom(types, "D.No Junk")).isEqualTo("inh D = mu X. d (inh C) \\/ again X");
    assertThat(axiom(types, "C.No Cojunk"))
        .isEqualTo("inh C = nu X. c (mu X' : D. d X \\/ again X')");
  }

  @Test
  void codataIsOutsideTheDataThatItBuilds() {
    String types =
        "data List(A) = nil | cons(A, List A)  codata Rose(A) = node(A, List (Rose A))  data D = d(List (Rose D))";
    assertThat(axiom(types, "D.No Junk")).matches("inh D = mu X\\. .*mu .*nu .*mu .*");
  }

  @Test
  void dataIsOutsideTheCodataThatItIsAnArgumentOf() {
    assertThat(axiom("codata S(A) = s(A, S A)  data D = d(S D)", "D.No Junk"))
        .isEqualTo("inh D = mu X. d (nu X' : S D. s X X')");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          left of an arrow; data T = c(T -> E)
          left of an arrow; data F(A) = f(A -> E)  data T = c(F T)
          left of an arrow; data T = c(U)  data U = u((1 + T) -> E)
          left of an arrow; functor F(X) = E ^ X
          argument that grows; data P(A) = p(A, A)  data T(A) = c(T (P A))
          other arguments; codata T(A) = more(A, T E)
          other arguments; data T(A, C) = e | c(T A A)
          not declared by data; data T = c(B T)
          not declared by data; data N(A) = n(B A)  data T = leaf | t(N T)
          shapes of a sum; codata T = c(sum a : T. B a)
          takes 1 type argument; data L(A) = nil | cons(A, L)
          is no functor; data T = initial E
          """)
  void aDeclarationWithoutATheoryIsRefused(String reason, String declarations) {
    SpecFile file =
        SpecFile.parse("t.mlt", "spec S sorts E symbols B " + declarations + " endspec");
    assertThat(file.specs()).isEmpty();
    assertThat(file.errors()).anyMatch(error -> error.message().contains(reason));
  }
}
