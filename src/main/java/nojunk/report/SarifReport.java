package nojunk.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static nojunk.report.SarifText.literal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.escape.Escaper;
import com.google.common.hash.Hashing;
import com.google.common.net.PercentEscaper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nojunk.check.Statement;

/** SARIF 2.1.0, within the subset that GitHub's code scanning reads. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  private static final Escaper PATH = new PercentEscaper("-._~/", false);

  /** GitHub refuses a result with more than 1,000 locations. */
  private static final int MAX_RELATED = 999;

  private static final int HASH_DIGITS = 32;

  private final JsonOutput out;
  private final Multiset<String> identities = HashMultiset.create();

  private SarifReport(JsonOutput out) {
    this.out = out;
  }

  static String of(Results results, Gate gate) {
    return JsonOutput.of(
        out -> {
          out.string("$schema", SCHEMA);
          out.string("version", "2.1.0");
          out.objects("runs", List.of(new Problems(results, gate)), new SarifReport(out)::run);
        });
  }

  private void run(Problems problems) throws IOException {
    List<Problem> all = problems.all();
    Map<String, SarifRule> rules = new LinkedHashMap<>();
    SarifRule.KNOWN.forEach(rule -> rules.put(rule.id(), rule));
    all.forEach(problem -> rules.computeIfAbsent(problem.rule(), SarifRule::other));
    List<String> ids = List.copyOf(rules.keySet());
    out.object("tool", List.copyOf(rules.values()), it -> out.object("driver", it, this::driver));
    out.objects(
        "invocations",
        List.of(problems.results()),
        results -> out.flag("executionSuccessful", results.faults().isEmpty()));
    out.strings("newlineSequences", List.of("\r\n", "\n", "\r"));
    out.string("columnKind", "unicodeCodePoints");
    out.objects("results", all, problem -> result(problem, ids.indexOf(problem.rule())));
  }

  private void driver(List<SarifRule> rules) throws IOException {
    out.string("name", "nojunk");
    String version = SarifReport.class.getPackage().getImplementationVersion();
    if (version != null) {
      out.string("version", version);
    }
    out.objects("rules", rules, this::rule);
  }

  private void rule(SarifRule rule) throws IOException {
    out.string("id", rule.id());
    message("shortDescription", literal(rule.title()));
    message("fullDescription", literal(rule.description()));
    message("help", literal(rule.help()));
    out.object("defaultConfiguration", rule.level(), level -> out.string("level", level));
  }

  private void result(Problem problem, int ruleIndex) throws IOException {
    // GitHub refuses a related location without a file, so the message alone names those.
    List<Statement> related =
        problem.evidence().axioms().stream()
            .filter(axiom -> Location.of(axiom).hasFile())
            .filter(axiom -> problem.statement().filter(axiom::equals).isEmpty())
            .limit(MAX_RELATED)
            .toList();
    List<Integer> ids = IntStream.rangeClosed(1, related.size()).boxed().toList();
    out.string("ruleId", problem.rule());
    out.number("ruleIndex", ruleIndex);
    out.string("level", problem.level());
    message("message", text(problem, related));
    if (problem.location().hasFile()) {
      out.objects("locations", List.of(problem.location()), this::location);
    }
    if (!related.isEmpty()) {
      out.objects("relatedLocations", ids, id -> related(id, related.get(id - 1)));
    }
    out.object("partialFingerprints", fingerprint(problem), this::fingerprints);
  }

  /** GitHub shows a related location only if the message links to it. */
  private static String text(Problem problem, List<Statement> related) {
    List<String> lines = new ArrayList<>();
    lines.add(literal(problem.headline() + (problem.message().matches(".*[.?]") ? "" : ".")));
    EvidenceText.of(problem).forEach(line -> lines.add(literal(line)));
    if (!related.isEmpty()) {
      lines.add(
          IntStream.range(0, related.size())
              .mapToObj(i -> SarifText.link(related.get(i).name(), i + 1))
              .collect(Collectors.joining(", ", "See ", ".")));
    }
    return String.join("\n", lines);
  }

  private void related(int id, Statement axiom) throws IOException {
    out.number("id", id);
    location(Location.of(axiom));
    message("message", literal(axiom.name() + ": " + axiom.text()));
  }

  private void location(Location location) throws IOException {
    out.object(
        "physicalLocation",
        location,
        at -> {
          out.object("artifactLocation", at.pathWithoutParents(), this::artifact);
          if (at.line() > 0) {
            out.object("region", at, this::region);
          }
        });
  }

  /** A reader should reject a path with {@code ..} (section 3.10.2). */
  private void artifact(String path) throws IOException {
    // Through bytes, since the escaper throws on half a surrogate pair.
    String encoded = PATH.escape(new String(path.getBytes(UTF_8), UTF_8));
    if (new File(path).isAbsolute()) {
      out.string("uri", (path.startsWith("/") ? "file://" : "file:///") + encoded);
    } else {
      out.string("uri", encoded);
      out.string("uriBaseId", "%SRCROOT%");
    }
  }

  private void region(Location at) throws IOException {
    out.number("startLine", at.line());
    if (at.column() > 0) {
      out.number("startColumn", at.column());
    }
    out.number("endLine", at.lastLine());
    if (at.column() > 0 && at.length() > 0) {
      out.number("endColumn", at.column() + at.length());
    }
  }

  /** Problems with one identity, such as the cores of one spec, are numbered in order. */
  private String fingerprint(Problem problem) {
    String hash = Hashing.sha256().hashUnencodedChars(problem.identity()).toString();
    return hash.substring(0, HASH_DIGITS) + ":" + (identities.add(hash, 1) + 1);
  }

  private void fingerprints(String fingerprint) throws IOException {
    out.string("nojunkFinding/v1", fingerprint);
    // The only one that GitHub reads.
    out.string("primaryLocationLineHash", fingerprint);
  }

  private void message(String name, String escaped) throws IOException {
    out.object(name, escaped, text -> out.string("text", text));
  }
}
