package nojunk.logic;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern.Symbol;

/**
 * One spec with its imports resolved.
 *
 * @param symbols every symbol in scope, the prelude's first, then the helpers of its types
 * @param axioms the prelude's, then the imported ones, then its own with the generated last; each
 *     once
 * @param claims its own only
 * @param principles theorems of its own types, to be proved on request and never assumed
 * @param abbreviations for reports; those of its imports too
 */
public record Theory(
    String name,
    Origin origin,
    ImmutableList<Symbol> symbols,
    ImmutableList<Axiom> axioms,
    ImmutableList<Claim> claims,
    ImmutableList<Claim> principles,
    ImmutableList<Abbreviation> abbreviations) {
  /** Its claims, followed by its principles if those are wanted. */
  public ImmutableList<Claim> goals(boolean withPrinciples) {
    return withPrinciples
        ? ImmutableList.<Claim>builder().addAll(claims).addAll(principles).build()
        : claims;
  }
}
