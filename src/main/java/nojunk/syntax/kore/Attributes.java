package nojunk.syntax.kore;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The attributes of a sentence, each with its first argument if that is a string. */
record Attributes(ImmutableMap<String, String> values) {
  static final Attributes NONE = new Attributes(ImmutableMap.of());

  private static final int DEFAULT_PRIORITY = 50;
  private static final int OWISE_PRIORITY = 200;
  private static final String QUALIFIER = "org'Stop'kframework'Stop'attributes'Stop'";
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Pattern BUILTIN_FOLDER =
      Pattern.compile("(^|/)(include|kframework)/builtin/[^/]+$");

  static Attributes of(List<Syntax.Term> written) {
    if (written.isEmpty()) {
      return NONE;
    }
    ImmutableMap.Builder<String, String> values =
        ImmutableMap.builderWithExpectedSize(written.size());
    for (Syntax.Term term : written) {
      if (term instanceof Syntax.Call call) {
        String name = call.name();
        values.put(
            name.startsWith(QUALIFIER) ? name.substring(QUALIFIER.length()) : name,
            !call.arguments().isEmpty() && call.arguments().get(0) instanceof Syntax.Text text
                ? text.value()
                : "");
      }
    }
    return new Attributes(values.buildKeepingLast());
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  boolean hasAny(String... keys) {
    return Arrays.stream(keys).anyMatch(this::has);
  }

  /** Empty if it is absent or has no argument. */
  String get(String key) {
    return values.getOrDefault(key, "");
  }

  String uniqueId() {
    return get("UNIQUE'Unds'ID");
  }

  /** Whether K made the sentence from a rule, and not from the grammar. */
  boolean isOfRule() {
    return !uniqueId().isEmpty();
  }

  /** The smaller goes first. Empty if the attribute is there and is no number. */
  Optional<Integer> priority() {
    return has("priority")
        ? Optional.ofNullable(Ints.tryParse(get("priority").strip()))
        : Optional.of(has("owise") ? OWISE_PRIORITY : DEFAULT_PRIORITY);
  }

  /** Whether the sentence comes from the modules that ship with K. */
  boolean isBuiltin() {
    return BUILTIN_FOLDER.matcher(sourcePath()).find();
  }

  /** The place in the K source, such as {@code imp.k:12}; empty if no file is named. */
  String place() {
    String path = sourcePath();
    if (path.isEmpty()) {
      return "";
    }
    Matcher line = NUMBER.matcher(first("Location", "location", "contentStartLine"));
    return path.substring(path.lastIndexOf('/') + 1) + (line.find() ? ":" + line.group() : "");
  }

  private String sourcePath() {
    String path = first("Source", "source").replace('\\', '/');
    return path.startsWith("Source(") && path.endsWith(")")
        ? path.substring("Source(".length(), path.length() - 1)
        : path;
  }

  private String first(String... spellings) {
    for (String key : spellings) {
      if (has(key)) {
        return get(key);
      }
    }
    return "";
  }
}
