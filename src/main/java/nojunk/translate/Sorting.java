package nojunk.translate;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;
import static nojunk.translate.Vocabulary.mem;
import static nojunk.translate.Vocabulary.single;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.translate.SortRules.Membership;

/**
 * Stage 4: treats each term by what is known of it where it stands. Membership in a known element
 * becomes equality. Two sets that may not be elements differ by a member, which is extensionality.
 *
 * <p>Sound because each rewrite is an equivalence, given the operands to its left and the axioms
 * that it adds to the formula's support.
 */
final class Sorting {
  private final Vocabulary vocabulary;
  private final SortRules rules;
  private final boolean extensional;
  private final boolean opens;
  private final Set<String> loose = new LinkedHashSet<>();

  /** In the lightest strategies, only sets under no universal quantifier get a witness. */
  Sorting(Vocabulary vocabulary, SortRules rules, Strategy strategy) {
    this.opens = strategy.has(Strategy.Feature.OPENED);
    this.vocabulary = vocabulary;
    this.rules = rules;
    this.extensional = opens || strategy.has(Strategy.Feature.POINTWISE);
  }

  /** The application functions that were seen with an argument not known to be an element. */
  Set<String> looseApplications() {
    return loose;
  }

  /** Rewrites a closed formula, and adds to the support the axioms that this relied on. */
  Term rewrite(Term formula, Set<Axiom> support) {
    // The first pass eliminates variables, which leaves new terms for the second to look at.
    Term first = new Pass(support, false).rewrite(formula, LinkedHashMultimap.create(), true);
    return new Pass(support, true).rewrite(first, LinkedHashMultimap.create(), true);
  }

  private final class Pass {
    private final Set<Axiom> support;
    private final boolean last;

    Pass(Set<Axiom> support, boolean last) {
      this.support = support;
      this.last = last;
    }

    Term rewrite(Term formula, Multimap<Term, Term> facts, boolean ground) {
      if (formula instanceof Quantified original) {
        Quantified quantified = vocabulary.terms().renamed(original);
        Term body = rewrite(quantified.body(), facts, ground && !quantified.universal());
        return quantified.universal()
            ? vocabulary.quantifiers().forall(quantified.variables(), body)
            : vocabulary.quantifiers().exists(quantified.variables(), body);
      }
      if (formula.calls("and") || formula.calls("or")) {
        return junction(formula, facts, ground);
      }
      boolean positive = !formula.calls("not");
      Term atom = positive ? formula : formula.parts().get(0);
      if (atom.calls(Vocabulary.MEM) && relyOnElement(atom.parts().get(1), facts)) {
        Term equation = vocabulary.terms().equal(atom.parts().get(0), atom.parts().get(1));
        return positive ? equation : not(equation);
      } else if (atom.calls(Vocabulary.SINGLE) && facts.containsKey(atom.parts().get(0))) {
        return positive ? Terms.TRUE : Terms.FALSE;
      } else if (!positive
          && atom.calls(Vocabulary.SINGLE)
          && relyOnElement(atom.parts().get(0), facts)) {
        return Terms.FALSE;
      }
      Optional<Term> opened =
          opens && atom.calls(Vocabulary.MEM) ? opened(atom, facts) : Optional.empty();
      if (opened.isPresent()) {
        return rewrite(positive ? opened.get() : not(opened.get()), facts, ground);
      } else if (last && opens && positive && atom.calls("=")) {
        return and(formula, agreement(atom.parts().get(0), atom.parts().get(1), facts));
      } else if (last) {
        noteLooseApplications(atom, facts);
        if (!positive && atom.calls("=") && (ground || extensional)) {
          return and(formula, difference(atom.parts().get(0), atom.parts().get(1), facts));
        }
      }
      return formula;
    }

