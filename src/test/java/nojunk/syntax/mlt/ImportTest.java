package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.axiomNames;
import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.theory;
import static nojunk.syntax.mlt.Specs.theoryNames;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportTest {
  @TempDir Path folder;

  private static MltReader.Result parse(String text) {
    return MltReader.parse("t.mlt", text);
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void aDiamondGivesEachAxiomOnceAndNoClaims() {
    MltReader.Result result =
        parse(
            """
            spec Top imports Left, Right claim [Own] n v = c endspec
            spec Left imports Base symbols c axiom [L] c endspec
            spec Right imports Base symbols c axiom [R] c endspec
            spec Base sorts E vars v notation n p := E p claim [Theirs] top endspec
            """);
    assertThat(result.errors()).isEmpty();
    assertThat(theoryNames(result)).containsExactly("Top", "Left", "Right", "Base");
    Theory top = result.theories().get(0);
    assertThat(axiomNames(top)).containsExactly("Definedness", "Sort", "E.Sort", "L", "R");
    assertThat(top.symbols())
        .extracting(Symbol::name)
        .containsExactly("def", "inh", "Sort", "E", "c");
    assertThat(top.claims())
        .extracting(claim -> MltPrinter.print(claim.pattern()))
        .containsExactly("E v = c");
  }

  @Test
  void aNotationDoesNotSeeTheNamesOfItsImporter() {
    MltReader.Result result =
        parse("spec A notation n := c endspec spec B imports A symbols c axiom n endspec");
    assertThat(onlyError(result).message()).contains("'c' is not declared");
    assertThat(result.theories()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          spec A imports B endspec spec B imports A endspec       | A -> B -> A          | Fine
          spec A imports A endspec                                | A -> A               | Fine
          spec A imports Fien axiom c endspec                     | did you mean 'Fine'  | Fine
          spec A axiom ( endspec spec B imports A endspec         | expected a pattern   | Fine
          spec A endspec spec A endspec spec B imports A endspec  | already defined      | Fine A
          spec A vars x endspec spec B symbols x endspec spec C imports A, B endspec | brings 'x' | Fine A B
          """)
  void anErrorCostsOnlyTheSpecsThatDependOnIt(String specs, String message, String survivors) {
    MltReader.Result result = parse("spec Fine endspec\n" + specs);
    assertThat(onlyError(result).message()).contains(message);
    assertThat(theoryNames(result)).containsExactly(survivors.split(" "));
  }

  @Test
  void includesAreRelativeAndReadOnce() throws IOException {
    Path base = write("base.mlt", "spec Base sorts E endspec");
    write("lib/left.mlt", "include \"../base.mlt\" spec Left imports Base endspec");
    Path main =
        write(
            "main.mlt",
            "include \"lib/left.mlt\" include \"./base.mlt\" spec Main imports Left, Base endspec");
    MltReader.Result result = MltReader.read(main);
    assertThat(theoryNames(result)).containsExactly("Main");
    assertThat(axiomNames(theory(result))).containsExactly("Definedness", "Sort", "E.Sort");
    assertThat(theory(result).axioms().get(2).origin().file()).isEqualTo(base.toString());
    assertThat(MltReader.parse(main.toString(), Files.readString(main))).isEqualTo(result);
  }

  @Test
  void anIncludeCycleIsOneError() throws IOException {
    Path first = write("a.mlt", "include \"b.mlt\" spec A imports B endspec");
    Path second = write("b.mlt", "include \"a.mlt\" spec B imports A endspec");
    MltReader.Result result = MltReader.read(first);
    assertThat(onlyError(result).file()).isEqualTo(second.toString());
    assertThat(onlyError(result).message()).contains(first + " -> " + second + " -> " + first);
    assertThat(result.theories()).isEmpty();
  }

  @Test
  void aMissingIncludeIsOneError() throws IOException {
    MltReader.Result result =
        MltReader.read(
            write("a.mlt", "include \"no.mlt\" spec A imports No axiom c endspec spec B endspec"));
    assertThat(onlyError(result).message()).contains("no.mlt' does not exist");
    assertThat(theoryNames(result)).containsExactly("B");
  }

  @Test
  void aNameFromTwoIncludesIsAmbiguous() throws IOException {
    write("one.mlt", "spec Base endspec");
    write("two.mlt", "spec Base endspec");
    MltReader.Result result =
        MltReader.read(
            write("a.mlt", "include \"one.mlt\" include \"two.mlt\" spec A imports Base endspec"));
    assertThat(onlyError(result).message()).contains("one.mlt", "two.mlt");
    assertThat(result.theories()).isEmpty();
  }

  @Test
  void theLibrarySuppliesWhatTheFileDoesNotDefine() {
    Theory theory =
        theory(parse("spec TestBits sorts E endspec spec A imports TestBits, TestWords endspec"));

    assertThat(axiomNames(theory)).contains("E.Sort", "TestWord.No Junk");
    assertThat(axiomNames(theory(parse("spec TestBits endspec spec A imports TestBits endspec"))))
        .containsExactly("Definedness", "Sort");
  }
}
