package nojunk.syntax.smtlib;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.Optional;
import nojunk.logic.Theory;
import nojunk.syntax.Dialect;
import nojunk.syntax.Mistake;
import nojunk.syntax.Pasted;
import nojunk.syntax.Source;
import nojunk.syntax.TheoryFile;

/**
 * Reads an SMT-LIB or TIP script as one theory, named after its file. Bad input gives no exception
 * but an error: the first, as all that follows may depend on it.
 */
public final class SmtLibReader {
  private static final String EXTENSION = ".smt2";
  private static final Dialect SMT_LIB =
      new Dialect(
          EXTENSION,
          Limits.FILE_MEGABYTES,
          Limits.STACK_BYTES,
          Parser.VERBATIM,
          (c, first) -> Parser.isInName(c) || (first && c == ':'));

  private SmtLibReader() {}

  public static boolean isSmtLib(String fileName) {
    return SMT_LIB.names(fileName);
  }

  public static TheoryFile read(Path file) {
    return read(file.toString(), file);
  }

  /** Origins and errors give the file the name, whatever its path. */
  public static TheoryFile read(String name, Path file) {
    return SMT_LIB.read(name, file, source -> theory(specName(name), source));
  }

  /** Reads the text as if the named file held it. */
  public static TheoryFile parse(String name, String text) {
    return SMT_LIB.parse(name, text, source -> theory(specName(name), source));
  }

  private static Optional<Theory> theory(String spec, Source source) {
    try {
      Script script = ScriptReader.read(source.text());
      if (script.isEmpty()) {
        source.noteEmpty("the file has no declaration, assertion or claim");
      }
      return Optional.of(Encoding.of(spec, source, script));
    } catch (Mistake mistake) {
      source.report(mistake);
      return Optional.empty();
    }
  }

  private static String specName(String fileName) {
    String name =
        Pasted.tidy(fileName.substring(CharMatcher.anyOf("/\\").lastIndexIn(fileName) + 1));
    return isSmtLib(name) && name.length() > EXTENSION.length()
        ? name.substring(0, name.length() - EXTENSION.length())
        : name;
  }
}
