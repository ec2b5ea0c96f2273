package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import nojunk.syntax.ReadError;
import nojunk.syntax.Source;

/** The errors of one reading. It keeps the first {@link Source#ERRORS} and counts the rest. */
final class ErrorLog {
  private final List<ReadError> kept = new ArrayList<>();
  private int count;

  void add(ReadError error) {
    if (!isFull()) {
      kept.add(Source.shortened(error));
    }
    count++;
  }

  void add(Token token, String message) {
    add(token.error(message));
  }

  /** For a message that is costly to make. */
  void add(Token token, Supplier<String> message) {
    add(token, isFull() ? "" : message.get());
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count >= Source.ERRORS;
  }

  /** File by file, each from top to bottom. */
  ImmutableList<ReadError> sorted() {
    List<String> files = kept.stream().map(ReadError::file).distinct().toList();
    List<ReadError> sorted = new ArrayList<>(kept);
    sorted.sort(
        Comparator.<ReadError>comparingInt(error -> files.indexOf(error.file()))
            .thenComparingInt(ReadError::line)
            .thenComparingInt(ReadError::column));
    if (count > kept.size()) {
      String message = "more errors follow (" + (count - kept.size()) + "); mend these first";
      sorted.add(ReadError.ofFile(files.get(files.size() - 1), message));
    }
    return ImmutableList.copyOf(sorted);
  }
}
