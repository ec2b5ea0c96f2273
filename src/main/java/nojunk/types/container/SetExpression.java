package nojunk.types.container;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.function.UnaryOperator;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Variables;
import nojunk.types.Type;

/** A set of shapes or of positions, which may depend on elements that variables stand for. */
public sealed interface SetExpression {
  /** The inhabitants of a sort. */
  record Named(Pattern sort) implements SetExpression {}

  /** A set of so many elements. */
  record Finite(int size) implements SetExpression {
    static final SetExpression ZERO = new Finite(0);
    static final SetExpression ONE = new Finite(1);
  }

  /** A disjoint union. */
  record Union(ImmutableList<SetExpression> parts) implements SetExpression {}

  /** A Cartesian product. */
  record Tuples(ImmutableList<SetExpression> parts) implements SetExpression {}

  /** {@code values ^ domain}. */
  record Functions(SetExpression values, SetExpression domain) implements SetExpression {}

  /** The pairs of an element of the index and an element of the body at it. */
  record Pairs(ElementVar variable, SetExpression index, SetExpression body)
      implements SetExpression {}

  /**
   * The branch for the part of a union that the subject is in, where the variable is its content.
   */
  record Cases(Pattern subject, ElementVar content, ImmutableList<SetExpression> branches)
      implements SetExpression {}

  static SetExpression of(Type type) {
    if (type instanceof Type.Sort sort) {
      return new Named(sort.name());
    } else if (type instanceof Type.Numeral numeral) {
      return new Finite(numeral.size());
    } else if (type instanceof Type.Sum sum) {
      return union(sum.summands().stream().map(SetExpression::of).toList());
    } else if (type instanceof Type.Product product) {
      return tuples(product.factors().stream().map(SetExpression::of).toList());
    } else if (type instanceof Type.Power power) {
      return new Functions(of(power.base()), of(power.exponent()));
    }
    Type.DependentSum sum = (Type.DependentSum) type;
    return new Pairs(sum.shape(), of(sum.shapes()), of(sum.body()));
  }

  /** Of one part, that part. */
  static SetExpression union(List<SetExpression> parts) {
    return switch (parts.size()) {
      case 0 -> Finite.ZERO;
      case 1 -> parts.get(0);
      default -> new Union(ImmutableList.copyOf(parts));
    };
  }

  /** Of one part, that part. */
  static SetExpression tuples(List<SetExpression> parts) {
    return switch (parts.size()) {
      case 0 -> Finite.ONE;
      case 1 -> parts.get(0);
      default -> new Tuples(ImmutableList.copyOf(parts));
    };
  }

  /** The same node over changed parts. */
  default SetExpression map(UnaryOperator<SetExpression> change) {
    if (this instanceof Union union) {
      return new Union(union.parts().stream().map(change).collect(toImmutableList()));
    } else if (this instanceof Tuples tuples) {
      return new Tuples(tuples.parts().stream().map(change).collect(toImmutableList()));
    } else if (this instanceof Functions functions) {
      return new Functions(change.apply(functions.values()), change.apply(functions.domain()));
    } else if (this instanceof Pairs pairs) {
      return new Pairs(pairs.variable(), change.apply(pairs.index()), change.apply(pairs.body()));
    } else if (this instanceof Cases cases) {
      return new Cases(
          cases.subject(),
          cases.content(),
          cases.branches().stream().map(change).collect(toImmutableList()));
    }
    return this;
  }

  /** Replaces a free variable. No binder within may bind a variable of the value. */
  default SetExpression substitute(ElementVar variable, Pattern value) {
    if (this instanceof Named named) {
      return new Named(Variables.substitute(named.sort(), variable, value));
    } else if (this instanceof Pairs pairs && pairs.variable().equals(variable)) {
      return new Pairs(variable, pairs.index().substitute(variable, value), pairs.body());
    } else if (this instanceof Cases cases) {
      Pattern subject = Variables.substitute(cases.subject(), variable, value);
      Cases changed = new Cases(subject, cases.content(), cases.branches());
      return cases.content().equals(variable)
          ? changed
          : changed.map(branch -> branch.substitute(variable, value));
    }
    return map(part -> part.substitute(variable, value));
  }

  /** Whether the variable is free here. */
  default boolean mentions(ElementVar variable) {
    return !substitute(variable, new Pattern.Symbol(variable.name())).equals(this);
  }

  /** In the notation of functors, on one line. */
  default String text() {
    return SetText.of(this);
  }
}
