package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;

/**
 * What an SMT-LIB file says.
 *
 * @param sentences its assertions, and the equation of each function that it defines
 * @param claims closed formulas, by the names of the theory's claims
 */
public record Program(
    Signature signature, ImmutableList<Sentence> sentences, ImmutableMap<String, Expr> claims) {}
