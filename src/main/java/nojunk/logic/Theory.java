package nojunk.logic;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern.Symbol;

/**
 * One spec with its imports resolved.
 *
 * @param symbols every symbol in scope, the prelude's first
 * @param axioms the prelude's, then the imported ones, then its own; each once
 * @param claims its own only
 */
public record Theory(
    String name,
    Origin origin,
    ImmutableList<Symbol> symbols,
    ImmutableList<Axiom> axioms,
    ImmutableList<Claim> claims) {}
