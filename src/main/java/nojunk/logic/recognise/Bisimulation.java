package nojunk.logic.recognise;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.recognise.Terms.Call;

/**
 * The law that {@code x = y} if {@code tie x y} lies in a greatest fixpoint R. One case of R is
 * {@code tie x x}. Each other ties two values of one constructor, whose fields are the same or are
 * tied in R.
 *
 * <p>Take pairs of values that are equal, or that fit such a case with their tied fields among the
 * pairs again. Their ties lie within the body of R, so within R, whatever {@code tie} means.
 *
 * @param sort the type of x and y, over the law's parameters
 */
record Bisimulation(Law law, Pattern sort, ImmutableList<Step> steps) {
  /** One case, with the positions of the fields that it ties. */
  record Step(Symbol constructor, int arity, ImmutableSet<Integer> tied) {}

  static Optional<Bisimulation> of(Law law) {
    if (!(law.body() instanceof Implies implies)
        || !(implies.premise() instanceof Subset subset)
        || !(subset.right() instanceof Nu relation)) {
      return Optional.empty();
    }
    Call pair = Call.of(subset.left()).filter(it -> it.arguments().size() == 2).orElse(null);
    if (pair == null || !law.guards().keySet().equals(Set.copyOf(pair.arguments()))) {
      return Optional.empty();
    }
    List<Pattern> sorts = law.guards().values().asList();
    if (!sorts.get(0).equals(sorts.get(1))
        || !law.isGeneric(sorts.get(0))
        || !implies
            .conclusion()
            .equals(new Equals(pair.arguments().get(0), pair.arguments().get(1)))) {
      return Optional.empty();
    }
    boolean reflexive = false;
    ImmutableList.Builder<Step> steps = ImmutableList.builder();
    for (Pattern alternative : Patterns.disjuncts(relation.body())) {
      if (alternative instanceof Exists exists
          && exists.body().equals(tie(pair.head(), exists.variable(), exists.variable()))) {
        reflexive = true;
        continue;
      }
      Optional<Step> step = step(alternative, pair.head(), relation.variable());
      if (step.isEmpty()) {
        return Optional.empty();
      }
      steps.add(step.get());
    }
    return reflexive
        ? Optional.of(new Bisimulation(law, sorts.get(0), steps.build()))
        : Optional.empty();
  }

  private static Optional<Step> step(Pattern alternative, Symbol tie, SetVar relation) {
    Set<ElementVar> bound = new HashSet<>();
    Pattern body = Terms.belowExists(alternative, bound);
    List<Pattern> parts = Patterns.conjuncts(body);
    if (parts.isEmpty() || !Patterns.head(parts.get(0)).equals(tie)) {
      return Optional.empty();
    }
    List<Optional<Call>> sides = Lists.transform(Patterns.arguments(parts.get(0)), Call::of);
    if (sides.size() != 2 || sides.contains(Optional.<Call>empty())) {
      return Optional.empty();
    }
    Call left = sides.get(0).orElseThrow();
    Call right = sides.get(1).orElseThrow();
    int arity = left.arguments().size();
    if (!left.head().equals(right.head()) || right.arguments().size() != arity) {
      return Optional.empty();
    }
    Set<Pattern> conditions = new HashSet<>();
    Set<ElementVar> used = new HashSet<>(left.arguments());
    ImmutableSet.Builder<Integer> tied = ImmutableSet.builder();
    for (int i = 0; i < arity; i++) {
      ElementVar twin = right.arguments().get(i);
      if (!twin.equals(left.arguments().get(i))) {
        if (!used.add(twin)) {
          return Optional.empty();
        }
        conditions.add(new Subset(tie(tie, left.arguments().get(i), twin), relation));
        tied.add(i);
      }
    }
    return used.equals(bound) && conditions.equals(Set.copyOf(parts.subList(1, parts.size())))
        ? Optional.of(new Step(left.head(), arity, tied.build()))
        : Optional.empty();
  }

  private static Pattern tie(Symbol tie, Pattern left, Pattern right) {
    return Patterns.apply(tie, List.of(left, right));
  }

  /**
   * Whether each constructor of the instance has a case that ties all its fields of these sorts.
   */
  boolean covers(Family family, Pattern instance, Set<Pattern> open) {
    ListMultimap<Symbol, Step> byConstructor = ArrayListMultimap.create();
    steps.forEach(step -> byConstructor.put(step.constructor(), step));
    for (Family.Case it : family.cases().values()) {
      List<Pattern> fields = family.at(instance, it.fields());
      List<Integer> needed =
          IntStream.range(0, fields.size())
              .filter(i -> open.contains(fields.get(i)))
              .boxed()
              .toList();
      if (byConstructor.get(it.symbol()).stream()
          .noneMatch(step -> step.arity() == fields.size() && step.tied().containsAll(needed))) {
        return false;
      }
    }
    return true;
  }
}
