package nojunk.types;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Abbreviation;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern.Symbol;

/**
 * What a spec's own type declarations add to it. If there are errors, the rest is empty.
 *
 * @param helpers the symbols beyond the declared types, constructors and destructors; each name has
 *     a dot, so that no user can write it
 * @param axioms some of which, and of the helpers, an imported spec may have too, under the same
 *     name and with the same meaning
 * @param principles theorems of the axioms, to be proved on request and never assumed
 */
public record Generated(
    ImmutableList<Symbol> helpers,
    ImmutableList<Axiom> axioms,
    ImmutableList<Claim> principles,
    ImmutableList<Abbreviation> abbreviations,
    ImmutableList<TypeError> errors) {
  /** What is wrong with a declaration, and what to do about it. */
  public record TypeError(TypeDeclaration declaration, String message) {}
}
