package nojunk.syntax;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The errors of one reading. It keeps the first {@link #KEPT} that differ, and counts all. */
public final class ErrorLog {
  public static final int KEPT = 100;

  private final Set<ReadError> kept = new LinkedHashSet<>();
  private int count;
  private boolean overflows;

  public void add(ReadError error) {
    add(() -> error);
  }

  public void add(Place place, String message) {
    add(() -> place.error(message));
  }

  /** For a message that is costly to make. */
  public void add(Place place, Supplier<String> message) {
    add(() -> place.error(message.get()));
  }

  void add(Supplier<ReadError> error) {
    count++;
    overflows = kept.size() == KEPT;
    if (!overflows) {
      kept.add(error.get().shortened());
    }
  }

  public int count() {
    return count;
  }

  /** Whether an error has been left out. */
  boolean overflows() {
    return overflows;
  }

  /** File by file, each from top to bottom. */
  public ImmutableList<ReadError> sorted() {
    List<String> files = kept.stream().map(ReadError::file).distinct().toList();
    List<ReadError> sorted = new ArrayList<>(kept);
    sorted.sort(
        Comparator.<ReadError>comparingInt(error -> files.indexOf(error.file()))
            .thenComparingInt(ReadError::line)
            .thenComparingInt(ReadError::column));
    if (overflows) {
      sorted.add(
          ReadError.ofFile(files.get(files.size() - 1), "more errors follow; mend these first"));
    }
    return ImmutableList.copyOf(sorted);
  }
}
