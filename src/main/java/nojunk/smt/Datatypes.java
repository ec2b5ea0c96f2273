package nojunk.smt;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nojunk.smt.Command.Constructor;

/** Declares datatypes whose fields have sorts of their own. */
public final class Datatypes {
  /** A constructor, with the sort of each field. */
  public record Variant(Constructor constructor, ImmutableList<String> sorts) {}

  private Datatypes() {}

  /** A sort of which nothing is known but that it has an element. */
  public static Command opaque(String name) {
    return new Command.Verbatim("(declare-sort " + name + " 0)");
  }

  /** One or more datatypes that may hold each other. Each must have a finite value. */
  public static Command declare(Map<String, List<Variant>> types) {
    return new Command.Verbatim(
        types.keySet().stream()
                .map(name -> "(" + name + " 0)")
                .collect(joining(" ", "(declare-datatypes (", ")"))
            + types.values().stream()
                .map(all -> all.stream().map(Datatypes::text).collect(joining(" ", "(", ")")))
                .collect(joining("\n   ", "\n  (", "))")));
  }

  private static String text(Variant variant) {
    List<String> selectors = variant.constructor().selectors();
    return IntStream.range(0, selectors.size())
        .mapToObj(i -> " (" + selectors.get(i) + " " + variant.sorts().get(i) + ")")
        .collect(joining("", "(" + variant.constructor().name(), ")"));
  }
}
