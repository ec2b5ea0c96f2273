package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.logic.Variables;
import nojunk.syntax.mlt.MltReader;
import nojunk.types.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenerateCommandTest {
  private static final String AWKWARD =
      """
      spec Base
        sorts I, Größe, 名, α₁'
        vars v
        setvars V
        axiom [Twice] V subset V \\/ v
      endspec
      spec Main_1
        imports Base
        symbols P, x, List_cons, List_nil_shape, pair
        data List(A) = nil | cons(head: A, tail: List A)
        codata Moore = machine(out: Größe * 名 + 2, next: I -> Moore)
        data Rose = rose(α₁', kids: List Rose)
        functor W(X) = sum a : I. X ^ (P a)
        data Well = initial W
        notation both p := ceil p /\\ floor <p, x>
        axiom [Twice] both top -> top
        claim [50% of $a_b^c & {#1} \\end ~ <"|"> [x] ∀ 😀 é] both v
        refute [open [ bracket] mu X. X
      endspec
      """;

  @TempDir private Path folder = Path.of("");

  @ParameterizedTest
  @EnumSource(Form.class)
  void readsBackToTheSameStatements(Form form) throws IOException {
    Path file = write("in.mlt", AWKWARD);
    Run run = Run.of("generate", file, "--form", form, "--principles");
    assertThat(run.err()).isEmpty();
    assertThat(run.out().lines()).allMatch(line -> line.length() <= 100);
    assertThat(run.out()).contains("axiom [Twice]", "axiom [Twice (2)]", "refute [open [ bracket]");
    Theory original = MltReader.read(file, form).theories().get(1);
    Theory copy = MltReader.parse("copy.mlt", run.out()).theories().get(1);
    assertThat(copy.symbols()).hasSameSizeAs(original.symbols());
    assertThat(statements(copy)).isEqualTo(statements(original));
  }

  @Test
  void writesASmallSpecPlainly() throws IOException {
    Path file =
        write("in.mlt", "spec S sorts E vars e notation n := inh E refute [R] e in n endspec");
    assertThat(Run.of("generate", file).out())
        .isEqualTo(
            """
            spec S
              symbols E
              vars e

              axiom [E.Sort] E : Sort

              refute [R] e in inh E
            endspec
            """);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void theCopyGetsTheSameVerdicts(Form form) throws IOException {
    Path file =
        write(
            "in.mlt",
            """
            spec S
              data Bit = lo | hi
              data Never = again(Never)
              claim [Apart] lo != hi
              refute [Low] forall b : Bit. b = lo
            endspec
            """);
    Path copy = folder.resolve("copy.mlt");
    assertThat(Run.of("generate", file, "--form", form, "--output", copy).code()).isZero();
    for (Path path : List.of(file, copy)) {
      JsonNode spec = Run.of("check", path, "--form", form, "--format=json").json().at("/specs/0");
      assertThat(spec.findValuesAsText("verdict"))
          .containsExactly("consistent", "proved", "refuted");
      assertThat(spec.findValuesAsText("subject")).containsExactly("Never");
    }
  }

  @Test
  void principlesFollowTheClaims() throws IOException {
    Path file = write("in.mlt", "spec S data Bit = lo | hi claim [Own] top endspec");
    JsonNode claims =
        Run.of("check", file, "--principles", "--format=json").json().at("/specs/0/claims");
    assertThat(claims.at("/0/name").asText()).isEqualTo("Own");
    assertThat(claims.at("/1/name").asText()).isEqualTo("Bit.Induction");
    assertThat(claims.findValuesAsText("verdict")).containsOnly("proved");
  }

  @Test
  void anErrorWritesNothing() throws IOException {
    Path file = write("in.mlt", "spec A endspec spec B data T = c(Missing) endspec");
    Run run = Run.of("generate", file, "--output", folder.resolve("out.mlt"));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("'Missing' is not declared");
    assertThat(folder.resolve("out.mlt")).doesNotExist();
  }

  @Test
  void theInputIsNotOverwritten() throws IOException {
    Path file = write("in.mlt", AWKWARD);
    assertThat(Run.of("generate", file, "--output", file).code()).isEqualTo(2);
    assertThat(Files.readString(file)).isEqualTo(AWKWARD);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void latexCompilesAndFitsThePage(Form form) throws IOException, InterruptedException {
    Run run =
        Run.of(
            "generate", write("in.mlt", AWKWARD), "--form", form, "--format=latex", "--principles");
    assertThat(run.out())
        .contains("\\mlsymbol{Gr\\\"{o}\\ss{}e}", "[U+540D]", "\\lceil \\mlvariable{v}\\rceil");
    assertThat(run.out().chars()).allMatch(c -> c < 128);
    write("out.tex", run.out());
    assertThat(pdflatex())
        .contains("Output written on out.pdf")
        .doesNotContain("Overfull", "Missing character", "Warning");
  }

  /** Returns the log. */
  private String pdflatex() throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "out.tex")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException absent) {
      if (System.getenv("CI") != null) {
        throw absent;
      }
      return abort("pdflatex is not installed");
    }
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.destroyForcibly().waitFor();
    }
    return Files.readString(folder.resolve("out.log"), StandardCharsets.ISO_8859_1);
  }

  /** With symbols named by their position, and variables by theirs. */
  private static List<Pattern> statements(Theory theory) {
    List<Pattern> all = new ArrayList<>();
    theory.axioms().forEach(axiom -> all.add(axiom.pattern()));
    theory.goals(true).forEach(claim -> all.add(claim.pattern()));
    return all.stream().map(p -> Variables.canonical(numbered(p, theory.symbols()))).toList();
  }

  private static Pattern numbered(Pattern pattern, List<Symbol> symbols) {
    return pattern instanceof Symbol symbol
        ? new Symbol("s" + symbols.indexOf(symbol))
        : pattern.map(child -> numbered(child, symbols));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
