package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.data.Fun.Builtin;

/** A term or condition of a definition, with its sorts. */
sealed interface Sorted {
  /** A variable of a pattern. */
  record Bound(ElementVar variable, Pattern sort) implements Sorted {}

  /** A full application, with a sort for each of the operator's parameters. */
  record Applied(
      Operator operator,
      ImmutableList<Pattern> instance,
      ImmutableList<Sorted> arguments,
      Pattern source,
      Token place)
      implements Sorted {}

  /** The value of a function-valued field at a position. */
  record Label(Sorted function, Sorted position, Pattern sort) implements Sorted {}

  /** A connective, an equality or a conditional. */
  record Logical(Builtin builtin, ImmutableList<Sorted> operands) implements Sorted {}
}
