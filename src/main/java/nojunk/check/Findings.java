package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.time.Duration;
import java.util.Optional;

/**
 * All that a check found out about one spec.
 *
 * @param axiomCount the spec's axioms, imported and declared ones included, the prelude's not
 * @param redundancy present if {@link Options#redundant} was asked and the spec is not inconsistent
 * @param settled whether they are worth keeping: nothing is {@code unknown}, no search was lost to
 *     a failing solver, and none for a warning ran out of time
 */
public record Findings(
    String name,
    String file,
    int line,
    int axiomCount,
    Consistency consistency,
    ImmutableList<ClaimResult> claims,
    ImmutableList<Warning> warnings,
    Optional<Redundancy> redundancy,
    boolean settled,
    Duration elapsed) {}
