package nojunk.model;

import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;

import java.util.ArrayList;
import java.util.HashMap;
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

  /**
   * A larger result is computed again, so that fuel bounds how far sharing can make a term grow.
   */
  private static final int MAX_REMEMBERED = 200;

  private final Simplifier terms;
  private final Map<String, Define> functions;
  private final Map<String, Term> constants;
  private final Map<Term, Term> results = new HashMap<>();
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
        ? result(define, applied)
        : constants.getOrDefault(call.function(), applied);
  }

  /** A guarded equation repeats its recursive call, which without memory doubles at each level. */
  private Term result(Define function, Term call) {
    Term result = results.get(call);
    if (result == null) {
      result = value(terms.substitute(function.body(), function.parameters(), call.parts()));
      if (result.size() <= MAX_REMEMBERED) {
        results.put(call, result);
      }
    }
    return result;
  }
}
