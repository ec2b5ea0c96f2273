package nojunk.check;

import java.util.regex.Pattern;

/**
 * A spec, axiom or claim as its author knows it.
 *
 * @param spec the spec that states it, which for an imported axiom is not the one checked
 * @param line counted from 1; 0 for the prelude, whose file is {@code <prelude>}
 * @param column counted from 1, in code points
 * @param lastLine where a written axiom or claim ends; for any other, its first line
 * @param text the pattern or declaration as written, on one line
 * @param source for Kore, the place in K that it was made from, such as {@code imp.k:12}; else
 *     empty
 */
public record Statement(
    String name,
    String spec,
    String file,
    int line,
    int column,
    int lastLine,
    String text,
    String source) {
  private static final Pattern ORDINAL = Pattern.compile("(\\.[0-9]+)?");

  public Statement(
      String name, String spec, String file, int line, int column, int lastLine, String text) {
    this(name, spec, file, line, column, lastLine, text, "");
  }

  /** Whether it comes with nojunk, in the prelude or the library, and so has no file. */
  public boolean isBundled() {
    return line == 0 || file.startsWith("<library>/");
  }

  /** False if its name was made from its spec and line, and so changes when it moves. */
  public boolean isLabelled() {
    String made = spec + ":" + line;
    return !(name.startsWith(made) && ORDINAL.matcher(name.substring(made.length())).matches());
  }
}
