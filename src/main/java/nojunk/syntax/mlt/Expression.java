package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** A pattern as written, before its names are resolved. */
sealed interface Expression {
  /** The token that an error about the whole expression points at. */
  Token place();

  /** A name. For the {@code pair} that angle brackets imply, its place is the bracket. */
  record Name(String name, Token place) implements Expression {}

  /** A head, which is itself no application, and one or more arguments. */
  record Application(Expression head, ImmutableList<Expression> arguments) implements Expression {
    @Override
    public Token place() {
      return head.place();
    }
  }

  /**
   * A connective, a comparison, {@code if}, {@code ceil}, {@code floor}, {@code top} or {@code
   * bottom}.
   */
  record Operation(Token place, ImmutableList<Expression> operands) implements Expression {}

  /** A quantifier or fixpoint. None of its variables is bound in the sort. */
  record Binding(
      Token place, ImmutableList<Token> variables, Optional<Expression> sort, Expression body)
      implements Expression {}
}
