package nojunk.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nojunk.check.SpecFile;
import nojunk.logic.Theory;
import nojunk.syntax.kore.KoreReader;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.smtlib.SmtLibReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as people save them, in each language. */
class SavedFilesTest {
  /** Each has a name {@code fit} after an accent on its third line. */
  enum Sample {
    MLT(
        """
        spec T // café
          symbols fit, x'
          axiom [Né] μX. x' -> floor fit
        endspec
        """),
    KORE(
        """
        [] module T-1 // café
          sort S{} [] symbol fit{}() : S{} []
          axiom{} X':S{} [label{}("Né")] axiom{} fit{}() [label{}("fits")]
        endmodule []
        """),
    SMT2(
        """
        (set-info :source "café") ; café
        (define-fun fit () Bool true)
        (assert (! true :named |Né|)) (assert (=> fit false))
        """);

    private final String text;

    Sample(String text) {
      this.text = text;
    }
  }

  @TempDir private Path folder = Path.of("");

  private static Map<String, byte[]> variants(String text) {
    Map<String, byte[]> variants = new LinkedHashMap<>();
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      variants.put("marked " + name, ("\uFEFF" + text).getBytes(Charset.forName(name)));
    }
    variants.put("unmarked UTF-16LE", text.getBytes(UTF_16LE));
    variants.put("unmarked UTF-16BE", text.getBytes(UTF_16BE));
    Map.ofEntries(
            Map.entry("CRLF", text.replace("\n", "\r\n")),
            Map.entry("CR", text.replace("\n", "\r")),
            Map.entry("no final newline", text.stripTrailing()),
            Map.entry("end-of-file mark", text + "\u001A"),
            Map.entry("tabs", text.replace(" ", "\t")),
            Map.entry("no-break spaces", text.replace(' ', '\u00A0')),
            Map.entry("zero-width spaces", text.replace(" fit", " \u200Bfi\u00ADt")),
            Map.entry("decomposed", Normalizer.normalize(text, Normalizer.Form.NFD)),
            Map.entry("micro sign", text.replace('μ', '\u00B5')),
            Map.entry("curly primes", text.replace('\'', '’')),
            Map.entry("curly quotes", text.replaceAll("\"(.*?)\"", "“$1”")),
            Map.entry("minus signs", text.replace('-', '\u2212')),
            Map.entry("ligatures", text.replace("fi", "\uFB01").replace("fl", "\uFB02")))
        .forEach((name, changed) -> variants.put(name, changed.getBytes(UTF_8)));
    return variants;
  }

  private Path write(Sample sample, byte[] bytes) throws IOException {
    return Files.write(folder.resolve("t." + sample.name().toLowerCase(Locale.ROOT)), bytes);
  }

  /** Each axiom's name, pattern and place. */
  private List<String> axioms(Sample sample, byte[] bytes) throws IOException {
    Path file = write(sample, bytes);
    assertThat(SpecFile.read(file).errors()).isEmpty();
    Theory theory =
        switch (sample) {
          case MLT -> MltReader.read(file).theories().get(0);
          case KORE ->
              KoreReader.read(file.toString(), file, KoreReader.Options.INTENDED)
                  .theory()
                  .orElseThrow();
          case SMT2 -> SmtLibReader.read(file).theory().orElseThrow();
        };
    return theory.axioms().stream()
        .map(it -> it.name() + it.pattern() + it.origin().line() + ":" + it.origin().column())
        .toList();
  }

  private List<String> errors(Sample sample, byte[] bytes) throws IOException {
    return SpecFile.read(write(sample, bytes)).errors().stream()
        .map(it -> it.line() + ":" + it.column() + "+" + it.length() + " " + it.message())
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void giveTheSameTheory(Sample sample) throws IOException {
    List<String> clean = axioms(sample, sample.text.getBytes(UTF_8));
    assertThat(clean).anyMatch(it -> it.startsWith("Né"));
    for (Map.Entry<String, byte[]> variant : variants(sample.text).entrySet()) {
      assertThat(axioms(sample, variant.getValue())).as(variant.getKey()).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void giveTheSameErrorAtTheSameColumn(Sample sample) throws IOException {
    String text = sample.text.replaceFirst("(Né.*?) fit", "$1 fitt");
    int column = text.lines().toList().get(2).indexOf("fitt") + 1;
    List<String> clean = errors(sample, text.getBytes(UTF_8));
    assertThat(clean).singleElement().asString().startsWith("3:" + column + "+4 ");
    for (Map.Entry<String, byte[]> variant : variants(text).entrySet()) {
      assertThat(errors(sample, variant.getValue())).as(variant.getKey()).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @EnumSource(Sample.class)
  void aLegacyCodePageIsRefusedAtItsFirstAccent(Sample sample) throws IOException {
    assertThat(errors(sample, sample.text.getBytes(ISO_8859_1)))
        .singleElement()
        .asString()
        .startsWith("1:" + (sample.text.indexOf('é') + 1) + "+1 byte 0xE9 is not valid UTF-8");
  }

  @Test
  void literalsThatOnlyLookAlikeStayApart() {
    String script = "(declare-const |x’| Bool) (declare-const |x'| Bool) (assert (xor |x’| |x'|))";
    assertThat(SmtLibReader.parse("t.smt2", script).program().orElseThrow().signature().functions())
        .hasSize(2);
    String definition =
        "[] module M sort S{} [hasDomainValues{}()] /* \" */"
            + " axiom{} \\or{S{}}(\\dv{S{}}(\"\\\"’\"), \\dv{S{}}(\"\\\"'\")) [] endmodule []";
    Theory theory =
        KoreReader.parse("t.kore", definition, KoreReader.Options.INTENDED).theory().orElseThrow();
    assertThat(theory.symbols()).filteredOn(it -> it.name().startsWith("S(")).hasSize(2);
  }

  @Test
  void upperCaseExtensionsAreFoundInAFolderWithSpaces() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("my files (2)"));
    for (Sample sample : Sample.values()) {
      Files.writeString(inner.resolve("T." + sample.name()), sample.text);
    }
    Run run = Run.of("check", inner, "--format=json", "--timeout=0.01", "--jobs=1");
    assertThat(run.json().get("errors")).isEmpty();
    assertThat(run.json().get("specs")).hasSize(3);
  }

  @Test
  void anIncludeFindsANameWithDecomposedAccents() throws IOException {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are not UTF-8");
    Files.writeString(folder.resolve("cafe\u0301.mlt"), "spec Base symbols a endspec");
    Path file =
        write(Sample.MLT, "include \"café.mlt\" spec T imports Base endspec".getBytes(UTF_8));
    assertThat(SpecFile.read(file).errors()).isEmpty();
  }
}
