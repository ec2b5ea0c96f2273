package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/**
 * Something wrong with the new version of a spec that was not wrong with the old one.
 *
 * @param rule one of the constants here, or the rule of a {@link Warning}; later releases add more
 * @param subject the spec, claim or sort
 * @param message one sentence, without a full stop
 * @param place where to point in the new version: a changed statement at fault if there is one,
 *     else the claim or the spec. For a removed spec, it is in the old version.
 * @param core the new axioms behind a contradiction, a warning or an unwanted proof
 * @param dropped the axioms that a lost claim rested on and that the new version lacks, with their
 *     places in the old version
 * @param countermodel a model of the new theory in which the claim fails
 * @param undecided why the question is now open
 */
public record Regression(
    String rule,
    String subject,
    String message,
    Statement place,
    Optional<Core> core,
    ImmutableList<Statement> dropped,
    Optional<Model> countermodel,
    Optional<Undecided> undecided) {
  public static final String INCONSISTENT = "inconsistent";
  public static final String CONSISTENCY_LOST = "consistency-lost";

  /** A claim passed in the old version, and does not in the new. */
  public static final String CLAIM_LOST = "claim-lost";

  /** A claim fails that the old version did not have, or had left open. */
  public static final String CLAIM_FAILED = "claim-failed";
}
