package nojunk.check;

/**
 * A mistake in a file, or the reason it cannot be read.
 *
 * @param line counted from 1; 0 if the error is about the whole file
 * @param column counted from 1, in code points; 0 if the error is about the whole file
 * @param length the code points to underline, within the line
 * @param message what is wrong and what to do about it
 * @param sourceLine the line's text; empty if there is none
 */
public record InputError(
    String file, int line, int column, int length, String message, String sourceLine) {}
