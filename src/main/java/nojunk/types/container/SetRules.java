package nojunk.types.container;

import static nojunk.types.container.SetExpression.Finite.ONE;
import static nojunk.types.container.SetExpression.Finite.ZERO;
import static nojunk.types.container.SetExpression.tuples;
import static nojunk.types.container.SetExpression.union;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import nojunk.types.container.SetExpression.Finite;
import nojunk.types.container.SetExpression.Functions;
import nojunk.types.container.SetExpression.Pairs;
import nojunk.types.container.SetExpression.Tuples;
import nojunk.types.container.SetExpression.Union;

/**
 * Each {@link Isomorphism} at the root of a set. A set that it does not fit is returned as it is.
 */
final class SetRules {
  private SetRules() {}

  static SetExpression constantFamily(SetExpression set) {
    return set instanceof Pairs pairs && !pairs.body().mentions(pairs.variable())
        ? tuples(List.of(pairs.index(), pairs.body()))
        : set;
  }

  static SetExpression emptyFactor(SetExpression set) {
    return set instanceof Tuples product && product.parts().contains(ZERO) ? ZERO : set;
  }

  static SetExpression powerOfOne(SetExpression set) {
    return set instanceof Functions functions && functions.values().equals(ONE) ? ONE : set;
  }

  static SetExpression trivialExponent(SetExpression set) {
    if (set instanceof Functions functions && functions.domain().equals(ONE)) {
      return functions.values();
    }
    return set instanceof Functions functions && functions.domain().equals(ZERO) ? ONE : set;
  }

  static SetExpression productUnit(SetExpression set) {
    return set instanceof Tuples product
        ? tuples(product.parts().stream().filter(part -> !part.equals(ONE)).toList())
        : set;
  }

  static SetExpression sumUnit(SetExpression set) {
    return set instanceof Union sum
        ? union(sum.parts().stream().filter(part -> !part.equals(ZERO)).toList())
        : set;
  }

  static SetExpression associativity(SetExpression set) {
    if (set instanceof Union sum) {
      return union(
          sum.parts().stream()
              .flatMap(part -> part instanceof Union in ? in.parts().stream() : Stream.of(part))
              .toList());
    } else if (set instanceof Tuples product) {
      return tuples(
          product.parts().stream()
              .flatMap(part -> part instanceof Tuples in ? in.parts().stream() : Stream.of(part))
              .toList());
    }
    return set;
  }

  static SetExpression currying(SetExpression set) {
    return set instanceof Functions outer && outer.values() instanceof Functions inner
        ? new Functions(inner.values(), tuples(List.of(outer.domain(), inner.domain())))
        : set;
  }

  static SetExpression arithmetic(SetExpression set) {
    if (set instanceof Union sum) {
      return union(folded(sum.parts(), Long::sum));
    } else if (set instanceof Tuples product) {
      return tuples(folded(product.parts(), (a, b) -> a * b));
    } else if (set instanceof Functions functions
        && functions.values() instanceof Finite base
        && functions.domain() instanceof Finite exponent) {
      long size = LongMath.saturatedPow(base.size(), exponent.size());
      return size <= Integer.MAX_VALUE ? new Finite((int) size) : set;
    }
    return set;
  }

  /** Joins each numeral to the first, unless the result would be too large for one. */
  private static List<SetExpression> folded(List<SetExpression> parts, LongBinaryOperator join) {
    List<SetExpression> result = new ArrayList<>();
    int first = -1;
    for (SetExpression part : parts) {
      if (part instanceof Finite finite && first >= 0) {
        long size = join.applyAsLong(((Finite) result.get(first)).size(), finite.size());
        if (size <= Integer.MAX_VALUE) {
          result.set(first, new Finite((int) size));
          continue;
        }
      } else if (part instanceof Finite) {
        first = result.size();
      }
      result.add(part);
    }
    return result;
  }
}
