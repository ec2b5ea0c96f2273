package nojunk.translate.sorted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * The variables and body of an existential, less each variable that a conjunct equates with a term:
 * {@code exists x. x = t and p} is {@code p} at {@code t}. K names every argument of an equation in
 * this way, and the solver finds instances only once the patterns stand in the call.
 *
 * @param tracked other terms, which are changed along
 */
record OnePoint(List<Var> variables, Term body, List<Term> tracked) {
  /** With {@code keepNumbers} a number stays a variable, as a trigger cannot hold arithmetic. */
  OnePoint eliminated(boolean keepNumbers) {
    for (Term conjunct : Terms.conjuncts(body)) {
      for (int side = 0; side < 2 && conjunct.calls("="); side++) {
        Term value = conjunct.parts().get(1 - side);
        Optional<Var> variable =
            variables.stream().filter(conjunct.parts().get(side)::equals).findFirst();
        if (variable.isPresent()
            && !value.free().contains(variable.get())
            && (!keepNumbers
                || value instanceof Var
                || variable.get().sort().equals(Universe.ELEMENT))) {
          return without(variable.get(), value).eliminated(keepNumbers);
        }
      }
    }
    return this;
  }

  private OnePoint without(Var variable, Term value) {
    List<Var> rest = new ArrayList<>(variables);
    rest.remove(variable);
    return new OnePoint(
        rest,
        replace(body, variable, value),
        tracked.stream().map(term -> replace(term, variable, value)).toList());
  }

  /**
   * A quantifier shares its variables only with its own copies. So a value is captured only by a
   * copy of an existential that has joined this one, and that holds at the same witnesses anyway.
   */
  private static Term replace(Term term, Var variable, Term value) {
    if (!term.free().contains(variable)) {
      return term;
    } else if (term instanceof Var) {
      return value;
    }
    List<Term> parts = term.parts().stream().map(part -> replace(part, variable, value)).toList();
    if (term instanceof Term.Quantified quantified) {
      return Terms.quantified(quantified.universal(), quantified.variables(), parts.get(0));
    }
    String function = ((Term.Call) term).function();
    return switch (function) {
      case "and" -> Terms.and(parts);
      case "or" -> Terms.or(parts);
      case "not" -> Terms.not(parts.get(0));
      case "=" -> Universe.equal(parts.get(0), parts.get(1));
      default -> Terms.call(function, parts);
    };
  }
}
