package nojunk.types.unroll;

import com.google.common.collect.ImmutableList;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration.Constructor;
import nojunk.types.TypeDeclaration.Fixpoint;

/**
 * What a type is a fixpoint of, with its arguments filled in and functors expanded.
 *
 * @param constructors empty if the type is that of a functor, whose elements are the body's
 * @param body the functor, or the sum of the products of the constructors' fields
 */
record Equation(Fixpoint fixpoint, ImmutableList<Constructor> constructors, Type body) {}
