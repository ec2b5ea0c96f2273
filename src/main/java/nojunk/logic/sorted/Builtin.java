package nojunk.logic.sorted;

import java.util.Arrays;
import java.util.Optional;

/**
 * The hooks of K that have a meaning here. Each is a total function, but for the four divisions,
 * which have no value where the divisor is 0.
 */
public enum Builtin {
  NOT("BOOL.not", "b", 'b'),
  AND("BOOL.and", "bb", 'b'),
  AND_THEN("BOOL.andThen", "bb", 'b'),
  OR("BOOL.or", "bb", 'b'),
  OR_ELSE("BOOL.orElse", "bb", 'b'),
  XOR("BOOL.xor", "bb", 'b'),
  IMPLIES("BOOL.implies", "bb", 'b'),
  BOOL_EQUAL("BOOL.eq", "bb", 'b'),
  BOOL_UNEQUAL("BOOL.ne", "bb", 'b'),
  ADD("INT.add", "ii", 'i'),
  SUBTRACT("INT.sub", "ii", 'i'),
  MULTIPLY("INT.mul", "ii", 'i'),
  /** Rounds towards zero. */
  QUOTIENT("INT.tdiv", "ii", 'i'),
  /** Has the sign of the dividend. */
  REMAINDER("INT.tmod", "ii", 'i'),
  /** SMT-LIB's {@code div}. */
  EUCLIDEAN_QUOTIENT("INT.ediv", "ii", 'i'),
  /** SMT-LIB's {@code mod}, which is never negative. */
  EUCLIDEAN_REMAINDER("INT.emod", "ii", 'i'),
  ABSOLUTE("INT.abs", "i", 'i'),
  MINIMUM("INT.min", "ii", 'i'),
  MAXIMUM("INT.max", "ii", 'i'),
  LESS("INT.lt", "ii", 'b'),
  AT_MOST("INT.le", "ii", 'b'),
  GREATER("INT.gt", "ii", 'b'),
  AT_LEAST("INT.ge", "ii", 'b'),
  INT_EQUAL("INT.eq", "ii", 'b'),
  INT_UNEQUAL("INT.ne", "ii", 'b'),
  EQUAL("KEQUAL.eq", "ss", 'b'),
  UNEQUAL("KEQUAL.ne", "ss", 'b'),
  CHOICE("KEQUAL.ite", "bss", 's');

  private final String hook;
  private final String domain;
  private final char range;

  Builtin(String hook, String domain, char range) {
    this.hook = hook;
    this.domain = domain;
    this.range = range;
  }

  public static Optional<Builtin> ofHook(String hook) {
    return Arrays.stream(values()).filter(builtin -> builtin.hook.equals(hook)).findFirst();
  }

  public String hook() {
    return hook;
  }

  /** A letter for each argument and then the result: Bool, Int, or one sort throughout. */
  public String signature() {
    return domain + range;
  }

  public boolean divides() {
    return this == QUOTIENT
        || this == REMAINDER
        || this == EUCLIDEAN_QUOTIENT
        || this == EUCLIDEAN_REMAINDER;
  }
}
