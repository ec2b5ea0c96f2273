package nojunk.types.unroll;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration.Constructor;
import nojunk.types.Types;
import nojunk.types.container.Terms;
import nojunk.types.unroll.Element.Branch;
import nojunk.types.unroll.Element.Entry;

/**
 * Lists distinct elements of types: as many as the limit, or all if there are fewer. A
 * <em>stage</em> gives such a list for each member of one group.
 */
final class Sampler {
  /** A function on more arguments varies on these alone, which gives over a thousand functions. */
  private static final int LISTED_ARGUMENTS = 10;

  private final Equations equations;
  private final Census census;
  private final int limit;
  private final Map<Pattern, List<Element>> ofFullTypes = new HashMap<>();
  private final Map<Integer, Sampler> byLimit;

  Sampler(Equations equations, Census census, int limit) {
    this(equations, census, limit, new HashMap<>());
  }

  private Sampler(Equations equations, Census census, int limit, Map<Integer, Sampler> byLimit) {
    this.equations = equations;
    this.census = census;
    this.limit = limit;
    this.byLimit = byLimit;
  }

  /** The stage after one more application of the group's functor. */
  ImmutableMap<Pattern, List<Element>> next(Map<Pattern, List<Element>> stage) {
    return Maps.toMap(stage.keySet(), member -> build(equations.of(member), stage));
  }

  List<Element> take(Type type, Map<Pattern, List<Element>> stage) {
    if (type instanceof Type.Sort sort) {
      List<Element> staged = stage.get(sort.name());
      return staged != null ? staged : ofFullType(sort);
    } else if (type instanceof Type.Numeral numeral) {
      return named(Math.min(limit, numeral.size()), i -> numeral.size() == 1 ? "star" : "" + i);
    } else if (type instanceof Type.Product product) {
      return tuples(product.factors().stream().map(factor -> take(factor, stage)).toList());
    } else if (type instanceof Type.Power power) {
      return tables(power.exponent(), take(power.base(), stage));
    } else if (type instanceof Type.DependentSum sum) {
      return dependentPairs(sum, stage);
    }
    List<List<Element>> injected = new ArrayList<>();
    for (Type summand : Types.parts(type)) {
      String injection = "in" + (injected.size() + 1);
      injected.add(
          take(summand, stage).stream()
              .<Element>map(e -> new Element.Node(injection, ImmutableList.of(new Branch("", e))))
              .toList());
    }
    return interleaved(injected);
  }

  private List<Element> build(Equation equation, Map<Pattern, List<Element>> stage) {
    if (equation.constructors().isEmpty()) {
      return take(equation.body(), stage);
    }
    List<List<Element>> built = new ArrayList<>();
    for (Constructor constructor : equation.constructors()) {
      List<List<Element>> fields =
          constructor.fields().stream().map(field -> take(field.type(), stage)).toList();
      built.add(combinations(fields).stream().map(values -> node(constructor, values)).toList());
    }
    return interleaved(built);
  }

  private static Element node(Constructor constructor, List<Element> values) {
    ImmutableList.Builder<Branch> branches = ImmutableList.builder();
    for (int i = 0; i < values.size(); i++) {
      String label = constructor.fields().get(i).destructor().map(Terms::text).orElse("");
      branches.add(new Branch(label, values.get(i)));
    }
    return new Element.Node(constructor.name().name(), branches.build());
  }

  private List<Element> ofFullType(Type.Sort sort) {
    List<Element> elements = ofFullTypes.get(sort.name());
    if (elements == null) {
      int wanted = census.count(sort).atMost(limit);
      String stem = Terms.text(Patterns.head(sort.name())).toLowerCase(Locale.ROOT);
      if (equations.isDeclared(sort.name())) {
        elements = new ArrayList<>(finiteTrees(sort, wanted));
        // The rest are infinite trees, which get a name in place of a drawing.
        elements.addAll(named(wanted - elements.size(), i -> stem + "#" + i));
      } else {
        elements = named(wanted, i -> stem + i);
      }
      ofFullTypes.put(sort.name(), elements);
    }
    return elements;
  }

  private List<Element> finiteTrees(Type.Sort sort, int wanted) {
    Map<Pattern, List<Element>> stage = Maps.toMap(equations.group(sort.name()), m -> List.of());
    for (int before = -1; total(stage) > before && take(sort, stage).size() < wanted; ) {
      before = total(stage);
      stage = next(stage);
    }
    return take(sort, stage);
  }

  private static int total(Map<Pattern, List<Element>> stage) {
    return stage.values().stream().mapToInt(List::size).sum();
  }

  private List<Element> dependentPairs(Type.DependentSum sum, Map<Pattern, List<Element>> stage) {
    Optional<ImmutableList<Census.Fibre>> fibres = census.fibres(sum);
    if (fibres.isEmpty()) {
      return tuples(List.of(take(sum.shapes(), stage), take(sum.body(), stage)));
    }
    return interleaved(
        fibres.get().stream()
            .map(fibre -> tuples(List.of(List.of(fibre.shape()), take(fibre.body(), stage))))
            .toList());
  }

  private List<Element> tables(Type domain, List<Element> values) {
    List<Element> arguments =
        byLimit
            .computeIfAbsent(LISTED_ARGUMENTS, n -> new Sampler(equations, census, n, byLimit))
            .take(domain, Map.of());
    boolean complete = census.count(domain).atMost(LISTED_ARGUMENTS + 1) <= LISTED_ARGUMENTS;
    List<Integer> choices = IntStream.range(0, values.size()).boxed().toList();
    List<Element> tables = new ArrayList<>();
    for (List<Integer> chosen : combinations(Collections.nCopies(arguments.size(), choices))) {
      ImmutableList.Builder<Entry> entries = ImmutableList.builder();
      for (int i = 0; i < arguments.size(); i++) {
        // The last choice changes fastest; a partial table reads best with the first arguments.
        int choice = chosen.get(complete ? i : arguments.size() - 1 - i);
        if (complete || choice > 0) {
          entries.add(new Entry(Optional.of(arguments.get(i)), values.get(choice)));
        }
      }
      if (!complete) {
        entries.add(new Entry(Optional.empty(), values.get(0)));
      }
      tables.add(new Element.Table(entries.build()));
    }
    return tables;
  }

  private List<Element> tuples(List<List<Element>> factors) {
    return combinations(factors).stream().<Element>map(Element.Tuple::new).toList();
  }

  /** The first ways to choose one from each list. The last choice changes fastest. */
  private <T> List<ImmutableList<T>> combinations(List<List<T>> lists) {
    List<ImmutableList<T>> found = new ArrayList<>();
    if (lists.stream().anyMatch(List::isEmpty)) {
      return found;
    }
    for (int index = 0; index < limit; index++) {
      ImmutableList.Builder<T> reversed = ImmutableList.builder();
      int rest = index;
      for (int i = lists.size() - 1; i >= 0; i--) {
        reversed.add(lists.get(i).get(rest % lists.get(i).size()));
        rest /= lists.get(i).size();
      }
      if (rest > 0) {
        break;
      }
      found.add(reversed.build().reverse());
    }
    return found;
  }

  private List<Element> interleaved(List<List<Element>> lists) {
    List<Element> all = new ArrayList<>();
    for (int i = 0; i < limit; i++) {
      for (List<Element> list : lists) {
        if (i < list.size() && all.size() < limit) {
          all.add(list.get(i));
        }
      }
    }
    return all;
  }

  private static List<Element> named(int count, IntFunction<String> name) {
    return IntStream.range(0, count).mapToObj(name).map(Element::leaf).collect(toImmutableList());
  }
}
