package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * A model in which every axiom was checked.
 *
 * @param evidence {@code finite-model}, {@code term-model} or {@code definitional}
 * @param summary a phrase such as "a finite model of 3 elements"
 * @param facts lines that describe it in the theory's own names, such as {@code inh E = {red, e0}}
 * @param emptySorts the sorts that have no inhabitant in it
 * @param counterexample for a refuted claim, the values of its variables in the order of binding;
 *     may be empty
 * @param drawing empty unless it refutes a claim
 */
public record Model(
    String evidence,
    String summary,
    ImmutableList<String> facts,
    ImmutableList<String> emptySorts,
    ImmutableMap<String, String> counterexample,
    Drawing drawing) {}
