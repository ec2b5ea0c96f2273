package nojunk.model.sorted;

import static nojunk.smt.Terms.call;

import java.math.BigInteger;
import java.util.List;
import nojunk.logic.sorted.Builtin;
import nojunk.model.Unsupported;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Terms;

/** The {@link Builtin}s in SMT's integers and Booleans. */
final class Arithmetic {
  static final String INT = "Int";
  static final Term ZERO = call("0");

  private Arithmetic() {}

  static Term numeral(BigInteger number) {
    Term digits = call(number.abs().toString());
    return number.signum() < 0 ? call("-", digits) : digits;
  }

  /** The reverse of {@link #numeral}. */
  static BigInteger read(Term term) {
    if (!isNumeral(term)) {
      throw new Unsupported("not a number: " + term);
    }
    return term.calls("-") ? read(term.parts().get(0)).negate() : new BigInteger(term.toString());
  }

  private static boolean isNumeral(Term term) {
    return term.calls("-")
        ? term.parts().size() == 1 && isNumeral(term.parts().get(0))
        : term instanceof Call call && Character.isDigit(call.function().charAt(0));
  }

  /** Whether it has no quantifier and is linear, so that a solver is sure to decide it. */
  static boolean isDecidable(Term formula) {
    return Terms.subterms(formula).stream()
        .noneMatch(
            it ->
                it instanceof Term.Quantified
                    || (it.calls("*") && it.parts().stream().noneMatch(Arithmetic::isNumeral))
                    || ((it.calls("div") || it.calls("mod")) && !isNumeral(it.parts().get(1))));
  }

  /** SMT leaves division by zero open, and there the result is not defined. */
  static Single apply(Builtin meaning, List<Term> arguments, Simplifier terms) {
    Term a = arguments.get(0);
    Term b = arguments.get(Math.min(1, arguments.size() - 1));
    Term value =
        switch (meaning) {
          case NOT -> Terms.not(a);
          case AND, AND_THEN -> Terms.and(a, b);
          case OR, OR_ELSE -> Terms.or(a, b);
          case IMPLIES -> Terms.implies(a, b);
          case BOOL_EQUAL, INT_EQUAL, EQUAL -> terms.equal(a, b);
          case XOR, BOOL_UNEQUAL, INT_UNEQUAL, UNEQUAL -> Terms.not(terms.equal(a, b));
          case ADD -> call("+", a, b);
          case SUBTRACT -> call("-", a, b);
          case MULTIPLY -> call("*", a, b);
          case QUOTIENT -> truncated("div", a, b);
          case REMAINDER -> truncated("mod", a, b);
          case EUCLIDEAN_QUOTIENT -> call("div", a, b);
          case EUCLIDEAN_REMAINDER -> call("mod", a, b);
          case ABSOLUTE -> call("abs", a);
          case MINIMUM -> Terms.ite(call("<=", a, b), a, b);
          case MAXIMUM -> Terms.ite(call("<=", a, b), b, a);
          case LESS -> call("<", a, b);
          case AT_MOST -> call("<=", a, b);
          case GREATER -> call("<", b, a);
          case AT_LEAST -> call("<=", b, a);
          case CHOICE -> Terms.ite(a, b, arguments.get(2));
        };
    return new Single(meaning.divides() ? Terms.not(terms.equal(b, ZERO)) : Terms.TRUE, value);
  }

  /** The two roundings agree unless the dividend is negative, and truncation is odd in it. */
  private static Term truncated(String euclidean, Term a, Term b) {
    return Terms.ite(
        call("<=", ZERO, a), call(euclidean, a, b), call("-", call(euclidean, call("-", a), b)));
  }
}
