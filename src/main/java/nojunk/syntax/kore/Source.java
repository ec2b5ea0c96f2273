package nojunk.syntax.kore;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Origin;
import nojunk.syntax.ReadError;

/** A file's text with its lines, and the errors found in it. Places are offsets into the text. */
final class Source {
  private static final String CUT = "...";

  private final String name;
  private final String text;
  private final int[] lineStarts;
  private final Set<ReadError> errors = new LinkedHashSet<>();
  private boolean hasMoreErrors;

  Source(String name, String text) {
    this.name = name;
    this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.lineStarts = lineStarts(this.text);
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

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  String text() {
    return text;
  }

  /** The lines, each cut to the given length. */
  ImmutableList<String> lines(int length) {
    return IntStream.rangeClosed(1, lineStarts.length)
        .mapToObj(line -> excerpt(text, lineStarts[line - 1], endOf(line), length))
        .collect(toImmutableList());
  }

  Origin origin(String module, int start, int end, String rendering, String madeFrom) {
    int line = lineOf(start);
    // In chars and not code points where the line is long, as counting would be quadratic.
    int before = start - lineStarts[line - 1];
    int column = 1 + (before > Limits.SHOWN ? before : text.codePointCount(start - before, start));
    return new Origin(module, name, line, column, lineOf(end), rendering, madeFrom);
  }

  int lineOf(int offset) {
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
  static String excerpt(String text, int start, int end, int length) {
    if (end - start <= length) {
      return text.substring(start, end);
    }
    int last = start + length;
    return text.substring(start, last - (Character.isLowSurrogate(text.charAt(last)) ? 1 : 0))
        + CUT;
  }

  /** Runs the step, and notes its mistake if it makes one. */
  void attempt(Runnable step) {
    try {
      step.run();
    } catch (Mistake mistake) {
      report(mistake);
    }
  }

  void report(Mistake mistake) {
    if (errors.size() >= Limits.ERRORS) {
      hasMoreErrors = true;
      return;
    }
    int at = mistake.offset();
    int line = lineOf(at);
    int end = at;
    while (end < text.length() && Scanner.isInName(text.charAt(end), end == at)) {
      end++;
    }
    int start = lineStarts[line - 1];
    errors.add(
        shortened(
            new ReadError(
                name,
                line,
                text.codePointCount(start, at) + 1,
                Math.max(1, end - at),
                String.valueOf(mistake.getMessage()),
                text.substring(start, endOf(line)))));
  }

  /** The error with its line cut off some way after the place, which keeps its column. */
  static ReadError shortened(ReadError error) {
    String line = error.sourceLine();
    int kept = line.offsetByCodePoints(0, Math.max(0, error.column() - 1)) + Limits.SHOWN;
    return new ReadError(
        error.file(),
        error.line(),
        error.column(),
        Math.min(error.length(), Limits.SHOWN / 2),
        error.message(),
        error.column() > Limits.QUOTED_COLUMN ? "" : excerpt(line, 0, line.length(), kept));
  }

  boolean hasErrors() {
    return !errors.isEmpty();
  }

  boolean hasTooManyErrors() {
    return hasMoreErrors;
  }

  /** From top to bottom. */
  ImmutableList<ReadError> errors() {
    List<ReadError> sorted = new ArrayList<>(errors);
    sorted.sort(Comparator.comparingInt(ReadError::line).thenComparingInt(ReadError::column));
    if (hasMoreErrors) {
      sorted.add(ReadError.ofFile(name, "more errors follow; mend these first"));
    }
    return ImmutableList.copyOf(sorted);
  }
}
