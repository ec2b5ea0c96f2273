package nojunk.model;

import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.smt.Command.Define;
import nojunk.smt.Quantifiers;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Terms;

/**
 * One run of a {@link Program}. It guides searches and descriptions, and no verdict rests on it.
 */
final class Execution {
  private static final int FUEL = 2_000;

  private final Simplifier terms;
  private final Map<String, Define> functions;
  private final Map<String, Term> constants;
  private int fuel = FUEL;

  Execution(Simplifier terms, Map<String, Define> functions, Map<String, Term> constants) {
    this.terms = terms;
    this.functions = functions;
    this.constants = constants;
  }

  Term value(Term term) {
    if (term instanceof Quantified quantified) {
      Term body = value(quantified.body());
      Quantifiers quantifiers = new Quantifiers(terms);
      Term rest =
          quantified.universal()
              ? quantifiers.forall(quantified.variables(), body)
              : quantifiers.exists(quantified.variables(), body);
      return Terms.hasQuantifier(rest) ? rest : value(rest);
    }
    if (!(term instanceof Call call)) {
      return term;
    } else if (call.calls("and") || call.calls("or")) {
      Term settled = call.calls("and") ? FALSE : TRUE;
      List<Term> parts = new ArrayList<>();
      for (int i = 0; i < call.parts().size() && !parts.contains(settled); i++) {
        parts.add(value(call.parts().get(i)));
      }
      return call.calls("and") ? Terms.and(parts) : Terms.or(parts);
    } else if (call.calls("ite")) {
      Term condition = value(call.arguments().get(0));
      return condition.equals(TRUE) || condition.equals(FALSE)
          ? value(call.arguments().get(condition.equals(TRUE) ? 1 : 2))
          : term;
    }
    Term applied = terms.map(call, this::value);
    Define define = functions.get(call.function());
    return define != null && applied.free().isEmpty() && fuel-- > 0
        ? value(terms.substitute(define.body(), define.parameters(), applied.parts()))
        : constants.getOrDefault(call.function(), applied);
  }
}
