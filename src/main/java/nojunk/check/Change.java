package nojunk.check;

import java.util.Optional;

/**
 * An axiom or claim that differs between two versions of a spec.
 *
 * @param before absent if it was added
 * @param after absent if it was removed
 */
public record Change(Kind kind, Optional<Statement> before, Optional<Statement> after) {
  /** How it differs. */
  public enum Kind {
    ADDED,
    REMOVED,
    /** The same pattern under another label. */
    RENAMED,
    /** Another pattern under the same label. */
    CHANGED
  }

  /** The new statement, or the old one if it was removed. */
  public Statement latest() {
    return after.or(() -> before).orElseThrow();
  }
}
