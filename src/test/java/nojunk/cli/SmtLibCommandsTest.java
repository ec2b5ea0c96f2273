package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmtLibCommandsTest {
  @TempDir private Path folder = Path.of("");

  @Test
  void theGeneratedTheoryMeansWhatTheScriptDoes() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("1 odd-name.smt2"),
            """
            (declare-sort Sort 0) (declare-const p Bool) (declare-fun |f.g| (Bool) Sort)
            (declare-datatype Option ((none) (some (def Sort))))
            (assert (! p :named |odd ] label|))
            (prove (exists ((x Sort)) (= x (def none))))
            (prove (forall ((x Sort)) (match (some x) ((none false) ((some y) (= x y))))))
            (prove (forall ((b Bool)) (= (f.g (and (or b p) (= b b) (= p p))) (f.g true))))
            (prove (forall ((x Sort)) (= x (def none))))
            (prove (= (f.g (not p)) (f.g p)))
            """);
    Path theory = folder.resolve("generated.mlt");
    assertThat(Run.of("generate", script, "--output", theory).err()).isEmpty();
    assertThat(Run.of("check", theory, "--format", "json").json().findValuesAsText("verdict"))
        .containsExactly("consistent", "proved", "proved", "proved", "refuted", "refuted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"U", "L", "S", "nil", "cons", "hd", "more", "c", "p", "app", "x", "v", "label"})
  void anyNameMayBeTheEmptySymbol(String name) throws IOException {
    String text =
        """
        (declare-sort U 0)
        (declare-datatypes ((L 0)) (((nil) (cons (hd U) (tl L)))))
        (declare-codatatypes ((S 0)) (((more (item L) (next S)))))
        (declare-const c U)
        (declare-const s S)
        (declare-fun p (U) Bool)
        (define-fun-rec app ((x L) (y L)) L (match x ((nil y) ((cons h t) (cons h (app t y))))))
        (assert (! (and (p c) (not (p (hd (item s)))) (not (= (item s) nil))) :named label))
        (prove (forall ((v L)) (= (app v nil) v)))
        (prove (forall ((v L) (u U)) (= (app v (cons u nil)) (cons u v))))
        """;
    Path script =
        Files.writeString(folder.resolve("t.smt2"), text.replaceAll("\\b" + name + "\\b", "||"));
    assertThat(Run.of("check", script, "--format", "json").json().findValuesAsText("verdict"))
        .containsExactly("consistent", "proved", "refuted");
    for (String format : new String[] {"mlt", "latex", "smtlib"}) {
      assertThat(Run.of("generate", script, "--format", format).code()).as(format).isZero();
    }
    assertThat(Run.of("smt", script, "--out", folder.resolve("scripts")).code()).isZero();
  }

  /** Each file is false at a sort of two elements, and true at each sort that it uses. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-fun f (par (a) ((a) Bool)))"
            + " (assert (par (a) (forall ((x a) (y a)) (and (f x) (= x y)))))",
        "(define-fun-rec f (par (a) (((x a)) Bool)) (or (forall ((y a)) (= x y)) (not (f x))))"
      })
  void aModelOfSomeInstancesShowsNothing(String polymorphic) throws IOException {
    String rest = "(declare-datatype One ((one))) (prove (f one)) (prove (not (f one)))";
    Path script = Files.writeString(folder.resolve("t.smt2"), polymorphic + rest);
    Run run = Run.of("check", script, "--timeout", 1, "--solver", "z3", "--format", "json");
    assertThat(run.json().findValuesAsText("verdict"))
        .hasSize(3)
        .doesNotContain("consistent", "refuted");
  }

  @Test
  void aDiffRelatesTwoScripts() throws IOException {
    String start = "(declare-const p Bool) (declare-const q Bool) (assert (or p q))";
    Path before = Files.writeString(folder.resolve("old.smt2"), start);
    Path after = Files.writeString(folder.resolve("new.smt2"), start.replace("or", "and"));
    assertThat(
            Run.of("diff", before, after, "--format", "json").json().findValuesAsText("relation"))
        .containsExactly("stronger");
  }

  @Test
  void printsOnlyScriptsAsSmtLib() {
    assertThat(Run.of("generate", "examples/smtlib/reverse.smt2", "--format", "smtlib").out())
        .contains("(assert (not (forall ((xs List_a)) (= (reverse (reverse xs)) xs))))");
    assertThat(Run.of("generate", "examples/lists.mlt", "--format", "smtlib").err())
        .contains(".smt2 files only");
  }

  @Test
  void aDiffTrustsNoModelThatLacksInfiniteValues() throws IOException {
    String streams = "(declare-codatatype S ((a (afterA S)) (b (afterB S)))) (check-sat)";
    String alternating = "(assert (exists ((s S)) (= s (a (b s))))) (check-sat)";
    Path before = Files.writeString(folder.resolve("old.smt2"), streams);
    Path after =
        Files.writeString(folder.resolve("new.smt2"), streams.replace("(check-sat)", alternating));
    Run run = Run.of("diff", before, after, "--timeout", 2, "--format", "json");
    assertThat(run.json().findValuesAsText("relation"))
        .singleElement()
        .isIn("equivalent", "unknown");
  }
}
