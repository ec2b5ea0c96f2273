package nojunk.model.sorted;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.Unsupported;

/**
 * The elements of the model. Each is owned by one sort, its least, and the carrier of a sort is
 * what it and its subsorts own. A sort owns finite terms of its {@link Shape}s, and atoms: numbers,
 * truth values, tokens or two spares.
 *
 * <p>Instances of sorts are worked out when first met. What they hold does not depend on when.
 */
final class Population {
  private static final int MAX_SORT_LENGTH = 2_000;
  private static final int MAX_INSTANCES = 500;
  private static final int MAX_SHAPES = 5_000;
  private static final int EMPTY = Integer.MAX_VALUE / 2;

  /** Whether it is thrown for a sort depends on which instances were worked out before. */
  static final class TooManyInstances extends Unsupported {
    private static final long serialVersionUID = 1;

    TooManyInstances(Sort sort) {
      super("the sort " + sort.name() + " has too many instances");
    }
  }

  private final Outline outline;
  private final Set<String> spared = new HashSet<>();
  private final Map<Sort, ImmutableSet<Sort>> lower = new HashMap<>();
  private final Map<Sort, ImmutableSet<Sort>> owners = new HashMap<>();
  private final Map<Sort, List<Shape>> shapes = new HashMap<>();
  private final Map<Sort, Integer> heights = new HashMap<>();

  /**
   * Works out all declared sorts.
   *
   * @throws Unsupported if they lead to no end of instances
   */
  Population(Outline outline) {
    this.outline = outline;
    Map<Sort, List<Shape>> drafts =
        drafts(outline.sorts().stream().filter(outline::isUniform).toList());
    for (List<Sort> empty = measure(drafts); !empty.isEmpty(); empty = measure(drafts)) {
      Sort open =
          empty.stream().filter(it -> !outline.isClosed(it)).findFirst().orElse(empty.get(0));
      spared.add(open.name());
    }
    settle(drafts);
  }

  /** The sorts that own the elements of this one; never none. */
  ImmutableSet<Sort> owners(Sort sort) {
    if (!owners.containsKey(sort)) {
      Map<Sort, List<Shape>> drafts = drafts(List.of(sort));
      if (!measure(drafts).isEmpty()) {
        throw new Unsupported("the sort " + sort + " has no finite term");
      }
      settle(drafts);
    }
    return requireNonNull(owners.get(sort));
  }

  /** Each has an element in every field. */
  List<Shape> shapes(Sort owner) {
    owners(owner);
    return requireNonNull(shapes.get(owner));
  }

  /**
   * The shapes that a constructor's results have: its own and its smaller overloads'. Every tuple
   * of arguments fits one, since it fits some overload that has no smaller one for it.
   */
  List<Shape> results(Op op) {
    return Stream.concat(overloads(op).stream(), Stream.of(op))
        .flatMap(it -> shapes(it.range()).stream().filter(shape -> shape.op().equals(it)))
        .toList();
  }

  /** Whether it owns two elements that no constructor builds and no domain value names. */
  boolean hasSpares(Sort sort) {
    if (sort.isParameter() || outline.isBuiltIn(sort) || outline.hasTokens(sort)) {
      return false;
    }
    List<Op> constructors = outline.constructors(sort);
    boolean leaf = lower(sort).size() == 1;
    boolean lonely = leaf && constructors.size() == 1 && constructors.get(0).domain().isEmpty();
    return spared.contains(sort.name())
        || (leaf && constructors.isEmpty())
        || (!outline.isClosed(sort) && (lonely || outline.isHooked(sort)));
  }

  /** The owner of a term of least height. */
  Sort lowest(Set<Sort> sorts) {
    return Collections.min(sorts, Comparator.comparingInt(this::height));
  }

  /** The height of its lowest term. */
  int height(Shape shape) {
    return 1 + shape.fields().stream().mapToInt(field -> height(lowest(field))).max().orElse(0);
  }

  private int height(Sort owner) {
    return heights.getOrDefault(owner, EMPTY);
  }

  private ImmutableSet<Sort> lower(Sort sort) {
    return lower.computeIfAbsent(sort, outline.subsorts()::from);
  }

  private List<Op> overloads(Op op) {
    return outline.smaller(op).stream().filter(outline::isConstructor).toList();
  }

