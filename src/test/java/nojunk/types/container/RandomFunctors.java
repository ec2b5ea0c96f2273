package nojunk.types.container;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.types.Type;

/** Random functors in X over the sorts A and C and the family B. */
public record RandomFunctors(Random random) {
  public static final ElementVar X = new ElementVar("X");

  public Type functor() {
    return type(1 + random.nextInt(4), true, List.of());
  }

  private Type type(int depth, boolean varying, List<ElementVar> shapes) {
    if (depth <= 0) {
      return leaf(varying, shapes);
    }
    return switch (random.nextInt(8)) {
      case 0, 1 -> new Type.Sum(parts(depth - 1, varying, shapes));
      case 2, 3 -> new Type.Product(parts(depth - 1, varying, shapes));
      case 4, 5 ->
          new Type.Power(type(depth - 1, varying, shapes), type(random.nextInt(2), false, shapes));
      case 6 -> {
        // These names shadow each other, and clash with those that a translation prefers.
        ElementVar shape = new ElementVar(List.of("a", "s", "c", "t").get(random.nextInt(4)));
        List<ElementVar> inner = new ArrayList<>(shapes);
        inner.add(shape);
        yield new Type.DependentSum(
            shape, type(random.nextInt(2), false, shapes), type(depth - 1, varying, inner));
      }
      default -> leaf(varying, shapes);
    };
  }

  private ImmutableList<Type> parts(int depth, boolean varying, List<ElementVar> shapes) {
    ImmutableList.Builder<Type> parts = ImmutableList.builder();
    for (int i = random.nextInt(4) == 0 ? 3 : 2; i > 0; i--) {
      parts.add(type(depth, varying, shapes));
    }
    return parts.build();
  }

  private Type leaf(boolean varying, List<ElementVar> shapes) {
    if (varying && random.nextBoolean()) {
      return new Type.Sort(X);
    } else if (!shapes.isEmpty() && random.nextBoolean()) {
      return new Type.Sort(new App(new Symbol("B"), shapes.get(random.nextInt(shapes.size()))));
    }
    return random.nextBoolean()
        ? new Type.Numeral(random.nextInt(3))
        : new Type.Sort(new Symbol(random.nextBoolean() ? "A" : "C"));
  }
}
