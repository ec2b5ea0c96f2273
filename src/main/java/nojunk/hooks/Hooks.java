package nojunk.hooks;

import static nojunk.smt.Terms.call;

import java.util.List;
import java.util.function.BinaryOperator;
import nojunk.logic.sorted.Builtin;
import nojunk.smt.Term;
import nojunk.smt.Terms;

/** The {@link Builtin}s in SMT's integers and Booleans. The caller says how to equate two terms. */
public final class Hooks {
  private static final Term ZERO = call("0");

  private Hooks() {}

  /** SMT leaves division by zero open, and there the hook has no value. */
  public static Term isDefined(Builtin hook, List<Term> arguments, BinaryOperator<Term> equality) {
    return hook.divides() ? Terms.not(equality.apply(arguments.get(1), ZERO)) : Terms.TRUE;
  }

  /** It means nothing where the hook is not {@linkplain #isDefined defined}. */
  public static Term value(Builtin hook, List<Term> arguments, BinaryOperator<Term> equality) {
    Term a = arguments.get(0);
    Term b = arguments.get(arguments.size() > 1 ? 1 : 0);
    return switch (hook) {
      case NOT -> Terms.not(a);
      case AND, AND_THEN -> Terms.and(a, b);
      case OR, OR_ELSE -> Terms.or(a, b);
      case IMPLIES -> Terms.implies(a, b);
      case BOOL_EQUAL, INT_EQUAL, EQUAL -> equality.apply(a, b);
      case XOR, BOOL_UNEQUAL, INT_UNEQUAL, UNEQUAL -> Terms.not(equality.apply(a, b));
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
