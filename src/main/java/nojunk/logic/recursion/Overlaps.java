package nojunk.logic.recursion;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Fun;
import org.jspecify.annotations.Nullable;

/** Finds the equations of one function that match a common call, without trying every pair. */
public final class Overlaps {
  private final List<Equation> equations;
  private final int position;
  private final ListMultimap<Fun, Integer> byConstructor =
      MultimapBuilder.hashKeys().arrayListValues().build();
  private final List<Integer> general = new ArrayList<>();

  /** Indexes the argument in which the equations ask for the most different constructors. */
  public Overlaps(List<Equation> equations) {
    this.equations = equations;
    int arity = equations.isEmpty() ? 0 : equations.get(0).patterns().size();
    position =
        IntStream.range(0, arity).boxed().max(Comparator.comparing(this::variety)).orElse(-1);
    for (int i = 0; i < equations.size(); i++) {
      Fun constructor = demand(equations.get(i), position);
      (constructor == null ? general : byConstructor.get(constructor)).add(i);
    }
  }

  private long variety(int argument) {
    return equations.stream().map(it -> demand(it, argument)).distinct().count();
  }

  private static @Nullable Fun demand(Equation equation, int argument) {
    return argument >= 0 && equation.patterns().get(argument) instanceof App app
        ? app.function()
        : null;
  }

  /** The indices of the other equations that overlap the one at this index, in order. */
  IntStream of(int index) {
    Equation equation = equations.get(index);
    Fun constructor = demand(equation, position);
    IntStream rivals =
        constructor == null
            ? IntStream.range(0, equations.size())
            : Stream.concat(general.stream(), byConstructor.get(constructor).stream())
                .mapToInt(Integer::intValue)
                .sorted();
    return rivals.filter(i -> i != index && equations.get(i).overlap(equation).isPresent());
  }

  /** The first equation before that index which overlaps the one there. */
  public OptionalInt earlier(int index) {
    return of(index).limit(1).filter(i -> i < index).findFirst();
  }
}
