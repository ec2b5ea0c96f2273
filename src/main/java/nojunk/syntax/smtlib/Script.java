package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.Optional;
import nojunk.syntax.smtlib.Term.Call;
import nojunk.syntax.smtlib.Term.Local;

/**
 * What the commands of a file come to, before its polymorphism is removed.
 *
 * @param sorts the declared ones, Bool first
 * @param functions the declared and the defined ones
 */
record Script(
    ImmutableList<Former> sorts,
    ImmutableMap<Operator, Sexp> functions,
    ImmutableMap<Operator, Body> bodies,
    ImmutableList<Statement> assertions,
    ImmutableList<Statement> claims) {
  boolean isEmpty() {
    return sorts.size() == 1 && functions.isEmpty() && assertions.isEmpty() && claims.isEmpty();
  }

  /** The definition of a function. */
  record Body(ImmutableList<Local> parameters, Term term, boolean isRecursive, Sexp place) {}

  /**
   * An assertion or a claim, which speaks of all values of its type variables.
   *
   * @param calls those of polymorphic operators
   * @param place where it starts and ends
   * @param written the formula without its name
   */
  record Statement(
      Optional<String> label,
      ImmutableList<Former> variables,
      Term formula,
      ImmutableList<Call> calls,
      Sexp place,
      Sexp written) {}
}
