package nojunk.logic;

/**
 * Where a spec, axiom or claim was written.
 *
 * @param line counted from 1; 0 for the prelude
 * @param column counted from 1, in code points
 * @param lastLine where a written axiom or claim ends; for any other, its first line
 * @param text the pattern or declaration as written, on one line and without comments
 * @param source for a generated file, the place that it was made from, such as {@code imp.k:12};
 *     else empty
 */
public record Origin(
    String spec, String file, int line, int column, int lastLine, String text, String source) {
  public Origin(String spec, String file, int line, int column, String text) {
    this(spec, file, line, column, line, text, "");
  }

  public Origin endingOn(int last) {
    return new Origin(spec, file, line, column, last, text, source);
  }

  public Origin showing(String other) {
    return new Origin(spec, file, line, column, lastLine, other, source);
  }
}
