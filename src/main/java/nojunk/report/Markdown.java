package nojunk.report;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Pieces of GitHub's Markdown. Text from a theory goes in as code, the one place where GitHub makes
 * no link, mention, emoji or formula of it.
 */
final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private Markdown() {}

  static String code(String text) {
    String shown = EvidenceText.bounded(text);
    String fence = fence(shown, 1);
    String space = fence.length() > 1 || shown.isEmpty() ? " " : "";
    return fence + space + shown + space + fence;
  }

  /** As {@link #code}, for the summary of {@link #details}, where Markdown is not read. */
  static String htmlCode(String text) {
    return "<code>" + HtmlEscapers.htmlEscaper().escape(EvidenceText.bounded(text)) + "</code>";
  }

  static String block(String language, List<String> lines) {
    String body = String.join("\n", lines.stream().map(EvidenceText::bounded).toList());
    String fence = fence(body, 3);
    return fence + language + "\n" + body + "\n" + fence + "\n";
  }

  static String details(boolean open, String summaryHtml, String body) {
    return (open ? "<details open>" : "<details>")
        + ("<summary>" + summaryHtml + "</summary>\n\n")
        + (body + "\n</details>\n\n");
  }

  static String header(String... titles) {
    return row(titles) + "|" + " --- |".repeat(titles.length) + "\n";
  }

  static String row(String... cells) {
    StringBuilder row = new StringBuilder("|");
    for (String cell : cells) {
      row.append(' ').append(cell.replace("|", "\\|")).append(" |");
    }
    return row + "\n";
  }

  /** More backticks than any run in the text. */
  private static String fence(String text, int least) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.end() - run.start()).max().orElse(0);
    return "`".repeat(Math.max(least, longest + 1));
  }
}
