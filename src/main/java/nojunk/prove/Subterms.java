package nojunk.prove;

import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Sort;

/** Finds and replaces one term within another. Both are free of quantifiers. */
final class Subterms {
  private Subterms() {}

  static boolean contains(Expr term, Expr part) {
    if (term.size() <= part.size()) {
      return term.equals(part);
    }
    for (Expr inner : term.parts()) {
      if (contains(inner, part)) {
        return true;
      }
    }
    return false;
  }

  static Expr replace(Expr term, Expr part, Expr by) {
    if (term.size() <= part.size()) {
      return term.equals(part) ? by : term;
    }
    return Exprs.map(term, inner -> replace(inner, part, by));
  }

  static int occurrences(Expr whole, Expr part) {
    if (whole.size() <= part.size()) {
      return whole.equals(part) ? 1 : 0;
    }
    int count = 0;
    for (Expr inner : whole.parts()) {
      count += occurrences(inner, part);
    }
    return count;
  }

  /** Whether the part lies under constructors of data, so that it cannot equal the whole. */
  static boolean isBuiltAround(Expr whole, Expr part) {
    if (!Exprs.isConstructed(whole) || whole.sort().kind() != Sort.Kind.DATA) {
      return false;
    }
    for (Expr field : whole.parts()) {
      if (field.equals(part) || isBuiltAround(field, part)) {
        return true;
      }
    }
    return false;
  }
}
