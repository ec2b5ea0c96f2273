package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.axiomNames;
import static nojunk.syntax.mlt.Specs.pattern;
import static nojunk.syntax.mlt.Specs.spec;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Origin;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import org.junit.jupiter.api.Test;

class DeclarationTest {
  private static final Symbol A = new Symbol("A");
  private static final Symbol B = new Symbol("B");
  private static final Symbol F = new Symbol("f");
  private static final ElementVar X1 = new ElementVar("x1");
  private static final ElementVar X2 = new ElementVar("x2");

  private static Axiom lastAxiom(String body) {
    return Iterables.getLast(theory(spec(body)).axioms());
  }

  @Test
  void sortsStandAtTheirNames() {
    Origin origin = new Origin("T", "t.mlt", 2, 10, "sorts B");
    assertThat(lastAxiom("sorts A, B"))
        .isEqualTo(
            new Axiom("B.Sort", Patterns.hasSort(B, Patterns.SORT), Axiom.Kind.DECLARED, origin));
  }

  @Test
  void aFunctionIsFunctional() {
    Pattern result = Patterns.hasSort(new App(new App(F, X1), X2), new App(B, A));
    assertThat(lastAxiom("symbols A, B\n  function f : A * B // so\n -> B A"))
        .isEqualTo(
            new Axiom(
                "f.Functional",
                Patterns.forall(X1, A, Patterns.forall(X2, B, result)),
                Axiom.Kind.DECLARED,
                new Origin("T", "t.mlt", 3, 3, "function f : A * B -> B A")));
    assertThat(lastAxiom("symbols A function f : A").pattern()).isEqualTo(Patterns.hasSort(F, A));
  }

  @Test
  void aPartialFunctionMayBeBottom() {
    Pattern call = new App(F, X1);
    Pattern result = Patterns.or(new Equals(call, Patterns.BOTTOM), Patterns.hasSort(call, B));
    assertThat(lastAxiom("symbols A, B partial f : A -> B").pattern())
        .isEqualTo(Patterns.forall(X1, A, result));
  }

  @Test
  void aSignatureDoesNotCaptureFreeVariables() {
    assertThat(lastAxiom("vars x1, z function f : x1 -> z").pattern())
        .isEqualTo(pattern("vars x1, z", "forall x1' : x1. f x1' : z"));
  }

  @Test
  void aWrittenAxiomKeepsItsTextWithoutComments() {
    Axiom axiom = lastAxiom("\taxiom [ B[a] // “law” ] ∀x.  /* any */def(x) // so\n\t∧ ⊤ // end");
    assertThat(axiom.name()).isEqualTo("B[a] // “law”");
    assertThat(axiom.kind()).isEqualTo(Axiom.Kind.WRITTEN);
    assertThat(axiom.origin())
        .isEqualTo(new Origin("T", "t.mlt", 2, 2, "∀x. def(x) ∧ ⊤").endingOn(3));
  }

  @Test
  void orderDoesNotMatter() {
    Theory theory = theory(spec("axiom [Apart] on != off function on, off : Bit sorts Bit"));
    assertThat(axiomNames(theory))
        .containsExactly(
            "Definedness", "Sort", "Apart", "on.Functional", "off.Functional", "Bit.Sort");
    assertThat(theory.symbols())
        .extracting(Symbol::name)
        .containsExactly("def", "inh", "Sort", "on", "off", "Bit");
    assertThat(theory.origin()).isEqualTo(new Origin("T", "t.mlt", 1, 1, "spec T"));
  }

  @Test
  void unlabelledStatementsAreNamedAfterTheirLine() {
    Theory theory = theory(spec("claim top refute bottom\nclaim top\nclaim [T:3] top"));
    assertThat(theory.claims())
        .extracting(Claim::name)
        .containsExactly("T:2", "T:2.2", "T:3.2", "T:3");
    assertThat(theory.claims())
        .extracting(Claim::expectsRefutation)
        .containsExactly(false, true, false, false);
  }
}
