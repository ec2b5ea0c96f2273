package nojunk.syntax;

import java.util.List;

/** Phrases and excerpts for messages. */
public final class Wording {
  /** Characters of a line or a formula in a report. */
  public static final int SHOWN = 300;

  private Wording() {}

  /** Such as {@code 1 sort} or {@code 2 sorts}. */
  public static String counted(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String takes(String name, int wanted, String noun, List<?> given) {
    return name + " takes " + counted(wanted, noun) + ", but has " + given.size();
  }

  /** The text, with dots in place of what is beyond the length. */
  public static String cut(String text, int length) {
    return cut(text, 0, text.length(), length);
  }

  static String cut(String text, int start, int end, int length) {
    if (end - start <= length) {
      return text.substring(start, end);
    }
    int last = start + length;
    return text.substring(start, last - (Character.isLowSurrogate(text.charAt(last)) ? 1 : 0))
        + "...";
  }
}
