package nojunk.solver;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import nojunk.smt.Script;

/**
 * One satisfiability question. No query is affected by those before it.
 *
 * @param options the engine's own, named as on its command line ({@code smt.mbqi}, {@code
 *     enum-inst})
 * @param wanted the constants whose values a {@code sat} answer carries
 * @param steps a limit in the engine's resource units, which unlike time is the same on every run;
 *     0 for none
 * @param limit the time after which the answer is {@code unknown}, whatever the engine does
 */
public record Query(
    Engine engine,
    Script script,
    ImmutableMap<String, String> options,
    ImmutableList<String> wanted,
    long steps,
    Duration limit) {}
