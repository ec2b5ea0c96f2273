package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Families.Checked;

/**
 * Decides which instances of families are datatypes, and where bisimilar values are equal. That
 * depends on the instances in their fields, so all those reachable from one are decided together.
 */
final class Instances {
  /** Recursion at growing arguments reaches ever more instances. Beyond these limits, none is. */
  private static final int MAX_REACHED = 20_000;

  private static final int MAX_TERM = 400;

  private final Shapes shapes;
  private final Set<Pattern> decided = new HashSet<>();
  private final Map<Pattern, Checked> datatypes = new HashMap<>();
  private final Map<Pattern, List<Pattern>> fields = new HashMap<>();
  private final Set<Pattern> infinite = new HashSet<>();
  private final Set<Pattern> empty = new HashSet<>();
  private final Map<Pattern, ImmutableSet<Axiom>> bisimulations = new HashMap<>();

  Instances(Shapes shapes) {
    this.shapes = shapes;
  }

  /** The family of the sort, if that is a datatype. */
  Optional<Checked> datatype(Pattern sort) {
    if (!decided.contains(sort)) {
      decide(sort);
    }
    return Optional.ofNullable(datatypes.get(sort));
  }

  ImmutableSet<Axiom> grounds(Pattern datatype) {
    ImmutableSet<Axiom> own = checked(datatype).grounds();
    List<Axiom> sorts = new ArrayList<>();
    shapes.typings().areSorts(Patterns.arguments(datatype), sorts);
    return sorts.isEmpty() ? own : ImmutableSet.<Axiom>builder().addAll(own).addAll(sorts).build();
  }

  ImmutableSet<Axiom> bisimulation(Pattern datatype) {
    return bisimulations.getOrDefault(datatype, ImmutableSet.of());
  }

  private Checked checked(Pattern datatype) {
    return requireNonNull(datatypes.get(datatype));
  }

  private Family family(Pattern datatype) {
    return checked(datatype).family();
  }

  private boolean isCodata(Pattern sort) {
    return datatypes.containsKey(sort) && family(sort).isCodata();
  }

  private void decide(Pattern root) {
    List<Pattern> reached = new ArrayList<>(List.of(root));
    Set<Pattern> seen = new HashSet<>(reached);
    Map<Pattern, Checked> found = new LinkedHashMap<>();
    for (int i = 0; i < reached.size(); i++) {
      Pattern sort = reached.get(i);
      if (i > MAX_REACHED || Patterns.subpatterns(sort).size() > MAX_TERM) {
        decided.add(root);
        return;
      }
      Optional<Checked> checked = shapes.families().of(sort);
      if (checked.isPresent()) {
        found.put(sort, checked.get());
        List<Pattern> own = ImmutableSet.copyOf(checked.get().family().fields(sort)).asList();
        fields.put(sort, own);
        labels(own).stream()
            .filter(it -> !decided.contains(it) && seen.add(it))
            .forEach(reached::add);
      }
    }
    decided.addAll(reached);
    datatypes.putAll(found);
    List<Pattern> sorts = Lists.reverse(List.copyOf(found.keySet()));
    dropInfinite(sorts);
    dropEmpty(sorts.stream().filter(datatypes::containsKey).toList());
    settleBisimulations(sorts.stream().filter(this::isCodata).toList());
  }

  /** Data whose fixpoints take each other as given may hold a cycle. */
  private void dropInfinite(List<Pattern> sorts) {
    Set<Pattern> open = new LinkedHashSet<>(sorts);
    Rounds.settle(
        open,
        sort ->
            family(sort).at(sort, checked(sort).leaves()).stream()
                .noneMatch(
                    leaf -> (open.contains(leaf) && !isCodata(leaf)) || infinite.contains(leaf)));
    infinite.addAll(open);
    open.forEach(datatypes::remove);
  }

  /** An arrow counts as empty if its labels are. At worst that leaves a datatype opaque. */
  private List<Pattern> labels(List<Pattern> sorts) {
    return sorts.stream().map(shapes.labellings()::labels).toList();
  }

  private void dropEmpty(List<Pattern> sorts) {
    Map<Pattern, List<List<Pattern>>> types = new LinkedHashMap<>();
    for (Pattern sort : sorts) {
      Family family = family(sort);
      types.put(
          sort,
          family.cases().values().stream()
              .map(it -> labels(family.at(sort, it.fields())))
              .toList());
    }
    Emptiness.spread(types, this::isCodata, empty);
    sorts.stream().filter(empty::contains).forEach(datatypes::remove);
  }

  /**
   * Values of a settled sort that agree at every depth are equal. So a sort is settled by a law
   * whose cases tie the fields of all the unsettled codata that it reaches.
   */
  private void settleBisimulations(List<Pattern> sorts) {
    Rounds.settle(
        new LinkedHashSet<>(sorts),
        sort -> {
          Set<Pattern> open = new LinkedHashSet<>(List.of(sort));
          List<Pattern> queue = new ArrayList<>(open);
          ImmutableSet.Builder<Axiom> grounds = ImmutableSet.builder();
          for (int i = 0; i < queue.size(); i++) {
            grounds.addAll(grounds(queue.get(i)));
            for (Pattern field : requireNonNull(fields.get(queue.get(i)))) {
              grounds.addAll(bisimulation(field));
              if (isCodata(field) && !bisimulations.containsKey(field) && open.add(field)) {
                queue.add(field);
              }
            }
          }
          for (Bisimulation law : shapes.bisimulations().get(Patterns.head(sort))) {
            if (Terms.match(law.sort(), sort, new HashMap<>())
                && open.stream().allMatch(it -> law.covers(family(it), it, open))) {
              bisimulations.put(sort, grounds.add(law.law().axiom()).build());
              return true;
            }
          }
          return false;
        });
  }
}
