package nojunk.check;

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

  Theory theory() {
    return theory;
  }
}
