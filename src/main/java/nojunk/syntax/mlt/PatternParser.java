package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.syntax.Rejection;
import nojunk.syntax.mlt.Expression.Application;
import nojunk.syntax.mlt.Expression.Binding;
import nojunk.syntax.mlt.Expression.Name;
import nojunk.syntax.mlt.Expression.Operation;

/** Parses the patterns of one declaration, and throws {@link Rejection} at the first mistake. */
final class PatternParser {
  private final TokenCursor tokens;
  private int depth;
  private boolean inEquation;
  private boolean conditionals;

  /** How many conditionals await their {@code then} or {@code else} within these parentheses. */
  private int awaiting;

  PatternParser(TokenCursor tokens) {
    this.tokens = tokens;
  }

  /** The right side of an equation, which ends at a bar or with its declaration. */
  static Expression body(TokenCursor tokens, boolean conditionals) {
    PatternParser parser = new PatternParser(tokens);
    parser.inEquation = true;
    parser.conditionals = conditionals;
    Expression body = parser.pattern();
    if (!tokens.at(TokenKind.BAR)) {
      tokens.expectEnd("'|' or the next declaration");
    }
    return body;
  }

  /** An application-level pattern. */
  Expression term() {
    return application(false);
  }

  Expression pattern() {
    Expression left = implication();
    if (tokens.at(TokenKind.BAR) && !inEquation) {
      throw new Rejection(tokens.peek(), "unexpected '|'; write '\\/' for disjunction");
    }
    if (!tokens.at(TokenKind.IFF)) {
      return left;
    }
    Token operator = tokens.next();
    return operation(operator, left, nested(operator));
  }

  /** An application-level pattern. A binder in it needs parentheses, or it would run on. */
  Expression sort() {
    if (!startsAtom(tokens.peek().kind())) {
      throw tokens.expected("a sort");
    }
    return checkedSort(application(false));
  }

  private Expression nested(Token opening) {
    descend(opening, 1);
    Expression inner = pattern();
    depth--;
    return inner;
  }

  private void descend(Token place, int levels) {
    depth += levels;
    if (depth > Limits.NESTING) {
      throw Limits.tooDeep(place);
    }
  }

  private Expression implication() {
    Expression premise = chain(TokenKind.OR);
    if (!tokens.at(TokenKind.IMPLIES)) {
      return premise;
    }
    Token operator = tokens.next();
    descend(operator, 1);
    Expression conclusion = implication();
    depth--;
    return operation(operator, premise, conclusion);
  }

  /** A run of one connective, as one node. */
  private Expression chain(TokenKind connective) {
    List<Expression> operands = new ArrayList<>();
    Token operator = null;
    do {
      operands.add(connective == TokenKind.OR ? chain(TokenKind.AND) : negation());
      operator = operator == null ? tokens.peek() : operator;
    } while (tokens.accept(connective));
    return operands.size() == 1
        ? operands.get(0)
        : new Operation(operator, ImmutableList.copyOf(operands));
  }

  private Expression negation() {
    if (!tokens.at(TokenKind.NOT)) {
      return comparison();
    }
    Token operator = tokens.next();
    descend(operator, 1);
    Expression operand = negation();
    depth--;
    return operation(operator, operand);
  }

  private Expression comparison() {
    Expression left = application(true);
    if (!tokens.peek().kind().isComparison()) {
      return left;
    }
    Token operator = tokens.next();
    Expression right = application(true);
    Token following = tokens.peek();
    if (following.kind().isComparison()) {
      throw new Rejection(
          following,
          following.quoted()
              + " cannot follow "
              + operator.quoted()
              + ", as comparisons do not chain; join them with '/\\', or add parentheses");
    }
    return operation(operator, left, operator.is(TokenKind.COLON) ? checkedSort(right) : right);
  }

  private Expression application(boolean bindersAllowed) {
    Expression head = atom(bindersAllowed);
    ImmutableList.Builder<Expression> arguments = ImmutableList.builder();
    if (head instanceof Application inner) {
      head = inner.head();
      arguments.addAll(inner.arguments());
    }
    while (atAtom()) {
      arguments.add(atom(bindersAllowed));
    }
    ImmutableList<Expression> all = arguments.build();
    if (all.size() > Limits.NESTING) {
      throw Limits.tooDeep(head.place());
    }
    return all.isEmpty() ? head : new Application(head, all);
  }

  /** Includes {@code not}, which {@link #atom} explains better than its callers could. */
  private static boolean startsAtom(TokenKind kind) {
    return switch (kind) {
      case NAME, TOP, BOTTOM, CEIL, FLOOR, OPEN, OPEN_CEIL, OPEN_FLOOR, OPEN_PAIR, NOT -> true;
      default -> kind.isBinder();
    };
  }

  private boolean atAtom() {
    return startsAtom(tokens.peek().kind())
        && !(awaiting > 0 && (atWord("then") || atWord("else")));
  }

