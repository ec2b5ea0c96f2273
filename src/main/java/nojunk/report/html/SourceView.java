package nojunk.report.html;

import com.google.common.collect.Multimaps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import nojunk.check.InputError;
import nojunk.check.Statement;
import nojunk.report.Culprit;
import nojunk.report.Location;
import nojunk.report.Sources;
import nojunk.report.Words;

/**
 * Shows statements highlighted among the lines around them.
 *
 * @param revisionPrefix what goes before the name of a file
 */
record SourceView(Markup page, Sources sources, String revisionPrefix) {
  private static final int CONTEXT = 2;
  private static final int MAX_LINES = 30;
  private static final int MAX_STATEMENTS = 60;
  private static final int ERROR_CONTEXT = 200;

  /** The statements by file, with the one that is blamed marked more strongly. */
  void show(List<Statement> statements, Optional<Statement> blamed) {
    List<Statement> shown = statements.stream().distinct().limit(MAX_STATEMENTS).toList();
    Multimaps.index(shown, Statement::file)
        .asMap()
        .forEach((file, inFile) -> page.in("div.source", () -> file(file, inFile, blamed)));
    long rest = statements.stream().distinct().count() - shown.size();
    if (rest > 0) {
      page.leaf("p.note", "And " + rest + " more, which the JSON report lists.");
    }
  }

  private void file(String file, Collection<Statement> statements, Optional<Statement> blamed) {
    boolean inRepository = Location.of(statements.iterator().next()).hasFile();
    page.leaf("div.file", (inRepository ? revisionPrefix : "") + file);
    SortedMap<Integer, String> known = sources.lines(file);
    SortedMap<Integer, String> lines = new TreeMap<>();
    for (Statement statement : statements) {
      int last = Math.min(Location.of(statement).lastLine(), statement.line() + MAX_LINES);
      lines.putAll(known.subMap(statement.line() - CONTEXT, last + CONTEXT + 1));
      lines.putIfAbsent(statement.line(), "");
    }
    int previous = lines.firstKey() - 1;
    for (Map.Entry<Integer, String> line : lines.entrySet()) {
      int number = line.getKey();
      if (number > previous + 1) {
        row("gap", 0, "⋯");
      }
      previous = number;
      boolean present = known.containsKey(number);
      List<Statement> here = statements.stream().filter(it -> covers(it, number)).toList();
      if (present) {
        row(style(here, blamed), number, line.getValue());
      }
      for (Statement statement : here) {
        if (statement.line() == number && !(present && Culprit.isWritten(statement, sources))) {
          String style = present ? "made" : style(List.of(statement), blamed);
          row(
              style,
              present ? 0 : number,
              Words.labelled(statement)
                  + (statement.source().isEmpty() ? "" : "  // " + statement.source()));
        }
      }
    }
  }

  private static boolean covers(Statement statement, int line) {
    return statement.line() <= line && line <= Location.of(statement).lastLine();
  }

  private static String style(List<Statement> here, Optional<Statement> blamed) {
    if (here.isEmpty()) {
      return "context";
    }
    return blamed.filter(here::contains).isPresent() ? "hit.blamed" : "hit";
  }

  private void row(String style, int number, String text) {
    row(page, style, number == 0 ? "" : String.valueOf(number), text);
  }

  static void row(Markup page, String style, String gutter, String text) {
    page.start("div.row." + style);
    page.leaf("span.number", gutter);
    page.leaf("code", text);
    page.end("div");
  }

  /** The line of an input error, with the token marked. */
  void error(InputError error) {
    int[] points = error.sourceLine().codePoints().toArray();
    if (points.length == 0) {
      return;
    }
    int start = Math.max(0, Math.min(error.column() - 1, points.length));
    int end = Math.min(points.length, start + Math.max(1, error.length()));
    int from = Math.max(0, start - ERROR_CONTEXT);
    page.start("div.source");
    page.start("div.row");
    page.leaf("span.number", String.valueOf(error.line()));
    page.start("code");
    page.text((from > 0 ? "…" : "") + new String(points, from, start - from));
    page.leaf("mark", new String(points, start, end - start));
    page.text(Words.clip(new String(points, end, points.length - end), ERROR_CONTEXT));
    page.end("code");
    page.end("div");
    page.end("div");
  }
}
