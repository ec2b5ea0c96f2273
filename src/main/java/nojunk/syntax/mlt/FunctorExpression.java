package nojunk.syntax.mlt;

import nojunk.logic.Pattern.Symbol;
import nojunk.syntax.Rejection;
import nojunk.types.Form;
import nojunk.types.Type;

/** Reads a functor's body that stands alone, where names need no declaration. */
final class FunctorExpression {
  private static final String VARIABLE = "X";

  private FunctorExpression() {}

  /** Throws {@link Rejection} at the first mistake. */
  static Type read(SourceText source) {
    TokenCursor tokens = new TokenCursor(Lexer.tokens(source));
    TypeExpression body = new TypeParser(tokens).type();
    tokens.expect(TokenKind.END, "'+', '*', '^', '->' or the end");
    Reading reading = new Reading(Form.CONSTRUCTORS);
    Scope scope = new Scope(reading.errors());
    for (Token token : tokens.since(0)) {
      if (token.is(TokenKind.NAME)) {
        declare(TypeElaborator.SUPERSCRIPT.trimTrailingFrom(token.value()), token, scope);
      } else if (token.is(TokenKind.OPEN_PAIR)) {
        declare("pair", token, scope);
      }
    }
    UndeclaredNames undeclared = new UndeclaredNames(scope);
    PatternElaborator patterns = new PatternElaborator(reading, scope, undeclared);
    Type type = new TypeElaborator(reading, scope, patterns).body(VARIABLE, body);
    undeclared.report(reading.errors(), 0);
    if (reading.errors().count() > 0) {
      throw new Rejection(reading.errors().sorted().get(0));
    }
    return type;
  }

  /** Refuses {@code 2X} and {@code Xᴵ}, which would otherwise pass for constant sorts. */
  private static void declare(String name, Token place, Scope scope) {
    boolean coefficient =
        Character.isDigit(name.codePointAt(0)) && !name.codePoints().allMatch(Character::isDigit);
    boolean raised =
        TypeElaborator.SUPERSCRIPT.matchesAnyOf(name)
            || (name.length() > 1
                && name.startsWith(VARIABLE)
                && Character.getType(name.codePointAt(1)) == Character.MODIFIER_LETTER);
    if (coefficient || raised) {
      throw new Rejection(
          place, place.quoted() + " reads as one name; write '*' for a product, '^' for a power");
    }
    scope.declare(
        new Token(TokenKind.NAME, name, name, place.source(), place.line(), place.column(), false),
        new Meaning.Atom(new Symbol(name)));
  }
}
