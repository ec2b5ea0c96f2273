package nojunk.report.html;

import java.util.List;
import nojunk.check.Change;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Statement;
import nojunk.report.Evidence;
import nojunk.report.Problem;
import nojunk.report.Words;

/** Shows what a change did to a spec, beyond its problems. */
record ComparisonView(Markup page, EvidenceView view) {
  private static final int MAX_CHANGES = 200;

  void show(Comparison spec, List<Problem> problems) {
    if (spec.status() == Comparison.Status.UNCHANGED) {
      page.leaf("p.note", "Its axioms and claims are as they were.");
    }
    changes("axiom", spec.axioms());
    changes("claim", spec.claims());
    if (spec.status() == Comparison.Status.CHANGED) {
      direction(
          "Does the new version entail the old axioms?", spec.oldAxioms(), view.old(), view.now());
      direction(
          "Does the old version entail the new axioms?", spec.newAxioms(), view.now(), view.old());
    }
    spec.findings()
        .ifPresent(
            findings -> {
              page.leaf("h3", "Other findings in the new version");
              new FindingsView(view).show(findings, problems);
            });
  }

  private void changes(String noun, List<Change> changes) {
    if (changes.isEmpty()) {
      return;
    }
    page.leaf("h3", Words.count(changes.size(), noun + " change"));
    page.start("div.source");
    for (Change change : changes.subList(0, Math.min(changes.size(), MAX_CHANGES))) {
      String version = change.after().isPresent() ? "" : view.old().revisionPrefix();
      page.leaf(
          "div.file", Words.of(change.kind()) + " at " + Words.oldPlace(change.latest(), version));
      change.before().ifPresent(old -> row("removed", "−", old));
      change.after().ifPresent(now -> row("added", "+", now));
    }
    page.end("div");
    if (changes.size() > MAX_CHANGES) {
      page.leaf(
          "p.note",
          "And " + (changes.size() - MAX_CHANGES) + " more, which the JSON report lists.");
    }
  }

  private void row(String style, String sign, Statement statement) {
    SourceView.row(page, style, sign, Words.labelled(statement));
  }

  /** The first axiom that is not entailed is open, since it shows why the versions differ. */
  private void direction(String title, List<ClaimResult> axioms, SourceView own, SourceView other) {
    if (!axioms.isEmpty()) {
      page.leaf("h3", title);
    }
    boolean explained = false;
    for (ClaimResult axiom : axioms) {
      String known = axiom.failed() ? "not entailed" : "unknown";
      view.card(
          axiom.passed() ? Tone.GOOD : Tone.PLAIN,
          axiom.passed() ? "entailed" : known,
          "axiom [" + axiom.claim().name() + "]",
          axiom.failed() && !explained,
          () -> view.verdict(own, axiom.claim(), other, Evidence.of(axiom.verdict())));
      explained |= axiom.failed();
    }
  }
}
