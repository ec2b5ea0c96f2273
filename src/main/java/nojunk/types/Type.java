package nojunk.types;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;

/** A polynomial or container expression: the body of a functor, or the type of a field. */
public sealed interface Type {
  /**
   * The inhabitants of a sort. The pattern is a term: a declared type or functor is its symbol,
   * applied to its arguments, and a parameter, a functor's variable or a shape is an element
   * variable.
   */
  record Sort(Pattern name) implements Type {}

  /** A set of so many elements. */
  record Numeral(int size) implements Type {}

  /** A disjoint union of two or more. */
  record Sum(ImmutableList<Type> summands) implements Type {}

  /** A product of two or more. */
  record Product(ImmutableList<Type> factors) implements Type {}

  /** {@code base ^ exponent}, also written {@code exponent -> base}. */
  record Power(Type base, Type exponent) implements Type {}

  /** {@code sum shape : shapes. body}, where the body may depend on the shape. */
  record DependentSum(ElementVar shape, Type shapes, Type body) implements Type {}
}
