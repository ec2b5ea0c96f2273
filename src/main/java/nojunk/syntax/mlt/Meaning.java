package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Variable;

/** What a declared name stands for. */
sealed interface Meaning {
  /** A symbol or a free variable. */
  record Atom(Pattern pattern) implements Meaning {}

  /** A notation, whose body has its own notations expanded and its binders still tagged. */
  record Template(ImmutableList<Variable> parameters, Pattern body) implements Meaning {}

  /** A notation that has not been elaborated. Once it is used, that is due to a reported error. */
  record Unavailable() implements Meaning {}
}
