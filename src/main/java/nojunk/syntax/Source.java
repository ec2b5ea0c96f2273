package nojunk.syntax;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import nojunk.logic.Origin;

/** A file's text with its lines, and the errors found in it. Places are offsets into the text. */
public final class Source {
  /** The characters of a language's names, which an error underlines whole. */
  public interface Alphabet {
    boolean isInName(char c, boolean first);
  }

  private final String name;
  private final String text;
  private final Alphabet alphabet;
  private final int[] lineStarts;
  private final ErrorLog errors = new ErrorLog();
  private Optional<ReadError> emptiness = Optional.empty();

  Source(String name, String text, Alphabet alphabet) {
    this.alphabet = alphabet;
    this.name = name;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  private static int[] lineStarts(String text) {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      if (isLineEnd(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        starts.add(i + 1);
      }
    }
    return starts.build().toArray();
  }

  public static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** With the end-of-file mark of DOS, which joining files leaves behind. */
  public static boolean isSpace(char c) {
    return CharMatcher.whitespace().matches(c) || c == 0x1A;
  }

  public String text() {
    return text;
  }

  /** The lines, each cut to the given length. */
  ImmutableList<String> lines(int length) {
    return IntStream.rangeClosed(1, lineStarts.length)
        .mapToObj(line -> Wording.cut(text, lineStarts[line - 1], endOf(line), length))
        .collect(toImmutableList());
  }

  public Origin origin(String module, int start, int end, String rendering, String madeFrom) {
    int line = lineOf(start);
    // In chars and not code points where the line is long, as counting would be quadratic.
    int before = start - lineStarts[line - 1];
    int column = 1 + (before > Wording.SHOWN ? before : width(start - before, start));
    return new Origin(module, name, line, column, lineOf(end), rendering, madeFrom);
  }

  /** In code points of the tidy text, so that it does not depend on how an accent is stored. */
  private int width(int start, int end) {
    String tidy = Pasted.tidy(text.substring(start, end));
    return tidy.codePointCount(0, tidy.length());
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  private int endOf(int line) {
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    while (end > lineStarts[line - 1] && isLineEnd(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Runs the step, and notes its mistake if it makes one. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      report(mistake);
    }
  }

  public void report(Mistake mistake) {
    errors.add(() -> error(mistake.offset(), String.valueOf(mistake.getMessage())));
  }

  private ReadError error(int at, String message) {
    int line = lineOf(at);
    int end = at;
    while (end < text.length() && alphabet.isInName(text.charAt(end), end == at)) {
      end++;
    }
    int start = lineStarts[line - 1];
    String sourceLine =
        Pasted.tidy(text.substring(start, at)) + text.substring(at, Math.max(at, endOf(line)));
    return new ReadError(
        name, line, width(start, at) + 1, Math.max(1, end - at), message, sourceLine);
  }

  /** Notes why there is nothing to check in a file without errors. */
  public void noteEmpty(String cause) {
    emptiness = Optional.of(ReadError.ofEmptyFile(name, cause));
  }

  Optional<ReadError> emptiness() {
    return emptiness;
  }

  public boolean hasErrors() {
    return errors.count() > 0;
  }

  public boolean hasTooManyErrors() {
    return errors.overflows();
  }

  ImmutableList<ReadError> errors() {
    return errors.sorted();
  }
}
