package nojunk.syntax.mlt;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.syntax.ErrorLog;
import nojunk.syntax.mlt.Expression.Name;

/** Gathers a spec's uses of undeclared names, to report each name once. */
final class UndeclaredNames {
  private record Use(Name name, Locals locals) {
    Token place() {
      return name.place();
    }
  }

  private final Scope scope;
  private final List<Use> uses = new ArrayList<>();

  UndeclaredNames(Scope scope) {
    this.scope = scope;
  }

  void add(Name name, Locals locals) {
    if (!scope.isDoubtful(name.name())) {
      uses.add(new Use(name, locals));
    }
  }

  /** The margin is the column at which the spec's declarations start. */
  void report(ErrorLog errors, int margin) {
    uses.sort(
        Comparator.<Use>comparingInt(use -> use.place().line())
            .thenComparingInt(use -> use.place().column()));
    // A line that starts with a misspelt keyword would have declared the other names on it.
    Set<Integer> misspeltLines = new HashSet<>();
    Set<String> explained = new HashSet<>();
    for (Use use : uses) {
      Optional<TokenKind> keyword = Spelling.intendedKeyword(use.place(), margin);
      if (keyword.isPresent()) {
        errors.add(use.place(), Spelling.notAKeyword(use.place(), keyword.get()));
        misspeltLines.add(use.place().line());
      }
      if (misspeltLines.contains(use.place().line())) {
        explained.add(use.name().name());
      }
    }
    for (Use use : uses) {
      if (explained.add(use.name().name())) {
        errors.add(use.place(), () -> message(use));
      }
    }
  }

  private String message(Use use) {
    if (use.place().is(TokenKind.OPEN_PAIR)) {
      return "'<p, q>' stands for 'pair p q', and 'pair' is not declared; add 'symbols pair'";
    }
    Iterable<String> declared = Iterables.concat(use.locals().names(), scope.names());
    return use.place().quoted()
        + " is not declared"
        + Spelling.suggestion(use.name().name(), declared)
        + "; correct it, declare it or bind it";
  }
}
