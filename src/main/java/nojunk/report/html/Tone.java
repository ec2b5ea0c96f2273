package nojunk.report.html;

import java.util.List;
import nojunk.report.Problem;
import nojunk.report.Words;

/** How a verdict is coloured, the most urgent first. */
enum Tone {
  BAD,
  DOUBT,
  GOOD,
  PLAIN;

  static Tone of(List<Problem> problems) {
    if (problems.isEmpty()) {
      return GOOD;
    }
    return problems.stream().anyMatch(Problem::fails) ? BAD : DOUBT;
  }

  void badge(Markup page, String word) {
    page.leaf("span.badge." + Words.of(this), word);
  }
}
