package nojunk.report;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Model;
import nojunk.check.Redundancy;
import nojunk.check.Statement;
import nojunk.check.Undecided;
import nojunk.check.Warning;

/** The report for people. It comes in pieces, so that a long run shows results as it gets them. */
public final class TextReport {
  private static final int VERDICT_WIDTH = 14;
  private static final int BRIEF_FACTS = 8;
  private static final String INDENT = " ".repeat(2 + VERDICT_WIDTH);

  /** Characters by which a name from a theory could steer the terminal or reorder a line. */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  private final boolean colour;
  private final boolean verbose;
  private final StringBuilder out = new StringBuilder();

  /** With {@code verbose}, models are shown whole, and the cores of proofs with their texts. */
  public TextReport(boolean colour, boolean verbose) {
    this.colour = colour;
    this.verbose = verbose;
  }

  public String spec(Findings spec) {
    out.append(paint(Ink.STRONG, spec.name()))
        .append("  ")
        .append(
            paint(
                Ink.FAINT,
                spec.file() + ":" + spec.line() + ", " + count(spec.axiomCount(), "axiom")))
        .append('\n');
    consistency(spec.consistency());
    spec.claims().forEach(this::claim);
    for (Warning warning : spec.warnings()) {
      headline(Ink.DOUBT, "warning", warning.message() + " (" + warning.rule() + "), because of");
      core(warning.core());
    }
    spec.redundancy().ifPresent(this::redundancy);
    return take();
  }

  private void consistency(Consistency verdict) {
    if (verdict instanceof Consistency.Consistent consistent) {
      Model model = consistent.model();
      String empty =
          model.emptySorts().isEmpty()
              ? ""
              : ", with " + String.join(", ", model.emptySorts()) + " empty";
      headline(Ink.GOOD, "consistent", "every axiom holds in " + model.summary() + empty);
      if (verbose) {
        facts(model);
      }
    } else if (verdict instanceof Consistency.Inconsistent inconsistent) {
      for (Core core : inconsistent.cores()) {
        int size = core.axioms().size();
        headline(
            Ink.BAD,
            "inconsistent",
            size == 1
                ? "this axiom has no model"
                : "these " + size + " axioms contradict each other");
        core(core);
      }
    } else {
      headline(Ink.DOUBT, "unknown", "whether the axioms are consistent");
      undecided(((Consistency.Unknown) verdict).why());
    }
  }

  private void claim(ClaimResult result) {
    Entailment verdict = result.verdict();
    Ink ink = result.passed() ? Ink.GOOD : result.failed() ? Ink.BAD : Ink.DOUBT;
    String title = "[" + result.claim().name() + "]";
    if (result.expectsRefutation()) {
      title += result.passed() ? " as intended" : " (meant to be refuted)";
    }
    headline(ink, Report.word(verdict), title);
    if (!result.passed() && !(verdict instanceof Entailment.Vacuous)) {
      line(paint(Ink.FAINT, place(result.claim())) + "  " + safe(result.claim().text()));
    }
    if (verdict instanceof Entailment.Proved proved && (verbose || !result.passed())) {
      line(proved.core().axioms().isEmpty() ? "by logic alone" : "from");
      core(proved.core());
    } else if (verdict instanceof Entailment.Proved proved) {
      line(paint(Ink.FAINT, briefly(proved.core())));
    } else if (verdict instanceof Entailment.Refuted refuted) {
      Model model = refuted.model();
      model
          .counterexample()
          .forEach((name, value) -> line(paint(Ink.STRONG, name + " = " + value)));
      line(paint(Ink.FAINT, "in " + model.summary() + (model.facts().isEmpty() ? "" : " where")));
      facts(model);
    } else if (verdict instanceof Entailment.Unknown unknown) {
      undecided(unknown.why());
    }
  }

  private void facts(Model model) {
    List<String> facts = model.facts();
    int shown = verbose || facts.size() <= BRIEF_FACTS + 1 ? facts.size() : BRIEF_FACTS;
    facts.subList(0, shown).forEach(fact -> line("  " + safe(fact)));
    if (shown < facts.size()) {
      line(paint(Ink.FAINT, "  and " + (facts.size() - shown) + " more (--verbose shows them)"));
    }
  }

  private static String briefly(Core core) {
    return core.axioms().isEmpty()
        ? "by logic alone"
        : "from " + labels(core.axioms()) + (core.minimal() ? "" : " (not confirmed minimal)");
  }

  private static String labels(List<Statement> axioms) {
    return axioms.stream().map(a -> "[" + a.name() + "]").collect(Collectors.joining(" "));
  }

