package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.syntax.Rejection;
import nojunk.syntax.mlt.Declaration.Constructor;
import nojunk.syntax.mlt.Declaration.Field;

/** Parses what follows {@code data}, {@code codata} or {@code functor}. */
final class TypeDeclarationParser {
  private final TokenCursor tokens;
  private final TypeParser types;
  private final Token keyword;
  private final int start;

  /** The cursor stands just after the keyword, whose position is {@code start}. */
  TypeDeclarationParser(TokenCursor tokens, Token keyword, int start) {
    this.tokens = tokens;
    this.types = new TypeParser(tokens);
    this.keyword = keyword;
    this.start = start;
  }

  /** Throws {@link Rejection} at the first mistake. */
  Declaration parse() {
    Token name = tokens.name("a name");
    if (name.value().codePoints().allMatch(Character::isDigit)) {
      throw new Rejection(name, "in a type, " + name.quoted() + " is a numeral; choose a name");
    }
    ImmutableList<Token> parameters = parameters(name);
    if (keyword.is(TokenKind.FUNCTOR)) {
      return functor(name, parameters);
    }
    tokens.expect(TokenKind.EQUALS, "'=' and the constructors");
    String word = tokens.at(TokenKind.NAME) ? tokens.peek().value() : "";
    if ((word.equals("initial") || word.equals("final")) && tokens.peek(1).is(TokenKind.NAME)) {
      return ofFunctor(name, parameters);
    }
    tokens.accept(TokenKind.BAR);
    ImmutableList.Builder<Constructor> constructors = ImmutableList.builder();
    do {
      constructors.add(constructor());
    } while (tokens.accept(TokenKind.BAR));
    tokens.expectEnd("'|' or the next declaration");
    return new Declaration.Algebraic(
        keyword, name, parameters, constructors.build(), tokens.textSince(start));
  }

  ImmutableList<Token> parameters(Token name) {
    if (tokens.at(TokenKind.NAME)) {
      throw new Rejection(
          tokens.peek(),
          String.format(
              "expected '=' or '('; parameters go in parentheses, as in '%s(%s)'",
              name.value(), tokens.peek().value()));
    }
    if (!tokens.accept(TokenKind.OPEN)) {
      return ImmutableList.of();
    }
    ImmutableList<Token> parameters = tokens.names("a parameter");
    tokens.expect(TokenKind.CLOSE, "',' or ')'");
    requireDistinct(parameters, "parameters");
    if (parameters.size() > Limits.NESTING) {
      throw Limits.tooDeep(name);
    }
    for (Token parameter : parameters) {
      if (parameter.value().equals(name.value())
          || parameter.value().codePoints().allMatch(Character::isDigit)) {
        throw new Rejection(
            parameter, parameter.quoted() + " is a type already; give the parameter another name");
      }
    }
    return parameters;
  }

  private Declaration functor(Token name, List<Token> parameters) {
    if (parameters.size() != 1) {
      throw new Rejection(
          parameters.isEmpty() ? name : parameters.get(1),
          "a functor has one variable; write 'functor " + name.value() + "(X) = ...'");
    }
    tokens.expect(TokenKind.EQUALS, "'=' and the functor's body");
    TypeExpression body = types.type();
    tokens.expectEnd("'+', '*', '^', '->' or the next declaration");
    return new Declaration.Functor(keyword, name, parameters.get(0), body, tokens.textSince(start));
  }

  private Declaration ofFunctor(Token name, List<Token> parameters) {
    Token fixpoint = tokens.next();
    Token functor = tokens.next();
    boolean initial = fixpoint.value().equals("initial");
    if (initial != keyword.is(TokenKind.DATA)) {
      throw new Rejection(
          fixpoint,
          String.format(
              "'%s' declares %s; write 'data %3$s = initial %4$s' or 'codata %3$s = final %4$s'",
              keyword.value(),
              initial
                  ? "a final coalgebra, not an initial algebra"
                  : "an initial algebra, not a final coalgebra",
              name.value(),
              functor.value()));
    }
    if (!parameters.isEmpty()) {
      throw new Rejection(
          parameters.get(0),
          "the fixpoint of a functor has no parameters; remove them, or list constructors");
    }
    tokens.expectEnd("the next declaration after the functor's name");
    return new Declaration.OfFunctor(keyword, name, functor, tokens.textSince(start));
  }

  private Constructor constructor() {
    Token name = tokens.name("a constructor");
    if (tokens.at(TokenKind.NAME) && !tokens.peek().startsLine()) {
      throw new Rejection(
          tokens.peek(),
          "expected '|' or '('; fields go in parentheses, as in '" + name.value() + "(A, B)'");
    }
    ImmutableList.Builder<Field> builder = ImmutableList.builder();
    if (tokens.accept(TokenKind.OPEN) && !tokens.accept(TokenKind.CLOSE)) {
      do {
        builder.add(field());
      } while (tokens.accept(TokenKind.COMMA));
      tokens.expect(TokenKind.CLOSE, "',' or ')'");
    }
    ImmutableList<Field> fields = builder.build();
    if (fields.size() > Limits.NESTING) {
      throw Limits.tooDeep(name);
    }
    requireDistinct(
        fields.stream().flatMap(field -> field.name().stream()).toList(),
        "fields of " + name.quoted());
    return new Constructor(name, fields);
  }

  private Field field() {
    if (!tokens.peek(1).is(TokenKind.COLON)) {
      return new Field(Optional.empty(), types.type());
    }
    Token name = tokens.name("a field's name");
    tokens.next();
    return new Field(Optional.of(name), types.type());
  }

  private static void requireDistinct(List<Token> names, String what) {
    Set<String> seen = new HashSet<>();
    for (Token name : names) {
      if (!seen.add(name.value())) {
        throw new Rejection(
            name, "there are two " + what + " named " + name.quoted() + "; rename one");
      }
    }
  }
}
