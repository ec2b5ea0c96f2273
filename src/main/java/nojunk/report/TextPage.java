package nojunk.report;

import static nojunk.report.Words.printable;

import com.google.common.base.Strings;
import java.util.List;
import nojunk.check.Core;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Statement;
import nojunk.check.Undecided;

/** One block of a text report: verdicts in a column, and their evidence beside them. */
final class TextPage {
  private static final int VERDICT_WIDTH = 14;
  private static final int BRIEF_FACTS = 8;
  private static final int BRIEF_PLACES = 4;
  private static final String INDENT = " ".repeat(2 + VERDICT_WIDTH);

  private final boolean colour;
  private final boolean verbose;
  private final StringBuilder out = new StringBuilder();

  TextPage(boolean colour, boolean verbose) {
    this.colour = colour;
    this.verbose = verbose;
  }

  boolean isVerbose() {
    return verbose;
  }

  void title(String name, String detail) {
    out.append(paint(Ink.STRONG, name)).append("  ").append(paint(Ink.FAINT, detail)).append('\n');
  }

  void headline(Ink ink, String verdict, String text) {
    out.append("  ")
        .append(paint(ink, Strings.padEnd(verdict, VERDICT_WIDTH, ' ')))
        .append(printable(text))
        .append('\n');
  }

  void line(String text) {
    painted(printable(text));
  }

  void line(Ink ink, String text) {
    painted(paint(ink, text));
  }

  /** The place and the text, on one line. */
  void source(String place, String text) {
    painted(paint(Ink.FAINT, place) + "  " + printable(text));
  }

  /** The label and the place, and the text below. */
  void statement(Statement statement, String place) {
    painted(paint(Ink.STRONG, "[" + statement.name() + "]") + "  " + paint(Ink.FAINT, place));
    line("  " + statement.text());
  }

  /** The lines that a warning is about, where it rests on no proof. */
  void places(List<Statement> statements) {
    int shown = verbose ? statements.size() : Math.min(statements.size(), BRIEF_PLACES);
    for (Statement statement : statements.subList(0, shown)) {
      line(Ink.FAINT, "[" + statement.name() + "]  " + Words.place(statement));
    }
    if (shown < statements.size()) {
      line(Ink.FAINT, "and " + (statements.size() - shown) + " more (--verbose shows them)");
    }
  }

  void core(Core core) {
    core.axioms().forEach(axiom -> statement(axiom, Words.place(axiom)));
    if (!core.axioms().isEmpty()) {
      line(
          Ink.FAINT,
          core.minimal()
              ? "The core is minimal: each axiom was shown to be needed."
              : "The core was not confirmed minimal: some axiom may not be needed.");
    }
  }

  void countermodel(Model model) {
    model.counterexample().forEach((name, value) -> line(Ink.STRONG, name + " = " + value));
    line(Ink.FAINT, "in " + model.summary() + (model.facts().isEmpty() ? "" : " where"));
    facts(model);
  }

  void facts(Model model) {
    List<String> facts = model.facts();
    int shown = verbose || facts.size() <= BRIEF_FACTS + 1 ? facts.size() : BRIEF_FACTS;
    facts.subList(0, shown).forEach(fact -> line("  " + fact));
    if (shown < facts.size()) {
      line(Ink.FAINT, "  and " + (facts.size() - shown) + " more (--verbose shows them)");
    }
  }

  void undecided(Undecided why) {
    line(why.reason() + ".");
    Words.efforts(why).forEach(effort -> line(Ink.FAINT, effort));
    Words.obstacles(why).ifPresent(this::line);
  }

  void error(Ink ink, String kind, InputError error) {
    String place =
        error.file() + (error.line() > 0 ? ":" + error.line() + ":" + error.column() : "");
    out.append(paint(Ink.STRONG, place + ":"))
        .append(' ')
        .append(paint(ink, kind + ":"))
        .append(' ')
        .append(printable(error.message()))
        .append('\n');
    if (!error.sourceLine().isEmpty()) {
      String line = printable(error.sourceLine().replace('\t', ' '));
      Excerpt excerpt = Excerpt.of(line, error.column(), error.length());
      String gutter = String.valueOf(error.line());
      out.append(paint(Ink.FAINT, "  " + gutter + " | ")).append(excerpt.text()).append('\n');
      out.append(paint(Ink.FAINT, "  " + " ".repeat(gutter.length()) + " | "))
          .append(" ".repeat(excerpt.offset()))
          .append(paint(ink, "^".repeat(excerpt.width())))
          .append('\n');
    }
  }

  String paint(Ink ink, String text) {
    return colour ? ink.paint(printable(text)) : printable(text);
  }

  private void painted(String text) {
    out.append(INDENT).append(text).append('\n');
  }

  /** What was written since the last call, with an empty line after it if there is anything. */
  String take() {
    // A log of GitHub Actions takes both for commands.
    String piece =
        out.isEmpty()
            ? ""
            : out.toString().replace("##[", "## [").replaceAll("(?m)^(\\h*):(?=:)", "$1: ") + "\n";
    out.setLength(0);
    return piece;
  }
}
