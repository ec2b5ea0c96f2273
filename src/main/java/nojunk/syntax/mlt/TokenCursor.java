package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import nojunk.syntax.Rejection;

/** A position in a file's tokens, shared by the parsers. */
final class TokenCursor {
  private final ImmutableList<Token> tokens;
  private int position;

  TokenCursor(ImmutableList<Token> tokens) {
    this.tokens = tokens;
  }

  /** A cursor at the same place, which moves on its own. */
  TokenCursor fork() {
    TokenCursor fork = new TokenCursor(tokens);
    fork.position = position;
    return fork;
  }

  int position() {
    return position;
  }

  Token peek() {
    return tokens.get(position);
  }

  /** The token so many after the next, or the end of the file. */
  Token peek(int ahead) {
    return tokens.get(Math.min(position + ahead, tokens.size() - 1));
  }

  boolean at(TokenKind kind) {
    return peek().is(kind);
  }

  /** Stays on the end of the file once it is there. */
  Token next() {
    Token token = peek();
    position = Math.min(position + 1, tokens.size() - 1);
    return token;
  }

  boolean accept(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      next();
    }
    return found;
  }

  Token expect(TokenKind kind, String wanted) {
    if (!at(kind)) {
      throw expected(wanted);
    }
    return next();
  }

  void expectEnd(String wanted) {
    if (!peek().kind().endsDeclaration()) {
      throw expected(wanted);
    }
  }

  Token name(String wanted) {
    Token found = peek();
    boolean nextDeclaration =
        found.kind().isStructural() && (found.startsLine() || found.is(TokenKind.ENDSPEC));
    if (!at(TokenKind.NAME) && !nextDeclaration && isReservedWord(found)) {
      next();
      throw new Rejection(found, found.quoted() + " is a reserved word; choose another name");
    }
    return expect(TokenKind.NAME, wanted);
  }

  /** One or more, separated by commas. */
  ImmutableList<Token> names(String wanted) {
    ImmutableList.Builder<Token> names = ImmutableList.builder();
    do {
      names.add(name(wanted));
    } while (accept(TokenKind.COMMA));
    return names.build();
  }

  /** An error at the next token, or where the declaration stops short if that starts a line. */
  Rejection expected(String wanted) {
    Token found = peek();
    if (found.is(TokenKind.INVALID)) {
      return new Rejection(found, found.value());
    }
    if (position > 0
        && found.kind().endsDeclaration()
        && (found.startsLine() || !found.kind().isStructural())) {
      Token last = tokens.get(position - 1);
      return new Rejection(last, "expected " + wanted + " after " + last.quoted());
    }
    return new Rejection(found, "expected " + wanted + ", but found " + found.quoted());
  }

  /** The tokens passed since an earlier position. */
  ImmutableList<Token> since(int start) {
    return tokens.subList(start, position);
  }

  /** The same as written, on one line and without comments. */
  String textSince(int start) {
    StringBuilder text = new StringBuilder();
    for (int i = start; i < position; i++) {
      if (i > start && !tokens.get(i).touches(tokens.get(i - 1))) {
        text.append(' ');
      }
      text.append(tokens.get(i).written());
    }
    return text.toString();
  }

  private static boolean isReservedWord(Token token) {
    return TokenKind.BY_SPELLING.get(token.value()) == token.kind()
        && Character.isLetter(token.value().codePointAt(0));
  }
}
