package nojunk.report;

import java.util.Optional;
import nojunk.check.Statement;

/**
 * One thing that a reader should look at, and where.
 *
 * @param fails whether it fails the run, under the gate that it was derived for
 * @param spec the spec that was checked; empty for an error about a file
 * @param question what was asked of the spec, such as {@code consistency} or {@code claim [Cases]}
 * @param message one sentence, without a full stop
 * @param statement the axiom or claim at that location, if there is one
 * @param identity what stays the same when lines move, the core differs or the checkout moves
 */
public record Problem(
    String rule,
    boolean fails,
    String spec,
    String question,
    String message,
    Location location,
    Optional<Statement> statement,
    Evidence evidence,
    String identity) {
  public static final String CONSISTENCY = "consistency";
  static final String RELATION = "relation";

  public static String question(Statement claim) {
    return "claim [" + claim.name() + "]";
  }

  public static String question(String rule, String subject) {
    return rule + " " + subject;
  }

  /** The word that SARIF and GitHub share. */
  String level() {
    return fails ? "error" : "warning";
  }

  /** The message, with the spec's name in front unless it starts with that. */
  public String headline() {
    return spec.isEmpty() || message.startsWith(spec + " ") ? message : spec + ": " + message;
  }
}
