package nojunk.syntax.kore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.ErrorLog;
import nojunk.syntax.ReadError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  private static Formula formula(String declarations, String pattern) {
    String text = Kore.TWO_SORTS + declarations + "\nclaim{R} " + pattern + " []";
    return Kore.literal(text).claims().get(0).formula().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          \\and{<A>}(a{}(), \\and{<A>}(b{}(), \\top{<A>}()), X:<A>) | a #And b #And X
          \\or{<A>}() | #Bottom
          \\left-assoc{}(g{}(a{}(), b{}(), X:<A>)) | g(g(a, b), X)
          \\right-assoc{}(g{}(a{}(), b{}(), X:<A>)) | g(a, g(b, X))
          \\right-assoc{}(g{}(a{}())) | a
          \\left-assoc{}(\\or{<A>}(a{}(), b{}(), X:<A>)) | a #Or b #Or X
          \\rewrites{<A>}(a{}(), b{}()) | a => b
          \\nu{}(@X:<A>, \\not{<A>}(\\next{<A>}(\\not{<A>}(@X:<A>)))) | #Nu @X:A. #Not(\\next(#Not(@X)))
          \\forall{R}(X:<A>, \\floor{<A>, R}(\\iff{<A>}(X:<A>, a{}()))) | #Forall X:A. #Floor(X #Iff a)
          \\equals{<A>, R}(X0:<A>, VarX0:<A>) | X0 #Equals VarX0
          \\equals{<A>, R}(VarX0:<A>, X0:<A>) | X0 #Equals X0'
          """)
  void readsEachForm(String pattern, String shown) {
    assertThat(KorePrinter.print(formula("", pattern))).isEqualTo(shown);
  }

  @Test
  void undoesTheEscapesOfStrings() {
    Formula value = formula("", "\\dv{<B>}(\"\\t\\\"\\\\\\x41\\u00e9\\U0001F600 // é\u00a0\")");
    assertThat(value).isEqualTo(new Value("\t\"\\Aé😀 // é\u00a0", Sort.named("B")));
  }

  @Test
  void expandsAliasesWithoutCapture() {
    String alias =
        "alias differs{S}(S) : S where differs{S}(X:S) := \\exists{S}(Y:S, \\and{S}(Y:S, \\not{S}(X:S))) []\n"
            + "alias other{}(<A>) : <A> where other{}(X:<A>) := \\exists{<A>}(Y:<A>, g{}(Y:<A>, X:<A>)) []";
    assertThat(KorePrinter.print(formula(alias, "other{}(Y:<A>)")))
        .isEqualTo("#Exists Y':A. g(Y', Y)");
    assertThat(Formulas.free(formula(alias, "differs{<A>}(Y:<A>)")))
        .containsExactly(Var.element("Y", Sort.named("A")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          axiom{} c{}(X:<B>) [] | 9:13 this has sort B, where A is needed
          axiom{} c{}() [] | 9:9 c takes 1 argument, but has 0
          axiom{} d{}() [] | 9:9 the symbol d is not declared
          axiom{} X:SortA [] | 9:11 SortA is no sort parameter of this sentence; write SortA{}
          axiom{} \\or{<A>}(a{}(), \\or{<B>}()) [] | 9:29 this has sort B
          axiom{} \\exists{<A>}(X:<B>, X:<A>) [] | 9:37 X is bound with sort B
          axiom{} \\mu{}(@X:<A>, \\not{<A>}(@X:<A>)) [] | 9:15 @X is negated
          axiom{} \\mu{}(@X:<A>, \\in{<A>, <A>}(@X:<A>, a{}())) [] | 9:15 @X is negated
          axiom{S} \\dv{S}("x") [] | 9:14 a domain value needs a declared sort
          axiom{S, S} \\top{S}() [] | 9:10 the sort parameter S is listed twice
          axiom{} "x" [] | 9:9 a string has no sort
          symbol a{}() : <A> [] | 9:8 a is declared twice
          import N [] | 9:8 this file has no module N
          import M [] | 9:8 importing M here makes a cycle
          alias p{}() : <A> where p{}() := c{}(p{}()) [] | 9:42 the alias p is defined by itself
          alias p{}() : <A> where p{}() := X:<A> [] | 9:38 X:A is free here
          axiom{} \\not{<A>}() [] | 9:9 syntax error: \\not takes 1 operand, but has 0
          axiom{} \\exists{<A>}(@X:<A>, a{}()) [] | 9:26 syntax error: \\exists needs an element variable
          axiom{} \\dv{<B>}("\\ud800") [] | 9:23 syntax error: U+d800 is not a character
          axiom{} \\dv{<B>}("\\x4") [] | 9:23 syntax error: \\x takes 2 hexadecimal digits
          axiom{} a{}() | 10:1 syntax error: expected '[', but found the keyword 'endmodule'
          /* open | 9:1 syntax error: this comment does not end
          """)
  void placesEachMistake(String sentence, String error) {
    assertThat(Kore.errors(Kore.module(Kore.TWO_SORTS + sentence)))
        .singleElement()
        .asString()
        .startsWith(error);
  }

  @Test
  void reportsSeveralErrorsUpToALimit() {
    assertThat(Kore.errors(Kore.module("sort A []\nsort B{} []\naxiom{} 1 []"))).hasSize(2);
    assertThat(Kore.errors(Kore.module("axiom{} d{}() []\n".repeat(500))))
        .hasSize(ErrorLog.KEPT + 1);
  }

  @Test
  void theSpecIsTheLastModuleWithItsImports() {
    String modules =
        """
        [] module BASE sort S{} [] axiom{} \\top{S{}}() [label{}("base")] endmodule []
        module ASIDE import BASE [] sort T{} [] axiom{} \\bottom{S{}}() [] endmodule []
        module MAIN import BASE [] %s endmodule []
        """;
    Theory theory =
        KoreReader.parse("m.kore", modules.formatted(""), KoreReader.Options.LITERAL)
            .theory()
            .orElseThrow();
    assertThat(theory.name()).isEqualTo("MAIN");
    assertThat(Kore.names(theory.definition().orElseThrow())).containsExactly("base");
    assertThat(Kore.errors(modules.formatted("axiom{} X:T{} []")))
        .containsExactly("3:38 T is declared in ASIDE; import that into MAIN");
  }

  @Test
  void takesLongChainsAndRefusesWhatWouldNotFit() {
    String chain = "\\or{<A>}(a{}(), ".repeat(20_000) + "b{}()" + ")".repeat(20_000);
    assertThat(formula("", chain).parts()).hasSize(20_001);
    for (int depth : List.of(Limits.NESTING, Limits.WRITTEN_NESTING + 1)) {
      String deep = "axiom{} " + "c{}(".repeat(depth) + "a{}()" + ")".repeat(depth) + " []";
      assertThat(Kore.errors(Kore.module(Kore.TWO_SORTS + deep)))
          .singleElement()
          .asString()
          .contains("levels deep");
    }
    StringBuilder doubling = new StringBuilder("alias p0{}() : <A> where p0{}() := a{}() []\n");
    for (int i = 1; i < 60; i++) {
      doubling.append(
          "alias p%d{}() : <A> where p%<d{}() := g{}(p%d{}(), p%<d{}()) []\n".formatted(i, i - 1));
    }
    assertThat(Kore.errors(Kore.module(Kore.TWO_SORTS + doubling)))
        .singleElement()
        .asString()
        .contains("with aliases expanded");
  }

  @Test
  void everyTruncationIsAnError() {
    String text = Kore.module(Kore.TWO_SORTS + "axiom{} /* c */ \\dv{<B>}(\"\\u0041\") []").strip();
    for (int end = 0; end < text.length(); end++) {
      assertThat(Kore.errors(text.substring(0, end)))
          .isNotEmpty()
          .allMatch(it -> it.contains("syntax error: "));
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "UTF-32LE,true"})
  void readsWhatEditorsSave(String charset, boolean marked, @TempDir Path folder)
      throws IOException {
    String sentences = Kore.TWO_SORTS + "// note\naxiom{} \\dv{<B>}(\"e\u0301\u200b\") []";
    for (String lineEnd : List.of("\r\n", "\r")) {
      String text = (marked ? "\uFEFF" : "") + Kore.module(sentences).replace("\n", lineEnd);
      Path file = Files.writeString(folder.resolve("file"), text, Charset.forName(charset));
      assertThat(
              KoreReader.read("m.kore", file, KoreReader.Options.INTENDED)
                  .theory()
                  .orElseThrow()
                  .definition())
          .contains(Kore.intended(sentences));
    }
  }

  @Test
  void refusesBinaryFilesAndQuotesLongLinesInPart() {
    assertThat(Kore.errors("[]\0")).singleElement().asString().contains("binary");
    ReadError error =
        KoreReader.parse("m.kore", "[] ?" + " x".repeat(9999), KoreReader.Options.LITERAL)
            .errors()
            .get(0);
    assertThat(error.sourceLine()).startsWith("[] ?").hasSizeLessThan(400);
  }
}
