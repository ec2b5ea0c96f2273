package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;

/** A field's type or a functor's body as written, before its names are resolved. */
sealed interface TypeExpression {
  record Sort(Expression term) implements TypeExpression {}

  record Numeral(int size) implements TypeExpression {}

  record Sum(ImmutableList<TypeExpression> summands) implements TypeExpression {}

  record Product(ImmutableList<TypeExpression> factors) implements TypeExpression {}

  record Power(TypeExpression base, TypeExpression exponent) implements TypeExpression {}

  record DependentSum(String shape, TypeExpression shapes, TypeExpression body)
      implements TypeExpression {}
}
