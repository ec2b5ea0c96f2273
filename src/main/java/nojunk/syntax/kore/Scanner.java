package nojunk.syntax.kore;

import com.google.common.collect.ImmutableSet;
import java.util.HexFormat;
import nojunk.syntax.Mistake;
import nojunk.syntax.Source;
import nojunk.syntax.Wording;

/** Reads the tokens of Kore from a place in a text. It always rests at the start of a token. */
final class Scanner {
  private static final ImmutableSet<String> KEYWORDS =
      ImmutableSet.of(
          "module",
          "endmodule",
          "import",
          "sort",
          "hooked-sort",
          "symbol",
          "hooked-symbol",
          "alias",
          "where",
          "axiom",
          "claim");

  /** A comment or a string. */
  static final String VERBATIM =
      "//[^\r\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)|\"(?:[^\"\\\\\r\n]++|\\\\.)*+\"?";

  private final String text;
  private final int lastCommentEnd;
  private int position;
  private int lastEnd;

  Scanner(String text) {
    this.text = text;
    this.lastCommentEnd = text.lastIndexOf("*/");
    advanceTo(0);
  }

  int position() {
    return position;
  }

  /** Where the last token ended. */
  int lastEnd() {
    return lastEnd;
  }

  boolean atEnd() {
    return position == text.length();
  }

  boolean at(char c) {
    return position < text.length() && text.charAt(position) == c;
  }

  boolean accept(char c) {
    boolean found = at(c);
    if (found) {
      advanceTo(position + 1);
    }
    return found;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw expected("'" + c + "'");
    }
  }

  /** Takes a keyword, or a sign of several characters. */
  void expect(String token) {
    boolean isWord = isLetter(token.charAt(0));
    if (isWord ? !peekWord().equals(token) : !text.startsWith(token, position)) {
      throw expected("'" + token + "'");
    }
    advanceTo(position + token.length());
  }

  /** The name or keyword here, with its backslash or at sign; empty if there is none. */
  String peekWord() {
    int first = at('\\') || at('@') ? position + 1 : position;
    if (first == text.length() || !isLetter(text.charAt(first))) {
      return "";
    }
    int end = first;
    while (end < text.length() && isInName(text.charAt(end), false)) {
      end++;
    }
    return text.substring(position, end);
  }

  /** Takes a name that starts with a letter or one of the given signs. */
  String name(String what, String signs) {
    String word = peekWord();
    if (word.isEmpty()
        || KEYWORDS.contains(word)
        || !(isLetter(word.charAt(0)) || signs.indexOf(word.charAt(0)) >= 0)) {
      throw expected(what);
    }
    advanceTo(position + word.length());
    return word;
  }

  /** Takes a string literal, and undoes its escapes. */
  String string() {
    StringBuilder value = new StringBuilder();
    int plain = position + 1;
    int i = plain;
    while (i < text.length() && text.charAt(i) != '"' && !Source.isLineEnd(text.charAt(i))) {
      if (text.charAt(i) == '\\') {
        i = escape(i, value.append(text, plain, i));
        plain = i;
      } else {
        i++;
      }
    }
    if (!text.startsWith("\"", i)) {
      throw Mistake.ofSyntax(position, "this string does not end on its line; close it with \"");
    }
    advanceTo(i + 1);
    return value.isEmpty() ? text.substring(plain, i) : value.append(text, plain, i).toString();
  }

  /** Appends what the escape stands for, and returns where it ends. */
  private int escape(int start, StringBuilder value) {
    char letter = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
    int simple = "tnfr\"\\".indexOf(letter);
    if (simple >= 0) {
      value.append("\t\n\f\r\"\\".charAt(simple));
      return start + 2;
    }
    int width = "xuU".indexOf(letter);
    if (width < 0) {
      throw Mistake.ofSyntax(
          start, "unknown escape; Kore has \\t, \\n, \\f, \\r, \\\", \\\\, \\x, \\u and \\U");
    }
    int digits = 2 << width;
    int end = start + 2 + digits;
    String hex = text.substring(start + 2, Math.min(end, text.length()));
    if (hex.length() < digits || !hex.chars().allMatch(HexFormat::isHexDigit)) {
      throw Mistake.ofSyntax(start, "\\" + letter + " takes " + digits + " hexadecimal digits");
    }
    int code = HexFormat.fromHexDigits(hex);
    if (!Character.isValidCodePoint(code) || Character.getType(code) == Character.SURROGATE) {
      throw Mistake.ofSyntax(start, "U+" + hex + " is not a character");
    }
    value.appendCodePoint(code);
    return end;
  }

  /** After a mistake, moves on to the next line that starts with a sentence or ends a module. */
  void skipToSentence(int from) {
    position = from;
    while (!atEnd()) {
      if (Source.isLineEnd(text.charAt(position++))) {
        advanceTo(position);
        String word = peekWord();
        if (KEYWORDS.contains(word) && !word.equals("where")) {
          return;
        }
      }
    }
  }

  Mistake expected(String what) {
    if (text.startsWith("/*", position)) {
      return Mistake.ofSyntax(position, "this comment does not end; close it with */");
    } else if (atEnd()) {
      return Mistake.ofSyntax(lastEnd, "expected " + what + ", but the file ends");
    }
    String word = peekWord();
    int c = text.codePointAt(position);
    String found =
        !word.isEmpty()
            ? (KEYWORDS.contains(word) ? "the keyword '" : "'")
                + Wording.cut(word, Wording.SHOWN)
                + "'"
            : c > ' ' && c <= '~' ? "'" + (char) c + "'" : String.format("U+%04X", c);
    return Mistake.ofSyntax(position, "expected " + what + ", but found " + found);
  }

  /** It stops before a comment that does not end, which then is no token that anyone expects. */
  void advanceTo(int end) {
    lastEnd = end;
    int i = end;
    while (i < text.length()) {
      char c = text.charAt(i);
      if (c == ' ' || c == '\n' || ((c < ' ' || c > '~') && Source.isSpace(c))) {
        i++;
      } else if (c == '/' && text.startsWith("//", i)) {
        while (i < text.length() && !Source.isLineEnd(text.charAt(i))) {
          i++;
        }
      } else if (c == '/' && text.startsWith("/*", i) && i + 2 <= lastCommentEnd) {
        i = text.indexOf("*/", i + 2) + 2;
      } else {
        break;
      }
    }
    position = i;
  }

  static boolean isInName(char c, boolean first) {
    return isLetter(c)
        || (c >= '0' && c <= '9')
        || c == '\''
        || c == '-'
        || (first && (c == '\\' || c == '@'));
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
