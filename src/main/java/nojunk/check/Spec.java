package nojunk.check;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Theory;

/** A theory that was read without error, with its imports and its claims. */
public final class Spec {
  private final Theory theory;

  Spec(Theory theory) {
    this.theory = theory;
  }

  public String name() {
    return theory.name();
  }

  /** {@code mlt}, {@code kore} or {@code smtlib}; later releases add more. */
  public String language() {
    if (theory.program().isPresent()) {
      return "smtlib";
    }
    return theory.definition().isPresent() ? "kore" : "mlt";
  }

  public String file() {
    return theory.origin().file();
  }

  /**
   * A hash of all that findings depend on: the axioms and claims, imported ones too, with their
   * names, texts and places. It may differ between releases.
   */
  public String digest() {
    return TheoryDigest.of(theory);
  }

  /**
   * For its consistency and for each claim, its translations, and the steps of a proof by
   * induction.
   */
  public ImmutableList<SmtScript> scripts(Options options) {
    return Scripts.of(theory, options);
  }

  Theory theory() {
    return theory;
  }
}
