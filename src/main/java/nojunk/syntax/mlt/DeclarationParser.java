package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.syntax.Rejection;

/** Parses one declaration, and throws {@link Rejection} at the first mistake. */
final class DeclarationParser {
  private final TokenCursor tokens;
  private final PatternParser patterns;
  private final int start;

  private DeclarationParser(TokenCursor tokens) {
    this.tokens = tokens;
    this.patterns = new PatternParser(tokens);
    this.start = tokens.position();
  }

  /** Consumes at least one token. */
  static Declaration parse(TokenCursor tokens) {
    return new DeclarationParser(tokens).declaration(tokens.next());
  }

  private Declaration declaration(Token keyword) {
    return switch (keyword.kind()) {
      case IMPORTS, SYMBOLS, SORTS, VARS, SETVARS -> names(keyword);
      case FUNCTION, PARTIAL -> signature(keyword);
      case NOTATION -> notation(keyword);
      case AXIOM, CLAIM, REFUTE -> statement(keyword);
      case DATA, CODATA, FUNCTOR -> new TypeDeclarationParser(tokens, keyword, start).parse();
      case REC, COREC -> recursive(keyword);
      case INCLUDE ->
          throw new Rejection(keyword, "'include' cannot stand in a spec; move it above 'spec'");
      case INVALID -> throw new Rejection(keyword, keyword.value());
      default ->
          throw new Rejection(
              keyword,
              "expected a declaration such as 'sorts', 'function' or 'axiom', but found "
                  + keyword.quoted());
    };
  }

  private Declaration names(Token keyword) {
    ImmutableList<Token> names = tokens.names("a name");
    tokens.expectEnd("',' or the next declaration");
    return new Declaration.Names(keyword, names);
  }

  private Declaration signature(Token keyword) {
    Declaration signature = signature(keyword, tokens.names("a name"));
    tokens.expectEnd("the next declaration");
    return signature;
  }

  private Declaration.Signature signature(Token keyword, ImmutableList<Token> names) {
    tokens.expect(TokenKind.COLON, "':' and a sort");
    List<Expression> sorts = new ArrayList<>();
    do {
      sorts.add(patterns.sort());
    } while (tokens.accept(TokenKind.STAR));
    if (sorts.size() > 1 || !atBarOrEnd()) {
      tokens.expect(TokenKind.IMPLIES, "'*' or '->'");
      sorts.add(patterns.sort());
    }
    if (tokens.at(TokenKind.IMPLIES) || tokens.at(TokenKind.STAR)) {
      throw new Rejection(
          tokens.peek(), "a signature has one arrow and one result; write it as 'A * B -> C'");
    }
    Expression result = sorts.remove(sorts.size() - 1);
    return new Declaration.Signature(
        keyword, names, ImmutableList.copyOf(sorts), result, tokens.textSince(start));
  }

  private boolean atBarOrEnd() {
    return tokens.at(TokenKind.BAR) || tokens.peek().kind().endsDeclaration();
  }

  private Declaration recursive(Token keyword) {
    Token name = tokens.name("a name");
    ImmutableList<Token> parameters =
        tokens.at(TokenKind.OPEN)
            ? new TypeDeclarationParser(tokens, keyword, start).parameters(name)
            : ImmutableList.of();
    Declaration.Signature signature = signature(keyword, ImmutableList.of(name));
    tokens.expect(TokenKind.BAR, "'|' and an equation");
    ImmutableList.Builder<Declaration.Clause> clauses = ImmutableList.builder();
    do {
      int clauseStart = tokens.position();
      Expression left = patterns.term();
      tokens.expect(TokenKind.EQUALS, "'=' and the equation's right side");
      TokenCursor right = tokens.fork();
      while (!atBarOrEnd()) {
        tokens.next();
      }
      clauses.add(
          new Declaration.Clause(
              left, right, tokens.textSince(clauseStart), tokens.peek(-1).line()));
    } while (tokens.accept(TokenKind.BAR));
    return new Declaration.Recursive(signature, parameters, clauses.build());
  }

  private Declaration notation(Token keyword) {
    Token name = tokens.name("a name");
    Map<String, Token> parameters = new LinkedHashMap<>();
    while (!tokens.accept(TokenKind.DEFINES)) {
      Token parameter = tokens.name("a parameter or ':='");
      if (parameters.putIfAbsent(parameter.value(), parameter) != null) {
        throw new Rejection(
            parameter, "there are two parameters named " + parameter.quoted() + "; rename one");
      }
      if (parameters.size() > Limits.NESTING) {
        throw Limits.tooDeep(parameter);
      }
    }
    return new Declaration.Notation(
        keyword, name, ImmutableList.copyOf(parameters.values()), finalPattern());
  }

  private Declaration statement(Token keyword) {
    Optional<Token> label =
        tokens.at(TokenKind.LABEL) ? Optional.of(tokens.next()) : Optional.empty();
    int patternStart = tokens.position();
    Expression pattern = finalPattern();
    return new Declaration.Statement(
        keyword, label, pattern, tokens.textSince(patternStart), tokens.peek(-1).line());
  }

  private Expression finalPattern() {
    Expression pattern = patterns.pattern();
    if (tokens.at(TokenKind.CLOSE)) {
      throw new Rejection(tokens.peek(), "this ')' closes nothing; remove it, or add its '('");
    }
    if (tokens.at(TokenKind.LABEL)) {
      throw new Rejection(
          tokens.peek(), "a label cannot stand here; put 'axiom', 'claim' or 'refute' before it");
    }
    tokens.expectEnd("an operator or the next declaration");
    return pattern;
  }
}
