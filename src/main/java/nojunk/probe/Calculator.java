package nojunk.probe;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;

/** The hooks of Int and Bool on domain values. */
final class Calculator {
  private static final int LONGEST_NUMERAL = 400;

  private Calculator() {}

  /** The result's text. Nothing unless all are domain values, and the divisor is not 0. */
  static Optional<String> result(Builtin hook, List<Formula> arguments) {
    if (!arguments.stream()
        .allMatch(it -> it instanceof Value value && value.text().length() <= LONGEST_NUMERAL)) {
      return Optional.empty();
    }
    String a = ((Value) arguments.get(0)).text();
    String b = ((Value) arguments.get(arguments.size() - 1)).text();
    Object result =
        hook.signature().startsWith("i")
            ? ofIntegers(hook, new BigInteger(a), new BigInteger(b))
            : ofBooleans(hook, Boolean.parseBoolean(a), Boolean.parseBoolean(b));
    return Optional.of(result.toString());
  }

  private static boolean ofBooleans(Builtin hook, boolean a, boolean b) {
    return switch (hook) {
      case NOT -> !a;
      case AND, AND_THEN -> a && b;
      case OR, OR_ELSE -> a || b;
      case IMPLIES -> !a || b;
      case BOOL_EQUAL -> a == b;
      case XOR, BOOL_UNEQUAL -> a != b;
      default -> throw new IllegalArgumentException(hook + " is not of Bool");
    };
  }

  private static Object ofIntegers(Builtin hook, BigInteger a, BigInteger b) {
    return switch (hook) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> a.multiply(b);
      case QUOTIENT -> a.divide(b);
      case REMAINDER -> a.remainder(b);
      case EUCLIDEAN_QUOTIENT -> a.subtract(a.mod(b.abs())).divide(b);
      case EUCLIDEAN_REMAINDER -> a.mod(b.abs());
      case ABSOLUTE -> a.abs();
      case MINIMUM -> a.min(b);
      case MAXIMUM -> a.max(b);
      case LESS -> a.compareTo(b) < 0;
      case AT_MOST -> a.compareTo(b) <= 0;
      case GREATER -> a.compareTo(b) > 0;
      case AT_LEAST -> a.compareTo(b) >= 0;
      case INT_EQUAL -> a.equals(b);
      case INT_UNEQUAL -> !a.equals(b);
      default -> throw new IllegalArgumentException(hook + " is not of Int");
    };
  }
}
