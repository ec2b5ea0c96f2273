package nojunk.types.unroll;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;
import nojunk.types.Type;
import nojunk.types.Type.DependentSum;
import nojunk.types.Type.Power;
import nojunk.types.Type.Product;
import nojunk.types.Type.Sort;
import nojunk.types.Type.Sum;
import nojunk.types.container.SetExpression;

/** Takes type expressions apart, and substitutes in them. */
final class Types {
  private Types() {}

  static List<Type> parts(Type type) {
    if (type instanceof Sum sum) {
      return sum.summands();
    } else if (type instanceof Product product) {
      return product.factors();
    } else if (type instanceof Power power) {
      return List.of(power.base(), power.exponent());
    }
    return type instanceof DependentSum sum ? List.of(sum.shapes(), sum.body()) : List.of();
  }

  /** The type and all types within it. */
  static Stream<Type> within(Type type) {
    return Stream.concat(Stream.of(type), parts(type).stream().flatMap(Types::within));
  }

  /** The names of the sorts in the type. */
  static Stream<Pattern> sorts(Type type) {
    return within(type).filter(Sort.class::isInstance).map(sort -> ((Sort) sort).name());
  }

  static Type map(Type type, UnaryOperator<Type> change) {
    if (type instanceof Sum sum) {
      return new Sum(sum.summands().stream().map(change).collect(toImmutableList()));
    } else if (type instanceof Product product) {
      return new Product(product.factors().stream().map(change).collect(toImmutableList()));
    } else if (type instanceof Power power) {
      return new Power(change.apply(power.base()), change.apply(power.exponent()));
    }
    return type instanceof DependentSum sum
        ? new DependentSum(sum.shape(), change.apply(sum.shapes()), change.apply(sum.body()))
        : type;
  }

  /** Replaces free variables all at once, without capture. */
  static Type substitute(Type type, Map<ElementVar, Pattern> values) {
    if (type instanceof Sort sort) {
      return new Sort(Variables.substitute(sort.name(), values));
    }
    if (!(type instanceof DependentSum sum)) {
      return map(type, part -> substitute(part, values));
    }
    Set<Variable> taken = new HashSet<>();
    sorts(sum.body()).forEach(sort -> taken.addAll(Variables.free(sort)));
    taken.remove(sum.shape());
    values.values().forEach(value -> taken.addAll(Variables.free(value)));
    ElementVar shape = (ElementVar) Variables.apart(sum.shape(), taken);
    Map<ElementVar, Pattern> inner = new HashMap<>(values);
    inner.put(sum.shape(), shape);
    return new DependentSum(shape, substitute(sum.shapes(), values), substitute(sum.body(), inner));
  }

  static String text(Type type) {
    return SetExpression.of(type).text();
  }
}
