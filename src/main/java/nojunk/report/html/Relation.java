package nojunk.report.html;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.check.Drawing.Row;

/** A unary function or a binary relation of a model, as arrows between its elements. */
record Relation(String symbol, String caption, List<String> elements, List<Arrow> arrows) {
  private static final String INHABITANTS = "inh";
  private static final List<String> TOP = List.of("top");
  private static final List<String> BOTTOM = List.of("bottom");

  /** A binary symbol with more values than this is better read as a table. */
  private static final int MAX_VALUES = 3;

  record Arrow(String from, String to) {}

  static List<Relation> in(List<Row> rows) {
    List<Row> sorts = rows.stream().filter(row -> row.symbol().equals(INHABITANTS)).toList();
    List<Row> others =
        rows.stream()
            .filter(row -> !row.symbol().equals(INHABITANTS) && !row.results().equals(BOTTOM))
            .toList();
    List<Relation> found = new ArrayList<>();
    for (Collection<Row> table : Multimaps.index(others, Row::symbol).asMap().values()) {
      List<Row> unary = table.stream().filter(row -> row.arguments().size() == 1).toList();
      List<Row> binary = table.stream().filter(row -> row.arguments().size() == 2).toList();
      if (!binary.isEmpty()) {
        found.addAll(ofBinary(binary, sorts));
      } else if (unary.stream().anyMatch(row -> !row.results().equals(TOP))) {
        found.add(ofUnary(unary, sorts));
      }
    }
    return found;
  }

  /** The caption, which owns up to a default case among the facts, since no row has that. */
  String captionAmong(List<String> facts) {
    boolean partial =
        facts.stream().anyMatch(it -> it.startsWith(symbol + " ") && it.endsWith(" otherwise"));
    return partial ? caption + ", leaving out the case “otherwise”" : caption;
  }

  private static Relation ofUnary(List<Row> rows, List<Row> sorts) {
    List<Arrow> arrows = new ArrayList<>();
    for (Row row : rows) {
      row.results().forEach(result -> arrows.add(new Arrow(row.arguments().get(0), result)));
    }
    return of(rows.get(0).symbol(), "a matches b", arrows, sorts);
  }

  /** A graph for each value that the symbol takes, unless it is an operation on its arguments. */
  private static List<Relation> ofBinary(List<Row> rows, List<Row> sorts) {
    Map<ImmutableList<String>, Collection<Row>> byValue =
        Multimaps.index(rows, Row::results).asMap();
    if (byValue.size() > MAX_VALUES || isOperation(rows)) {
      return List.of();
    }
    List<Relation> found = new ArrayList<>();
    byValue.forEach(
        (value, pairs) -> {
          if (!value.equals(List.of("false")) || byValue.size() == 1) {
            String equation = "a b = " + String.join(" \\/ ", value);
            List<Arrow> arrows =
                pairs.stream()
                    .map(row -> new Arrow(row.arguments().get(0), row.arguments().get(1)))
                    .toList();
            found.add(of(rows.get(0).symbol(), equation, arrows, sorts));
          }
        });
    return found;
  }

  private static boolean isOperation(List<Row> rows) {
    Set<String> left = rows.stream().map(it -> it.arguments().get(0)).collect(Collectors.toSet());
    Set<String> right = rows.stream().map(it -> it.arguments().get(1)).collect(Collectors.toSet());
    return rows.size() == left.size() * right.size()
        && rows.stream()
            .map(Row::results)
            .allMatch(
                it -> it.size() == 1 && (left.contains(it.get(0)) || right.contains(it.get(0))));
  }

  /** An element without an arrow is shown too, if it shares a sort with one that has some. */
  private static Relation of(String symbol, String condition, List<Arrow> arrows, List<Row> sorts) {
    Set<String> elements = new LinkedHashSet<>();
    for (Row sort : sorts) {
      if (arrows.stream().anyMatch(arrow -> sort.results().contains(arrow.from()))) {
        elements.addAll(sort.results());
      }
    }
    arrows.forEach(arrow -> elements.addAll(List.of(arrow.from(), arrow.to())));
    return new Relation(
        symbol, "a → b where " + symbol + " " + condition, List.copyOf(elements), arrows);
  }
}
