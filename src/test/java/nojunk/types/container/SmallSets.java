package nojunk.types.container;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.types.Type;
import nojunk.types.container.SetExpression.Cases;
import nojunk.types.container.SetExpression.Functions;
import nojunk.types.container.SetExpression.Pairs;

/** Lists the elements of sets. The size of a family's member depends on its very index. */
record SmallSets(Map<String, Integer> sizes) {
  private static final int LIMIT = 3000;

  /** A set has too many elements to list. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Injected(int part, Object content) {}

  /** The sum, over all shapes, of the ways to label their positions. */
  BigInteger count(Container container, ElementVar shape) {
    BigInteger total = BigInteger.ZERO;
    SetExpression positions = container.positions(shape);
    for (Object value : elements(container.shapes(), Map.of())) {
      int places = elements(positions, Map.of(shape, value)).size();
      total = total.add(BigInteger.valueOf(sizes.get("X")).pow(places));
    }
    return total;
  }

  /** By arithmetic on the polynomial. */
  BigInteger count(Type type, Map<ElementVar, Object> bound) {
    if (type instanceof Type.Sort sort) {
      return BigInteger.valueOf(size(sort.name(), bound));
    } else if (type instanceof Type.Numeral numeral) {
      return BigInteger.valueOf(numeral.size());
    } else if (type instanceof Type.Sum sum) {
      return sum.summands().stream().map(t -> count(t, bound)).reduce(BigInteger::add).get();
    } else if (type instanceof Type.Product all) {
      return all.factors().stream().map(t -> count(t, bound)).reduce(BigInteger::multiply).get();
    } else if (type instanceof Type.Power power) {
      return count(power.base(), bound).pow(count(power.exponent(), bound).intValueExact());
    }
    Type.DependentSum sum = (Type.DependentSum) type;
    return elements(SetExpression.of(sum.shapes()), bound).stream()
        .map(shape -> count(sum.body(), with(bound, sum.shape(), shape)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private List<?> elements(SetExpression set, Map<ElementVar, Object> bound) {
    List<Object> all = new ArrayList<>();
    if (set instanceof SetExpression.Named named) {
      IntStream.range(0, size(named.sort(), bound)).forEach(all::add);
    } else if (set instanceof SetExpression.Finite finite) {
      IntStream.range(0, Math.min(finite.size(), LIMIT + 1)).forEach(all::add);
    } else if (set instanceof SetExpression.Union union) {
      for (int i = 0; i < union.parts().size(); i++) {
        for (Object content : elements(union.parts().get(i), bound)) {
          all.add(new Injected(i, content));
        }
      }
    } else if (set instanceof SetExpression.Tuples tuples) {
      all.addAll(product(tuples.parts().stream().<List<?>>map(p -> elements(p, bound)).toList()));
    } else if (set instanceof Functions functions) {
      List<?> domain = elements(functions.domain(), bound);
      List<?> range = elements(functions.values(), bound);
      for (List<Object> values : product(Collections.nCopies(domain.size(), range))) {
        Map<Object, Object> table = new HashMap<>();
        IntStream.range(0, domain.size()).forEach(i -> table.put(domain.get(i), values.get(i)));
        all.add(table);
      }
    } else if (set instanceof Pairs pairs) {
      for (Object index : elements(pairs.index(), bound)) {
        elements(pairs.body(), with(bound, pairs.variable(), index))
            .forEach(second -> all.add(List.of(index, second)));
      }
    } else {
      Cases cases = (Cases) set;
      Injected subject = (Injected) value(cases.subject(), bound);
      return elements(
          cases.branches().get(subject.part()), with(bound, cases.content(), subject.content()));
    }
    if (all.size() > LIMIT) {
      throw new TooMany();
    }
    return all;
  }

  private static List<List<Object>> product(List<List<?>> factors) {
    if (factors.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > LIMIT) {
      throw new TooMany();
    }
    return Lists.cartesianProduct(factors);
  }

  private int size(Pattern sort, Map<ElementVar, Object> bound) {
    return sort instanceof App member
        ? Math.floorMod(value(member.argument(), bound).hashCode() + sizes.get("B"), 3)
        : sizes.get(Terms.text(sort));
  }

  private static Object value(Pattern term, Map<ElementVar, Object> bound) {
    if (!(term instanceof App app)) {
      return bound.get(term);
    }
    Object argument = value(app.argument(), bound);
    return Terms.componentIndex(app).isPresent()
        ? ((List<?>) argument).get(Terms.componentIndex(app).getAsInt() - 1)
        : ((Map<?, ?>) value(app.function(), bound)).get(argument);
  }

  private static Map<ElementVar, Object> with(
      Map<ElementVar, Object> bound, ElementVar variable, Object value) {
    Map<ElementVar, Object> extended = new HashMap<>(bound);
    extended.put(variable, value);
    return extended;
  }
}
