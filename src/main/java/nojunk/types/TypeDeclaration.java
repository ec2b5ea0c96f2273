package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.Optional;
import nojunk.logic.Origin;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;

/** A declaration of a type or functor, with its names resolved. */
public sealed interface TypeDeclaration {
  Symbol name();

  Origin origin();

  /** Which fixpoint of its functor a type is. */
  enum Fixpoint {
    /** {@code data}: the initial algebra. */
    INITIAL,
    /** {@code codata}: the final coalgebra. */
    FINAL
  }

  /** {@code data T(A) = c(x: A) | d}, or the same with {@code codata}. */
  record Algebraic(
      Symbol name,
      Fixpoint fixpoint,
      ImmutableList<ElementVar> parameters,
      ImmutableList<Constructor> constructors,
      Origin origin)
      implements TypeDeclaration {}

  /** {@code functor F(X) = body}. */
  record Functor(Symbol name, ElementVar variable, Type body, Origin origin)
      implements TypeDeclaration {}

  /** {@code data T = initial F} or {@code codata T = final F}. */
  record OfFunctor(Symbol name, Fixpoint fixpoint, Symbol functor, Origin origin)
      implements TypeDeclaration {}

  /** A curried function from its fields to its type. */
  record Constructor(Symbol name, ImmutableList<Field> fields) {}

  /** An argument of a constructor, with the destructor that reads it if it is named. */
  record Field(Optional<Symbol> destructor, Type type) {}
}
