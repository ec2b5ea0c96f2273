package nojunk.report.html;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Findings;
import nojunk.check.Redundancy;
import nojunk.check.Warning;
import nojunk.report.Evidence;
import nojunk.report.Problem;
import nojunk.report.Words;

/** Shows, collapsed, the findings about a spec that are not among its problems. */
record FindingsView(EvidenceView view) {
  void show(Findings spec, List<Problem> problems) {
    Set<String> shown = problems.stream().map(Problem::question).collect(Collectors.toSet());
    if (!shown.contains(Problem.CONSISTENCY)) {
      consistency(spec.consistency());
    }
    for (ClaimResult claim : spec.claims()) {
      if (!shown.contains(Problem.question(claim.claim()))) {
        claim(claim);
      }
    }
    for (Warning warning : spec.warnings()) {
      if (!shown.contains(Problem.question(warning.rule(), warning.subject()))) {
        view.card(
            Tone.PLAIN, warning.rule(), warning.message(), false, () -> view.core(warning.core()));
      }
    }
    spec.redundancy().ifPresent(this::redundancy);
  }

  private void consistency(Consistency verdict) {
    String word = Words.of(verdict);
    if (verdict instanceof Consistency.Consistent found) {
      String title = "every axiom holds in " + found.model().summary();
      view.card(Tone.GOOD, word, title, false, () -> view.model(found.model()));
    } else if (verdict instanceof Consistency.Inconsistent found) {
      view.card(
          Tone.PLAIN,
          word,
          "the axioms have no model",
          false,
          () -> found.cores().forEach(view::core));
    } else {
      Consistency.Unknown open = (Consistency.Unknown) verdict;
      String title = "whether the axioms are consistent";
      view.card(Tone.PLAIN, word, title, false, () -> view.undecided(open.why()));
    }
  }

  private void claim(ClaimResult result) {
    boolean intended = result.expectsRefutation() && result.passed();
    view.card(
        result.passed() ? Tone.GOOD : Tone.PLAIN,
        Words.of(result.verdict()),
        Problem.question(result.claim()) + (intended ? ", as intended" : ""),
        false,
        () -> view.verdict(view.now(), result.claim(), view.now(), Evidence.of(result.verdict())));
  }

  private void redundancy(Redundancy redundancy) {
    for (Redundancy.Implied implied : redundancy.implied()) {
      view.card(
          Tone.PLAIN,
          "redundant",
          "axiom [" + implied.axiom().name() + "]",
          false,
          () -> view.verdict(view.now(), implied.axiom(), view.now(), Evidence.of(implied.core())));
    }
    if (!redundancy.undecided().isEmpty()) {
      view.card(
          Tone.PLAIN,
          "undecided",
          "whether " + Words.labels(redundancy.undecided()) + " follow from the rest",
          false,
          () -> view.now().show(redundancy.undecided(), Optional.empty()));
    }
  }
}
