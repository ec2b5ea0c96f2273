package nojunk.translate.sorted;

import static nojunk.smt.Terms.call;

import java.util.regex.Pattern;
import nojunk.smt.Term;

/** The domain values of Int and Bool in SMT-LIB's terms. */
final class Literals {

  private static final Pattern NUMERAL = Pattern.compile("0|-?[1-9][0-9]*");

  private Literals() {}

  static Term numeral(String decimal) {
    if (!NUMERAL.matcher(decimal).matches()) {
      throw new Untranslatable("no numeral");
    }
    return decimal.startsWith("-") ? call("-", call(decimal.substring(1))) : call(decimal);
  }

  static Term truthValue(String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new Untranslatable("no truth value");
    }
    return call(text);
  }
}
