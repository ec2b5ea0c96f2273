package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** One declaration of a spec, as written. */
sealed interface Declaration {
  Token keyword();

  /** {@code imports}, {@code symbols}, {@code sorts}, {@code vars} or {@code setvars}. */
  record Names(Token keyword, ImmutableList<Token> names) implements Declaration {}

  /** {@code function} or {@code partial}. */
  record Signature(
      Token keyword,
      ImmutableList<Token> names,
      ImmutableList<Expression> arguments,
      Expression result,
      String text)
      implements Declaration {}

  /** {@code rec} or {@code corec}. Its signature has one name. */
  record Recursive(
      Signature signature, ImmutableList<Token> parameters, ImmutableList<Clause> clauses)
      implements Declaration {
    @Override
    public Token keyword() {
      return signature.keyword();
    }

    Token name() {
      return signature.names().get(0);
    }
  }

  /**
   * One equation.
   *
   * @param right stands at its right side, which is parsed once it is known whether {@code if} is a
   *     name
   */
  record Clause(Expression left, TokenCursor right, String text, int lastLine) {}

  /** {@code notation}. */
  record Notation(Token keyword, Token name, ImmutableList<Token> parameters, Expression body)
      implements Declaration {}

  /** {@code axiom}, {@code claim} or {@code refute}. */
  record Statement(
      Token keyword, Optional<Token> label, Expression pattern, String text, int lastLine)
      implements Declaration {}

  /** {@code data}, {@code codata} or {@code functor}. */
  sealed interface OfType extends Declaration {
    Token name();

    String text();
  }

  /** A type given by its constructors. */
  record Algebraic(
      Token keyword,
      Token name,
      ImmutableList<Token> parameters,
      ImmutableList<Constructor> constructors,
      String text)
      implements OfType {}

  /** A type given by {@code initial} or {@code final}, whichever suits its keyword. */
  record OfFunctor(Token keyword, Token name, Token functor, String text) implements OfType {}

  record Functor(Token keyword, Token name, Token variable, TypeExpression body, String text)
      implements OfType {}

  record Constructor(Token name, ImmutableList<Field> fields) {}

  record Field(Optional<Token> name, TypeExpression type) {}

  /** A declaration whose error has been reported, with what it may have meant to declare. */
  record Malformed(Token keyword, Doubt doubt) implements Declaration {}
}
