package nojunk.syntax.mlt;

import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.syntax.Pasted;

/** Splits text into tokens. A mistake becomes a token too, so that the parser can recover. */
final class Lexer {
  private static final int LONGEST_SIGN = 3;

  /** How far past a first closing bracket a label is followed, which keeps lexing linear. */
  static final int PAIRING_REACH = 200;

  /** Signs from other languages, and what to do instead. */
  private static final ImmutableMap<String, String> FOREIGN_SIGNS =
      ImmutableMap.<String, String>builder()
          .put("=>", "write '->' for implication")
          .put("==>", "write '->' for implication")
          .put("⇒", "write '->' for implication")
          .put("<=>", "write '<->' for equivalence")
          .put("⇔", "write '<->' for equivalence")
          .put("==", "write '=' for equality")
          .put("<>", "write '!=' for inequality")
          .put("&", "write '/\\' for conjunction")
          .put("!", "write 'not' for negation")
          .put("~", "write 'not' for negation")
          .put("∉", "write 'not x in p'")
          .put("⊂", "write 'subset' or '⊆'")
          .put(";", "remove it, as declarations need no separator")
          .put("#", "start a comment with '//'")
          .put("--", "start a comment with '//'")
          .put("*/", "remove it, or open a comment before it; comments do not nest")
          .put("-", "a name cannot hold a hyphen, and implication is '->'")
          .buildOrThrow();

  private final SourceText source;
  private final List<Token> tokens = new ArrayList<>();

  /** By character. A file in another language has millions of the same few. */
  private final Map<Integer, String> complaints = new HashMap<>();

  private int lineNumber;
  private int[] line = {};
  private int position;

  private Lexer(SourceText source) {
    this.source = source;
  }

  /** The last token is {@link TokenKind#END}. */
  static ImmutableList<Token> tokens(SourceText source) {
    return new Lexer(source).run();
  }

  /** Whether the text reads as exactly this one name. */
  static boolean isName(String text) {
    return !text.isEmpty()
        && startsName(text.codePointAt(0))
        && text.codePoints().allMatch(c -> continuesName(c) && Pasted.fold(c) == c)
        && Pasted.tidy(text).equals(text)
        && !TokenKind.BY_SPELLING.containsKey(text);
  }

  private ImmutableList<Token> run() {
    while (position < line.length || nextLine()) {
      if (position < line.length) {
        scan();
      }
    }
    Token last = Iterables.getLast(tokens, null);
    int endLine = last == null ? 1 : last.line();
    int endColumn = last == null ? 1 : last.column() + last.length();
    tokens.add(new Token(TokenKind.END, "", "", source, endLine, endColumn, false));
    return ImmutableList.copyOf(tokens);
  }

  private boolean nextLine() {
    if (lineNumber == source.lines().size()) {
      return false;
    }
    line = source.line(++lineNumber).codePoints().toArray();
    position = 0;
    return true;
  }

  private void scan() {
    int first = at(position);
    if (first == ' ' || first == '\t') {
      position++;
    } else if (first == '/' && at(position + 1) == '/') {
      position = line.length;
    } else if (first == '/' && at(position + 1) == '*') {
      blockComment();
    } else if (first == '[') {
      label();
    } else if (first == '"') {
      string();
    } else if (startsName(first)) {
      word();
    } else {
      sign();
    }
  }

  private void blockComment() {
    Token opening = take(TokenKind.UNCLOSED_COMMENT, "", position + 2);
    do {
      for (; position < line.length; position++) {
        if (line[position] == '*' && at(position + 1) == '/') {
          position += 2;
          return;
        }
      }
    } while (nextLine());
    tokens.add(opening);
  }

  /** A label may hold brackets in pairs. If they do not pair up, the first closing one ends it. */
  private void label() {
    int close = -1;
    int depth = 0;
    for (int i = position; i < line.length && (close < 0 || i < close + PAIRING_REACH); i++) {
      if (line[i] == '[') {
        depth++;
      } else if (line[i] == ']' && --depth == 0) {
        close = i;
        break;
      } else if (line[i] == ']' && close < 0) {
        close = i;
      }
    }
    if (close < 0) {
      add(TokenKind.INVALID, "this label is not closed; add ']' on the same line", line.length);
      return;
    }
    String label = CharMatcher.whitespace().trimAndCollapseFrom(written(position + 1, close), ' ');
    if (label.isEmpty()) {
      add(TokenKind.INVALID, "this label is empty; write a name in it, or remove it", close + 1);
    } else {
      add(TokenKind.LABEL, label, close + 1);
    }
  }

  private void string() {
    for (int close = position + 1; close < line.length; close++) {
      if (at(close) == '"') {
        add(TokenKind.STRING, written(position + 1, close), close + 1);
        return;
      }
    }
    add(TokenKind.INVALID, "this path is not closed; add '\"' on the same line", line.length);
  }

  private void word() {
    int end = position;
    while (continuesName(at(end))) {
      end++;
    }
    String word = folded(end);
    add(TokenKind.BY_SPELLING.getOrDefault(word, TokenKind.NAME), word, end);
  }

  private void sign() {
    for (int end = Math.min(position + LONGEST_SIGN, line.length); end > position; end--) {
      String sign = folded(end);
      TokenKind kind = TokenKind.BY_SPELLING.get(sign);
      if (kind != null) {
        add(kind, sign, end);
        return;
      }
      String advice = FOREIGN_SIGNS.get(sign);
      if (advice != null) {
        add(TokenKind.INVALID, "unexpected '" + sign + "'; " + advice, end);
        return;
      }
    }
    add(
        TokenKind.INVALID,
        complaints.computeIfAbsent(line[position], Lexer::complaint),
        position + 1);
  }

  private static String complaint(int unknown) {
    boolean printable =
        !Character.isISOControl(unknown) && Character.getType(unknown) != Character.FORMAT;
    String shown = printable ? "'" + Character.toString(unknown) + "' " : "";
    return String.format("unexpected character %s(U+%04X); remove or replace it", shown, unknown);
  }

  private void add(TokenKind kind, String value, int end) {
    tokens.add(take(kind, value, end));
  }

  private Token take(TokenKind kind, String value, int end) {
    boolean startsLine = tokens.isEmpty() || tokens.get(tokens.size() - 1).line() < lineNumber;
    String written = written(position, end);
    String shared = value.equals(written) ? written : value;
    Token token = new Token(kind, shared, written, source, lineNumber, position + 1, startsLine);
    position = end;
    return token;
  }

  private int at(int index) {
    return index < line.length ? Pasted.fold(line[index]) : '\n';
  }

  private String written(int start, int end) {
    return new String(line, start, end - start);
  }

  private String folded(int end) {
    StringBuilder text = new StringBuilder();
    for (int i = position; i < end; i++) {
      text.appendCodePoint(at(i));
    }
    return text.toString();
  }

  private static boolean startsName(int c) {
    return c != 'μ' && c != 'ν' && (Character.isLetterOrDigit(c) || c == '_' || c == '\'');
  }

  /** Takes in subscripts, and accents that have no composed form. */
  private static boolean continuesName(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '\''
        || Character.getType(c) == Character.OTHER_NUMBER
        || Pasted.isAccent(c);
  }
}
