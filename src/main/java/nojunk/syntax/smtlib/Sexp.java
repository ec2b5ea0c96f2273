package nojunk.syntax.smtlib;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import nojunk.syntax.Mistake;
import nojunk.syntax.Wording;

/**
 * A token, or a list in brackets.
 *
 * @param text of a token, without the bars of a quoted symbol
 * @param at the offset of its first character
 * @param last the offset of its last
 */
record Sexp(Kind kind, String text, ImmutableList<Sexp> items, int at, int last) {
  /** What the first character makes it. */
  enum Kind {
    LIST,
    SYMBOL,
    QUOTED,
    KEYWORD,
    LITERAL
  }

  boolean isList() {
    return kind == Kind.LIST;
  }

  boolean isSymbol() {
    return kind == Kind.SYMBOL || kind == Kind.QUOTED;
  }

  /** Whether it is the reserved word. In bars, that is an ordinary symbol. */
  boolean is(String word) {
    return kind == Kind.SYMBOL && text.equals(word);
  }

  boolean startsWith(String word) {
    return !items.isEmpty() && items.get(0).is(word);
  }

  int size() {
    return items.size();
  }

  Sexp get(int index) {
    return items.get(index);
  }

  ImmutableList<Sexp> from(int index) {
    return items.subList(index, items.size());
  }

  String symbol() {
    if (!isSymbol()) {
      throw expected("a name");
    }
    return text;
  }

  int numeral() {
    if (kind != Kind.LITERAL || !text.matches("[0-9]{1,6}")) {
      throw expected("a numeral below a million");
    }
    return Integer.parseInt(text);
  }

  /** The items of a list, of which the description says what they should be. */
  ImmutableList<Sexp> list(String description) {
    if (!isList()) {
      throw expected(description + " in brackets");
    }
    return items;
  }

  /** Itself, if it is a list of so many items. */
  Sexp sized(int size, String form) {
    if (!isList() || size() != size) {
      throw expected(form);
    }
    return this;
  }

  Sexp atLeast(int size, String form) {
    return sized(Math.max(size, size()), form);
  }

  /** The list without TIP's attributes, each a keyword and perhaps a name. The last few stay. */
  Sexp withoutAttributes(int kept) {
    ImmutableList.Builder<Sexp> rest = ImmutableList.builder();
    for (int i = 0; i < size(); i++) {
      boolean isValue = i > 0 && get(i - 1).kind == Kind.KEYWORD && !get(i).isList();
      if (i >= size() - kept || !(isValue || get(i).kind == Kind.KEYWORD)) {
        rest.add(get(i));
      }
    }
    return new Sexp(kind, text, rest.build(), at, last);
  }

  Mistake mistake(String message) {
    return new Mistake(at, message);
  }

  Mistake expected(String form) {
    return Mistake.ofSyntax(at, "expected " + form + ", but found " + quoted());
  }

  String quoted() {
    return "'" + shown(60) + "'";
  }

  /** On one line, without comments, and cut to the length. */
  String shown(int length) {
    StringBuilder line = new StringBuilder();
    append(line, length);
    return Wording.cut(CharMatcher.anyOf("\r\n\t").replaceFrom(line, ' '), length);
  }

  private void append(StringBuilder line, int length) {
    if (!isList()) {
      line.append(kind == Kind.QUOTED ? "|" + text + "|" : text);
      return;
    }
    line.append('(');
    for (int i = 0; i < size() && line.length() <= length; i++) {
      get(i).append(line.append(i == 0 ? "" : " "), length);
    }
    line.append(')');
  }
}
