package nojunk.logic.recursion;

/** A budget of steps, for work that can grow exponentially. */
final class Steps {
  private int left;

  Steps(int allowed) {
    left = allowed;
  }

  /** Takes one step, unless none is left. */
  boolean take() {
    return left > 0 && --left > 0;
  }

  boolean areSpent() {
    return left == 0;
  }
}
