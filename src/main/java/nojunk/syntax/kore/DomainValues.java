package nojunk.syntax.kore;

import com.google.common.base.CharMatcher;
import java.util.regex.Pattern;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.Mistake;

/** Reads domain values. */
final class DomainValues {
  static final String INTEGERS = "INT.Int";
  static final String BOOLEANS = "BOOL.Bool";

  private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");

  private final boolean literal;

  /** Read literally, a value is its text, whatever its sort. */
  DomainValues(boolean literal) {
    this.literal = literal;
  }

  Value read(Syntax.Text written, Sort sort, Signature.SortEntry entry) {
    String text = written.value();
    String hook = literal || !sort.arguments().isEmpty() ? "" : entry.hook();
    if (hook.equals(BOOLEANS) && !text.equals("true") && !text.equals("false")) {
      throw new Mistake(written.at(), "a value of " + sort + " is \"true\" or \"false\"");
    } else if (hook.equals(INTEGERS) && !INTEGER.matcher(text).matches()) {
      throw new Mistake(written.at(), "a value of " + sort + " is a whole number in decimal");
    }
    return new Value(hook.equals(INTEGERS) ? canonical(text) : text, sort);
  }

  private static String canonical(String integer) {
    String digits = CharMatcher.anyOf("+-0").trimLeadingFrom(integer);
    return digits.isEmpty() ? "0" : (integer.startsWith("-") ? "-" : "") + digits;
  }
}
