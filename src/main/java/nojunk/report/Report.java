package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import java.util.function.Predicate;
import nojunk.check.ClaimResult;
import nojunk.check.Consistency;
import nojunk.check.Entailment;
import nojunk.check.Findings;
import nojunk.check.InputError;

/** All that one run of {@code check} found, or one shard of it. */
public record Report(
    ImmutableList<Findings> specs,
    ImmutableList<InputError> errors,
    ImmutableList<InputError> faults,
    Sources sources,
    Optional<ShardMark> shard)
    implements Results {

  long count(Class<? extends Consistency> verdict) {
    return specs.stream().map(Findings::consistency).filter(verdict::isInstance).count();
  }

  long claims(Predicate<ClaimResult> test) {
    return specs.stream().flatMap(spec -> spec.claims().stream()).filter(test).count();
  }

  @Override
  public long warnings() {
    return specs.stream().mapToLong(spec -> spec.warnings().size()).sum();
  }

  @Override
  public boolean hasFailure() {
    return count(Consistency.Inconsistent.class) > 0 || claims(ClaimResult::failed) > 0;
  }

  @Override
  public boolean hasUnknown() {
    return count(Consistency.Unknown.class) > 0
        || claims(claim -> claim.verdict() instanceof Entailment.Unknown) > 0;
  }
}
