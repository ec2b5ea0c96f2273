package nojunk.syntax.kore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Sentence;
import nojunk.syntax.TheoryFile;

/**
 * Small definitions for tests. A capital in angle brackets is a sort: {@code <A>} is {@code
 * SortA{}}.
 */
final class Kore {
  static final String TWO_SORTS =
      """
      sort <A> []
      sort <B> []
      symbol a{}() : <A> [constructor{}(), functional{}()]
      symbol b{}() : <A> [constructor{}(), functional{}()]
      symbol c{}(<A>) : <A> [constructor{}(), functional{}()]
      symbol f{}(<A>) : <A> [function{}()]
      symbol g{}(<A>, <A>) : <A> [function{}(), total{}()]
      """;

  private Kore() {}

  /** The first sentence is on line 2. */
  static String module(String sentences) {
    return "[] module M\n" + sentences.replaceAll("<([A-Z]\\w*)>", "Sort$1{}") + "\nendmodule []\n";
  }

  static Definition read(String sentences, KoreReader.Options options) {
    TheoryFile result = KoreReader.parse("m.kore", module(sentences), options);
    assertThat(result.errors()).isEmpty();
    return result.theory().orElseThrow().definition().orElseThrow();
  }

  static Definition intended(String sentences) {
    return read(sentences, KoreReader.Options.INTENDED);
  }

  static Definition literal(String sentences) {
    return read(sentences, KoreReader.Options.LITERAL);
  }

  /** Each as {@code line:column message}. */
  static List<String> errors(String text) {
    return KoreReader.parse("m.kore", text, KoreReader.Options.INTENDED).errors().stream()
        .map(it -> it.line() + ":" + it.column() + " " + it.message())
        .toList();
  }

  static List<String> names(Definition definition) {
    return definition.axioms().stream().map(Sentence::name).toList();
  }

  static Sentence axiom(Definition definition, String name) {
    assertThat(names(definition)).contains(name);
    return definition.axioms().get(names(definition).indexOf(name));
  }

  static String shown(Definition definition, String name) {
    return KorePrinter.print(axiom(definition, name).formula().orElseThrow());
  }

  /** Each as {@code subject [names]}. */
  static List<String> repairs(Definition definition) {
    return definition.repairs().stream()
        .map(it -> it.subject() + " " + it.sentences().stream().map(Sentence::name).toList())
        .toList();
  }
}
