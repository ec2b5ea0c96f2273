package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import nojunk.logic.Axiom;

/**
 * What an SMT-LIB file says.
 *
 * @param sentences its assertions, and the equation of each function that it defines
 * @param claims closed formulas, by the names of the theory's claims
 * @param partlyKept polymorphic statements of which the sentences hold only some instances. If
 *     there is one, a proof stands, but a model shows neither consistency nor a refutation.
 */
public record Program(
    Signature signature,
    ImmutableList<Sentence> sentences,
    ImmutableMap<String, Expr> claims,
    ImmutableSet<Axiom> partlyKept) {}
