package nojunk.translate.sorted;

import static nojunk.smt.Terms.call;
import static nojunk.translate.sorted.Universe.equal;

import java.util.List;
import java.util.regex.Pattern;
import nojunk.logic.sorted.Builtin;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/** The hooks in SMT-LIB's terms. */
final class Arithmetic {
  private static final Term ZERO = Universe.number(0);

  private static final Pattern NUMERAL = Pattern.compile("0|-?[1-9][0-9]*");

  private Arithmetic() {}

  static Term numeral(String decimal) {
    if (!NUMERAL.matcher(decimal).matches()) {
      throw new Untranslatable("no numeral");
    }
    return decimal.startsWith("-") ? call("-", call(decimal.substring(1))) : call(decimal);
  }

  static Term truthValue(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new Untranslatable("no truth value");
    }
    return call(text);
  }

  static Term isDefined(Builtin hook, List<Term> arguments) {
    return hook.divides() ? Terms.not(equal(arguments.get(1), ZERO)) : Terms.TRUE;
  }

  static Term value(Builtin hook, List<Term> arguments) {
    Term a = arguments.get(0);
    Term b = arguments.get(arguments.size() > 1 ? 1 : 0);
    return switch (hook) {
      case NOT -> Terms.not(a);
      case AND, AND_THEN -> Terms.and(a, b);
      case OR, OR_ELSE -> Terms.or(a, b);
      case IMPLIES -> Terms.implies(a, b);
      case BOOL_EQUAL, INT_EQUAL, EQUAL -> equal(a, b);
      case XOR, BOOL_UNEQUAL, INT_UNEQUAL, UNEQUAL -> Terms.not(equal(a, b));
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
      case GREATER -> call(">", a, b);
      case AT_LEAST -> call(">=", a, b);
      case CHOICE -> Terms.ite(a, b, arguments.get(2));
    };
  }

  /** The two divisions agree on a dividend that is not negative, and truncation is odd in it. */
  private static Term truncated(String euclidean, Term a, Term b) {
    return Terms.ite(
        call(">=", a, ZERO), call(euclidean, a, b), call("-", call(euclidean, call("-", a), b)));
  }
}
