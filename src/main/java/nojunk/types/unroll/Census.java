package nojunk.types.unroll;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.types.Type;
import nojunk.types.Type.DependentSum;
import nojunk.types.TypeDeclaration.Fixpoint;
import nojunk.types.Types;
import nojunk.types.container.Terms;
import nojunk.types.container.UnsuitableType;

/**
 * Counts the elements of types. A <em>stage</em> gives the sizes of the members of one group; every
 * other type has its full size.
 */
final class Census {
  private static final int MAX_FIBRES = 1000;

  /** The body of a dependent sum at one shape. */
  record Fibre(Element shape, Type body) {}

  private final Equations equations;
  private final Sizes sizes;
  private final Map<Pattern, Count> fullSizes = new HashMap<>();
  private final Map<DependentSum, ImmutableList<Fibre>> fibres = new HashMap<>();
  private int fibresLeft = MAX_FIBRES;

  Census(Equations equations, Sizes sizes) {
    this.equations = equations;
    this.sizes = sizes;
  }

  Count count(Type type) {
    return count(type, Map.of());
  }

  private Count count(Type type, Map<Pattern, Count> stage) {
    if (type instanceof Type.Sort sort) {
      Count staged = stage.get(sort.name());
      return staged != null ? staged : fullSize(sort.name());
    } else if (type instanceof Type.Numeral numeral) {
      return Count.of(numeral.size());
    } else if (type instanceof Type.Power power) {
      return count(power.base(), stage).power(count(power.exponent()));
    } else if (type instanceof DependentSum sum) {
      return count(independent(sum), stage);
    }
    Stream<Count> parts = Types.parts(type).stream().map(part -> count(part, stage));
    return type instanceof Type.Sum
        ? parts.reduce(Count.Exact.ZERO, Count::plus)
        : parts.reduce(Count.Exact.ONE, Count::times);
  }

  /** The stage after one more application of the group's functor. */
  ImmutableMap<Pattern, Count> next(Map<Pattern, Count> stage) {
    return Maps.toMap(stage.keySet(), member -> count(equations.of(member).body(), stage));
  }

  /** The body at each shape, if its size may differ from one shape to another. */
  Optional<ImmutableList<Fibre>> fibres(DependentSum sum) {
    if (!sizes.varyWithinAFamily() || !Types.free(sum.body()).contains(sum.shape())) {
      return Optional.empty();
    }
    ImmutableList<Fibre> known = fibres.get(sum);
    if (known == null) {
      known = listFibres(sum);
      fibres.put(sum, known);
    }
    return Optional.of(known);
  }

  private ImmutableList<Fibre> listFibres(DependentSum sum) {
    int shapes = count(sum.shapes()).atMost(MAX_FIBRES + 1);
    fibresLeft -= shapes;
    if (fibresLeft < 0) {
      throw new UnsuitableType(
          "sizes for single members of a family need at most " + MAX_FIBRES + " shapes in all");
    }
    ImmutableList.Builder<Fibre> all = ImmutableList.builder();
    for (Element shape : new Sampler(equations, this, shapes).take(sum.shapes(), Map.of())) {
      Pattern name = new Pattern.Symbol(shape.isSmall() ? shape.argumentText() : "...");
      all.add(new Fibre(shape, Types.substitute(sum.body(), Map.of(sum.shape(), name))));
    }
    return all.build();
  }

  /** A type of the same size. */
  private Type independent(DependentSum sum) {
    return fibres(sum)
        .<Type>map(all -> new Type.Sum(all.stream().map(Fibre::body).collect(toImmutableList())))
        .orElseGet(() -> new Type.Product(ImmutableList.of(sum.shapes(), sum.body())));
  }

  /** The type and those within it that some element of it has a part of. Exponents are left out. */
  Stream<Type> occupied(Type type, Map<Pattern, Count> stage) {
    if (count(type, stage).isZero()) {
      return Stream.of();
    }
    List<Type> parts = Types.parts(type);
    if (type instanceof Type.Power power) {
      parts = count(power.exponent()).isZero() ? List.of() : List.of(power.base());
    } else if (type instanceof DependentSum sum) {
      parts = List.of(independent(sum));
    }
    return Stream.concat(Stream.of(type), parts.stream().flatMap(part -> occupied(part, stage)));
  }

