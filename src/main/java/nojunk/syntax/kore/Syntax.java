package nojunk.syntax.kore;

import java.util.List;
import java.util.Optional;

/** Kore as written. Each {@code at} is an offset into the text. */
final class Syntax {
  /** A sort, or without braces a sort parameter. */
  record SortName(int at, String name, boolean isParameter, List<SortName> arguments) {}

  /** A pattern. */
  sealed interface Term {
    int at();
  }

  /** A set variable has its at sign in its name. */
  record Variable(int at, String name, SortName sort) implements Term {
    boolean isSet() {
      return name.startsWith("@");
    }
  }

  /** A string literal, with its escapes undone. */
  record Text(int at, String value) implements Term {}

  /** A symbol, an alias or a {@link Primitive}, applied. A primitive has the operands it needs. */
  record Call(int at, String name, List<SortName> sorts, List<Term> arguments) implements Term {}

  /** What declarations of sorts, symbols and aliases have in common. */
  record Head(int start, int at, String name, boolean hooked, List<SortName> parameters) {}

  /** A sort's declaration. */
  record SortSentence(Head head, Attributes attributes) {}

  /** A symbol's declaration, or with a body an alias's. */
  record SymbolSentence(
      Head head,
      List<SortName> domain,
      SortName range,
      Optional<AliasBody> alias,
      Attributes attributes) {}

  /** The two sides of an alias's definition. */
  record AliasBody(Call left, Term right) {}

  /** An axiom or claim. */
  record Assertion(
      int at,
      int end,
      boolean isClaim,
      List<SortName> parameters,
      Term pattern,
      Attributes attributes) {}

  /** An import. */
  record Import(int at, String module) {}

  /**
   * A module.
   *
   * @param assertions where its axioms and claims start. They are most of a file, so each is parsed
   *     again when its turn comes, and no tree is kept.
   */
  record ModuleSyntax(
      int at,
      String name,
      List<Import> imports,
      List<SortSentence> sorts,
      List<SymbolSentence> symbols,
      List<Integer> assertions) {}

  private Syntax() {}
}
