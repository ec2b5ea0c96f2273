package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;

/** Splits a text into commands, one at a time, so that nothing after {@code exit} is looked at. */
final class Parser {
  /** A comment, a string or a quoted symbol. */
  static final String VERBATIM = ";[^\r\n]*+|\"[^\"]*+\"?|\\|[^|]*+\\|?";

  private static final String SIGNS = "~!@$%^&*_-+=<>.?/";

  private final String text;
  private int at;

  Parser(String text) {
    this.text = text;
  }

  static boolean isInName(char c) {
    return (c < 128 && Character.isLetterOrDigit(c)) || SIGNS.indexOf(c) >= 0;
  }

  boolean hasNext() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == ';') {
        while (at < text.length() && !Source.isLineEnd(text.charAt(at))) {
          at++;
        }
      } else if (Source.isSpace(c)) {
        at++;
      } else {
        return true;
      }
    }
    return false;
  }

  Sexp next() {
    return next(at, 0);
  }

  private Sexp next(int command, int depth) {
    int start = at;
    char c = text.charAt(at++);
    if (c == ')') {
      throw Mistake.ofSyntax(start, "this ')' closes nothing");
    } else if (c != '(') {
      return token(start, c);
    } else if (depth >= Limits.WRITTEN_NESTING) {
      throw new Mistake(
          start,
          "brackets nest more than "
              + Limits.WRITTEN_NESTING
              + " deep; name a part with define-fun");
    }
    ImmutableList.Builder<Sexp> items = ImmutableList.builder();
    while (hasNext()) {
      if (text.charAt(at) == ')') {
        return new Sexp(Sexp.Kind.LIST, "", items.build(), start, at++);
      }
      items.add(next(command, depth + 1));
    }
    throw Mistake.ofSyntax(command, "this '(' is never closed; is the file cut short?");
  }

  private Sexp token(int start, char first) {
    if (first == '|') {
      skipPast(start, '|', "quoted symbol");
      return atom(Sexp.Kind.QUOTED, text.substring(start + 1, at - 1), start);
    } else if (first == '"') {
      skipPast(start, '"', "string");
      while (text.startsWith("\"", at)) {
        at++;
        skipPast(start, '"', "string");
      }
      return atom(Sexp.Kind.LITERAL, text.substring(start, at), start);
    } else if (!isInName(first) && first != ':' && first != '#') {
      throw Mistake.ofSyntax(
          start,
          String.format(
              "the character U+%04X can stand only in a name between bars, |like this|",
              text.codePointAt(start)));
    }
    while (at < text.length() && isInName(text.charAt(at))) {
      at++;
    }
    boolean isLiteral = first == '#' || Character.isDigit(first);
    Sexp.Kind kind = first == ':' ? Sexp.Kind.KEYWORD : Sexp.Kind.SYMBOL;
    return atom(isLiteral ? Sexp.Kind.LITERAL : kind, text.substring(start, at), start);
  }

  private void skipPast(int start, char closing, String what) {
    at = text.indexOf(closing, at) + 1;
    if (at == 0) {
      throw Mistake.ofSyntax(start, "this " + what + " is never closed");
    }
  }

  private Sexp atom(Sexp.Kind kind, String content, int start) {
    return new Sexp(kind, content, ImmutableList.of(), start, at - 1);
  }
}
