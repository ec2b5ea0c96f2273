package nojunk.types.unroll;

import java.math.BigInteger;

/** The size of a set. Arithmetic on sizes is exact within the limit and takes bounded time. */
public sealed interface Count {
  int MAX_DIGITS = 1000;

  /** A number of at most {@link #MAX_DIGITS} digits. */
  record Exact(BigInteger value) implements Count {
    public static final Count ZERO = new Exact(BigInteger.ZERO);
    public static final Count ONE = new Exact(BigInteger.ONE);
    private static final BigInteger LIMIT = BigInteger.TEN.pow(MAX_DIGITS);
  }

  /** A size that is given as no number. */
  enum Beyond implements Count {
    /** Finite, with more than {@link #MAX_DIGITS} digits. */
    TOO_LARGE,
    INFINITE
  }

  static Count of(long value) {
    return of(BigInteger.valueOf(value));
  }

  static Count of(BigInteger value) {
    return value.compareTo(Exact.LIMIT) < 0 ? new Exact(value) : Beyond.TOO_LARGE;
  }

  default boolean isZero() {
    return equals(Exact.ZERO);
  }

  default boolean isInfinite() {
    return equals(Beyond.INFINITE);
  }

  /** The smaller of this and the bound. */
  default int atMost(int bound) {
    return this instanceof Exact exact
        ? exact.value().min(BigInteger.valueOf(bound)).intValueExact()
        : bound;
  }

  default Count plus(Count other) {
    return this instanceof Exact a && other instanceof Exact b
        ? of(a.value().add(b.value()))
        : beyond(other);
  }

  default Count times(Count other) {
    if (isZero() || other.isZero()) {
      return Exact.ZERO;
    }
    return this instanceof Exact a && other instanceof Exact b
        ? of(a.value().multiply(b.value()))
        : beyond(other);
  }

  /** The number of functions from a set of that size to one of this size. */
  default Count power(Count exponent) {
    if (exponent.isZero()) {
      return Exact.ONE;
    } else if (isZero() || equals(Exact.ONE)) {
      return this;
    }
    int bits = Exact.LIMIT.bitLength();
    int times = exponent.atMost(bits);
    return this instanceof Exact base && (base.value().bitLength() - 1) * times < bits
        ? of(base.value().pow(times))
        : beyond(exponent);
  }

  default String text() {
    if (this instanceof Exact exact) {
      return exact.value().toString();
    }
    return isInfinite() ? "infinite" : "too large";
  }

  private Count beyond(Count other) {
    return isInfinite() || other.isInfinite() ? Beyond.INFINITE : Beyond.TOO_LARGE;
  }
}
