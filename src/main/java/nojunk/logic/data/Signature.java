package nojunk.logic.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;

/**
 * Sorts and functions, in the order of their declaration.
 *
 * @param datatypes all but Bool. Where data and codata hold each other, a value may pass through
 *     the codata endlessly, and through the data only finitely often in a row.
 * @param functions each with the axioms that make it a total function, if it takes any
 */
public record Signature(
    ImmutableList<Sort> opaque,
    ImmutableMap<Sort, Datatype> datatypes,
    ImmutableMap<Declared, ImmutableSet<Axiom>> functions) {
  private static final ImmutableList<Constructor> TRUTH = ImmutableList.of(Fun.FALSE, Fun.TRUE);

  /** Whether it is codata whose bisimilar values are equal, so that coinduction is available. */
  public boolean hasBisimulation(Sort sort) {
    Datatype type = datatypes.get(sort);
    return sort.kind() == Sort.Kind.CODATA && type != null && !type.bisimulation().isEmpty();
  }

  /** None for an opaque sort. */
  public ImmutableList<Constructor> constructors(Sort sort) {
    Datatype datatype = datatypes.get(sort);
    if (datatype != null) {
      return datatype.constructors();
    }
    return sort.equals(Sort.BOOL) ? TRUTH : ImmutableList.of();
  }

  /** The sorts of the proper parts of its values, at any depth, nearest first. */
  public Set<Sort> within(Sort sort) {
    Set<Sort> found = new LinkedHashSet<>();
    List<Sort> queue = new ArrayList<>(List.of(sort));
    for (int i = 0; i < queue.size(); i++) {
      for (Constructor constructor : constructors(queue.get(i))) {
        for (Sort field : constructor.domain()) {
          if (found.add(field)) {
            queue.add(field);
          }
        }
      }
    }
    return found;
  }
}
