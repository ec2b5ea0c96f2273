package nojunk.types.container;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static nojunk.types.container.SetExpression.Finite.ONE;
import static nojunk.types.container.SetExpression.Finite.ZERO;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.types.container.SetExpression.Cases;
import nojunk.types.container.SetExpression.Functions;
import nojunk.types.container.SetExpression.Pairs;

/**
 * A set of shapes with a set of positions for each. It keeps the way it was put together, so that
 * an isomorphism on its shapes carries the positions along.
 */
public sealed interface Container {
  SetExpression shapes();

  /** The positions of the shape that a term stands for. Its variables must not be bound here. */
  SetExpression positions(Pattern shape);

  /** The parts whose shapes make up this one's, as a disjoint union. */
  default ImmutableList<Container> alternatives() {
    return ImmutableList.of(this);
  }

  /** Every shape has the same positions. */
  record Uniform(SetExpression shapes, SetExpression each) implements Container {
    @Override
    public SetExpression positions(Pattern shape) {
      return each;
    }
  }

  /** The positions are a family over the shapes. */
  record Family(ElementVar variable, SetExpression shapes, SetExpression member)
      implements Container {
    @Override
    public SetExpression positions(Pattern shape) {
      return member.substitute(variable, shape);
    }
  }

  /** A sum: a shape of one alternative, with its positions. */
  record Choice(ElementVar content, ImmutableList<Container> alternatives) implements Container {
    @Override
    public SetExpression shapes() {
      return SetExpression.union(alternatives.stream().map(Container::shapes).toList());
    }

    @Override
    public SetExpression positions(Pattern shape) {
      return new Cases(
          shape,
          content,
          alternatives.stream().map(part -> part.positions(content)).collect(toImmutableList()));
    }
  }

  /**
   * A product: a shape of each factor, with the positions of them all.
   *
   * @param withoutUnits whether shapes 1 and positions 0 of uniform factors are left out
   */
  record Pairing(ImmutableList<Container> factors, boolean withoutUnits) implements Container {
    @Override
    public SetExpression shapes() {
      return SetExpression.tuples(
          factors.stream().filter(this::hasComponent).map(Container::shapes).toList());
    }

    @Override
    public SetExpression positions(Pattern shape) {
      boolean isTuple = factors.stream().filter(this::hasComponent).count() > 1;
      List<SetExpression> parts = new ArrayList<>();
      int index = 0;
      for (Container factor : factors) {
        index += hasComponent(factor) ? 1 : 0;
        parts.add(factor.positions(isTuple ? Terms.component(shape, index) : shape));
      }
      parts.removeIf(part -> withoutUnits && part.equals(ZERO));
      return SetExpression.union(parts);
    }

    private boolean hasComponent(Container factor) {
      return !(withoutUnits && factor instanceof Uniform && factor.shapes().equals(ONE));
    }
  }

  /** An exponent: a shape of the base for each index, with the positions of them all. */
  record Exponential(Container base, ElementVar index, SetExpression exponent)
      implements Container {
    @Override
    public SetExpression shapes() {
      return new Functions(base.shapes(), exponent);
    }

    @Override
    public SetExpression positions(Pattern shape) {
      return new Pairs(index, exponent, base.positions(new App(shape, index)));
    }
  }

  /** A dependent sum: an element of the index, and a shape of the body at it. */
  record Dependent(ElementVar variable, SetExpression index, Container body) implements Container {
    @Override
    public SetExpression shapes() {
      return body.shapes().mentions(variable)
          ? new Pairs(variable, index, body.shapes())
          : SetExpression.tuples(List.of(index, body.shapes()));
    }

    @Override
    public SetExpression positions(Pattern shape) {
      return body.positions(Terms.component(shape, 2))
          .substitute(variable, Terms.component(shape, 1));
    }
  }

  /** The same shapes and positions, as {@link Uniform} if its parts make it so. */
  default Container collapsed() {
    boolean uniform =
        (this instanceof Pairing pairing
                && pairing.factors().stream().allMatch(Uniform.class::isInstance))
            || (this instanceof Exponential power && power.base() instanceof Uniform)
            || (this instanceof Dependent sum
                && sum.body() instanceof Uniform body
                && !body.each().mentions(sum.variable()));
    return uniform ? new Uniform(shapes(), positions(new Pattern.Symbol("any"))) : this;
  }

  /**
   * The same node over changed parts.
   *
   * @param changeSet is given only those sets on whose elements nothing depends
   */
  default Container map(UnaryOperator<Container> change, UnaryOperator<SetExpression> changeSet) {
    if (this instanceof Uniform uniform) {
      return new Uniform(changeSet.apply(uniform.shapes()), changeSet.apply(uniform.each()));
    } else if (this instanceof Family family) {
      return new Family(family.variable(), family.shapes(), changeSet.apply(family.member()));
    } else if (this instanceof Choice choice) {
      return new Choice(
          choice.content(), choice.alternatives().stream().map(change).collect(toImmutableList()));
    } else if (this instanceof Pairing pairing) {
      return new Pairing(
          pairing.factors().stream().map(change).collect(toImmutableList()),
          pairing.withoutUnits());
    } else if (this instanceof Exponential power) {
      return new Exponential(
          change.apply(power.base()), power.index(), changeSet.apply(power.exponent()));
    }
    Dependent sum = (Dependent) this;
    return new Dependent(sum.variable(), sum.index(), change.apply(sum.body()));
  }
}