  /** The members of the group that some element of the type holds an element of directly. */
  List<Pattern> held(Type type, Map<Pattern, Count> stage) {
    return occupied(type, stage)
        .filter(Type.Sort.class::isInstance)
        .map(sort -> ((Type.Sort) sort).name())
        .filter(stage::containsKey)
        .toList();
  }

  /** For each member, those that some element of it holds at any depth. */
  ImmutableMap<Pattern, ImmutableSet<Pattern>> descendants(Map<Pattern, Count> stage) {
    Map<Pattern, List<Pattern>> children =
        Maps.toMap(stage.keySet(), member -> held(equations.of(member).body(), stage));
    Traverser<Pattern> walk =
        Traverser.forGraph(member -> children.getOrDefault(member, List.of()));
    return ImmutableMap.copyOf(
        Maps.transformValues(children, start -> ImmutableSet.copyOf(walk.breadthFirst(start))));
  }

  /** The stage with 1 for each member that has an element when all are read as data, else 0. */
  ImmutableMap<Pattern, Count> inhabitedAsData(Set<Pattern> group) {
    return inhabited(group, group, Count.Exact.ZERO, Count.Exact.ONE);
  }

  /** Solves for emptiness: the outer members' fixpoint around that of the rest. */
  private ImmutableMap<Pattern, Count> inhabited(
      Set<Pattern> group, Set<Pattern> outer, Count outerStart, Count innerStart) {
    Set<Pattern> inner = Sets.difference(group, outer);
    Map<Pattern, Count> stage = new HashMap<>(Maps.toMap(outer, member -> outerStart));
    do {
      inner.forEach(member -> stage.put(member, innerStart));
      boolean moving = true;
      while (moving) {
        moving = updateEmptiness(inner, stage);
      }
    } while (updateEmptiness(outer, stage));
    return ImmutableMap.copyOf(stage);
  }

  /** Returns whether anything changed. */
  private boolean updateEmptiness(Set<Pattern> members, Map<Pattern, Count> stage) {
    boolean changed = false;
    for (Pattern member : members) {
      Count now = Count.of(count(equations.of(member).body(), stage).atMost(1));
      changed |= !now.equals(stage.put(member, now));
    }
    return changed;
  }

  private Count fullSize(Pattern sort) {
    if (!equations.isDeclared(sort)) {
      return sizes.of(sort);
    }
    if (!fullSizes.containsKey(sort)) {
      fullSizes.putAll(solve(sort));
    }
    return Objects.requireNonNull(fullSizes.get(sort));
  }

  /**
   * The full sizes in the instance's group. A type that can hold itself has one element, or
   * infinitely many if it has two. The other sizes follow in as many rounds as there are members.
   */
  private Map<Pattern, Count> solve(Pattern instance) {
    Set<Pattern> group = equations.group(instance);
    Set<Pattern> data =
        Sets.filter(group, member -> equations.of(member).fixpoint() == Fixpoint.INITIAL);
    Map<Pattern, Count> stage = inhabited(group, data, Count.Exact.ZERO, Count.Exact.ONE);
    // Every way to nest the fixpoints lies between data outermost and codata outermost.
    if (!stage.equals(
        inhabited(group, Sets.difference(group, data), Count.Exact.ONE, Count.Exact.ZERO))) {
      throw new UnsuitableType(
          "cannot count "
              + Terms.text(instance)
              + ": it recurs through both data and codata, and whether it is empty depends on"
              + " which fixpoint is taken first");
    }
    Map<Pattern, ImmutableSet<Pattern>> descendants = descendants(stage);
    for (int round = 0; round <= 2 * group.size(); round++) {
      Map<Pattern, Count> following = new HashMap<>(next(stage));
      following.replaceAll(
          (member, size) ->
              size.atMost(2) == 2
                      && descendants.getOrDefault(member, ImmutableSet.of()).contains(member)
                  ? Count.Beyond.INFINITE
                  : size);
      if (following.equals(stage)) {
        break;
      }
      stage = following;
    }
    return stage;
  }
}
