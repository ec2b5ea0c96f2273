package nojunk.report;

import java.util.List;
import nojunk.check.Change;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Comparison.Status;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.Regression;
import nojunk.check.Statement;

/**
 * Writes what a change did to one spec.
 *
 * @param revisionPrefix what goes before the file of an old statement
 */
record ComparisonText(TextPage page, String revisionPrefix) {
  private static final int BRIEF_CHANGES = 20;

  void write(Comparison spec) {
    if (spec.status() == Status.UNCHANGED && !page.isVerbose()) {
      return;
    }
    page.title(
        spec.spec().name(),
        spec.status() == Status.REMOVED ? oldPlace(spec.spec()) : Words.place(spec.spec()));
    relation(spec);
    if (spec.status() == Status.CHANGED) {
      changes("axiom", spec.axioms());
      changes("claim", spec.claims());
      direction(spec.oldAxioms(), true);
      direction(spec.newAxioms(), false);
    }
    spec.regressions().forEach(regression -> regression(regression, spec.status()));
    spec.findings().ifPresent(findings -> undecided(spec, findings));
  }

  private void relation(Comparison spec) {
    String outcome = Words.outcome(spec);
    if (spec.status() == Status.ADDED || spec.status() == Status.REMOVED) {
      String axioms = Words.count(spec.axioms().size(), "axiom");
      String claims = Words.count(spec.claims().size(), "claim");
      page.headline(Ink.STRONG, outcome, "the whole spec, with " + axioms + " and " + claims);
      return;
    }
    switch (spec.relation()) {
      case EQUIVALENT -> page.headline(Ink.GOOD, outcome, "each version entails the other");
      case STRONGER -> page.headline(Ink.STRONG, outcome, "the new version rules out more models");
      case WEAKER -> page.headline(Ink.STRONG, outcome, "the new version allows more models");
      case INCOMPARABLE -> page.headline(Ink.STRONG, outcome, "neither version entails the other");
      case UNKNOWN -> page.headline(Ink.DOUBT, outcome, "how the versions relate");
    }
  }

  private void changes(String noun, List<Change> changes) {
    int shown = page.isVerbose() ? changes.size() : Math.min(changes.size(), BRIEF_CHANGES);
    for (Change change : changes.subList(0, shown)) {
      String label = noun + " [" + change.latest().name() + "]";
      if (change.kind() == Change.Kind.RENAMED) {
        String was = change.before().orElseThrow().name();
        page.headline(
            Ink.FAINT, "renamed", label + " from [" + was + "]  " + Words.place(change.latest()));
        continue;
      }
      page.headline(Ink.FAINT, Words.of(change.kind()), label);
      change.before().ifPresent(old -> page.source("- " + oldPlace(old), old.text()));
      change.after().ifPresent(now -> page.source("+ " + Words.place(now), now.text()));
    }
    if (shown < changes.size()) {
      page.line(Ink.FAINT, "and " + (changes.size() - shown) + " more (--verbose shows them)");
    }
  }

  /** The first refuted axiom has its model shown, or failing one, the first open its reason. */
  private void direction(List<ClaimResult> results, boolean ofOldAxioms) {
    List<ClaimResult> refuted = results.stream().filter(ClaimResult::failed).toList();
    List<ClaimResult> notable =
        refuted.isEmpty() ? results.stream().filter(result -> !result.passed()).toList() : refuted;
    boolean explain = true;
    for (ClaimResult result : notable) {
      String label = "[" + result.claim().name() + "]";
      if (result.verdict() instanceof Entailment.Refuted found) {
        page.headline(
            Ink.FAINT,
            "not entailed",
            ofOldAxioms
                ? "the old " + label + " fails in a model of the new version"
                : "the new " + label + " fails in a model of the old version");
        if (explain) {
          page.countermodel(found.model());
        }
      } else if (result.verdict() instanceof Entailment.Unknown unknown) {
        page.headline(
            Ink.DOUBT,
            "unknown",
            ofOldAxioms
                ? "whether the new version entails the old " + label
                : "whether the old version entails the new " + label);
        if (explain) {
          page.undecided(unknown.why());
        }
      }
      explain = page.isVerbose();
    }
  }

  private void regression(Regression regression, Status status) {
    page.headline(Ink.BAD, "regression", regression.message() + " (" + regression.rule() + ")");
    Statement place = regression.place();
    page.source(status == Status.REMOVED ? oldPlace(place) : Words.place(place), place.text());
    regression
        .core()
        .filter(core -> !core.axioms().isEmpty())
        .ifPresent(
            core -> {
              page.line("because of");
              page.core(core);
            });
    if (!regression.dropped().isEmpty()) {
      page.line("It rested on");
      regression.dropped().forEach(axiom -> page.statement(axiom, oldPlace(axiom)));
    }
    regression
        .countermodel()
        .ifPresent(
            model -> {
              page.line("It fails" + (model.counterexample().isEmpty() ? "" : " for"));
              page.countermodel(model);
            });
    regression.undecided().ifPresent(page::undecided);
  }

  private void undecided(Comparison spec, Findings findings) {
    FindingsText text = new FindingsText(page);
    if (spec.undecided().contains(spec.spec())) {
      text.consistency(findings.consistency());
    }
    findings.claims().stream()
        .filter(claim -> spec.undecided().contains(claim.claim()))
        .forEach(text::claim);
  }

  private String oldPlace(Statement statement) {
    return Words.oldPlace(statement, revisionPrefix);
  }
}
