package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Consistency;
import nojunk.check.Core;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Regression;
import nojunk.check.Statement;
import nojunk.check.Warning;

/** Derives the problems that all formats list. One fails just if the gate fails the results. */
public record Problems(Results results, Gate gate) {
  static final String CONSISTENCY_UNKNOWN = "consistency-unknown";
  static final String CLAIM_UNKNOWN = "claim-unknown";
  static final String RELATION_UNKNOWN = "relation-unknown";
  static final String INPUT_ERROR = "input-error";
  static final String FAULT = "internal-fault";

  /** Those that fail the run come first, since readers and size limits cut off the end. */
  ImmutableList<Problem> all() {
    List<Problem> found = new ArrayList<>(inFiles());
    if (results instanceof DiffReport diff) {
      diff.specs().forEach(spec -> found.addAll(in(spec)));
    } else {
      ((Report) results).specs().forEach(spec -> found.addAll(in(spec)));
    }
    return ImmutableList.sortedCopyOf(Comparator.comparing(problem -> !problem.fails()), found);
  }

  /** The input errors, and the faults of the program. */
  List<Problem> inFiles() {
    return Stream.concat(
            results.errors().stream().map(error -> inFile(INPUT_ERROR, error)),
            results.faults().stream().map(fault -> inFile(FAULT, fault)))
        .toList();
  }

  private static Problem inFile(String rule, InputError error) {
    Location location = Location.of(error);
    // A message may cite another line, by a number that changes when lines move.
    String gist = error.message().replace(error.file(), "").replaceAll("[0-9]+", "");
    return new Problem(
        rule,
        true,
        "",
        error.line() == 0 ? rule : rule + " at " + error.line() + ":" + error.column(),
        error.message(),
        location,
        Optional.empty(),
        Evidence.quoting(error.sourceLine()),
        String.join("\0", rule, location.path(), gist, error.sourceLine().strip()));
  }

  /** A vacuous claim is no problem beside the contradiction that makes it so. */
  public List<Problem> in(Findings findings) {
    String name = findings.name();
    Statement spec =
        new Statement(name, name, findings.file(), findings.line(), 0, findings.line(), "");
    SpecProblems found = new SpecProblems(spec);
    Consistency consistency = findings.consistency();
    if (consistency instanceof Consistency.Inconsistent inconsistent) {
      inconsistent.cores().forEach(core -> contradiction(found, core));
    } else if (consistency instanceof Consistency.Unknown unknown) {
      openConsistency(found, Evidence.of(unknown.why()));
    }
    for (ClaimResult claim : findings.claims()) {
      if (claim.verdict() instanceof Entailment.Unknown) {
        openClaim(found, claim.claim(), Evidence.of(claim.verdict()));
      } else if (claim.failed() && !(consistency instanceof Consistency.Inconsistent)) {
        failedClaim(found, claim);
      }
    }
    for (Warning warning : findings.warnings()) {
      found
          .about(warning.rule(), warning.subject())
          .at(Culprit.among(warning.core().axioms(), spec, results.sources()))
          .add(warning.rule(), gate.strict(), warning.message(), Evidence.of(warning.core()));
    }
    return found.list();
  }

  /** Only what the old version did not have. */
  public List<Problem> in(Comparison change) {
    SpecProblems found = new SpecProblems(change.spec());
    change.regressions().forEach(regression -> regression(found, change, regression));
    for (Statement open : change.undecided()) {
      if (open.equals(change.spec())) {
        openConsistency(found, whyConsistencyIsOpen(change));
      } else {
        Optional<ClaimResult> result = claim(change, open.name());
        openClaim(found, open, result.map(it -> Evidence.of(it.verdict())).orElse(Evidence.NONE));
      }
    }
    if (change.status() == Comparison.Status.CHANGED
        && change.relation() == Comparison.Relation.UNKNOWN) {
      openRelation(found, change);
    }
    return found.list();
  }

  private void contradiction(SpecProblems found, Core core) {
    int size = core.axioms().size();
    String message = size == 1 ? "one axiom has no model" : size + " axioms contradict each other";
    found
        .about(Problem.CONSISTENCY)
        .at(Culprit.among(core.axioms(), found.spec(), results.sources()))
        .add(Regression.INCONSISTENT, true, message, Evidence.of(core));
  }

  private static void failedClaim(SpecProblems found, ClaimResult claim) {
    String message =
        Problem.question(claim.claim())
            + " is "
            + Words.of(claim.verdict())
            + (claim.expectsRefutation() ? ", and was meant to be refuted" : "");
    found
        .about(claim.claim())
        .add(Regression.CLAIM_FAILED, true, message, Evidence.of(claim.verdict()));
  }

  private void openConsistency(SpecProblems found, Evidence why) {
    found
        .about(Problem.CONSISTENCY)
        .add(CONSISTENCY_UNKNOWN, !gate.allowUnknown(), "consistency is unknown", why);
  }

  private void openClaim(SpecProblems found, Statement claim, Evidence why) {
    found
        .about(claim)
        .add(CLAIM_UNKNOWN, !gate.allowUnknown(), Problem.question(claim) + " is unknown", why);
  }

  private void openRelation(SpecProblems found, Comparison change) {
    Evidence why =
        Stream.concat(change.oldAxioms().stream(), change.newAxioms().stream())
            .map(ClaimResult::verdict)
            .filter(Entailment.Unknown.class::isInstance)
            .findFirst()
            .map(Evidence::of)
            .orElse(Evidence.NONE);
    List<Statement> edited = change.axioms().stream().flatMap(it -> it.after().stream()).toList();
    found
        .about(Problem.RELATION)
        .at(Culprit.among(edited, change.spec(), results.sources()))
        .add(RELATION_UNKNOWN, !gate.allowUnknown(), "how the versions relate is unknown", why);
  }

  private static void regression(SpecProblems found, Comparison change, Regression regression) {
    String rule = regression.rule();
    SpecProblems.Topic topic =
        switch (rule) {
          case Regression.INCONSISTENT, Regression.CONSISTENCY_LOST ->
              found.about(Problem.CONSISTENCY);
          case Regression.CLAIM_LOST, Regression.CLAIM_FAILED ->
              claim(change, regression.subject())
                  .map(ClaimResult::claim)
                  .or(() -> removedClaim(change, regression.subject()))
                  .map(found::about)
                  .orElseGet(() -> found.about(rule, regression.subject()));
          default -> found.about(rule, regression.subject());
        };
    SpecProblems.Topic placed =
        change.status() == Comparison.Status.REMOVED
            ? topic.atWholeFile()
            : topic.at(Optional.of(regression.place()));
    placed.add(rule, true, regression.message(), Evidence.of(regression));
  }

  private static Evidence whyConsistencyIsOpen(Comparison change) {
    return change.findings().map(Findings::consistency).orElse(null)
            instanceof Consistency.Unknown unknown
        ? Evidence.of(unknown.why())
        : Evidence.NONE;
  }

  private static Optional<ClaimResult> claim(Comparison change, String name) {
    return change.findings().stream()
        .flatMap(findings -> findings.claims().stream())
        .filter(result -> result.claim().name().equals(name))
        .findFirst();
  }

  private static Optional<Statement> removedClaim(Comparison change, String name) {
    return change.claims().stream()
        .flatMap(claim -> claim.before().stream())
        .filter(claim -> claim.name().equals(name))
        .findFirst();
  }
}
