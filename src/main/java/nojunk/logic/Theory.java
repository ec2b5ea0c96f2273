package nojunk.logic;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.data.Program;
import nojunk.logic.sorted.Definition;

/**
 * One spec with its imports resolved.
 *
 * @param symbols every symbol in scope, the prelude's first, then the helpers of its types
 * @param axioms the prelude's, then the imported ones, then its own with the generated last; each
 *     once
 * @param claims its own only
 * @param principles theorems of its own types, to be proved on request and never assumed
 * @param abbreviations for reports; those of its imports too
 * @param definition the many-sorted theory that it encodes, if any. Each sentence of that is the
 *     axiom or claim of the same name here.
 * @param program the SMT-LIB script that it encodes, if any. Verdicts go by that, as the encoding
 *     also has models whose codata lacks infinite values.
 */
public record Theory(
    String name,
    Origin origin,
    ImmutableList<Symbol> symbols,
    ImmutableList<Axiom> axioms,
    ImmutableList<Claim> claims,
    ImmutableList<Claim> principles,
    ImmutableList<Abbreviation> abbreviations,
    Optional<Definition> definition,
    Optional<Program> program) {
  public Theory(
      String name,
      Origin origin,
      ImmutableList<Symbol> symbols,
      ImmutableList<Axiom> axioms,
      ImmutableList<Claim> claims,
      ImmutableList<Claim> principles,
      ImmutableList<Abbreviation> abbreviations) {
    this(
        name,
        origin,
        symbols,
        axioms,
        claims,
        principles,
        abbreviations,
        Optional.empty(),
        Optional.empty());
  }

  /** The same as a theory of matching logic alone. */
  public Theory withoutProgram() {
    return with(claims, Optional.empty());
  }

  public Theory withClaims(List<Claim> others) {
    return with(ImmutableList.copyOf(others), program);
  }

  private Theory with(ImmutableList<Claim> claims, Optional<Program> program) {
    return new Theory(
        name, origin, symbols, axioms, claims, principles, abbreviations, definition, program);
  }

  /** Whether it has a {@code rec} or a {@code corec}. */
  public boolean definesFunctions() {
    return axioms.stream().anyMatch(axiom -> axiom.kind() == Axiom.Kind.DEFINED);
  }

  /** Its claims, followed by its principles if those are wanted. */
  public ImmutableList<Claim> goals(boolean withPrinciples) {
    return withPrinciples
        ? ImmutableList.<Claim>builder().addAll(claims).addAll(principles).build()
        : claims;
  }
}
