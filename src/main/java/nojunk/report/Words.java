package nojunk.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
      addCounted(parts, kind.validated(), "validated");
      addCounted(parts, kind.searched(), "searched only");
      addCounted(parts, kind.leftOut(), "left out");
      lines.add(kind.kind() + " axioms: " + String.join(", ", parts));
    }
    return lines;
  }

  /** The place of a statement of the old version, in git's notation if a revision holds it. */
  public static String oldPlace(Statement statement, String revisionPrefix) {
    return (statement.isBundled() ? "" : revisionPrefix) + place(statement);
  }

  public static String labelled(Statement statement) {
    return "[" + statement.name() + "] " + statement.text();
  }

  /** A sentence on the axioms that stood in the way of a model, if there were any. */
  public static Optional<String> obstacles(Undecided why) {
    return why.obstacles().isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The nearest model was not shown to satisfy " + labels(why.obstacles()) + ".");
  }

  public static String labels(List<Statement> axioms) {
    return axioms.stream().map(a -> "[" + a.name() + "]").collect(Collectors.joining(" "));
  }

  /** One word for what happened to a spec: its relation, unless it was added or removed. */
  public static String outcome(Comparison spec) {
    return switch (spec.status()) {
      case ADDED, REMOVED -> of(spec.status());
      case CHANGED, UNCHANGED -> of(spec.relation());
    };
  }

  /** Adds the number with its word, unless it is zero. */
  static void addCounted(List<String> parts, long number, String word) {
    if (number > 0) {
      parts.add(number + " " + word);
    }
  }
}
