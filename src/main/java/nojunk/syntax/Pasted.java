package nojunk.syntax;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what typesetting and editors do to a text, in the same way for each language. */
public final class Pasted {
  /** Byte-order marks, zero-width spaces, soft hyphens and direction marks. */
  private static final CharMatcher INVISIBLE =
      CharMatcher.anyOf("\uFEFF\u200B\u2060\u00AD\u200E\u200F");

  private static final CharMatcher LIGATURE = CharMatcher.inRange('\uFB00', '\uFB06');

  /** More on one letter than any script has. Composing them takes quadratic time. */
  private static final int STACKED_ACCENTS = 100;

  private Pasted() {}

  /** The character that a look-alike stands for. */
  public static int fold(int codePoint) {
    return switch (codePoint) {
      case 0xB5, 0x1D707 -> 'μ'; // micro sign, mathematical italic
      case 0x1D708 -> 'ν';
      case '’', '‘', '′', 'ʹ', 'ʼ', '´' -> '\'';
      case '“', '”', '„' -> '"';
      case 0x2010, 0x2011, 0x2013, 0x2212 -> '-'; // hyphens, en dash, minus
      case 0x3008 -> '⟨';
      case 0x3009 -> '⟩';
      case 0x27C2 -> '⊥'; // perpendicular
      case '⟶' -> '→';
      case '⟷' -> '↔';
      case '∊' -> '∈';
      case '×', '∗' -> '*';
      default -> codePoint;
    };
  }

  /** Without invisible characters, with ligatures spelt out, and with accents composed. */
  public static String tidy(String text) {
    if (isAscii(text)) {
      return text;
    }
    StringBuilder tidy = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (LIGATURE.matches(c)) {
        tidy.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
      } else if (!INVISIBLE.matches(c)) {
        tidy.append(c);
      }
    }
    return stacksAccents(tidy) ? tidy.toString() : Normalizer.normalize(tidy, Normalizer.Form.NFC);
  }

  private static boolean stacksAccents(StringBuilder text) {
    int stacked = 0;
    for (int i = 0; i < text.length() && stacked <= STACKED_ACCENTS; ) {
      int c = text.codePointAt(i);
      stacked = isAccent(c) ? stacked + 1 : 0;
      i += Character.charCount(c);
    }
    return stacked > STACKED_ACCENTS;
  }

  /** Whether it combines with the character before it. */
  public static boolean isAccent(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  /**
   * Tidies and folds the text of a language whose tokens are ASCII. Only what could not be read
   * otherwise is changed, so a legal file keeps its meaning.
   *
   * @param verbatim a regular expression for a comment or a literal, which is left as it is
   */
  static String mend(String text, String verbatim) {
    if (isAscii(text)) {
      return text;
    }
    Pattern piece =
        Pattern.compile(verbatim + "|[“”„](?<quoted>[^“”„\"\r\n]*+)[“”]|(?<odd>\\P{ASCII})");
    Matcher found = piece.matcher(text);
    StringBuilder mended = new StringBuilder(text.length());
    int copied = 0;
    while (found.find()) {
      if (found.start("quoted") >= 0) {
        mended.append(text, copied, found.start()).append('"' + found.group("quoted") + '"');
        copied = found.end();
      } else if (found.start("odd") >= 0) {
        mended.append(text, copied, found.start()).append(plain(found));
        copied = found.end();
      }
    }
    return copied == 0 ? text : mended.append(text, copied, text.length()).toString();
  }

  /** A curly quote without its partner stays, as a straight one would swallow what follows. */
  private static String plain(MatchResult character) {
    int folded = fold(character.group().codePointAt(0));
    return folded == '"' || folded > '~' ? tidy(character.group()) : Character.toString(folded);
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}
