package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** Which types have no value, given some sorts that have none. */
final class Emptiness {
  private Emptiness() {}

  /**
   * Codata has a value until it is shown to have none, and data has none until one is built.
   *
   * @param types the sorts of the fields of each constructor
   * @param empty is extended by the result
   */
  static <T> void spread(Map<T, List<List<T>>> types, Predicate<T> isCodata, Set<T> empty) {
    Set<T> unbuilt = new LinkedHashSet<>();
    Predicate<T> isBuilt =
        sort ->
            requireNonNull(types.get(sort)).stream()
                .anyMatch(
                    fields ->
                        fields.stream()
                            .noneMatch(it -> unbuilt.contains(it) || empty.contains(it)));
    do {
      types.keySet().stream().filter(isCodata.negate()).forEach(unbuilt::add);
      Rounds.settle(unbuilt, isBuilt);
    } while (empty.addAll(types.keySet().stream().filter(isCodata.and(isBuilt.negate())).toList()));
    empty.addAll(unbuilt);
  }

  /** The sorts of the signature that are empty if the opaque one is. */
  static Set<Sort> without(Sort opaque, Signature signature) {
    Map<Sort, List<List<Sort>>> types = new LinkedHashMap<>();
    signature
        .datatypes()
        .forEach(
            (sort, it) -> types.put(sort, Lists.transform(it.constructors(), Constructor::domain)));
    Set<Sort> empty = new HashSet<>(List.of(opaque));
    spread(types, sort -> sort.kind() == Sort.Kind.CODATA, empty);
    return empty;
  }
}
