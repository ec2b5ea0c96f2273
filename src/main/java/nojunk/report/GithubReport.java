package nojunk.report;

import com.google.common.escape.Escaper;
import com.google.common.escape.Escapers;
import java.util.ArrayList;
import java.util.List;

/**
 * Workflow commands for GitHub Actions: an annotation for each problem, and then the tally. Text
 * from a theory appears only inside a command, where the runner looks for no other.
 */
final class GithubReport {
  private static final Escaper DATA = escapes().build();
  private static final Escaper PROPERTY =
      escapes().addEscape(':', "%3A").addEscape(',', "%2C").build();

  private GithubReport() {}

  private static Escapers.Builder escapes() {
    return Escapers.builder().addEscape('%', "%25").addEscape('\r', "%0D").addEscape('\n', "%0A");
  }

  static String of(Results results, Gate gate) {
    StringBuilder out = new StringBuilder();
    for (Problem problem : new Problems(results, gate).all()) {
      String command = "::" + problem.level() + " " + properties(problem) + "::" + data(problem);
      // The log's viewer reads this older form of command in a message that it unescapes.
      out.append(command.replace("##[", "## [")).append('\n');
    }
    return out + Tally.ending(gate.judge(results)) + " " + Tally.of(results) + "\n";
  }

  private static String properties(Problem problem) {
    Location at = problem.location();
    List<String> properties = new ArrayList<>();
    if (at.hasFile()) {
      properties.add("file=" + PROPERTY.escape(Words.legible(at.path())));
    }
    if (at.hasFile() && at.line() > 0) {
      properties.add("line=" + at.line());
      // GitHub takes columns only within one line.
      if (at.lastLine() > at.line()) {
        properties.add("endLine=" + at.lastLine());
      } else if (at.column() > 0) {
        properties.add("col=" + at.column());
      }
    }
    properties.add("title=" + PROPERTY.escape(Words.legible("nojunk " + problem.rule())));
    return String.join(",", properties);
  }

  /** The log shows no properties, so the message repeats the place. */
  private static String data(Problem problem) {
    List<String> lines = new ArrayList<>();
    lines.add(EvidenceText.bounded(problem.headline()));
    lines.add(EvidenceText.bounded("at " + problem.location().text()));
    lines.addAll(EvidenceText.of(problem));
    return DATA.escape(String.join("\n", lines));
  }
}
