package nojunk.syntax;

/**
 * A mistake in a file, or the reason it cannot be read.
 *
 * @param line counted from 1; 0 if the error is about the whole file
 * @param column counted from 1, in code points of the source line; 0 if the line is 0
 * @param length the code points to underline, within the line
 */
public record ReadError(
    String file, int line, int column, int length, String message, String sourceLine) {

  private static final String NOTHING_TO_CHECK = "there is nothing to check: ";

  /** An error further along its line than this comes without the line. */
  private static final int QUOTED_COLUMN = 10_000;

  public static ReadError ofFile(String file, String message) {
    return new ReadError(file, 0, 0, 0, message, "");
  }

  /** Of a file that reads well and says nothing. Its specs can still be compared with others. */
  public static ReadError ofEmptyFile(String file, String cause) {
    return ofFile(file, NOTHING_TO_CHECK + cause);
  }

  /** Whether an error with this line and message is one {@link #ofEmptyFile}. */
  public static boolean isOfEmptyFile(int line, String message) {
    return line == 0 && message.startsWith(NOTHING_TO_CHECK);
  }

  /** With its line cut off some way after the place, which keeps its column. */
  ReadError shortened() {
    int kept = sourceLine.offsetByCodePoints(0, Math.max(0, column - 1)) + Wording.SHOWN;
    String quoted = column > QUOTED_COLUMN ? "" : Wording.cut(sourceLine, kept);
    return new ReadError(file, line, column, Math.min(length, Wording.SHOWN / 2), message, quoted);
  }
}
