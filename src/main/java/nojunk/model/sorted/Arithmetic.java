package nojunk.model.sorted;

import static nojunk.smt.Terms.call;

import java.math.BigInteger;
import nojunk.model.Unsupported;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Terms;

/** SMT's integers: their numerals, and the formulas about them that a solver decides. */
final class Arithmetic {
  static final String INT = "Int";
  static final Term ZERO = call("0");

  private Arithmetic() {}

  static Term numeral(BigInteger number) {
    Term digits = call(number.abs().toString());
    return number.signum() < 0 ? call("-", digits) : digits;
  }

  /** The reverse of {@link #numeral}. */
  static BigInteger read(Term term) {
    if (!isNumeral(term)) {
      throw new Unsupported("not a number: " + term);
    }
    return term.calls("-") ? read(term.parts().get(0)).negate() : new BigInteger(term.toString());
  }

  private static boolean isNumeral(Term term) {
    return term.calls("-")
        ? term.parts().size() == 1 && isNumeral(term.parts().get(0))
        : term instanceof Call call && Character.isDigit(call.function().charAt(0));
  }

  /** Whether it has no quantifier and is linear, so that a solver is sure to decide it. */
  static boolean isDecidable(Term formula) {
    return Terms.subterms(formula).stream()
        .noneMatch(
            it ->
                it instanceof Term.Quantified
                    || (it.calls("*") && it.parts().stream().noneMatch(Arithmetic::isNumeral))
                    || ((it.calls("div") || it.calls("mod")) && !isNumeral(it.parts().get(1))));
  }
}
