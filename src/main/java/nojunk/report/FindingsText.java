package nojunk.report;

import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.Model;
import nojunk.check.Redundancy;
import nojunk.check.Warning;

/** Writes what a check found about one spec. */
record FindingsText(TextPage page) {
  private static final int BRIEF_CORE = 6;

  /** Without an outline the axioms are all that explains a proof, so more are named. */
  private static final int LONG_CORE = 40;

  void write(Findings spec) {
    page.title(
        spec.name(),
        spec.file() + ":" + spec.line() + ", " + Words.count(spec.axiomCount(), "axiom"));
    consistency(spec.consistency());
    spec.claims().forEach(this::claim);
    for (Warning warning : spec.warnings()) {
      String finding = warning.message() + " (" + warning.rule() + ")";
      if (warning.core().isProof()) {
        page.headline(Ink.DOUBT, "warning", finding + ", because of");
        page.core(warning.core());
      } else {
        page.headline(Ink.DOUBT, "warning", finding);
        page.places(warning.core().axioms());
      }
    }
    spec.redundancy().ifPresent(this::redundancy);
  }

  void consistency(Consistency verdict) {
    if (verdict instanceof Consistency.Consistent consistent) {
      Model model = consistent.model();
      String empty =
          model.emptySorts().isEmpty()
              ? ""
              : ", with " + String.join(", ", model.emptySorts()) + " empty";
      page.headline(Ink.GOOD, "consistent", "every axiom holds in " + model.summary() + empty);
      if (page.isVerbose()) {
        page.facts(model);
      }
    } else if (verdict instanceof Consistency.Inconsistent inconsistent) {
      for (Core core : inconsistent.cores()) {
        int size = core.axioms().size();
        page.headline(
            Ink.BAD,
            "inconsistent",
            size == 1
                ? "this axiom has no model"
                : "these " + size + " axioms contradict each other");
        core.outline().forEach(page::line);
        page.core(core);
      }
    } else {
      page.headline(Ink.DOUBT, "unknown", "whether the axioms are consistent");
      page.undecided(((Consistency.Unknown) verdict).why());
    }
  }

  void claim(ClaimResult result) {
    Entailment verdict = result.verdict();
    Ink ink = result.passed() ? Ink.GOOD : result.failed() ? Ink.BAD : Ink.DOUBT;
    String title = "[" + result.claim().name() + "]";
    if (result.expectsRefutation()) {
      title += result.passed() ? " as intended" : " (meant to be refuted)";
    }
    page.headline(ink, Words.of(verdict), title);
    if (!result.passed() && !(verdict instanceof Entailment.Vacuous)) {
      page.source(Words.place(result.claim()), result.claim().text());
    }
    if (verdict instanceof Entailment.Proved proved) {
      proved.core().outline().forEach(page::line);
    }
    if (verdict instanceof Entailment.Proved proved && (page.isVerbose() || !result.passed())) {
      page.line(proved.core().axioms().isEmpty() ? "by logic alone" : "from");
      page.core(proved.core());
    } else if (verdict instanceof Entailment.Proved proved) {
      page.line(Ink.FAINT, briefly(proved.core()));
    } else if (verdict instanceof Entailment.Refuted refuted) {
      page.countermodel(refuted.model());
    } else if (verdict instanceof Entailment.Unknown unknown) {
      page.undecided(unknown.why());
    }
  }

  private static String briefly(Core core) {
    if (core.axioms().size() > (core.outline().isEmpty() ? LONG_CORE : BRIEF_CORE)) {
      return "from " + core.axioms().size() + " axioms (--verbose lists them)";
    }
    return core.axioms().isEmpty()
        ? core.outline().isEmpty() ? "by logic alone" : "from the types alone"
        : "from "
            + Words.labels(core.axioms())
            + (core.minimal() ? "" : " (not confirmed minimal)");
  }

  private void redundancy(Redundancy redundancy) {
    for (Redundancy.Implied implied : redundancy.implied()) {
      page.headline(
          Ink.DOUBT,
          "redundant",
          "[" + implied.axiom().name() + "]  " + Words.place(implied.axiom()));
      page.line(Ink.FAINT, "follows " + briefly(implied.core()));
    }
    if (!redundancy.undecided().isEmpty()) {
      page.headline(
          Ink.FAINT,
          "undecided",
          "whether " + Words.labels(redundancy.undecided()) + " follow from the rest");
    } else if (redundancy.implied().isEmpty()) {
      page.headline(Ink.GOOD, "independent", "no axiom follows from the rest");
    }
  }
}
