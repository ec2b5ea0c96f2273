package nojunk.logic.eval;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** The sorts of a signature, where each opaque one has some constants as its constructors. */
public final class Domains {
  private static final int UNREACHED = 1_000_000;

  private final Signature signature;
  private final ToIntFunction<Sort> sizes;
  private final Map<Sort, ImmutableList<Constructor>> elements = new HashMap<>();
  private final Map<Sort, Set<Sort>> within = new HashMap<>();
  private final Map<Sort, Integer> weights = new HashMap<>();

  /** Each opaque sort must be given at least one element. */
  public Domains(Signature signature, ToIntFunction<Sort> sizes) {
    this.signature = signature;
    this.sizes = sizes;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Sort sort : signature.datatypes().keySet()) {
        for (Constructor constructor : constructors(sort)) {
          if (weight(constructor) < weight(sort)) {
            weights.put(sort, weight(constructor));
            changed = true;
          }
        }
      }
    }
  }

  public ImmutableList<Constructor> constructors(Sort sort) {
    if (sort.kind() != Sort.Kind.OPAQUE) {
      return signature.constructors(sort);
    }
    return elements.computeIfAbsent(sort, this::elementsOf);
  }

  private ImmutableList<Constructor> elementsOf(Sort sort) {
    ImmutableList.Builder<Constructor> all = ImmutableList.builder();
    int size = sizes.applyAsInt(sort);
    checkArgument(size > 0, "%s is empty", sort);
    for (int i = 0; i < size; i++) {
      all.add(new Constructor(Integer.toString(i), ImmutableList.of(), ImmutableList.of(), sort));
    }
    return all.build();
  }

  /** {@link Signature#within}, remembered. */
  public Set<Sort> within(Sort sort) {
    return within.computeIfAbsent(sort, signature::within);
  }

  /** Whether its values are codata or may hold some. */
  boolean holdsCodata(Sort sort) {
    return sort.kind() == Sort.Kind.CODATA
        || within(sort).stream().anyMatch(part -> part.kind() == Sort.Kind.CODATA);
  }

  /** Whether it has exactly one value, as have the streams over a single element. */
  public boolean isSingleton(Sort sort) {
    return constructors(sort).size() == 1
        && within(sort).stream().allMatch(part -> constructors(part).size() == 1);
  }

  /** The fewest nodes of a value, where codata counts as one. */
  int weight(Sort sort) {
    return sort.kind() == Sort.Kind.DATA ? weights.getOrDefault(sort, UNREACHED) : 1;
  }

  int weight(Constructor constructor) {
    int sum = 1;
    for (Sort field : constructor.domain()) {
      sum = Math.min(UNREACHED, sum + weight(field));
    }
    return sum;
  }

  /** A value with few nodes. */
  public Value smallest(Sort sort) {
    return smallest(sort, new ArrayList<>());
  }

  private Value smallest(Sort sort, List<Sort> above) {
    if (sort.kind() == Sort.Kind.CODATA && above.contains(sort)) {
      return new Value.Loop(above.size() - above.lastIndexOf(sort));
    }
    Constructor lightest =
        constructors(sort).stream().min(Comparator.comparingInt(this::weight)).orElseThrow();
    ImmutableList.Builder<Value> fields = ImmutableList.builder();
    above.add(sort);
    lightest.domain().forEach(field -> fields.add(smallest(field, above)));
    above.remove(above.size() - 1);
    return new Value.Built(lightest, fields.build());
  }
}
