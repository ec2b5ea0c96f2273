package nojunk.syntax.smtlib;

import static nojunk.syntax.smtlib.Scripts.BASE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nojunk.syntax.ReadError;
import nojunk.syntax.TheoryFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmtLibErrorsTest {
  /** A caret stands before the place of the error. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          (declare-const |😀| ^Int) ~ unsupported: the sort 'Int' (arithmetic)
          (declare-const a (^Array U U)) ~ unsupported: the sort 'Array' (arrays)
          (declare-const b (_ ^BitVec 8)) ~ 'BitVec' (bit-vectors)
          (assert (= ^1 1)) ~ unsupported: the literal '1'
          (assert (= ^"a" "b")) ~ (strings)
          (assert (^@ p q)) ~ '@' (higher-order functions)
          (assert ((^lambda ((x U)) p) u)) ~ 'lambda' (higher-order functions)
          (assert (= n ((_ ^update pred) n m))) ~ unsupported: the function 'update'
          (set-option ^:global-negate true) ~ unsupported: the option ':global-negate'
          (assert p) (^reset) ~ unsupported: the command 'reset'
          (push 1) (assert p) ^(pop 1) (check-sat) ~ a 'pop' that retracts
          (push 1) (assert p) (check-sat) (pop 1) ^(check-sat) ~ a second 'check-sat'
          (check-sat-assuming (p)) ^(check-sat) ~ a second 'check-sat'
          (check-sat) ^(assert p) ~ 'assert' after 'check-sat'
          ^(pop 1) ~ closes more levels
          (set-info :source x ^(assert p)) (check-sat) ~ stands inside 'set-info'
          (set-info :source x ^(assert-not p)) (check-sat) ~ stands inside 'set-info'
          (echo "x" ^(define-funs-rec ((f () Bool)) ((not f)))) (check-sat) ~ stands inside 'echo'
          (assert p) (set-logic ALL ^(check-sat-assuming ((not p)))) ~ stands inside 'set-logic'
          ^(check-sat p) ~ expected (check-sat)
          ^(assert p q) ~ expected (assert term)
          ^(assert :named p q r) ~ expected (assert term)
          (assert (! p ^q)) ~ expected an attribute
          ^(assert (and p ~ never closed
          (assert p)^) ~ closes nothing
          (assert ^|p) ~ quoted symbol is never closed
          (assert ^é) ~ U+00E9
          (assert ^x) ~ 'x' is not declared
          (assert ^n) ~ 'n' has the sort Nat, but Bool is needed
          (assert (= n ^u)) ~ has the sort U, but Nat
          (assert (= n (^S u))) ~ 'S' takes (Nat) to Nat, but is given (U)
          (assert (^not p q)) ~ takes 1 operand, not 2
          (assert (= ^nil nil)) ~ ambiguous
          (declare-const n U) (assert (= ^n u)) ~ ambiguous
          (assert (let ((l nil)) (= l ^(cons l nil)))) ~ is needed here
          (declare-const ^n Nat) ~ already declared
          (declare-const ^and Bool) ~ built in
          (declare-sort ^Nat 0) ~ already declared
          (assert (forall ((x U) (^x U)) p)) ~ bound twice
          (assert (! p :named ^q)) ~ already declared
          (assert (forall ((x U)) (! (= x u) :named e))) (assert ^e) ~ names a term with bound variables
          (define-fun f ((x U)) U (^f x)) ~ 'f' is not declared
          (assert ^(match n ((Z p)))) ~ no case for 'S'
          (assert (match n ((^S p) (_ q)))) ~ needs 1 variable after
          (assert (match n (((^cons h t) p)))) ~ not a constructor of Nat
          (assert (match ^u ((_ p)))) ~ needs a datatype
          ^(declare-datatypes ((A 0) (B 0)) (((a (x B))) ((b (y A))))) ~ not well-founded
          (declare-datatype Box (par (a) ((box (x a))))) ^(declare-datatype T ((t (y (Box T))))) ~ not well-founded
          ^(declare-datatype N (par (a) ((z) (s (x (N (list a))))))) ~ non-regular datatype 'N'
          (declare-codatatypes ((C 1)) ((par (a) ((e) (c (x a) (y (C a))))))) ^(declare-datatype T ((t (z (C T))))) ~ recurs inside the codatatype
          ^(define-fun-rec f (par (a) (((x a)) Bool)) (f (cons x nil))) ~ polymorphic recursion
          """)
  void namesTheMistakeAndItsPlace(String marked, String message) {
    ReadError error = error(BASE + marked.replace("^", ""));
    assertThat(error.message()).contains(message);
    assertThat(error.line()).isEqualTo(2);
    assertThat(error.column()).isEqualTo(marked.codePointCount(0, marked.indexOf('^')) + 1);
  }

  @Test
  void refusesAFileThatSaysNothing() {
    for (String text : List.of("", "; (assert false)", BASE, "(exit) (assert false)")) {
      assertThat(error(text).message()).contains("nothing to check");
    }
    assertThat(error("(assert\0").message()).contains("binary");
  }

  @Test
  void refusesWhatIsBeyondItsLimits() {
    assertThat(error("(".repeat(100_000)).message()).contains("brackets nest more than");
    assertThat(error(lets(60, "(= x x)")).message()).contains("more than 500000 parts");
    assertThat(error(lets(2_000, "(= x p)")).message()).contains("nests more than 1000");
    assertThat(
            error(
                    BASE
                        + "(assert "
                        + "(let ((n (cons n nil))) ".repeat(200)
                        + "p"
                        + ")".repeat(201))
                .message())
        .contains("more than 100 parts");
    assertThat(Scripts.sentences(Scripts.program(lets(9_000, "(not x)")))).containsExactly("q");
  }

  @Test
  void neverThrowsOnADamagedFile() throws IOException {
    String text = Files.readString(Path.of("examples/smtlib/reverse.smt2"));
    List<String> tokens = List.of(text.split("(?<=[()\\s])|(?=[()])"));
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      List<String> damaged = new ArrayList<>(tokens);
      String other =
          i % 3 == 0 ? "()" : i % 3 == 1 ? "" : tokens.get(random.nextInt(tokens.size()));
      damaged.set(random.nextInt(tokens.size()), other);
      TheoryFile result = SmtLibReader.parse("t.smt2", String.join("", damaged));
      assertThat(result.errors()).hasSize(result.theory().isPresent() ? 0 : 1);
    }
  }

  private static String lets(int count, String value) {
    return BASE
        + "(assert (let ((x q)) "
        + ("(let ((x " + value + ")) ").repeat(count)
        + "x"
        + ")".repeat(count + 2);
  }

  private static ReadError error(String text) {
    TheoryFile result = SmtLibReader.parse("t.smt2", text);
    assertThat(result.theory()).isEmpty();
    assertThat(result.errors()).hasSize(1);
    return result.errors().get(0);
  }
}
