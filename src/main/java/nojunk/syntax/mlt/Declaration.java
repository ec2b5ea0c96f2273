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

  /** {@code notation}. */
  record Notation(Token keyword, Token name, ImmutableList<Token> parameters, Expression body)
      implements Declaration {}

  /** {@code axiom}, {@code claim} or {@code refute}. */
  record Statement(Token keyword, Optional<Token> label, Expression pattern, String text)
      implements Declaration {}

  /** A declaration whose error has been reported, with what it may have meant to declare. */
  record Malformed(Token keyword, Doubt doubt) implements Declaration {}
}
