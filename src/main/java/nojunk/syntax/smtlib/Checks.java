package nojunk.syntax.smtlib;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes sure that a script asks about one set of assertions, however often it checks. */
final class Checks {
  private static final String ADVICE = "; a file is one set of assertions, so split this one";

  /** For each level that {@code push} has opened, the number of changes before it. */
  private final Deque<Integer> levels = new ArrayDeque<>();

  private int changes;
  private boolean hasRetracted;
  private @Nullable String assumed;

  boolean hasChecked() {
    return assumed != null;
  }

  /** Notes a command that leaves the answer as it is. */
  void declares(Sexp command) {
    if (hasRetracted) {
      throw Unsupported.construct(
          command, command.get(0).quoted() + " after a 'pop' that retracts something" + ADVICE);
    }
    changes++;
  }

  void asserts(Sexp command) {
    if (hasChecked()) {
      throw Unsupported.construct(command, command.get(0).quoted() + " after 'check-sat'" + ADVICE);
    }
    changes++;
  }

  /** Whether it is the first check. Any other must repeat it. */
  boolean checks(Sexp command, List<Sexp> assumptions) {
    String text = assumptions.stream().map(it -> it.shown(Integer.MAX_VALUE)).collect(joining(" "));
    boolean isFirst = !hasChecked();
    if (!isFirst && (hasRetracted || !text.equals(assumed))) {
      throw Unsupported.construct(
          command, "a second " + command.get(0).quoted() + " of other assertions" + ADVICE);
    }
    assumed = text;
    return isFirst;
  }

  void push(Sexp command, int count) {
    if (levels.size() + count > Limits.WRITTEN_NESTING) {
      throw command.mistake("'push' opens more than " + Limits.WRITTEN_NESTING + " levels");
    }
    for (int i = 0; i < count; i++) {
      levels.push(changes);
    }
  }

  /** Once the question is asked, a script may tidy up. */
  void pop(Sexp command, int count) {
    if (count > levels.size()) {
      throw command.mistake("this 'pop' closes more levels than 'push' has opened");
    }
    for (int i = 0; i < count; i++) {
      hasRetracted |= levels.pop() < changes;
    }
    if (hasRetracted && !hasChecked()) {
      throw Unsupported.construct(command, "a 'pop' that retracts something" + ADVICE);
    }
  }
}
