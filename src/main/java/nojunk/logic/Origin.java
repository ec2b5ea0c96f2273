package nojunk.logic;

/**
 * Where a spec, axiom or claim was written.
 *
 * @param line counted from 1; 0 for the prelude
 * @param column counted from 1, in code points
 * @param text the pattern or declaration as written, on one line and without comments
 */
public record Origin(String spec, String file, int line, int column, String text) {}