  /**
   * The shapes of all new sorts that these lead to, before it is known which sorts own anything.
   */
  private Map<Sort, List<Shape>> drafts(List<Sort> roots) {
    Map<Sort, List<Shape>> drafts = new LinkedHashMap<>();
    Deque<Sort> queue = new ArrayDeque<>(roots);
    int instances = 0;
    while (!queue.isEmpty()) {
      Sort sort = queue.remove();
      if (owners.containsKey(sort) || drafts.containsKey(sort)) {
        continue;
      }
      if (!outline.isUniform(sort)) {
        throw new Unsupported("the instances of the sort " + sort + " differ");
      }
      if (!sort.arguments().isEmpty()
          && (++instances > MAX_INSTANCES || sort.toString().length() > MAX_SORT_LENGTH)) {
        throw new TooManyInstances(sort);
      }
      List<Shape> found = new ArrayList<>();
      for (Op op : outline.constructors(sort)) {
        found.addAll(drafts(op));
        queue.addAll(op.domain());
      }
      drafts.put(sort, found);
      queue.addAll(lower(sort));
    }
    return drafts;
  }

  /** Parts each argument by the smaller overloads it fits, and keeps the tuples that none takes. */
  private List<Shape> drafts(Op op) {
    List<Op> overloads = overloads(op);
    if (overloads.isEmpty()) {
      return List.of(
          new Shape(op, op.domain().stream().map(this::lower).collect(toImmutableList())));
    }
    List<List<ImmutableSet<Sort>>> parts = new ArrayList<>();
    long count = 1;
    for (int i = 0; i < op.domain().size(); i++) {
      int position = i;
      ImmutableListMultimap<List<Op>, Sort> byFit =
          Multimaps.index(
              lower(op.domain().get(i)),
              sort -> overloads.stream().filter(it -> takes(it, position, sort)).toList());
      parts.add(byFit.asMap().values().stream().map(ImmutableSet::copyOf).toList());
      count *= byFit.keySet().size();
      if (count > MAX_SHAPES) {
        throw new Unsupported("the symbol " + op + " has too many overloads");
      }
    }
    return Lists.cartesianProduct(parts).stream()
        .filter(fields -> overloads.stream().noneMatch(it -> takes(it, fields)))
        .map(fields -> new Shape(op, ImmutableList.copyOf(fields)))
        .toList();
  }

  private boolean takes(Op op, List<ImmutableSet<Sort>> fields) {
    return IntStream.range(0, fields.size())
        .allMatch(i -> takes(op, i, fields.get(i).iterator().next()));
  }

  private boolean takes(Op op, int position, Sort sort) {
    return outline.subsorts().isWithin(sort, op.domain().get(position));
  }

  /** Finds the least height of what each sort owns, and returns those with an empty carrier. */
  private List<Sort> measure(Map<Sort, List<Shape>> drafts) {
    for (Sort sort : drafts.keySet()) {
      if (sort.isParameter()
          || outline.isBuiltIn(sort)
          || outline.hasTokens(sort)
          || hasSpares(sort)) {
        heights.put(sort, 0);
      }
    }
    boolean changed = true;
    while (changed) {
      changed = false;
      Map<Set<Sort>, Integer> least = new HashMap<>();
      for (Shape shape : Iterables.concat(drafts.values())) {
        int height = 1;
        for (Set<Sort> field : shape.fields()) {
          height = Math.max(height, 1 + least.computeIfAbsent(field, it -> height(lowest(it))));
        }
        if (height < height(shape.op().range())) {
          heights.put(shape.op().range(), height);
          changed = true;
        }
      }
    }
    return drafts.keySet().stream().filter(it -> height(lowest(lower(it))) == EMPTY).toList();
  }

  /** Leaves out the sorts that own nothing, which takes away no element. */
  private void settle(Map<Sort, List<Shape>> drafts) {
    Map<Set<Sort>, ImmutableSet<Sort>> kept = new HashMap<>();
    Function<Set<Sort>, ImmutableSet<Sort>> inhabited =
        field ->
            kept.computeIfAbsent(
                field, it -> ImmutableSet.copyOf(Sets.filter(it, heights::containsKey)));
    drafts.forEach(
        (sort, found) -> {
          owners.put(sort, inhabited.apply(lower(sort)));
          shapes.put(
              sort,
              found.stream()
                  .map(
                      it ->
                          new Shape(
                              it.op(),
                              it.fields().stream().map(inhabited).collect(toImmutableList())))
                  .filter(it -> it.fields().stream().noneMatch(Set::isEmpty))
                  .toList());
        });
  }
}
