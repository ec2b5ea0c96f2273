package nojunk.report;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Consistency;
import nojunk.check.Findings;
import nojunk.check.Warning;

/**
 * A spec, or a file with errors, as a suite of test cases.
 *
 * @param className unique to the suite, since GitLab drops cases that agree in class and name
 */
record JunitSuite(String name, String className, ImmutableList<Case> cases) {
  /** How a case ends. */
  enum Status {
    PASSED,
    SKIPPED,
    FAILURE,
    ERROR
  }

  /** One question and its answer. The rule is empty unless the answer is a problem. */
  record Case(
      String name,
      Location location,
      Status status,
      String rule,
      String message,
      List<String> body) {}

  static List<JunitSuite> all(Problems problems) {
    List<JunitSuite> suites = new ArrayList<>();
    if (problems.results() instanceof DiffReport diff) {
      diff.specs().forEach(spec -> suites.add(of(spec, problems.in(spec))));
    } else {
      ((Report) problems.results()).specs().forEach(it -> suites.add(of(it, problems.in(it))));
    }
    Multimaps.index(problems.inFiles(), problem -> problem.location().path())
        .asMap()
        .forEach((file, errors) -> suites.add(ofErrors(file, List.copyOf(errors))));
    return suites;
  }

  long count(Status status) {
    return cases.stream().filter(it -> it.status() == status).count();
  }

  private static JunitSuite ofErrors(String file, List<Problem> errors) {
    return new JunitSuite(
        file,
        file,
        Multimaps.index(errors, Problem::question).asMap().values().stream()
            .map(same -> troubled(List.copyOf(same), Status.ERROR))
            .collect(toImmutableList()));
  }

  private static JunitSuite of(Findings spec, List<Problem> problems) {
    Location place = new Location(spec.file(), spec.line(), 0, spec.line(), 0);
    return of(spec.name(), place, answers(spec, place, ""), problems);
  }

  private static JunitSuite of(Comparison spec, List<Problem> problems) {
    Location place = Location.of(spec.spec());
    List<Case> cases = new ArrayList<>();
    cases.add(answer(Problem.RELATION, place, true, Words.outcome(spec)));
    spec.findings().ifPresent(it -> cases.addAll(answers(it, place, ", and no regression")));
    return of(spec.spec().name(), place, cases, problems);
  }

  /** Each problem takes the place of the plain answer to its question. */
  private static JunitSuite of(
      String name, Location place, List<Case> answers, List<Problem> problems) {
    Map<String, Case> cases = new LinkedHashMap<>();
    answers.forEach(answer -> cases.put(answer.name(), answer));
    ImmutableListMultimap<String, Problem> byQuestion =
        Multimaps.index(problems, Problem::question);
    for (String question : byQuestion.keySet()) {
      cases.put(question, troubled(byQuestion.get(question), Status.FAILURE));
    }
    return new JunitSuite(name, place.path() + "." + name, ImmutableList.copyOf(cases.values()));
  }

  private static List<Case> answers(Findings spec, Location place, String excuse) {
    List<Case> cases = new ArrayList<>();
    boolean consistent = spec.consistency() instanceof Consistency.Consistent;
    String verdict = Words.of(spec.consistency()) + (consistent ? "" : excuse);
    cases.add(answer(Problem.CONSISTENCY, place, consistent, verdict));
    for (ClaimResult claim : spec.claims()) {
      cases.add(
          answer(
              Problem.question(claim.claim()),
              Location.of(claim.claim()),
              claim.passed(),
              Words.of(claim.verdict()) + (claim.passed() ? "" : excuse)));
    }
    for (Warning warning : spec.warnings()) {
      String question = Problem.question(warning.rule(), warning.subject());
      cases.add(answer(question, place, false, warning.message() + excuse));
    }
    return cases;
  }

  private static Case answer(String question, Location place, boolean passed, String verdict) {
    Status status = passed ? Status.PASSED : Status.SKIPPED;
    return new Case(question, place, status, "", verdict, List.of(verdict));
  }

  private static Case troubled(List<Problem> problems, Status ifFailing) {
    Problem first = problems.stream().filter(Problem::fails).findFirst().orElse(problems.get(0));
    List<String> body = new ArrayList<>();
    for (Problem problem : problems) {
      body.add(problem.location().text() + ": " + problem.headline());
      body.addAll(EvidenceText.of(problem));
    }
    Status status = first.fails() ? ifFailing : Status.SKIPPED;
    return new Case(
        first.question(), first.location(), status, first.rule(), first.message(), body);
  }
}
