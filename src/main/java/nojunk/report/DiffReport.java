package nojunk.report;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import nojunk.check.Comparison;
import nojunk.check.InputError;

/**
 * All that one run of {@code diff} found.
 *
 * @param revision the git revision that holds the old version, as the user named it. Old statements
 *     then have the same file names as new ones, and lines that count in that revision.
 * @param baseErrors errors that the revision already had, which fail nothing
 * @param oldSources as {@link #sources}, for the old version
 */
public record DiffReport(
    Optional<String> revision,
    ImmutableList<Comparison> specs,
    ImmutableList<InputError> errors,
    ImmutableList<InputError> faults,
    ImmutableList<InputError> baseErrors,
    Sources sources,
    Sources oldSources)
    implements Results {
  public long regressions() {
    return specs.stream().mapToLong(spec -> spec.regressions().size()).sum();
  }

  @Override
  public boolean hasFailure() {
    return regressions() > 0;
  }

  @Override
  public boolean hasUnknown() {
    return specs.stream().anyMatch(Comparison::hasUnknown);
  }

  /** None: a new warning is a regression, and an old one fails nothing. */
  @Override
  public long warnings() {
    return 0;
  }
}
