package nojunk.report;

import static nojunk.report.Markdown.code;
import static nojunk.report.Markdown.htmlCode;

import com.google.common.base.Utf8;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import nojunk.check.Change;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Findings;
import nojunk.check.InputError;

/** A summary for a job's page or a pull request. */
final class MarkdownReport {
  /** GitHub drops a summary over 1 MiB, and a report has at most four sections. */
  private static final int SECTION_BYTES = 200_000;

  private static final int OPEN_PROBLEMS = 10;
  private static final int OPEN_ROWS = 20;
  private static final int MAX_CHANGES = 40;

  private final StringBuilder out = new StringBuilder();
  private final Problems problems;

  private MarkdownReport(Problems problems) {
    this.problems = problems;
  }

  static String of(Results results, Gate gate) {
    MarkdownReport report = new MarkdownReport(new Problems(results, gate));
    report.heading(results, gate);
    report.problems();
    if (results instanceof DiffReport diff) {
      report.comparisons(diff);
    } else {
      report.findings(((Report) results).specs());
    }
    return report.out.toString();
  }

  private void heading(Results results, Gate gate) {
    out.append("## nojunk ").append(results instanceof DiffReport ? "diff" : "check");
    if (results instanceof DiffReport diff) {
      diff.revision().ifPresent(revision -> out.append(" against ").append(code(revision)));
    }
    out.append("\n\n**").append(Tally.ending(gate.judge(results))).append("** ");
    out.append(Tally.of(results)).append("\n\n");
  }

  private void problems() {
    List<Problem> all = problems.all();
    section("Problems", all, problem -> problem(problem, all.size() <= OPEN_PROBLEMS));
  }

  private static String problem(Problem problem, boolean open) {
    String summary =
        ("<b>" + problem.level() + "</b> " + htmlCode(problem.rule()))
            + (problem.spec().isEmpty() ? "" : " in " + htmlCode(problem.spec()))
            + (" at " + htmlCode(problem.location().text()));
    List<String> lines = new ArrayList<>(List.of(problem.message()));
    lines.addAll(EvidenceText.of(problem));
    return Markdown.details(open, summary, Markdown.block("text", lines));
  }

  private void findings(List<Findings> specs) {
    table(
        Markdown.header("Spec", "Place", "Consistency", "Claims passed", "Warnings"),
        specs.stream().sorted(Comparator.comparing(spec -> problems.in(spec).isEmpty())).toList(),
        spec ->
            Markdown.row(
                code(spec.name()),
                code(spec.file() + ":" + spec.line()),
                Words.of(spec.consistency()),
                spec.claims().stream().filter(ClaimResult::passed).count()
                    + " of "
                    + spec.claims().size(),
                String.valueOf(spec.warnings().size())));
  }

  private void comparisons(DiffReport diff) {
    List<Comparison> touched =
        diff.specs().stream()
            .filter(spec -> spec.status() != Comparison.Status.UNCHANGED)
            .sorted(Comparator.comparing(spec -> problems.in(spec).isEmpty()))
            .toList();
    table(
        Markdown.header(
            "Spec", "Place", "New version", "Axiom changes", "Claim changes", "Regressions"),
        touched,
        spec ->
            Markdown.row(
                code(spec.spec().name()),
                code(Words.place(spec.spec())),
                Words.outcome(spec),
                String.valueOf(spec.axioms().size()),
                String.valueOf(spec.claims().size()),
                String.valueOf(spec.regressions().size())));
    section("Changes", touched, MarkdownReport::changes);
    section("Errors in the old version", diff.baseErrors(), MarkdownReport::baseError);
  }

  private static String changes(Comparison spec) {
    List<String> lines = new ArrayList<>();
    changeLines("axiom", spec.axioms(), lines);
    changeLines("claim", spec.claims(), lines);
    String body = lines.isEmpty() ? "" : Markdown.block("diff", lines);
    if (spec.status() == Comparison.Status.CHANGED) {
      body += notEntailed("The new version does not entail the old ", spec.oldAxioms());
      body += notEntailed("The old version does not entail the new ", spec.newAxioms());
    }
    return Markdown.details(false, htmlCode(spec.spec().name()) + " " + Words.outcome(spec), body);
  }

  private static void changeLines(String noun, List<Change> changes, List<String> lines) {
    for (Change change : changes.subList(0, Math.min(changes.size(), MAX_CHANGES))) {
      change.before().ifPresent(old -> lines.add("- " + noun + " " + Words.labelled(old)));
      change.after().ifPresent(now -> lines.add("+ " + noun + " " + Words.labelled(now)));
    }
    if (changes.size() > MAX_CHANGES) {
      lines.add("  and " + Words.count(changes.size() - MAX_CHANGES, "more " + noun));
    }
  }

  private static String notEntailed(String lead, List<ClaimResult> axioms) {
    List<ClaimResult> refuted = axioms.stream().filter(ClaimResult::failed).toList();
    if (refuted.isEmpty()) {
      return "";
    }
    return ("\n" + lead + code(Words.labels(Lists.transform(refuted, ClaimResult::claim))))
        + (refuted.size() == 1 ? ".\n\n" : ". For the first:\n\n")
        + Markdown.block("text", EvidenceText.of(Evidence.of(refuted.get(0).verdict())));
  }

  private static String baseError(InputError error) {
    return "- " + code(Location.of(error).text() + ": " + error.message()) + "\n";
  }

  private <T> void table(String header, List<T> specs, Function<T, String> row) {
    if (!specs.isEmpty()) {
      String table = header + fitting(specs, row);
      out.append("### Specs\n\n");
      out.append(
          specs.size() <= OPEN_ROWS
              ? table + "\n"
              : Markdown.details(false, Words.count(specs.size(), "spec"), table));
    }
  }

  private <T> void section(String title, List<T> items, Function<T, String> piece) {
    if (!items.isEmpty()) {
      out.append("### ").append(title).append("\n\n").append(fitting(items, piece));
    }
  }

  /** The first items, as many as fit in a section, and a count of the rest. */
  private static <T> String fitting(List<T> items, Function<T, String> piece) {
    StringBuilder text = new StringBuilder();
    int bytes = 0;
    for (int i = 0; i < items.size(); i++) {
      String next = piece.apply(items.get(i));
      bytes += Utf8.encodedLength(next);
      if (bytes > SECTION_BYTES) {
        return text + "\nAnd " + (items.size() - i) + " more, which the other formats list.\n\n";
      }
      text.append(next);
    }
    return text.toString();
  }
}
