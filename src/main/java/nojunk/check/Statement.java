package nojunk.check;

/**
 * An axiom or claim as its author knows it.
 *
 * @param spec the spec that states it, which for an imported axiom is not the one checked
 * @param line counted from 1; 0 for the prelude, whose file is {@code <prelude>}
 * @param column counted from 1, in code points
 * @param text the pattern or declaration as written, on one line
 */
public record Statement(String name, String spec, String file, int line, int column, String text) {}
