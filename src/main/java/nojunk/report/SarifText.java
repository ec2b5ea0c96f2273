package nojunk.report;

import com.google.common.base.CharMatcher;

/** Text from a theory in a plain text message, by section 3.11 of SARIF 2.1.0. */
final class SarifText {
  private SarifText() {}

  /**
   * The standard has no escape for brackets outside a link, and some viewers would show one. So
   * they get it only where they could be read as a link.
   */
  static String literal(String text) {
    String plain = plain(text);
    return plain.contains("](") ? withBracketsEscaped(plain) : plain;
  }

  /** A link to the related location with that id. */
  static String link(String text, int id) {
    return "[" + withBracketsEscaped(plain(text)) + "](" + id + ")";
  }

  /**
   * Spaces may not indent or align, and a single brace would be a placeholder. GitHub reads some
   * Markdown in a message, where a single backslash could vanish from {@code \/}.
   */
  private static String plain(String text) {
    return CharMatcher.is(' ')
        .trimAndCollapseFrom(EvidenceText.bounded(text), ' ')
        .replace("{", "{{")
        .replace("}", "}}")
        .replace("\\", "\\\\");
  }

  private static String withBracketsEscaped(String text) {
    return text.replace("[", "\\[").replace("]", "\\]");
  }
}
