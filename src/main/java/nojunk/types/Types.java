package nojunk.types;

import static com.google.common.collect.ImmutableList.toImmutableList;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;
import nojunk.types.Type.DependentSum;
import nojunk.types.Type.Power;
import nojunk.types.Type.Product;
import nojunk.types.Type.Sort;
import nojunk.types.Type.Sum;

/** Takes type expressions apart, and substitutes in them. */
public final class Types {
  private Types() {}

  public static List<Type> parts(Type type) {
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
  public static Stream<Type> within(Type type) {
    return Stream.concat(Stream.of(type), parts(type).stream().flatMap(Types::within));
  }

  /** The names of the sorts in the type. */
  public static Stream<Pattern> sorts(Type type) {
    return within(type).filter(Sort.class::isInstance).map(sort -> ((Sort) sort).name());
  }

  /** The free variables in order of occurrence, but a sum's body before its shapes. */
  public static Set<ElementVar> free(Type type) {
    Set<ElementVar> free = new LinkedHashSet<>();
    if (type instanceof Sort sort) {
      Variables.free(sort.name()).forEach(variable -> free.add((ElementVar) variable));
    } else if (type instanceof DependentSum sum) {
      free.addAll(free(sum.body()));
      free.remove(sum.shape());
      free.addAll(free(sum.shapes()));
    } else {
      parts(type).forEach(part -> free.addAll(free(part)));
    }
    return free;
  }

  public static Type map(Type type, UnaryOperator<Type> change) {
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
  public static Type substitute(Type type, Map<ElementVar, Pattern> values) {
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
}
