package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;
import nojunk.logic.data.Fun.Constructor;

/**
 * A sort whose values are the terms of its constructors. It has at least one.
 *
 * @param grounds the axioms that make it so: typings, no confusion, and no junk or no cojunk
 * @param bisimulation for codata, the axioms by which bisimilar values are equal; without any,
 *     coinduction is not available
 */
public record Datatype(
    Sort sort,
    ImmutableList<Constructor> constructors,
    ImmutableSet<Axiom> grounds,
    ImmutableSet<Axiom> bisimulation) {}
