package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.function.Predicate;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;

/**
 * All that one run found.
 *
 * @param faults the specs on which the program itself failed, each as an error at its first line
 */
public record Report(
    ImmutableList<Findings> specs,
    ImmutableList<InputError> errors,
    ImmutableList<InputError> faults) {
  public long count(Class<? extends Consistency> verdict) {
    return specs.stream().map(Findings::consistency).filter(verdict::isInstance).count();
  }

  public long claims(Predicate<ClaimResult> test) {
    return specs.stream().flatMap(spec -> spec.claims().stream()).filter(test).count();
  }

  public long warnings() {
    return specs.stream().mapToLong(spec -> spec.warnings().size()).sum();
  }

  public boolean hasFailure() {
    return count(Consistency.Inconsistent.class) > 0 || claims(ClaimResult::failed) > 0;
  }

  public boolean hasUnknown() {
    return count(Consistency.Unknown.class) > 0
        || claims(claim -> claim.verdict() instanceof Entailment.Unknown) > 0;
  }

  static String word(Consistency verdict) {
    if (verdict instanceof Consistency.Consistent) {
      return "consistent";
    }
    return verdict instanceof Consistency.Inconsistent ? "inconsistent" : "unknown";
  }

  static String word(Entailment verdict) {
    if (verdict instanceof Entailment.Proved) {
      return "proved";
    } else if (verdict instanceof Entailment.Refuted) {
      return "refuted";
    }
    return verdict instanceof Entailment.Vacuous ? "vacuous" : "unknown";
  }
}
