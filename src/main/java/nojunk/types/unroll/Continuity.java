package nojunk.types.unroll;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.types.Type;
import nojunk.types.Type.Power;
import nojunk.types.Types;
import nojunk.types.container.SetExpression;

/**
 * Whether a functor preserves unions of chains, so that its approximants from bottom make up its
 * least fixpoint.
 *
 * @param explanation whole sentences
 */
public record Continuity(Verdict verdict, String explanation) {
  /** What is known. */
  public enum Verdict {
    CONTINUOUS,
    /** Continuous at the sizes in use, and perhaps not at others. */
    CONDITIONAL,
    /** Not continuous at the sizes in use. */
    NOT_CONTINUOUS,
    /** The recursion passes through both data and codata, so neither chain stands for the type. */
    MIXED
  }

  static Continuity of(Pattern root, Equations equations, Census census) {
    return new Analysis(root, equations, census).judge();
  }

  private record Analysis(Pattern root, Equations equations, Census census) {
    Continuity judge() {
      Set<Pattern> group = equations.group(root);
      boolean hasSizes = equations.involvesAbstractSort(new Type.Sort(root));
      List<Power> infinite = infinitePowers(group, Maps.toMap(group, member -> Count.Exact.ONE));
      if (group.stream().map(member -> equations.of(member).fixpoint()).distinct().count() > 1) {
        return new Continuity(
            Verdict.MIXED,
            "The recursion passes through both data and codata. The chain from bottom reads every"
                + " type as data and the chain from top as codata, so neither need reach the"
                + " declared type."
                + (infinite.isEmpty() ? "" : " " + blame(infinite.get(0), hasSizes) + "."));
      }
      if (!infinite.isEmpty()) {
        return new Continuity(
            Verdict.NOT_CONTINUOUS,
            blame(infinite.get(0), hasSizes)
                + (missesFixpoint(group)
                    ? ", so the chain from bottom does not reach the least fixpoint."
                    : ". The chain from bottom still reaches the least fixpoint, since no element"
                        + " has branches of unbounded height."));
      }
      List<Type> exponents =
          bodies(group)
              .flatMap(Types::within)
              .flatMap(Analysis::asPower)
              .filter(power -> Types.sorts(power.base()).anyMatch(group::contains))
              .map(Power::exponent)
              .distinct()
              .toList();
      List<String> conditions = exponents.stream().flatMap(this::condition).toList();
      return conditions.isEmpty() || !hasSizes
          ? new Continuity(
              Verdict.CONTINUOUS,
              "The functor is continuous, so the union of the chain from bottom is the least"
                  + " fixpoint.")
          : new Continuity(
              Verdict.CONDITIONAL,
              "The functor is continuous at these sizes, and at others if "
                  + String.join(" and ", conditions)
                  + ". Otherwise the chain from bottom need not reach the least fixpoint.");
    }

    private static String blame(Power power, boolean hasSizes) {
      return "The functor is not continuous"
          + (hasSizes ? " at these sizes: " : ": ")
          + text(power)
          + " has the infinite exponent "
          + text(power.exponent());
    }

    private Stream<String> condition(Type exponent) {
      if (equations.involvesAbstractSort(exponent)) {
        return Stream.of(text(exponent) + " is finite");
      }
      return census.count(exponent).isInfinite()
          ? Stream.of("no element branches over " + text(exponent))
          : Stream.of();
    }

    /** Whether an element of the least fixpoint has branches of every finite height. */
    private boolean missesFixpoint(Set<Pattern> group) {
      Map<Pattern, Count> stage = census.inhabitedAsData(group);
      Map<Pattern, ImmutableSet<Pattern>> below = census.descendants(stage);
      Set<Pattern> holders =
          ImmutableSet.<Pattern>builder().add(root).addAll(under(root, below)).build();
      return infinitePowers(holders, stage).stream()
          .flatMap(power -> census.held(power, stage).stream())
          .flatMap(member -> under(member, below).stream())
          .anyMatch(member -> under(member, below).contains(member));
    }

    private static Set<Pattern> under(Pattern member, Map<Pattern, ImmutableSet<Pattern>> below) {
      return below.getOrDefault(member, ImmutableSet.of());
    }

    /**
     * The functions in elements of the members that take infinitely many arguments to the group.
     */
    private List<Power> infinitePowers(Set<Pattern> members, Map<Pattern, Count> stage) {
      return bodies(members)
          .flatMap(body -> census.occupied(body, stage))
          .flatMap(Analysis::asPower)
          .filter(power -> census.count(power.exponent()).isInfinite())
          .filter(power -> !census.held(power, stage).isEmpty())
          .toList();
    }

    private Stream<Type> bodies(Set<Pattern> members) {
      return members.stream().map(member -> equations.of(member).body());
    }

    private static String text(Type type) {
      return SetExpression.of(type).text();
    }

    private static Stream<Power> asPower(Type type) {
      return type instanceof Power power ? Stream.of(power) : Stream.of();
    }
  }
}
