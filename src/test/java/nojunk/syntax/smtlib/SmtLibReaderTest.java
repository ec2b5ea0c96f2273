package nojunk.syntax.smtlib;

import static nojunk.syntax.smtlib.Scripts.BASE;
import static nojunk.syntax.smtlib.Scripts.LENGTH;
import static nojunk.syntax.smtlib.Scripts.program;
import static nojunk.syntax.smtlib.Scripts.sentences;
import static nojunk.syntax.smtlib.Scripts.theory;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.logic.Axiom;
import nojunk.logic.Theory;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtLibReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          (assert (= n m Z)) ~ n = m /\\ m = Z
          (assert (distinct n m Z)) ~ n != m /\\ n != Z /\\ m != Z
          (assert (=> p q r)) ~ not p \\/ not q \\/ r
          (assert (xor p q r)) ~ (p != q) != r
          (assert (|and| (or p) (and))) ~ p
          (assert (let ((p q) (q p)) (and p (not q)))) ~ q /\\ not p
          (assert (and (let ((p q)) p) p)) ~ q /\\ p
          (assert (forall ((x U)) (let ((y x)) (exists ((x U)) (= x y))))) ~ forall x : U. exists x_2 : U. x_2 = x
          (assert (match n ((Z p) ((S k) (= k m))))) ~ if is-Z n then p else pred n = m
          (assert (match n (((S _) p) (other (= other m))))) ~ if is-S n then p else n = m
          (assert (match n (((Z) p) (Z q) (_ r) ((S k) q)))) ~ if is-Z n then p else r
          (assert (match n ((nil (= nil m))))) ~ n = m
          (assert (match n (case Z p) (case default q))) ~ if is-Z n then p else q
          (assert (match p ((false q) (true r)))) ~ if not p then q else r
          (assert (and ((_ is S) n) (is-Z m))) ~ is-S n /\\ is-Z m
          (declare-fun is-Z (U) Bool) (assert (is-Z u)) ~ is-Z u
          (assert (= (cons n nil) (as nil (list Nat)) (_ nil Nat))) ~ cons n nil = nil /\\ nil = nil
          (assert (or (! (= n m) :named e) (not e) (! p :pattern (n)))) ~ n = m \\/ n != m \\/ p
          (declare-const n U) (assert (= (as n U) u)) ~ n = u
          (declare-fun + (U) U) (declare-fun + (Nat) Bool) (assert (+ n)) ~ + n
          (define-sort L (x) (list x)) (assert (exists ((l (L (L U)))) p)) ~ exists l : list (list U). p
          (declare-sort F 2) (assert (exists ((f (F U Nat))) p)) ~ exists f : F U Nat. p
          (declare-const |let| Bool) (assert |let|) ~ let
          (define-const c Nat (S n)) ~ c = S n
          (define-fun f :keep ((x Nat)) Bool (= x n)) ~ forall x : Nat. f x = (x = n)
          (declare-datatypes (T) ((Seq empty (more (first T) (rest Seq))))) (assert (is-empty (rest (more u empty)))) ~ is-empty (rest (more u empty))
          (declare-datatypes () ((AB A B))) (assert (= A B)) ~ A = B
          (declare-datatype D :source |M.D| ((d :source |M.d| (f :keep U)))) (assert :axiom |x| (= u (f (d u)))) ~ u = f (d u)
          (declare-const k (par (a) a)) (declare-fun g (par (a) ((a) a))) (assert (= (g k) u)) ~ g k = u
          (declare-fun (par (a) (g (a) a))) (assert (g p)) ~ g p
          (push 1) (assert p) (push) (pop) (check-sat) (get-model) (check-sat) (pop 1) ~ p
          (echo "a ""b"" ; (") (check-sat-assuming ((not p))) ~ not p
          (assert p) (exit) (assert q) ))) ~ p
          """)
  void readsWhatTheStandardMeans(String commands, String sentence) {
    assertThat(sentences(program(BASE + commands))).containsExactly(sentence);
  }

  @Test
  void namesAndPlacesEachStatement() {
    Theory theory =
        theory(
            BASE
                + LENGTH
                + "(assert (! p :named first)) (assert q) (assert ; why\n  r)\n"
                + "(prove (= (len (cons u nil)) n)) (assert-not (! p :named goal))");
    Program program = theory.program().orElseThrow();
    assertThat(program.sentences())
        .flatExtracting(it -> it.grounds().asList())
        .isSubsetOf(theory.axioms())
        .map(it -> it.name() + " " + it.origin().line() + "-" + it.origin().lastLine())
        .containsExactly("len.Definition 2-2", "first 3-3", "t:3 3-3", "t:3.2 3-4");
    assertThat(program.claims()).containsOnlyKeys("t:5", "goal");
    assertThat(theory.claims()).map(it -> it.origin().text()).endsWith("p");
  }

  @Test
  void keepsInstancesApartFromWhatSpellsThem() {
    Program program =
        program(
            BASE
                + """
                (declare-sort |list Nat| 0) (declare-sort a 0) (declare-const own a)
                (declare-fun phantom (par (a) (() Bool)))
                (assert (distinct (_ phantom U) (_ phantom Nat)))
                (assert (is-nil (cons n nil)))
                (prove (par (a) (forall ((x a)) (= own own))))
                """);
    assertThat(program.signature().opaque())
        .map(Sort::name)
        .containsExactly("U", "list Nat", "a", "a_2");
    assertThat(program.signature().datatypes().keySet())
        .map(Sort::name)
        .containsExactly("Nat", "list Nat_2");
    assertThat(sentences(program)).contains("phantom != phantom_2");
    assertThat(program.claims().values())
        .map(Object::toString)
        .containsExactly("forall x : a_2. own = own");
  }

  @Test
  void definesAFunctionAtEachSortInUse() {
    Program program = program(BASE + LENGTH + "(prove (= (len (cons u nil)) (len (cons p nil))))");
    assertThat(sentences(program))
        .containsExactly(
            "forall l : list U. len l = (if is-nil l then Z else S (len (tail l)))",
            "forall l : list Bool. len l = (if is-nil l then Z else S (len (tail l)))");
    assertThat(program.sentences())
        .flatExtracting(it -> it.grounds().asList())
        .map(Axiom::name)
        .containsExactly("len U.Definition", "len Bool.Definition");
    assertThat(program.partlyKept()).isEmpty();
  }

  @Test
  void marksAPolymorphicDefinitionThatMayBeContradictoryElsewhere() {
    String liar =
        "(define-fun-rec f (par (a) (((x a)) Bool)) (or (forall ((y a)) (= x y)) (not (f x))))";
    for (String use : new String[] {"", "(declare-datatype One ((one))) (assert (f one))"}) {
      assertThat(program(liar + use).partlyKept()).map(Axiom::name).containsExactly("f.Definition");
    }
  }

  @Test
  void keepsTheInstancesOfAnAssertionThatMatterAndMarksIt() {
    Program program =
        program(
            BASE
                + """
                (declare-fun f (par (a) ((a) a)))
                (assert (par (a) (! (forall ((x a)) (= (f x) x)) :named identity)))
                (assert (par (a) (forall ((y a)) (distinct y y))))
                (prove (= (f n) n))
                """);
    assertThat(sentences(program))
        .contains("forall x : Nat. f x = x", "forall x : a. f x = x", "forall y : Bool. y != y")
        .doesNotContain("forall x : U. f x = x");
    assertThat(program.partlyKept())
        .hasSameSizeAs(program.sentences())
        .map(Axiom::name)
        .contains("identity", "identity.2", "t:4");
  }

  @Test
  void groundsEachTypeInItsGeneratedAxioms() {
    Program program =
        program(
            BASE
                + """
                (declare-datatype Rose ((rose (kids (list Rose)))))
                (declare-codatatypes ((Tree 0) (Once 0)) (((node (sub (list Tree)))) ((once))))
                (check-sat)
                """);
    assertThat(program.signature().datatypes()).hasSize(6);
    for (Datatype type : program.signature().datatypes().values()) {
      String law = type.sort() + (type.sort().kind() == Sort.Kind.DATA ? ".No Junk" : ".No Cojunk");
      assertThat(type.grounds())
          .allMatch(it -> it.kind() == Axiom.Kind.GENERATED)
          .map(Axiom::name)
          .contains(law);
      if (type.sort().name().equals("Tree")) {
        assertThat(type.bisimulation()).map(Axiom::name).contains("Tree.Bisimulation");
      }
    }
  }

  @Test
  void changesItsDigestWithWhatIsBeyondTheTextShown() {
    String start = BASE + "(assert (or" + " p".repeat(400);
    assertThat(spec(start + " q))").digest())
        .isEqualTo(spec(start + " q))").digest())
        .isNotEqualTo(spec(start + " r))").digest());
  }

  @Test
  void readsAFileAsWindowsSavesIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("A.SMT2");
    Files.writeString(
        file,
        "\uFEFF; é\r\n(declare-const |é| Bool)\r\n(assert |é|)\r\n",
        StandardCharsets.UTF_16LE);
    assertThat(SpecFile.read(file).specs())
        .map(it -> it.name() + " " + it.language())
        .containsExactly("A smtlib");
  }

  private static Spec spec(String text) {
    return SpecFile.parse("t.smt2", text).specs().get(0);
  }
}
