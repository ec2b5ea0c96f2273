package nojunk.translate;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;

import java.util.ArrayList;
import java.util.List;
import nojunk.smt.Quantifiers.Solution;
import nojunk.smt.Term;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Stage 6: splits a formula without existentials into clauses, each with its own triggers. Every
 * step is an equivalence: distribution, moving a universal, or the prelude's law of membership.
 */
final class Clauses {
  private final Vocabulary vocabulary;
  private final Triggers triggers;

  Clauses(Vocabulary vocabulary, Triggers triggers) {
    this.vocabulary = vocabulary;
    this.triggers = triggers;
  }

  Term of(Term formula) {
    return split(withoutIdleFacts(formula));
  }

  /** A member of a set is an element, which need not be said beside it. */
  private Term withoutIdleFacts(Term formula) {
    Term inner = vocabulary.terms().mapParts(formula, this::withoutIdleFacts);
    List<Term> kept = new ArrayList<>(Terms.conjuncts(inner));
    for (Term conjunct : Terms.conjuncts(inner)) {
      if (conjunct.calls(Vocabulary.MEM)) {
        kept.remove(Vocabulary.single(conjunct.parts().get(0)));
      }
    }
    return inner.calls("and") ? and(kept) : inner;
  }

  private Term split(Term formula) {
    if (formula instanceof Quantified quantified) {
      List<Term> clauses = new ArrayList<>();
      split(quantified.variables(), quantified.body(), clauses);
      return and(clauses);
    }
    return formula.calls("and") || formula.calls("or")
        ? vocabulary.terms().mapParts(formula, this::split)
        : formula;
  }

  private void split(List<Var> variables, Term body, List<Term> clauses) {
    for (Solution solution : vocabulary.quantifiers().solve(variables, not(body), Terms.TRUE)) {
      List<Term> rest =
          new ArrayList<>(Terms.disjuncts(not(withoutIdleFacts(solution.condition()))));
      List<Term> compound = rest.stream().filter(part -> part.calls("and")).toList();
      List<Term> quantified = compound.stream().filter(Terms::hasQuantifier).toList();
      // Distributing over more than one operand would multiply the clauses.
      List<Term> chosen = quantified.isEmpty() ? compound : quantified;
      if (chosen.size() == 1) {
        rest.remove(chosen.get(0));
        for (Term conjunct : chosen.get(0).parts()) {
          split(solution.unsolved(), or(or(rest), conjunct), clauses);
        }
      } else {
        Term clause = or(rest.stream().map(this::split).toList());
        clauses.add(triggers.quantify(solution.unsolved(), clause));
      }
    }
  }
}
