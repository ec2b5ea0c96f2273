package nojunk.model.sorted;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSetMultimap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Fact.Injections;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;

/** The order on sorts that the model follows: that of one {@link Injections}, or none. */
final class Subsorts {
  private final Optional<Injections> fact;
  private final ImmutableSetMultimap<Sort, Sort> below;

  private Subsorts(Optional<Injections> fact) {
    this.fact = fact;
    this.below = fact.map(Injections::below).orElse(ImmutableSetMultimap.of());
  }

  /** Takes the first order that is one, and that puts nothing below a built-in sort. */
  static Subsorts of(Definition definition, Predicate<Sort> builtIn) {
    return new Subsorts(
        definition.axioms().stream()
            .map(Sentence::fact)
            .filter(Injections.class::isInstance)
            .map(Injections.class::cast)
            .filter(it -> isStrictOrder(it.below()))
            .filter(it -> it.below().keySet().stream().noneMatch(builtIn))
            .findFirst());
  }

  private static boolean isStrictOrder(ImmutableSetMultimap<Sort, Sort> below) {
    return below.entries().stream()
        .allMatch(
            pair ->
                pair.getKey().isGround()
                    && pair.getValue().isGround()
                    && !pair.getKey().equals(pair.getValue())
                    && below.get(pair.getKey()).containsAll(below.get(pair.getValue())));
  }

  boolean follows(Injections other) {
    return fact.equals(Optional.of(other));
  }

  /** The sorts that have subsorts. */
  Set<Sort> upper() {
    return below.keySet();
  }

  /** The sort, and then all below it. */
  ImmutableSet<Sort> from(Sort sort) {
    return ImmutableSet.<Sort>builder().add(sort).addAll(below.get(sort)).build();
  }

  boolean isWithin(Sort lower, Sort upper) {
    return lower.equals(upper) || below.containsEntry(upper, lower);
  }

  /** Whether the first has other sorts than the second, each within the second's. */
  boolean isNarrower(Op small, Op large) {
    return small.sorts().isEmpty()
        && large.sorts().isEmpty()
        && small.domain().size() == large.domain().size()
        && !(small.domain().equals(large.domain()) && small.range().equals(large.range()))
        && isWithin(small.range(), large.range())
        && IntStream.range(0, small.domain().size())
            .allMatch(i -> isWithin(small.domain().get(i), large.domain().get(i)));
  }

  /** Whether it is any instance of the injection symbol. */
  boolean isInjection(Op op) {
    return fact.isPresent() && fact.get().inj().name().equals(op.name());
  }

  /** Whether it is the inclusion of a subsort. */
  boolean includes(Op op) {
    return fact.isPresent() && fact.get().includes(op);
  }

  /** The pattern beneath any inclusions. */
  Formula uninjected(Formula pattern) {
    return pattern instanceof Apply call && includes(call.op())
        ? uninjected(call.arguments().get(0))
        : pattern;
  }

  /** The pattern at its own sort or one above. */
  Formula raised(Formula pattern, Sort sort) {
    if (pattern.sort().equals(sort)) {
      return pattern;
    }
    Op inj = fact.orElseThrow().inj();
    Op instance = inj.with(Map.of(inj.domain().get(0), pattern.sort(), inj.range(), sort));
    return Formulas.apply(instance, List.of(pattern));
  }
}