  private void core(Core core) {
    for (Statement axiom : core.axioms()) {
      line(paint(Ink.STRONG, "[" + axiom.name() + "]") + "  " + paint(Ink.FAINT, place(axiom)));
      line("  " + safe(axiom.text()));
    }
    if (!core.axioms().isEmpty()) {
      line(
          paint(
              Ink.FAINT,
              core.minimal()
                  ? "The core is minimal: each axiom was shown to be needed."
                  : "The core was not confirmed minimal: some axiom may not be needed."));
    }
  }

  private void undecided(Undecided why) {
    line(safe(why.reason()) + ".");
    why.tried().forEach(tried -> line(paint(Ink.FAINT, "tried " + tried)));
    if (!why.obstacles().isEmpty()) {
      line("The nearest model was not shown to satisfy " + safe(labels(why.obstacles())) + ".");
    }
  }

  private void redundancy(Redundancy redundancy) {
    for (Redundancy.Implied implied : redundancy.implied()) {
      headline(
          Ink.DOUBT, "redundant", "[" + implied.axiom().name() + "]  " + place(implied.axiom()));
      line(paint(Ink.FAINT, "follows " + briefly(implied.core())));
    }
    if (!redundancy.undecided().isEmpty()) {
      headline(
          Ink.FAINT,
          "undecided",
          "whether " + labels(redundancy.undecided()) + " follow from the rest");
    } else if (redundancy.implied().isEmpty()) {
      headline(Ink.GOOD, "independent", "no axiom follows from the rest");
    }
  }

  public String error(InputError error) {
    String place =
        error.file() + (error.line() > 0 ? ":" + error.line() + ":" + error.column() : "");
    out.append(paint(Ink.STRONG, place + ":"))
        .append(' ')
        .append(paint(Ink.BAD, "error:"))
        .append(' ')
        .append(safe(error.message()))
        .append('\n');
    if (!error.sourceLine().isEmpty()) {
      Excerpt excerpt =
          Excerpt.of(safe(error.sourceLine().replace('\t', ' ')), error.column(), error.length());
      String gutter = String.valueOf(error.line());
      out.append(paint(Ink.FAINT, "  " + gutter + " | ")).append(excerpt.text()).append('\n');
      out.append(paint(Ink.FAINT, "  " + " ".repeat(gutter.length()) + " | "))
          .append(" ".repeat(excerpt.offset()))
          .append(paint(Ink.BAD, "^".repeat(excerpt.width())))
          .append('\n');
    }
    return take();
  }

  /** The last line. */
  public String summary(Report report, boolean passed) {
    List<String> sentences = new ArrayList<>();
    List<String> specs = new ArrayList<>();
    tally(specs, report.count(Consistency.Consistent.class), "consistent");
    tally(specs, report.count(Consistency.Inconsistent.class), "inconsistent");
    tally(specs, report.count(Consistency.Unknown.class), "unknown");
    if (!specs.isEmpty()) {
      sentences.add(count(report.specs().size(), "spec") + ": " + String.join(", ", specs));
    }
    List<String> claims = new ArrayList<>();
    tally(claims, report.claims(ClaimResult::passed), "passed");
    tally(claims, report.claims(ClaimResult::failed), "failed");
    tally(claims, report.claims(claim -> !claim.passed() && !claim.failed()), "unknown");
    if (!claims.isEmpty()) {
      sentences.add(count(report.claims(any -> true), "claim") + ": " + String.join(", ", claims));
    }
    if (report.warnings() > 0) {
      sentences.add(count(report.warnings(), "warning"));
    }
    if (report.errors().size() + report.faults().size() > 0) {
      sentences.add(count((long) report.errors().size() + report.faults().size(), "error"));
    }
    boolean open =
        report.errors().isEmpty()
            && report.faults().isEmpty()
            && !report.hasFailure()
            && report.hasUnknown();
    String verdict =
        passed
            ? paint(Ink.GOOD, "Passed.")
            : open ? paint(Ink.DOUBT, "Undecided.") : paint(Ink.BAD, "Failed.");
    return verdict + " " + String.join(". ", sentences) + ".\n";
  }

  private static void tally(List<String> parts, long number, String word) {
    if (number > 0) {
      parts.add(number + " " + word);
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static String place(Statement statement) {
    return statement.line() == 0 ? "prelude" : statement.file() + ":" + statement.line();
  }

  private void headline(Ink ink, String verdict, String text) {
    out.append("  ")
        .append(paint(ink, Strings.padEnd(verdict, VERDICT_WIDTH, ' ')))
        .append(safe(text))
        .append('\n');
  }

  private void line(String painted) {
    out.append(INDENT).append(painted).append('\n');
  }

  private String paint(Ink ink, String text) {
    return colour ? ink.paint(safe(text)) : safe(text);
  }

  private static String safe(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\ufffd");
  }

  private String take() {
    String piece = out + "\n";
    out.setLength(0);
    return piece;
  }
}
