package nojunk.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.io.BaseEncoding;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.report.DiffReport;
import nojunk.report.Gate;
import nojunk.report.Location;
import nojunk.report.Problem;
import nojunk.report.Problems;
import nojunk.report.Report;
import nojunk.report.Results;
import nojunk.report.Sources;
import nojunk.report.Tally;
import nojunk.report.Words;

/** The page: an overview of the problems, the errors, and the specs with the worst first. */
public final class HtmlReport {
  private static final int OPEN_SECTIONS = 20;

  private final Markup page = new Markup();
  private final Results results;
  private final Problems problems;
  private final EvidenceView view;

  /** A spec. Its content is all but the problems. */
  private record Section(
      String name, String verdict, String detail, List<Problem> problems, Runnable content) {}

  private HtmlReport(Results results, Gate gate) {
    this.results = results;
    this.problems = new Problems(results, gate);
    SourceView old =
        results instanceof DiffReport diff
            ? new SourceView(
                page, diff.oldSources(), diff.revision().map(it -> it + ":").orElse(""))
            : new SourceView(page, Sources.NONE, "");
    this.view = new EvidenceView(page, new SourceView(page, results.sources(), ""), old);
  }

  public static String of(Results results, Gate gate) {
    HtmlReport report = new HtmlReport(results, gate);
    String command = results instanceof DiffReport ? "nojunk diff" : "nojunk check";
    Gate.Ending ending = gate.judge(results);
    report.header(command, ending);
    report.page.in("main", report::main);
    String style = style();
    String hash = BaseEncoding.base64().encode(Hashing.sha256().hashString(style, UTF_8).asBytes());
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
        style-src 'sha256-%s'; base-uri 'none'; form-action 'none'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s: %s</title>
        <style>%s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(hash, command, Tally.ending(ending), style, report.page);
  }

  /** Browsers hash a style with its line ends as LF, whatever the checkout made of them. */
  private static String style() {
    try {
      return Resources.toString(Resources.getResource(HtmlReport.class, "report.css"), UTF_8)
          .replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void header(String command, Gate.Ending ending) {
    Tone tone =
        switch (ending) {
          case PASSED -> Tone.GOOD;
          case UNDECIDED -> Tone.DOUBT;
          case FAILED, BAD_INPUT, FAULT -> Tone.BAD;
        };
    String against =
        results instanceof DiffReport diff
            ? diff.revision().map(revision -> " against " + revision).orElse("")
            : "";
    page.start("header." + Words.of(tone));
    page.leaf("p.note", command + against);
    page.leaf("h1", Tally.ending(ending));
    page.leaf("p", Tally.of(results));
    page.end("header");
  }

  private void main() {
    List<Section> sections =
        (results instanceof DiffReport diff
                ? diff.specs().stream()
                    .sorted(Comparator.comparing(it -> it.status() == Comparison.Status.UNCHANGED))
                    .map(this::section)
                : ((Report) results).specs().stream().map(this::section))
            .sorted(Comparator.comparing(section -> Tone.of(section.problems())))
            .toList();
    errors("Errors", results.errors(), Tone.BAD);
    errors("Faults of nojunk", results.faults(), Tone.BAD);
    overview(sections);
    if (!sections.isEmpty()) {
      page.leaf("h2", "Specs");
    }
    for (int i = 0; i < sections.size(); i++) {
      spec(sections.get(i), i, sections.size() == 1);
    }
    if (results instanceof DiffReport diff) {
      errors("Errors in the old version", diff.baseErrors(), Tone.PLAIN);
    }
  }

  private Section section(Findings spec) {
    List<Problem> found = problems.in(spec);
    long passed = spec.claims().stream().filter(ClaimResult::passed).count();
    String claims = ", " + passed + " of " + Words.count(spec.claims().size(), "claim") + " passed";
    String otherwise = found.isEmpty() ? "passed" : "warning";
    return new Section(
        spec.name(),
        Tone.of(found) == Tone.BAD ? "failed" : otherwise,
        (spec.file() + ":" + spec.line() + " · " + Words.of(spec.consistency()))
            + (spec.claims().isEmpty() ? "" : claims),
        found,
        () -> new FindingsView(view).show(spec, found));
  }

  private Section section(Comparison spec) {
    List<Problem> found = problems.in(spec);
    int regressions = spec.regressions().size();
    return new Section(
        spec.spec().name(),
        spec.status() == Comparison.Status.UNCHANGED ? "unchanged" : Words.outcome(spec),
        Words.place(spec.spec())
            + (regressions == 0 ? "" : " · " + Words.count(regressions, "regression")),
        found,
        () -> new ComparisonView(page, view).show(spec, found));
  }

  private void overview(List<Section> sections) {
    if (sections.stream().allMatch(section -> section.problems().isEmpty())) {
      return;
    }
    page.leaf("h2", "Problems");
    page.start("ul.overview");
    for (int i = 0; i < sections.size(); i++) {
      List<Problem> found = sections.get(i).problems();
      for (int j = 0; j < found.size(); j++) {
        Problem problem = found.get(j);
        page.start("li");
        Tone.of(List.of(problem)).badge(page, problem.rule());
        page.leaf("a", problem.headline(), "href", "#" + anchor(i, j));
        page.leaf("span.note", problem.location().text());
        page.end("li");
      }
    }
    page.end("ul");
  }

  private static String anchor(int section, int problem) {
    return "problem-" + (section + 1) + "-" + (problem + 1);
  }

  private void spec(Section section, int index, boolean alone) {
    List<Problem> found = section.problems();
    page.details(
        "details.spec",
        alone || (!found.isEmpty() && index < OPEN_SECTIONS),
        () -> {
          Tone.of(found).badge(page, section.verdict());
          page.leaf("strong", section.name());
          page.leaf("span.note", section.detail());
        },
        () -> {
          for (int i = 0; i < found.size(); i++) {
            page.start("div", "id", anchor(index, i));
            view.problem(found.get(i));
            page.end("div");
          }
          section.content().run();
        });
  }

  private void errors(String title, List<InputError> errors, Tone tone) {
    if (!errors.isEmpty()) {
      page.leaf("h2", title);
    }
    for (InputError error : errors) {
      page.start("div.error");
      tone.badge(page, "error");
      page.leaf("span", error.message());
      page.leaf("span.note", Location.of(error).text());
      view.now().error(error);
      page.end("div");
    }
  }
}