  private boolean atWord(String word) {
    return tokens.at(TokenKind.NAME) && tokens.peek().value().equals(word);
  }

  private Expression conditional(Token opening) {
    awaiting++;
    Expression condition = before("then", opening);
    Expression chosen = before("else", opening);
    awaiting--;
    return operation(opening, condition, chosen, nested(opening));
  }

  private Expression before(String word, Token opening) {
    Expression part = nested(opening);
    if (!atWord(word)) {
      throw tokens.expected("'" + word + "' (for the 'if' at line " + opening.line() + ")");
    }
    tokens.next();
    return part;
  }

  private Expression parenthesised(Token opening) {
    int outside = awaiting;
    awaiting = 0;
    Expression inner = closed(nested(opening), opening, TokenKind.CLOSE);
    awaiting = outside;
    return inner;
  }

  private Expression atom(boolean bindersAllowed) {
    if (!atAtom()) {
      throw tokens.expected("a pattern");
    }
    Token first = tokens.next();
    if (first.is(TokenKind.NOT) || (first.kind().isBinder() && !bindersAllowed)) {
      throw new Rejection(
          first, first.quoted() + " binds too loosely to stand here; put it in parentheses");
    }
    return switch (first.kind()) {
      case NAME ->
          conditionals && first.value().equals("if")
              ? conditional(first)
              : new Name(first.value(), first);
      case TOP, BOTTOM -> operation(first);
      case CEIL, FLOOR -> prefixed(first, bindersAllowed);
      case OPEN -> parenthesised(first);
      case OPEN_CEIL -> operation(first, closed(nested(first), first, TokenKind.CLOSE_CEIL));
      case OPEN_FLOOR -> operation(first, closed(nested(first), first, TokenKind.CLOSE_FLOOR));
      case OPEN_PAIR -> pair(first);
      default -> binding(first);
    };
  }

  private Expression closed(Expression inner, Token opening, TokenKind closing) {
    if (!tokens.accept(closing)) {
      throw tokens.expected(
          String.format(
              "'%s' (for the %s at line %d, column %d)",
              closing.spelling(), opening.quoted(), opening.line(), opening.column()));
    }
    return inner;
  }

  /** People read {@code ceil f x} in two ways, so it is given neither meaning. */
  private Expression prefixed(Token operator, boolean bindersAllowed) {
    descend(operator, 1);
    Expression operand = atom(bindersAllowed);
    depth--;
    if (startsAtom(tokens.peek().kind())) {
      throw new Rejection(
          operator,
          String.format(
              "'%1$s f x' is ambiguous; write '%1$s (f x)' or '(%1$s f) x'", operator.value()));
    }
    return operation(operator, operand);
  }

  private Expression pair(Token opening) {
    Expression first = nested(opening);
    tokens.expect(TokenKind.COMMA, "',' and the second half of the pair");
    Expression second = nested(opening);
    if (tokens.at(TokenKind.COMMA)) {
      throw new Rejection(tokens.peek(), "a pair has two halves; nest pairs as in '<a, <b, c>>'");
    }
    Expression pair = new Application(new Name("pair", opening), ImmutableList.of(first, second));
    return closed(pair, opening, TokenKind.CLOSE_PAIR);
  }

  private Expression binding(Token binder) {
    ImmutableList<Token> variables = tokens.names("a variable");
    if (variables.size() > 1 && (binder.is(TokenKind.MU) || binder.is(TokenKind.NU))) {
      throw new Rejection(
          variables.get(1), "a fixpoint binds one variable; give this one a binder of its own");
    }
    descend(binder, variables.size());
    Optional<Expression> sort =
        tokens.accept(TokenKind.COLON) ? Optional.of(sort()) : Optional.empty();
    if (tokens.at(TokenKind.COMMA)) {
      throw new Rejection(
          tokens.peek(),
          String.format(
              "expected '.' after the sort; a binder has one sort, as in '%1$s x : A. %1$s y : B. p'",
              binder.written()));
    }
    tokens.expect(
        TokenKind.DOT, sort.isPresent() ? "'.' and the binder's body" : "',', ':' or '.'");
    Expression body = pattern();
    depth -= variables.size();
    return new Binding(binder, variables, sort, body);
  }

  /** Whoever writes {@code (A -> B)} as a sort means functions, and would get an implication. */
  private static Expression checkedSort(Expression sort) {
    if (sort instanceof Operation && sort.place().is(TokenKind.IMPLIES)) {
      throw new Rejection(
          sort.place(),
          "this arrow is an implication and makes no sort of functions; declare a symbol for"
              + " such sorts, and write for example 'Function A B'");
    }
    return sort;
  }

  private static Expression operation(Token operator, Expression... operands) {
    return new Operation(operator, ImmutableList.copyOf(operands));
  }
}
