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

  public String file() {
    return theory.origin().file();
  }

  /** For its consistency and for each claim, the sorted and the general translation. */
  public ImmutableList<SmtScript> scripts(Options options) {
    return Scripts.of(theory, options);
  }

  Theory theory() {
    return theory;
  }
}
