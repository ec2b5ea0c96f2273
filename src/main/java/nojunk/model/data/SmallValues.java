package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Value;

/** Lists the values of a finite sort, and the shallow ones of an infinite sort. */
final class SmallValues {
  private record Key(Sort sort, int depth, int limit) {}

  private final Domains domains;
  private final Map<Key, List<Value>> known = new HashMap<>();

  SmallValues(Domains domains) {
    this.domains = domains;
  }

  boolean isFinite(Sort sort) {
    return !branchesEndlessly(sort)
        && domains.within(sort).stream().noneMatch(this::branchesEndlessly);
  }

  private boolean branchesEndlessly(Sort sort) {
    return domains.within(sort).contains(sort) && !domains.isSingleton(sort);
  }

  /** At most so many values, the shallowest first. */
  List<Value> of(Sort sort, int limit) {
    Set<Value> values = new LinkedHashSet<>();
    for (int depth = 0; depth <= (isFinite(sort) ? 0 : limit) && values.size() < limit; depth++) {
      values.addAll(upTo(sort, depth, limit));
    }
    return values.stream().limit(limit).toList();
  }

  private List<Value> upTo(Sort sort, int depth, int limit) {
    Key key = new Key(sort, depth, limit);
    List<Value> values = known.get(key);
    if (values == null) {
      values = build(sort, depth, limit);
      known.put(key, values);
    }
    return values;
  }

  private List<Value> build(Sort sort, int depth, int limit) {
    boolean recursive = branchesEndlessly(sort);
    if (domains.isSingleton(sort) || (recursive && depth == 0)) {
      return List.of(domains.smallest(sort));
    }
    List<Value> values = new ArrayList<>();
    for (Constructor constructor : domains.constructors(sort)) {
      List<List<Value>> choices = new ArrayList<>();
      for (Sort field : constructor.domain()) {
        List<Value> choice = new ArrayList<>(upTo(field, recursive ? depth - 1 : depth, limit));
        if (sort.kind() == Sort.Kind.CODATA && field.equals(sort)) {
          choice.add(0, new Value.Loop(1));
        }
        choices.add(choice);
      }
      for (List<Value> fields : tuples(choices, limit)) {
        values.add(new Value.Built(constructor, ImmutableList.copyOf(fields)));
      }
    }
    return values;
  }

  /** The product, where the longest lists are cut short until it has at most so many members. */
  static <T> List<List<T>> tuples(List<List<T>> choices, int limit) {
    List<List<T>> cut = new ArrayList<>(choices);
    while (cut.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > limit) {
      int longest = 0;
      for (int i = 1; i < cut.size(); i++) {
        longest = cut.get(i).size() >= cut.get(longest).size() ? i : longest;
      }
      cut.set(longest, cut.get(longest).subList(0, cut.get(longest).size() - 1));
    }
    return Lists.cartesianProduct(cut);
  }
}
