package nojunk.report;

import com.google.common.collect.ImmutableSortedMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import nojunk.check.Statement;

/**
 * Lines of theories as they were read, by file and line number: the whole of a short file, and of a
 * long one the lines near the statements of interest. A file or line may be missing.
 */
public record Sources(ImmutableSortedMap<String, ImmutableSortedMap<Integer, String>> files) {
  public static final Sources NONE = new Sources(ImmutableSortedMap.of());

  private static final int SHORT_FILE = 200;
  private static final int CONTEXT = 3;

  /** Keeps what is needed to show the statements, given each file's lines. */
  public static Sources around(
      Collection<Statement> statements, Map<String, ? extends List<String>> texts) {
    Map<String, SortedMap<Integer, String>> kept = new TreeMap<>();
    for (Statement statement : statements) {
      List<String> lines = texts.get(statement.file());
      if (lines != null) {
        int reach = lines.size() <= SHORT_FILE ? SHORT_FILE : CONTEXT;
        SortedMap<Integer, String> file =
            kept.computeIfAbsent(statement.file(), unused -> new TreeMap<>());
        // What follows the last line break is no line.
        int count =
            !lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()
                ? lines.size() - 1
                : lines.size();
        int last = Math.min(count, statement.lastLine() + reach);
        for (int line = Math.max(1, statement.line() - reach); line <= last; line++) {
          file.put(line, lines.get(line - 1));
        }
      }
    }
    return copyOf(kept);
  }

  public static Sources union(Collection<Sources> parts) {
    Map<String, SortedMap<Integer, String>> all = new TreeMap<>();
    for (Sources part : parts) {
      part.files.forEach(
          (file, lines) -> all.computeIfAbsent(file, unused -> new TreeMap<>()).putAll(lines));
    }
    return copyOf(all);
  }

  static Sources copyOf(Map<String, SortedMap<Integer, String>> files) {
    ImmutableSortedMap.Builder<String, ImmutableSortedMap<Integer, String>> copy =
        ImmutableSortedMap.naturalOrder();
    files.forEach((file, lines) -> copy.put(file, ImmutableSortedMap.copyOf(lines)));
    return new Sources(copy.buildOrThrow());
  }

  public ImmutableSortedMap<Integer, String> lines(String file) {
    return files.getOrDefault(file, ImmutableSortedMap.of());
  }
}
