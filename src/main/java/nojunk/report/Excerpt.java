package nojunk.report;

import java.util.Arrays;

/**
 * The part of a source line around an error, and where to underline it.
 *
 * @param offset the terminal cells before the error
 * @param width the cells that it takes, at least one
 */
record Excerpt(String text, int offset, int width) {
  private static final int CONTEXT = 100;
  private static final String GAP = "...";

  /** The column counts code points from 1. */
  static Excerpt of(String line, int column, int length) {
    int[] points = line.codePoints().toArray();
    int start = Math.max(0, Math.min(column - 1, points.length));
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(points.length, start + CONTEXT);
    String before = from > 0 ? GAP : "";
    return new Excerpt(
        before + new String(points, from, to - from) + (to < points.length ? GAP : ""),
        before.length() + cells(points, from, start),
        Math.max(1, cells(points, start, Math.min(to, start + length))));
  }

  private static int cells(int[] points, int from, int to) {
    return Arrays.stream(points, from, to).map(Excerpt::cells).sum();
  }

  private static int cells(int point) {
    if (Character.getType(point) == Character.NON_SPACING_MARK) {
      return 0;
    }
    return switch (Character.UnicodeScript.of(point)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      default -> 1;
    };
  }
}
