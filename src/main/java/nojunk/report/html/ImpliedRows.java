package nojunk.report.html;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nojunk.check.Drawing.Row;

/**
 * The rows that a model leaves unsaid. An element named {@code next a} is the value of {@code next}
 * at {@code a}, and a graph without that arrow would mislead.
 */
final class ImpliedRows {
  private ImpliedRows() {}

  /** For the symbols that have rows already. */
  static List<Row> of(List<Row> rows) {
    List<String> symbols = rows.stream().map(Row::symbol).distinct().toList();
    return rows.stream()
        .flatMap(row -> Stream.concat(row.arguments().stream(), row.results().stream()))
        .distinct()
        .map(ImpliedRows::definition)
        .filter(row -> !row.arguments().isEmpty() && symbols.contains(row.symbol()))
        .toList();
  }

  private static Row definition(String term) {
    List<String> words = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= term.length(); i++) {
      if (i == term.length() || (depth == 0 && term.charAt(i) == ' ')) {
        String word = term.substring(start, i);
        boolean bracketed = word.startsWith("(") && word.endsWith(")");
        words.add(bracketed ? word.substring(1, word.length() - 1) : word);
        start = i + 1;
      } else if (term.charAt(i) == '(') {
        depth++;
      } else if (term.charAt(i) == ')') {
        depth--;
      }
    }
    return new Row(
        words.get(0), ImmutableList.copyOf(words.subList(1, words.size())), ImmutableList.of(term));
  }
}
