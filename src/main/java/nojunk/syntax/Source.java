package nojunk.syntax;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Origin;

/** A file's text with its lines, and the errors found in it. Places are offsets into the text. */
public final class Source {
  /** The characters of a language's names, which an error underlines whole. */
  public interface Alphabet {
    boolean isInName(char c, boolean first);
  }

  /** Characters of a line or a formula in a report. */
  public static final int SHOWN = 300;

  public static final int ERRORS = 100;

  /** An error further along its line than this comes without the line. */
  private static final int QUOTED_COLUMN = 10_000;

  private static final String CUT = "...";

  private final String name;
  private final String text;
  private final Alphabet alphabet;
  private final int[] lineStarts;
  private final Set<ReadError> errors = new LinkedHashSet<>();
  private boolean hasMoreErrors;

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
  public ImmutableList<String> lines(int length) {
    return IntStream.rangeClosed(1, lineStarts.length)
        .mapToObj(line -> excerpt(text, lineStarts[line - 1], endOf(line), length))
        .collect(toImmutableList());
  }

  public Origin origin(String module, int start, int end, String rendering, String madeFrom) {
    int line = lineOf(start);
    // In chars and not code points where the line is long, as counting would be quadratic.
    int before = start - lineStarts[line - 1];
    int column = 1 + (before > SHOWN ? before : width(start - before, start));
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

  /** The part of the text, with dots in place of what is beyond the length. */
  public static String excerpt(String text, int start, int end, int length) {
    if (end - start <= length) {
      return text.substring(start, end);
    }
    int last = start + length;
    return text.substring(start, last - (Character.isLowSurrogate(text.charAt(last)) ? 1 : 0))
        + CUT;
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
    if (errors.size() >= ERRORS) {
      hasMoreErrors = true;
      return;
    }
    int at = mistake.offset();
    int line = lineOf(at);
    int end = at;
    while (end < text.length() && alphabet.isInName(text.charAt(end), end == at)) {
      end++;
    }
    int start = lineStarts[line - 1];
    errors.add(
        shortened(
            new ReadError(
                name,
                line,
                width(start, at) + 1,
                Math.max(1, end - at),
                String.valueOf(mistake.getMessage()),
                Pasted.tidy(text.substring(start, at))
                    + text.substring(at, Math.max(at, endOf(line))))));
  }

  /** The error with its line cut off some way after the place, which keeps its column. */
  public static ReadError shortened(ReadError error) {
    String line = error.sourceLine();
    int kept = line.offsetByCodePoints(0, Math.max(0, error.column() - 1)) + SHOWN;
    return new ReadError(
        error.file(),
        error.line(),
        error.column(),
        Math.min(error.length(), SHOWN / 2),
        error.message(),
        error.column() > QUOTED_COLUMN ? "" : excerpt(line, 0, line.length(), kept));
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public boolean hasTooManyErrors() {
    return hasMoreErrors;
  }

  /** From top to bottom. */
  public ImmutableList<ReadError> errors() {
    List<ReadError> sorted = new ArrayList<>(errors);
    sorted.sort(Comparator.comparingInt(ReadError::line).thenComparingInt(ReadError::column));
    if (hasMoreErrors) {
      sorted.add(ReadError.ofFile(name, "more errors follow; mend these first"));
    }
    return ImmutableList.copyOf(sorted);
  }
}
