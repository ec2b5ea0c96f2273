package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/** The words and signs of the language, each with its ASCII spelling first. */
enum TokenKind {
  INCLUDE("include"),
  SPEC("spec"),
  ENDSPEC("endspec"),
  IMPORTS("imports"),
  SYMBOLS("symbols"),
  SORTS("sorts"),
  FUNCTION("function"),
  PARTIAL("partial"),
  VARS("vars"),
  SETVARS("setvars"),
  NOTATION("notation"),
  AXIOM("axiom"),
  CLAIM("claim"),
  REFUTE("refute"),
  DATA("data"),
  CODATA("codata"),
  FUNCTOR("functor"),
  REC("rec"),
  COREC("corec"),

  FORALL("forall", "∀"),
  EXISTS("exists", "∃"),
  MU("mu", "μ"),
  NU("nu", "ν"),
  IFF("<->", "↔"),
  IMPLIES("->", "→"),
  OR("\\/", "∨"),
  AND("/\\", "∧"),
  NOT("not", "¬"),
  EQUALS("="),
  DIFFERS("!=", "≠"),
  IN("in", "∈"),
  SUBSET("subset", "⊆"),
  COLON(":"),
  TOP("top", "⊤"),
  BOTTOM("bottom", "⊥"),
  CEIL("ceil"),
  FLOOR("floor"),
  OPEN_CEIL("⌈"),
  CLOSE_CEIL("⌉"),
  OPEN_FLOOR("⌊"),
  CLOSE_FLOOR("⌋"),
  OPEN_PAIR("<", "⟨"),
  CLOSE_PAIR(">", "⟩"),
  OPEN("("),
  CLOSE(")"),
  COMMA(","),
  DOT("."),
  STAR("*"),
  PLUS("+", "⊎"),
  CARET("^"),
  BAR("|", "∣"),
  SUMMATION("∑"),
  DEFINES(":=", "≔"),

  NAME,
  LABEL,
  STRING,
  /** Text that is no token. The token's value is the error message. */
  INVALID,
  /** A comment that runs to the end of the file. */
  UNCLOSED_COMMENT,
  END;

  static final ImmutableMap<String, TokenKind> BY_SPELLING = bySpelling();

  private final ImmutableList<String> spellings;

  TokenKind(String... spellings) {
    this.spellings = ImmutableList.copyOf(spellings);
  }

  private static ImmutableMap<String, TokenKind> bySpelling() {
    ImmutableMap.Builder<String, TokenKind> kinds = ImmutableMap.builder();
    for (TokenKind kind : values()) {
      kind.spellings.forEach(spelling -> kinds.put(spelling, kind));
    }
    return kinds.buildOrThrow();
  }

  String spelling() {
    return spellings.get(0);
  }

  /** Whether this is one of the keywords that give a file its structure. */
  boolean isStructural() {
    return compareTo(INCLUDE) >= 0 && compareTo(COREC) <= 0;
  }

  boolean endsDeclaration() {
    return isStructural() || this == UNCLOSED_COMMENT || this == END;
  }

  boolean isBinder() {
    return this == FORALL || this == EXISTS || this == MU || this == NU;
  }

  boolean isComparison() {
    return this == EQUALS || this == DIFFERS || this == IN || this == SUBSET || this == COLON;
  }
}