    /**
     * In a conjunction each operand may assume those before it; in a disjunction, their failure.
     */
    private Term junction(Term formula, Multimap<Term, Term> outer, boolean ground) {
      boolean conjunction = formula.calls("and");
      List<Term> operands = new ArrayList<>(formula.parts());
      operands.sort(Comparator.comparing(operand -> order(operand, conjunction)));
      Multimap<Term, Term> facts = LinkedHashMultimap.create(outer);
      List<Term> done = new ArrayList<>();
      List<Term> cases = new ArrayList<>();
      for (Term operand : operands) {
        Term rewritten = rewrite(operand, facts, ground);
        done.add(rewritten);
        Optional<Membership> fact = assumed(rewritten, conjunction);
        fact.ifPresent(f -> facts.put(f.element(), f.set()));
        if (last && extensional && !conjunction) {
          // Makes the solver decide whether the term is an element, which wakes the singleton law.
          fact.filter(f -> f.set().equals(SortRules.CARRIER) && f.element() instanceof Call)
              .ifPresent(f -> cases.add(single(f.element())));
        }
      }
      if (conjunction || cases.isEmpty()) {
        return conjunction ? and(done) : or(done);
      }
      List<Term> failures = cases.stream().map(Terms::not).toList();
      done.removeAll(failures);
      return or(or(failures), and(and(cases), or(done)));
    }

    private boolean relyOnElement(Term term, Multimap<Term, Term> facts) {
      Set<Axiom> axioms = rules.setsOf(term, facts).get(SortRules.CARRIER);
      if (axioms != null) {
        support.addAll(axioms);
      }
      return axioms != null;
    }

    /** Application is pointwise: y is in f(A) just when it is in f(a) for a member a of A. */
    private Optional<Term> opened(Term membership, Multimap<Term, Term> facts) {
      Term set = membership.parts().get(1);
      if (!(set instanceof Call call) || !vocabulary.applications().containsKey(call.function())) {
        return Optional.empty();
      }
      List<Term> arguments = new ArrayList<>(call.arguments());
      for (int i = 0; i < arguments.size(); i++) {
        if (!isElement(arguments.get(i), facts)) {
          Var a = vocabulary.variable("a");
          Term member = mem(a, arguments.set(i, a));
          Term result = mem(membership.parts().get(0), Terms.call(call.function(), arguments));
          return Optional.of(Terms.quantified(false, List.of(a), and(single(a), member, result)));
        }
      }
      return Optional.empty();
    }

    /** What follows from an equation of sets that are not both elements, member by member. */
    private Term agreement(Term left, Term right, Multimap<Term, Term> facts) {
      return isElement(left, facts) && isElement(right, facts)
          ? Terms.TRUE
          : not(difference(left, right, facts));
    }

    /** A true formula if both are elements; else that some element is in just one of them. */
    private Term difference(Term left, Term right, Multimap<Term, Term> facts) {
      if (isElement(left, facts) && isElement(right, facts)) {
        return Terms.TRUE;
      }
      Var y = vocabulary.variable("differs");
      Term differs =
          or(
              vocabulary.quantifiers().exists(List.of(y), only(y, left, right)),
              vocabulary.quantifiers().exists(List.of(y), only(y, right, left)));
      return new Pass(support, false).rewrite(differs, facts, false);
    }
  }

  private static Term only(Var y, Term inside, Term outside) {
    return and(single(y), mem(y, inside), not(mem(y, outside)));
  }

  private static Optional<Membership> assumed(Term operand, boolean conjunction) {
    if (conjunction) {
      return Membership.of(operand);
    }
    return operand.calls("not") ? Membership.of(operand.parts().get(0)) : Optional.empty();
  }

  /** Puts the operands that give a variable its sort before those that use it. */
  private static int order(Term operand, boolean conjunction) {
    return assumed(operand, conjunction)
        .map(
            f ->
                f.set().equals(SortRules.CARRIER)
                    ? -1
                    : f.set().free().size() + (f.element() instanceof Var ? 0 : 100))
        .orElse(Integer.MAX_VALUE);
  }

  private boolean isElement(Term term, Multimap<Term, Term> facts) {
    return !rules.setsOf(term, facts).isEmpty();
  }

  private void noteLooseApplications(Term term, Multimap<Term, Term> facts) {
    if (extensional
        && term instanceof Call call
        && vocabulary.applications().containsKey(call.function())
        && !loose.contains(call.function())
        && !call.arguments().stream().allMatch(argument -> isElement(argument, facts))) {
      loose.add(call.function());
    }
    term.parts().forEach(part -> noteLooseApplications(part, facts));
  }
}
