package nojunk.syntax.smtlib;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;
import nojunk.syntax.Mistake;
import nojunk.syntax.OwnStack;
import nojunk.syntax.ReadError;
import nojunk.syntax.Source;
import nojunk.syntax.TextFiles;

/** Reads an SMT-LIB or TIP script as one theory. Bad input gives an error and no exception. */
public final class SmtLibReader {
  /**
   * What a file holds.
   *
   * @param theory named after the file, unless there is an error
   * @param errors the first one, as all that follows may depend on it
   * @param sources the lines of the file under its name, long ones cut short
   */
  public record Result(
      Optional<Theory> theory,
      ImmutableList<ReadError> errors,
      ImmutableMap<String, ImmutableList<String>> sources) {
    public Optional<Program> program() {
      return theory.flatMap(Theory::program);
    }
  }

  private static final String EXTENSION = ".smt2";
  private static final TextFiles FILES =
      new TextFiles(
          EXTENSION, Limits.FILE_MEGABYTES, text -> source("", text).lines(Integer.MAX_VALUE));

  private SmtLibReader() {}

  public static boolean isSmtLib(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }

  public static Result read(Path file) {
    return read(file.toString(), file);
  }

  /** Origins and errors give the file the name, whatever its path. */
  public static Result read(String name, Path file) {
    return load(name, () -> FILES.read(name, file));
  }

  /** Reads the text as if the named file held it. */
  public static Result parse(String name, String text) {
    return load(name, () -> FILES.accept(name, text));
  }

  private static Source source(String name, String text) {
    return new Source(name, text, (c, first) -> Parser.isInName(c) || (first && c == ':'));
  }

  private static Result load(String name, Supplier<String> text) {
    Source source;
    try {
      source = source(name, text.get());
    } catch (TextFiles.Unreadable e) {
      return new Result(
          Optional.empty(), ImmutableList.of(Source.shortened(e.error())), ImmutableMap.of());
    }
    Optional<Theory> theory =
        OwnStack.call(Limits.STACK_BYTES, () -> theory(specName(name), source));
    return new Result(theory, source.errors(), ImmutableMap.of(name, source.lines(Source.SHOWN)));
  }

  private static Optional<Theory> theory(String spec, Source source) {
    try {
      return Optional.of(Encoding.of(spec, source, ScriptReader.read(source.text())));
    } catch (Mistake mistake) {
      source.report(mistake);
      return Optional.empty();
    }
  }

  private static String specName(String fileName) {
    String name = fileName.substring(CharMatcher.anyOf("/\\").lastIndexIn(fileName) + 1);
    return isSmtLib(name) && name.length() > EXTENSION.length()
        ? name.substring(0, name.length() - EXTENSION.length())
        : name;
  }
}
