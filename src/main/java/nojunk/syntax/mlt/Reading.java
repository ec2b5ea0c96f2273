package nojunk.syntax.mlt;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.syntax.ErrorLog;
import nojunk.syntax.Rejection;
import nojunk.types.Form;

/** What the stages share while one file and its includes are read. */
final class Reading {
  private final ErrorLog errors = new ErrorLog();
  private final Budget budget = new Budget();
  private final Form form;
  private final Map<Pattern, Token> folds = new HashMap<>();
  private int serial;

  Reading(Form form) {
    this.form = form;
  }

  Form form() {
    return form;
  }

  ErrorLog errors() {
    return errors;
  }

  Budget budget() {
    return budget;
  }

  /** A name for a bound variable that no other has; see {@link BinderNames}. */
  String tagged(String name) {
    return BinderNames.tagged(name, serial++);
  }

  /** Stands for the word {@code fold} or {@code unfold} there, until {@link Folds} replaces it. */
  Pattern fold(Token word) {
    Pattern marker = new Pattern.Symbol(tagged(word.value()));
    folds.put(marker, word);
    return marker;
  }

  Optional<Token> foldAt(Pattern marker) {
    return Optional.ofNullable(folds.get(marker));
  }

  boolean hasFolds() {
    return !folds.isEmpty();
  }

  boolean hasFold(Pattern pattern) {
    return hasFolds() && Patterns.subpatterns(pattern).stream().anyMatch(folds::containsKey);
  }

  /** Does the work of one declaration. Returns false if an error, now or earlier, stopped it. */
  boolean attempt(Runnable work) {
    if (budget.isExhausted()) {
      return false;
    }
    try {
      work.run();
      return true;
    } catch (Rejection rejection) {
      errors.add(rejection.error());
      return false;
    } finally {
      budget.endDeclaration();
    }
  }
}
