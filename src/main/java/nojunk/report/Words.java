package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nojunk.check.ClaimResult;
import nojunk.check.Comparison;
import nojunk.check.Consistency;
import nojunk.check.Coverage;
import nojunk.check.Entailment;
import nojunk.check.Statement;
import nojunk.check.Undecided;

/** The wording that all formats share. */
public final class Words {
  /**
   * Characters by which a name from a theory could steer the terminal or reorder a line, and those
   * that have no encoding or that XML forbids.
   */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069\\p{Cs}\\ufffe\\uffff]");

  private Words() {}

  /** The text on one line, with a replacement character for each that could steer a terminal. */
  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll("\ufffd");
  }

  /** As {@link #printable}, with tabs as spaces. */
  public static String legible(String text) {
    return printable(text.replace('\t', ' '));
  }

  /** At most that many code points, the last an ellipsis if any was cut. */
  public static String clip(String text, int limit) {
    return text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
  }

  /** How a constant is spelt in reports. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static String of(Consistency verdict) {
    if (verdict instanceof Consistency.Consistent) {
      return "consistent";
    }
    return verdict instanceof Consistency.Inconsistent ? "inconsistent" : "unknown";
  }

  public static String of(Entailment verdict) {
    if (verdict instanceof Entailment.Proved) {
      return "proved";
    } else if (verdict instanceof Entailment.Refuted) {
      return "refuted";
    }
    return verdict instanceof Entailment.Vacuous ? "vacuous" : "unknown";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String place(Statement statement) {
    String source = statement.source().isEmpty() ? "" : " (" + statement.source() + ")";
    return statement.line() == 0 ? "prelude" : statement.file() + ":" + statement.line() + source;
  }

  /** A line for each search that was tried, and for each kind of axiom that was counted. */
  public static List<String> efforts(Undecided why) {
    List<String> lines = new ArrayList<>();
    why.tried().forEach(tried -> lines.add("tried " + tried));
    for (Coverage kind : why.coverage()) {
      List<String> parts = new ArrayList<>();
      add(parts, kind.validated(), "validated");
      add(parts, kind.searched(), "searched only");
      add(parts, kind.leftOut(), "left out");
      lines.add(kind.kind() + " axioms: " + String.join(", ", parts));
    }
    return lines;
  }

  /** The place of a statement of the old version, in git's notation if a revision holds it. */
  public static String oldPlace(Statement statement, String revisionPrefix) {
    return (statement.isBundled() ? "" : revisionPrefix) + place(statement);
  }

  public static String labels(List<Statement> axioms) {
    return axioms.stream().map(a -> "[" + a.name() + "]").collect(Collectors.joining(" "));
  }

  /** The first word of a summary. */
  public static String ending(Gate.Ending ending) {
    return switch (ending) {
      case PASSED -> "Passed.";
      case UNDECIDED -> "Undecided.";
      case FAILED, BAD_INPUT, FAULT -> "Failed.";
    };
  }

  /** The rest of it, such as "2 specs: 2 consistent. 1 claim: 1 passed." */
  public static String tally(Results results) {
    List<String> sentences =
        results instanceof Report report ? sentences(report) : sentences((DiffReport) results);
    long errors = (long) results.errors().size() + results.faults().size();
    if (errors > 0) {
      sentences.add(count(errors, "error"));
    }
    return sentences.isEmpty() ? "No spec." : String.join(". ", sentences) + ".";
  }

  private static List<String> sentences(Report report) {
    List<String> sentences = new ArrayList<>();
    List<String> specs = new ArrayList<>();
    add(specs, report.count(Consistency.Consistent.class), "consistent");
    add(specs, report.count(Consistency.Inconsistent.class), "inconsistent");
    add(specs, report.count(Consistency.Unknown.class), "unknown");
    add(sentences, report.specs().size(), "spec", specs);
    List<String> claims = new ArrayList<>();
    add(claims, report.claims(ClaimResult::passed), "passed");
    add(claims, report.claims(ClaimResult::failed), "failed");
    add(claims, report.claims(claim -> !claim.passed() && !claim.failed()), "unknown");
    add(sentences, report.claims(any -> true), "claim", claims);
    if (report.warnings() > 0) {
      sentences.add(count(report.warnings(), "warning"));
    }
    return sentences;
  }

  private static List<String> sentences(DiffReport report) {
    List<String> sentences = new ArrayList<>();
    List<String> specs = new ArrayList<>();
    report.specs().stream()
        .collect(Collectors.groupingBy(Words::outcome, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(entry -> add(specs, entry.getValue(), entry.getKey()));
    add(sentences, report.specs().size(), "spec", specs);
    if (!report.specs().isEmpty()) {
      long regressions = report.regressions();
      sentences.add(regressions == 0 ? "No regression" : count(regressions, "regression"));
    }
    return sentences;
  }

  /** One word for what happened to a spec: its relation, unless it was added or removed. */
  public static String outcome(Comparison spec) {
    return switch (spec.status()) {
      case ADDED, REMOVED -> of(spec.status());
      case CHANGED, UNCHANGED -> of(spec.relation());
    };
  }

  private static void add(List<String> parts, long number, String word) {
    if (number > 0) {
      parts.add(number + " " + word);
    }
  }

  private static void add(List<String> sentences, long total, String noun, List<String> parts) {
    if (total > 0) {
      sentences.add(count(total, noun) + ": " + String.join(", ", parts));
    }
  }
}
