package nojunk.syntax.mlt;

import com.google.common.base.Ascii;
import com.google.common.collect.Iterables;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a misspelt word was meant to be. */
final class Spelling {
  private static final int COMPARED_LENGTH = 48;
  private static final int COMPARED_CANDIDATES = 20_000;

  private Spelling() {}

  /** A clause that names the candidate nearest to the word; empty if there is no candidate. */
  static String suggestion(String word, Iterable<String> candidates) {
    String nearest = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : Iterables.limit(candidates, COMPARED_CANDIDATES)) {
      int distance = distance(word, candidate);
      if (distance < least) {
        nearest = candidate;
        least = distance;
      }
    }
    if (nearest == null) {
      return "";
    }
    boolean close = least <= Math.max(1, word.length() / 3) && least < word.length();
    return close ? " (did you mean '" + nearest + "'?)" : " (the nearest is '" + nearest + "')";
  }

  /** The keyword that a name is one slip away from, if it starts a line within the margin. */
  static Optional<TokenKind> intendedKeyword(Token token, int margin) {
    if (!token.is(TokenKind.NAME) || !token.startsLine() || token.column() > margin) {
      return Optional.empty();
    }
    return Arrays.stream(TokenKind.values())
        .filter(kind -> kind.isStructural() && isSlipOf(token.value(), kind.spelling()))
        .findFirst();
  }

  private static boolean isSlipOf(String word, String keyword) {
    return Math.abs(word.length() - keyword.length()) <= 1 && distance(word, keyword) <= 1;
  }

  static String notAKeyword(Token token, TokenKind intended) {
    return token.quoted() + " is not a keyword; did you mean '" + intended.spelling() + "'?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours, ignoring case. */
  private static int distance(String left, String right) {
    String a = comparable(left);
    String b = comparable(right);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  private static String comparable(String word) {
    return Ascii.truncate(word, COMPARED_LENGTH, "").toLowerCase(Locale.ROOT);
  }
}
