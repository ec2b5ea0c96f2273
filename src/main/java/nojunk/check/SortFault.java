package nojunk.check;

import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;

/** What a theory may entail of a sort without its author meaning it. */
enum SortFault {
  EMPTY(Warning.EMPTY_SORT, "is empty"),
  COLLAPSED(Warning.COLLAPSED_SORT, "has at most one element"),
  /** The mark of a typing that has lost a guard. */
  UNIVERSAL(Warning.UNIVERSAL_SORT, "holds every element, sorts and functions too,");

  private final String rule;
  private final String finding;

  SortFault(String rule, String finding) {
    this.rule = rule;
    this.finding = finding;
  }

  Pattern of(Symbol sort) {
    ElementVar x = new ElementVar("x");
    ElementVar y = new ElementVar("y");
    return switch (this) {
      case EMPTY -> new Equals(Patterns.inh(sort), Patterns.BOTTOM);
      case COLLAPSED -> Patterns.forall(x, sort, Patterns.forall(y, sort, new Equals(x, y)));
      case UNIVERSAL -> Patterns.inh(sort);
    };
  }

  /** Whether an axiom has the shape of saying so. That proves nothing. */
  boolean isStated(Sorts sorts, Symbol sort) {
    return switch (this) {
      case EMPTY -> sorts.isDefinedEmpty(sort);
      case COLLAPSED -> sorts.isDefinedSmall(sort);
      case UNIVERSAL -> sorts.isDefinedUniversal(sort);
    };
  }

  boolean isReportedBy(Warning warning, Symbol sort) {
    return warning.rule().equals(rule) && warning.subject().equals(sort.name());
  }

  Warning warning(Symbol sort, Core core) {
    return new Warning(rule, sort.name(), sort.name() + " " + finding + " in every model", core);
  }
}
