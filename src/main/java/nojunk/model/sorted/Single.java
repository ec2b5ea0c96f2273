package nojunk.model.sorted;

import nojunk.smt.Term;
import nojunk.smt.Terms;

/** A set of at most one element: the value where it is defined, and otherwise empty. */
record Single(Term defined, Term value) {
  static Single total(Term value) {
    return new Single(Terms.TRUE, value);
  }
}
