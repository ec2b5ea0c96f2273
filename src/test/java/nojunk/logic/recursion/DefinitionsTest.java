package nojunk.logic.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Program;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.smtlib.SmtLibReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionsTest {
  private static final String TYPES =
      """
      (declare-datatype N ((Z) (S (pred N))))
      (declare-datatype L ((nil) (cons (head N) (tail L))))
      (declare-datatype T ((leaf) (add (l T) (r T)) (mul (a T) (b T))))
      (declare-codatatypes ((C 0)) (((stop) (more (first N) (rest C)))))
      (define-fun-rec minus ((x N) (y N)) N
        (match x ((Z Z) ((S m) (match y ((Z x) ((S n) (minus m n))))))))
      (define-fun-rec less ((x N) (y N)) Bool
        (match y ((Z false) ((S n) (match x ((Z true) ((S m) (less m n))))))))
      (define-fun-rec half ((x N)) N
        (match x ((Z Z) ((S y) (match y ((Z Z) ((S z) (S (half z)))))))))
      (define-fun-rec twice ((x N)) N (match x ((Z Z) ((S y) (S (S (twice y)))))))
      (define-fun-rec below ((p N) (x L)) L
        (match x ((nil nil) ((cons y z) (ite (less y p) (cons y (below p z)) (below p z))))))
      (define-fun-rec doubled ((x L)) L
        (match x ((nil nil) ((cons y z) (cons (twice y) (doubled z))))))
      (declare-fun any (N) N)
      """;

  private static Definitions of(TheoryFile read) {
    assertThat(read.errors()).isEmpty();
    Program program = read.program().orElseThrow();
    return Definitions.of(program.signature(), program.sentences());
  }

  private static Definitions of(String text) {
    return of(SmtLibReader.parse("t.smt2", TYPES + text + "(check-sat)"));
  }

  private static Optional<Definition> named(String name, Definitions found) {
    return found.defined().values().stream()
        .filter(it -> it.function().name().equals(name))
        .findFirst();
  }

  private static List<String> rest(Definitions found) {
    return found.rest().stream().map(it -> it.formula().toString()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ends    | ((x N) (y N)) N (ite (= x Z) (S y) (ite (= y Z) (f (pred x) (S Z)) (f (pred x) (f x (pred y)))))
          ends    | ((x N) (y N)) N (ite (= x Z) y (f y (pred x)))
          ends    | ((x N) (y N)) N (ite (and (= x Z) (= y Z)) Z (ite (= x Z) (f x (pred y)) (f (pred x) y)))
          ends    | ((x N)) Bool (or (= x Z) (f (pred x)))
          ends    | ((x N)) Bool (and (not ((_ is Z) x)) (f (pred x)))
          ends    | ((x N)) Bool (or (= x Z) (forall ((y N)) (or (= y x) (f (pred x)))))
          ends    | ((x L)) N (ite (or (= x nil) (= (tail x) nil)) Z (f (cons (head x) (tail (tail x)))))
          ends    | ((x L)) L (ite (= x nil) nil (f (below (head x) (tail x))))
          ends    | ((x L)) L (ite (= x nil) nil (f (doubled (tail x))))
          ends    | ((x N)) N (ite (or (= x Z) (= (pred x) Z)) Z (S (f (half x))))
          ends    | ((x N) (y N)) N (ite (or (= y Z) (less x y)) Z (S (f (minus x y) y)))
          ends    | ((x N) (y N)) N (ite (or (= x Z) (= y Z)) x (ite (less x y) (f x (minus y x)) (f (minus x y) y)))
          ends    | ((x T)) T (ite (and ((_ is add) x) ((_ is add) (l x))) (f (add (l (l x)) (add (r (l x)) (r x)))) x)
          guarded | ((x N)) C (more x (f (S x)))
          guarded | ((x C)) C (ite (= x stop) stop (more Z (ite (= (first x) Z) (f (rest x)) (f x))))
          neither | ((x N)) N (S (f x))
          neither | ((x N)) N (f (pred x))
          neither | ((x N)) N (ite (= x (S Z)) Z (ite (= x Z) (f (pred x)) Z))
          neither | ((x L)) N (ite (= x (cons Z nil)) Z (f (tail x)))
          neither | ((x N)) Bool (or (f (pred x)) (= x Z))
          neither | ((x N)) Bool (or (= x Z) (forall ((x N)) (or (= x Z) (not (f (pred x))))))
          neither | ((x N) (y N)) N (ite (= x Z) y (f (S y) (pred x)))
          neither | ((x N)) N (ite (= x Z) Z (f (twice (pred x))))
          neither | ((x N)) N (ite (= x Z) Z (f (any (pred x))))
          neither | ((x N) (y N)) N (ite (less x y) Z (S (f (minus x y) y)))
          neither | ((x L)) L (ite (= x nil) nil (f (below (head x) x)))
          neither | ((x T)) T (ite ((_ is add) x) (f (add (r x) (l x))) x)
          neither | ((x C)) N (ite (= x stop) Z (S (f (rest x))))
          neither | ((x N)) L (cons x (f x))
          neither | ((x N)) C (more x (rest (f x)))
          neither | ((x N)) C (ite (= (f x) stop) (more x stop) stop)
          neither | ((x N)) C (ite (= x Z) (f x) (more x (f x)))
          """)
  void recursionMustEndOrBeGuarded(String expected, String definition) {
    Definitions found = of("(define-fun-rec f " + definition + ")");
    assertThat(named("f", found).map(it -> it.corecursive() ? "guarded" : "ends").orElse("neither"))
        .isEqualTo(expected);
    assertThat(found.rest()).hasSize(expected.equals("neither") ? 1 : 0);
  }

  @Test
  void everyCycleOfMutualCallsCounts() {
    String pair = "(define-funs-rec ((f ((x N)) %1$s) (g ((x N)) %1$s)) ((g x) %2$s))";
    assertThat(of(pair.formatted("N", "(ite (= x Z) Z (f (pred x)))")).rest()).isEmpty();
    assertThat(of(pair.formatted("N", "(ite (= x Z) Z (f x))")).rest()).isNotEmpty();
    assertThat(of(pair.formatted("C", "(more x (f x))")).rest()).isEmpty();
    assertThat(of(pair.formatted("C", "(ite (= x Z) (f x) (more x (f x)))")).rest()).isNotEmpty();
  }

  @Test
  void aConditionWithManyPathsIsCutShort() {
    String tangle = "(= y Z)";
    for (int i = 0; i < 60; i++) {
      tangle = "(ite %s (= (any y) Z) (= (any x) Z))".formatted(tangle);
    }
    String body = "(ite (= x Z) Z (ite %s (f (pred x) y) Z))".formatted(tangle);
    assertThat(named("f", of("(define-fun-rec f ((x N) (y N)) N " + body + ")"))).isPresent();
  }

  @Test
  void equationsBecomeOneTreeAndLemmasStay() {
    Definitions found =
        of(
            """
            (declare-fun plus (N N) N)
            (assert (forall ((x N) (y N)) (= (plus x y) (plus y x))))
            (assert (forall ((n N)) (= (plus n Z) n)))
            (assert (forall ((m N) (n N))
              (and (= n (plus Z n)) (= (plus (S m) n) (S (plus m n))) (less m (S m)))))
            """);
    assertThat(named("plus", found).orElseThrow().body())
        .hasToString("if is-Z x1 then n else S (plus (pred x1) n)");
    assertThat(rest(found))
        .containsExactly(
            "forall x : N. forall y : N. plus x y = plus y x",
            "forall n : N. plus n Z = n",
            "forall m : N. less m (S m)");
  }

  @Test
  void aMissingCaseCallsAFreshFunction() {
    Definitions found =
        of(
            """
            (declare-fun even (N) Bool)
            (declare-fun even.otherwise (N) Bool)
            (assert (even Z))
            (assert (forall ((n N)) (= (even (S (S n))) (even n))))
            """);
    assertThat(named("even", found).orElseThrow().body())
        .hasToString(
            "if is-Z x1 then true else if is-S (pred x1) then even (pred (pred x1)) else even.otherwise' x1");
    assertThat(found.signature().functions().keySet())
        .extracting(Fun::name)
        .contains("even.otherwise'");
    assertThat(found.rest()).isEmpty();
  }

  @Test
  void aShadowedEquationStillBinds() {
    Definitions found =
        of(
            """
            (declare-fun p (N N) Bool)
            (assert (forall ((n N)) (p Z n)))
            (assert (forall ((n N)) (not (p n Z))))
            (assert (forall ((m N) (n N)) (= (p (S m) (S n)) (p m n))))
            """);
    assertThat(named("p", found)).isPresent();
    assertThat(rest(found)).containsExactly("forall n : N. not p n Z");
  }

  @Test
  void repeatedOrLooseVariablesMakeNoEquation() {
    Definitions found =
        of(
            """
            (declare-fun f (N N) N)
            (assert (forall ((n N)) (= (f n n) Z)))
            (assert (forall ((m N) (n N) (k N)) (= (f m n) k)))
            """);
    assertThat(named("f", found)).isEmpty();
    assertThat(found.rest()).hasSize(2);
  }

  @Test
  void calleesComeFirst() {
    Definitions found =
        of("(declare-const c N) (declare-const d N) (assert (= c (S d))) (assert (= d (half Z)))");
    assertThat(found.defined().keySet())
        .extracting(Fun::name)
        .containsSubsequence("half", "d", "c");
  }

  @Test
  void everyFunctionOfTheTipProblemsIsDefined() throws IOException {
    Path folder = Path.of("../shared/smtlib/tip");
    assumeTrue(Files.isDirectory(folder), "the benchmark problems are not at " + folder);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).sorted())
          .isNotEmpty()
          .allSatisfy(file -> assertThat(rest(of(SmtLibReader.read(file)))).isEmpty());
    }
  }
}
