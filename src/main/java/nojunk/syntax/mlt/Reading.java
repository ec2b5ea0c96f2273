package nojunk.syntax.mlt;

import nojunk.types.Form;

/** What the stages share while one file and its includes are read. */
final class Reading {
  private final ErrorLog errors = new ErrorLog();
  private final Budget budget = new Budget();
  private final Form form;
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
