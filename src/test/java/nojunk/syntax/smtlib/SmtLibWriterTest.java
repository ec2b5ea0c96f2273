package nojunk.syntax.smtlib;

import static nojunk.syntax.smtlib.Scripts.BASE;
import static nojunk.syntax.smtlib.Scripts.LENGTH;
import static nojunk.syntax.smtlib.Scripts.program;
import static nojunk.syntax.smtlib.Scripts.sentences;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import nojunk.logic.data.Program;
import nojunk.syntax.smtlib.SmtLibWriter.Inexpressible;
import org.junit.jupiter.api.Test;

class SmtLibWriterTest {
  private static final Path SHARED = Path.of("../shared/smtlib");

  @Test
  void readsBackToTheSameProgram() throws Inexpressible {
    Program original =
        program(
            """
            (declare-sort U 0) (declare-fun g (U) Bool)
            (declare-datatypes ((T 0) (F 0)) (((node (at U) (kids F))) ((none) (some (t T) (f F)))))
            (declare-codatatypes ((C 0)) (((c (item T) (next C)))))
            (define-funs-rec ((all ((x T)) Bool) (each ((y F)) Bool))
              ((and (g (at x)) (each (kids x))) (match y ((none true) ((some a b) (and (all a) (each b)))))))
            (define-fun first ((z C)) Bool (all (item z)))
            (define-fun-rec spin ((v U)) Bool (not (spin v)))
            (assert (exists ((w C)) (=> (first w) (= w (next w)))))
            """);
    String text = SmtLibWriter.write(original);
    assertThat(text).contains("(define-funs-rec ", "(define-fun first ", "(declare-fun spin ");
    Program copy = program(text);
    assertThat(sentences(copy)).containsExactlyInAnyOrderElementsOf(sentences(original));
    assertThat(copy.signature().functions()).isEqualTo(original.signature().functions());
    original
        .signature()
        .datatypes()
        .forEach(
            (sort, type) ->
                assertThat(copy.signature().constructors(sort)).isEqualTo(type.constructors()));
  }

  @Test
  void renamesWhatIsOverloadedOrBuiltInAndNegatesTheClaims() throws Inexpressible {
    String text =
        SmtLibWriter.write(
            program(
                BASE
                    + LENGTH
                    + """
                    (declare-fun + (Nat) Nat) (declare-const |1 x| Nat)
                    (prove (= (len (cons u nil)) (len (cons n nil))))
                    (prove (forall ((Z Nat)) (= (+ Z) |1 x|)))
                    """));
    assertThat(text).doesNotContain("par", "|");
    assertThat(sentences(program(text)))
        .endsWith(
            "not (len (cons u nil) = len_2 (cons_2 n nil_2) /\\ (forall Z_2 : Nat. _+ Z_2 = _1_x))");
  }

  @Test
  void refusesCodataThatRecursThroughData() {
    Program program = program(BASE + "(declare-codatatype C ((c (kids (list C))))) (check-sat)");
    assertThatThrownBy(() -> SmtLibWriter.write(program)).hasMessageContaining("data and codata");
  }

  @Test
  void readsAndWritesThePublicProblems() throws IOException, Inexpressible {
    assumeTrue(Files.isDirectory(SHARED), SHARED + " is absent");
    List<Path> files;
    try (Stream<Path> walk = Files.walk(SHARED.toRealPath())) {
      files = walk.filter(it -> SmtLibReader.isSmtLib(it.toString())).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      Program original = program(Files.readString(file));
      assertThat(original.partlyKept()).as("%s", file).isEmpty();
      assertThat(program(SmtLibWriter.write(original)).sentences())
          .hasSize(original.sentences().size() + Math.min(1, original.claims().size()));
    }
  }
}
