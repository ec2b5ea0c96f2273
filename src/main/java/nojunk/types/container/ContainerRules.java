package nojunk.types.container;

import static nojunk.types.container.SetExpression.Finite.ONE;
import static nojunk.types.container.SetExpression.Finite.ZERO;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Pattern.Symbol;
import nojunk.types.container.Container.Choice;
import nojunk.types.container.Container.Dependent;
import nojunk.types.container.Container.Exponential;
import nojunk.types.container.Container.Family;
import nojunk.types.container.Container.Pairing;
import nojunk.types.container.Container.Uniform;

/** Each {@link Isomorphism} at the root of a container whose positions depend on the shape. */
final class ContainerRules {
  private static final Container EMPTY = new Uniform(ZERO, ZERO);
  private static final Container UNIT = new Uniform(ONE, ZERO);

  /** Multiplying out beyond so many alternatives no longer simplifies. */
  private static final int MAX_ALTERNATIVES = 32;

  private ContainerRules() {}

  static Container constantFamily(Container container) {
    if (container instanceof Family family && !family.member().mentions(family.variable())) {
      return new Uniform(family.shapes(), family.member());
    }
    return container instanceof Dependent sum
            && !sum.body().shapes().mentions(sum.variable())
            && !sum.body().positions(new Symbol("any")).mentions(sum.variable())
        ? product(List.of(new Uniform(sum.index(), ZERO), sum.body()))
        : container;
  }

  static Container emptyFactor(Container container) {
    return SetRules.emptyFactor(container.shapes()).equals(ZERO) ? EMPTY : container;
  }

  static Container trivialExponent(Container container) {
    if (container instanceof Exponential power && power.exponent().equals(ONE)) {
      return power.base();
    }
    return container instanceof Exponential power && power.exponent().equals(ZERO)
        ? UNIT
        : container;
  }

  static Container productUnit(Container container) {
    if (container instanceof Dependent sum
        && sum.body() instanceof Uniform body
        && body.shapes().equals(ONE)) {
      return new Family(sum.variable(), sum.index(), body.each());
    }
    return container instanceof Pairing pairing && pairing.factors().contains(UNIT)
        ? product(pairing.factors().stream().filter(factor -> !factor.equals(UNIT)).toList())
        : container;
  }

  static Container sumUnit(Container container) {
    return container instanceof Choice choice
        ? sum(choice, choice.alternatives().stream().filter(part -> !part.equals(EMPTY)).toList())
        : container;
  }

  static Container associativity(Container container) {
    if (container instanceof Choice choice) {
      return sum(
          choice,
          choice.alternatives().stream().flatMap(part -> part.alternatives().stream()).toList());
    } else if (container instanceof Pairing pairing
        && pairing.factors().stream().anyMatch(Pairing.class::isInstance)) {
      return product(
          pairing.factors().stream()
              .flatMap(part -> part instanceof Pairing in ? in.factors().stream() : Stream.of(part))
              .toList());
    }
    return container;
  }

  static Container currying(Container container) {
    return container instanceof Exponential outer && outer.base() instanceof Exponential inner
        ? new Exponential(
            inner.base(),
            outer.index(),
            SetExpression.tuples(List.of(outer.exponent(), inner.exponent())))
        : container;
  }

  static Container likePositions(Container container) {
    if (!(container instanceof Choice choice)) {
      return container;
    }
    List<Container> merged = new ArrayList<>();
    Map<SetExpression, Integer> places = new HashMap<>();
    for (Container part : choice.alternatives()) {
      if (part instanceof Uniform uniform) {
        Integer place = places.putIfAbsent(uniform.each(), merged.size());
        if (place != null) {
          List<SetExpression> shapes = List.of(merged.get(place).shapes(), uniform.shapes());
          merged.set(place, new Uniform(SetExpression.union(shapes), uniform.each()));
          continue;
        }
      }
      merged.add(part);
    }
    return sum(choice, merged);
  }

  static Container distributivity(Container container) {
    if (!(container instanceof Pairing pairing)) {
      return container;
    }
    List<ImmutableList<Container>> options =
        pairing.factors().stream().map(Container::alternatives).toList();
    Optional<Choice> choice =
        pairing.factors().stream()
            .filter(Choice.class::isInstance)
            .map(Choice.class::cast)
            .findFirst();
    if (choice.isEmpty()
        || !options.stream().flatMap(List::stream).allMatch(Uniform.class::isInstance)
        || options.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_ALTERNATIVES) {
      return container;
    }
    return sum(
        choice.get(),
        Lists.cartesianProduct(options).stream().map(ContainerRules::product).toList());
  }

  static Container withoutUnits(Container container) {
    return container instanceof Pairing pairing ? new Pairing(pairing.factors(), true) : container;
  }

  private static Container sum(Choice original, List<Container> parts) {
    return switch (parts.size()) {
      case 0 -> EMPTY;
      case 1 -> parts.get(0);
      default -> new Choice(original.content(), ImmutableList.copyOf(parts));
    };
  }

  private static Container product(List<Container> factors) {
    return factors.size() == 1
        ? factors.get(0)
        : new Pairing(ImmutableList.copyOf(factors), false).collapsed();
  }
}
