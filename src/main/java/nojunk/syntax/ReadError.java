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

  public static ReadError ofFile(String file, String message) {
    return new ReadError(file, 0, 0, 0, message, "");
  }
}
