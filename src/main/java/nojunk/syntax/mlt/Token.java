package nojunk.syntax.mlt;

import com.google.common.base.Ascii;
import nojunk.syntax.Place;
import nojunk.syntax.ReadError;

/**
 * A word or sign and its place.
 *
 * @param value a name with look-alikes folded, or what a label or string encloses
 * @param written the token's own text
 * @param startsLine whether it is the first token on its line
 */
record Token(
    TokenKind kind,
    String value,
    String written,
    SourceText source,
    int line,
    int column,
    boolean startsLine)
    implements Place {

  boolean is(TokenKind other) {
    return kind == other;
  }

  /** In code points. */
  int length() {
    return written.codePointCount(0, written.length());
  }

  /** Whether nothing, not even a comment, lies between the earlier token and this one. */
  boolean touches(Token earlier) {
    return line == earlier.line && column == earlier.column + earlier.length();
  }

  /** As messages show it. */
  String quoted() {
    return is(TokenKind.END)
        ? "the end of the file"
        : "'" + Ascii.truncate(written, 60, "...") + "'";
  }

  /** As a message about the other token names this one's place. */
  String placeSeenFrom(Token other) {
    return "line " + line + (source.equals(other.source) ? "" : " of " + source.name());
  }

  @Override
  public ReadError error(String message) {
    return new ReadError(
        source.name(), line, column, Math.max(1, length()), message, source.line(line));
  }
}
