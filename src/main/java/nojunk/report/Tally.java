package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;

/** The summary that ends a report. */
public final class Tally {
  private Tally() {}

  /** The first word of a summary. */
  public static String ending(Gate.Ending ending) {
    return switch (ending) {
      case PASSED -> "Passed.";
      case UNDECIDED -> "Undecided.";
      case FAILED, BAD_INPUT, FAULT -> "Failed.";
    };
  }

  /** The rest of it, such as "2 specs: 2 consistent. 1 claim: 1 passed." */
  public static String of(Results results) {
    List<String> sentences =
        results instanceof Report report ? sentences(report) : sentences((DiffReport) results);
    long errors = (long) results.errors().size() + results.faults().size();
    if (errors > 0) {
      sentences.add(Words.count(errors, "error"));
    }
    return sentences.isEmpty() ? "No spec." : String.join(". ", sentences) + ".";
  }

  private static List<String> sentences(Report report) {
    List<String> sentences = new ArrayList<>();
    List<String> specs = new ArrayList<>();
    Words.addCounted(specs, report.count(Consistency.Consistent.class), "consistent");
    Words.addCounted(specs, report.count(Consistency.Inconsistent.class), "inconsistent");
    Words.addCounted(specs, report.count(Consistency.Unknown.class), "unknown");
    add(sentences, report.specs().size(), "spec", specs);
    List<String> claims = new ArrayList<>();
    Words.addCounted(claims, report.claims(ClaimResult::passed), "passed");
    Words.addCounted(claims, report.claims(ClaimResult::failed), "failed");
    Words.addCounted(claims, report.claims(claim -> !claim.passed() && !claim.failed()), "unknown");
    add(sentences, report.claims(any -> true), "claim", claims);
    if (report.warnings() > 0) {
      sentences.add(Words.count(report.warnings(), "warning"));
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
        .forEach(entry -> Words.addCounted(specs, entry.getValue(), entry.getKey()));
    add(sentences, report.specs().size(), "spec", specs);
    if (!report.specs().isEmpty()) {
      long regressions = report.regressions();
      sentences.add(regressions == 0 ? "No regression" : Words.count(regressions, "regression"));
    }
    return sentences;
  }

  private static void add(List<String> sentences, long total, String noun, List<String> parts) {
    if (total > 0) {
      sentences.add(Words.count(total, noun) + ": " + String.join(", ", parts));
    }
  }
}
