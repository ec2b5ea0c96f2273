package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.text.Normalizer;
import java.util.function.Supplier;
import nojunk.syntax.Rejection;
import nojunk.syntax.mlt.Expression.Application;
import nojunk.syntax.mlt.Expression.Name;

/** Parses field types and functor bodies, and throws {@link Rejection} at the first mistake. */
final class TypeParser {
  private static final String SIGMA = "Σ";

  private final TokenCursor tokens;
  private int depth;

  TypeParser(TokenCursor tokens) {
    this.tokens = tokens;
  }

  TypeExpression type() {
    TypeExpression left = sum();
    return tokens.accept(TokenKind.IMPLIES)
        ? new TypeExpression.Power(nested(this::type), left)
        : left;
  }

  private <T> T nested(Supplier<T> part) {
    if (++depth > Limits.NESTING) {
      throw Limits.tooDeep(tokens.peek());
    }
    T inner = part.get();
    depth--;
    return inner;
  }

  private TypeExpression sum() {
    ImmutableList<TypeExpression> summands = separated(TokenKind.PLUS, this::product);
    return summands.size() == 1 ? summands.get(0) : new TypeExpression.Sum(summands);
  }

  private TypeExpression product() {
    ImmutableList<TypeExpression> factors = separated(TokenKind.STAR, this::power);
    return factors.size() == 1 ? factors.get(0) : new TypeExpression.Product(factors);
  }

  private ImmutableList<TypeExpression> separated(TokenKind sign, Supplier<TypeExpression> part) {
    ImmutableList.Builder<TypeExpression> parts = ImmutableList.builder();
    do {
      parts.add(part.get());
    } while (tokens.accept(sign));
    return parts.build();
  }

  private TypeExpression power() {
    TypeExpression base = operand();
    return tokens.accept(TokenKind.CARET)
        ? new TypeExpression.Power(base, nested(this::power))
        : base;
  }

  private TypeExpression operand() {
    Token first = tokens.peek();
    if (first.is(TokenKind.OPEN)) {
      return withoutArguments(parenthesised());
    }
    if (first.is(TokenKind.SUMMATION) || (isSumWord(first) && tokens.peek(2).is(TokenKind.COLON))) {
      tokens.next();
      return dependentSum(tokens.name("a variable").value());
    }
    tokens.expect(TokenKind.NAME, "a type");
    // Sigma is a letter, so without a space it makes one word with its variable.
    if (first.value().startsWith(SIGMA)
        && Lexer.isName(first.value().substring(1))
        && tokens.at(TokenKind.COLON)) {
      return dependentSum(first.value().substring(1));
    }
    if (first.value().codePoints().allMatch(Character::isDigit)) {
      return withoutArguments(new TypeExpression.Numeral(numeral(first.value(), first)));
    }
    return new TypeExpression.Sort(application(first));
  }

  private static boolean isSumWord(Token token) {
    return token.is(TokenKind.NAME) && (token.value().equals("sum") || token.value().equals(SIGMA));
  }

  /** The value of decimal digits of any script, or of superscript ones. */
  static int numeral(String digits, Token place) {
    int value = 0;
    for (int digit : Normalizer.normalize(digits, Normalizer.Form.NFKC).codePoints().toArray()) {
      value = value * 10 + Character.digit(digit, 10);
      if (value > Limits.NUMERAL) {
        throw new Rejection(
            place, "a numeral is at most " + Limits.NUMERAL + "; use a sort for a larger set");
      }
    }
    return value;
  }

  private TypeExpression withoutArguments(TypeExpression type) {
    Token next = tokens.peek();
    if (next.is(TokenKind.NAME) || next.is(TokenKind.OPEN)) {
      throw new Rejection(
          next, "an operator is missing before " + next.quoted() + "; write '*' for a product");
    }
    return type;
  }

  private TypeExpression parenthesised() {
    Token opening = tokens.next();
    TypeExpression inner = nested(this::type);
    tokens.expect(
        TokenKind.CLOSE,
        "')' (for the '(' at line " + opening.line() + ", column " + opening.column() + ")");
    return inner;
  }

  private TypeExpression dependentSum(String shape) {
    tokens.expect(TokenKind.COLON, "':' and the sort of shapes");
    TypeExpression shapes = nested(this::type);
    tokens.expect(TokenKind.DOT, "'.' and the body of the sum");
    return new TypeExpression.DependentSum(shape, shapes, nested(this::type));
  }

  private Expression application(Token head) {
    ImmutableList.Builder<Expression> builder = ImmutableList.builder();
    while (tokens.at(TokenKind.NAME)
        || tokens.at(TokenKind.OPEN)
        || tokens.at(TokenKind.OPEN_PAIR)) {
      builder.add(argument());
    }
    ImmutableList<Expression> arguments = builder.build();
    if (arguments.size() > Limits.NESTING) {
      throw Limits.tooDeep(head);
    }
    Name name = new Name(head.value(), head);
    return arguments.isEmpty() ? name : new Application(name, arguments);
  }

  private Expression argument() {
    Token first = tokens.peek();
    if (tokens.accept(TokenKind.NAME)) {
      return new Name(first.value(), first);
    }
    if (tokens.accept(TokenKind.OPEN_PAIR)) {
      Expression left = nested(this::term);
      tokens.expect(TokenKind.COMMA, "',' and the second half of the pair");
      Expression right = nested(this::term);
      tokens.expect(TokenKind.CLOSE_PAIR, "'>'");
      return new Application(new Name("pair", first), ImmutableList.of(left, right));
    }
    if (parenthesised() instanceof TypeExpression.Sort sort) {
      return sort.term();
    }
    throw new Rejection(
        first,
        "the argument of a sort must be a sort; give this type a name with 'data',"
            + " or write '*' before it for a product");
  }

  private Expression term() {
    return tokens.at(TokenKind.NAME) ? application(tokens.next()) : argument();
  }
}
