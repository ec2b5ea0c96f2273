package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.syntax.ErrorLog;
import nojunk.syntax.ReadError;
import nojunk.syntax.Rejection;

/**
 * Parses a file into includes and specs. After a mistake it goes on at the next declaration, until
 * there are more than can be shown.
 */
final class FileParser {
  private final TokenCursor tokens;
  private final ErrorLog errors;
  private final List<Token> includes = new ArrayList<>();
  private final List<SpecSyntax> specs = new ArrayList<>();
  private final int errorsOfOtherFiles;
  private boolean mayLackSpecs;

  private FileParser(SourceText source, ErrorLog errors) {
    this.tokens = new TokenCursor(Lexer.tokens(source));
    this.errors = errors;
    this.errorsOfOtherFiles = errors.count();
  }

  static FileSyntax parse(SourceText source, ErrorLog errors) {
    FileSyntax file = new FileParser(source, errors).file();
    if (file.specs().isEmpty() && !file.mayLackSpecs()) {
      errors.add(
          ReadError.ofFile(
              source.name(), "the file has no spec; write one as 'spec Name ... endspec'"));
      return new FileSyntax(file.includes(), file.specs(), true);
    }
    return file;
  }

  private FileSyntax file() {
    while (!tokens.at(TokenKind.END) && !isHopeless()) {
      try {
        topLevel(tokens.next());
      } catch (Rejection rejection) {
        errors.add(rejection.error());
        mayLackSpecs = true;
        while (!endsSpec(tokens.peek()) && !tokens.at(TokenKind.INCLUDE)) {
          tokens.next();
        }
      }
    }
    return new FileSyntax(
        ImmutableList.copyOf(includes), ImmutableList.copyOf(specs), mayLackSpecs || isHopeless());
  }

  private boolean isHopeless() {
    return errors.count() - errorsOfOtherFiles > ErrorLog.KEPT;
  }

  private void topLevel(Token first) {
    switch (first.kind()) {
      case INCLUDE -> includes.add(tokens.expect(TokenKind.STRING, "a path in double quotes"));
      case SPEC -> specs.add(spec(first));
      case UNCLOSED_COMMENT ->
          throw new Rejection(first, "this comment is not closed; end it with '*/'");
      case INVALID -> throw new Rejection(first, first.value());
      case ENDSPEC -> throw new Rejection(first, "this 'endspec' closes no spec; remove it");
      default ->
          throw new Rejection(
              first,
              first.kind().isStructural()
                  ? first.quoted()
                      + " is outside any spec; put it between 'spec Name' and 'endspec'"
                  : "expected 'spec' or 'include', but found " + first.quoted());
    }
  }

  private SpecSyntax spec(Token keyword) {
    int errorsBefore = errors.count();
    Token name = tokens.name("the spec's name");
    List<Declaration> declarations = new ArrayList<>();
    boolean misspeltEnd = false;
    while (!tokens.at(TokenKind.ENDSPEC) && !endsSpec(tokens.peek()) && !isHopeless()) {
      int start = tokens.position();
      try {
        declarations.add(DeclarationParser.parse(tokens));
      } catch (Rejection rejection) {
        declarations.add(recover(start, rejection));
        misspeltEnd |= tokens.since(start).stream().anyMatch(FileParser::resemblesEndspec);
      }
    }
    boolean closed = tokens.accept(TokenKind.ENDSPEC);
    if (!closed && tokens.at(TokenKind.UNCLOSED_COMMENT)) {
      declarations.add(new Declaration.Malformed(tokens.peek(), Doubt.ANY_NAME));
    } else if (!closed && !misspeltEnd) {
      errors.add(name, "spec " + name.quoted() + " is not closed; add 'endspec' at its end");
    }
    boolean wellFormed = closed && errors.count() == errorsBefore;
    return new SpecSyntax(keyword, name, ImmutableList.copyOf(declarations), wellFormed);
  }

  /** Reports one error for the declaration, and skips the rest of it. */
  private Declaration recover(int start, Rejection rejection) {
    int reached = tokens.position();
    while (!tokens.peek().kind().endsDeclaration()) {
      tokens.next();
    }
    ImmutableList<Token> skipped = tokens.since(start);
    Token first = skipped.get(0);
    TokenKind meant = first.kind();
    ReadError error = rejection.error();
    // A misspelt keyword reads as more of the declaration before it, and fails somewhere later.
    for (Token token : skipped.subList(0, Math.min(reached - start + 1, skipped.size()))) {
      Optional<TokenKind> keyword = Spelling.intendedKeyword(token, first.column());
      if (keyword.isPresent()) {
        meant = keyword.get();
        error = token.error(Spelling.notAKeyword(token, meant));
        break;
      }
    }
    errors.add(error);
    mayLackSpecs |= meant == TokenKind.INCLUDE;
    boolean imports = first.is(TokenKind.IMPORTS) || meant == TokenKind.IMPORTS;
    boolean declares = !isStatement(first.kind()) || !isStatement(meant);
    ImmutableSet<String> names =
        skipped.stream()
            .filter(token -> declares && token.is(TokenKind.NAME))
            .map(Token::value)
            .collect(ImmutableSet.toImmutableSet());
    return new Declaration.Malformed(first, new Doubt(names, imports));
  }

  private static boolean resemblesEndspec(Token token) {
    return Spelling.intendedKeyword(token, token.column()).equals(Optional.of(TokenKind.ENDSPEC));
  }

  private static boolean isStatement(TokenKind kind) {
    return kind == TokenKind.AXIOM || kind == TokenKind.CLAIM || kind == TokenKind.REFUTE;
  }

  /** Whether no spec can go on past this token. */
  private static boolean endsSpec(Token token) {
    return token.is(TokenKind.SPEC)
        || token.is(TokenKind.END)
        || token.is(TokenKind.UNCLOSED_COMMENT);
  }
}
