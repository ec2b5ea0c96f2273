package nojunk.translate;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Infers which terms are elements, and of which sets. Its rules are the Horn clauses over
 * membership found among the axioms, so each inference is modus ponens, and comes with the axioms
 * that it used. Nothing is assumed of sorts: they may be empty and may overlap.
 */
final class SortRules {
  /** Stands for the whole carrier: to be in it is to be an element. */
  static final Term CARRIER = Terms.TRUE;

  private static final int MAX_SETS = 32;
  private static final int MAX_NESTING = 64;

  /** That a term is a singleton within a set. */
  record Membership(Term element, Term set) {
    static Optional<Membership> of(Term atom) {
      if (atom.calls(Vocabulary.MEM)) {
        return Optional.of(new Membership(atom.parts().get(0), atom.parts().get(1)));
      }
      return atom.calls(Vocabulary.SINGLE)
          ? Optional.of(new Membership(atom.parts().get(0), CARRIER))
          : Optional.empty();
    }
  }

  private record Horn(List<Membership> guards, Membership head, Set<Axiom> support) {}

  private record Match(Map<Var, Term> bindings, Set<Axiom> support) {}

  private final Simplifier terms;
  private final ListMultimap<String, Horn> byFunction =
      MultimapBuilder.linkedHashKeys().arrayListValues().build();

  /** Equations, each as the membership of its short side in its long side. */
  private final ListMultimap<String, Horn> unfoldings =
      MultimapBuilder.hashKeys().arrayListValues().build();

  private final List<Horn> inclusions = new ArrayList<>();

  SortRules(Simplifier terms) {
    this.terms = terms;
  }

  /** Takes the Horn clauses from a closed formula that follows from the support. */
  void learn(Term formula, Set<Axiom> support) {
    learn(List.of(), formula, support);
  }

  private void learn(List<Membership> guards, Term formula, Set<Axiom> support) {
    if (formula instanceof Quantified quantified) {
      if (quantified.universal()) {
        learn(guards, terms.renamed(quantified).body(), support);
      }
    } else if (formula.calls("and")) {
      formula.parts().forEach(part -> learn(guards, part, support));
    } else if (formula.calls("or")) {
      List<Membership> more = new ArrayList<>(guards);
      List<Term> rest = new ArrayList<>();
      for (Term part : formula.parts()) {
        Optional<Membership> guard =
            part.calls("not") ? Membership.of(part.parts().get(0)) : Optional.empty();
        guard.ifPresentOrElse(more::add, () -> rest.add(part));
      }
      if (rest.size() == 1) {
        learn(more, rest.get(0), support);
      }
    } else if (formula.calls("=") && formula.parts().stream().noneMatch(Var.class::isInstance)) {
      for (int side = 0; side < 2; side++) {
        Term term = formula.parts().get(side);
        Term other = formula.parts().get(1 - side);
        if (term instanceof Call call
            && term.size() < other.size()
            && term.free().containsAll(other.free())) {
          unfoldings.put(call.function(), new Horn(guards, new Membership(term, other), support));
        }
        Var x = terms.names().variable("x", Vocabulary.SETS);
        List<Membership> more =
            new ArrayList<>(List.of(new Membership(x, formula.parts().get(side))));
        more.addAll(guards);
        inclusions.add(new Horn(more, new Membership(x, formula.parts().get(1 - side)), support));
      }
    } else {
      Membership.of(formula).ifPresent(head -> add(new Horn(guards, head, support)));
    }
  }

  private void add(Horn rule) {
    // Guards on the head's own variables come first: they bind the rest, such as a sort parameter.
    List<Membership> guards = new ArrayList<>(rule.guards());
    guards.sort(
        Comparator.comparing(g -> !rule.head().element().free().containsAll(g.element().free())));
    Horn ordered = new Horn(guards, rule.head(), rule.support());
    if (rule.head().element() instanceof Call call) {
      byFunction.put(call.function(), ordered);
    } else {
      inclusions.add(ordered);
    }
  }

  /** The closed sets that functions with arguments map into. */
  Set<Term> sorts() {
    return byFunction.values().stream()
        .filter(rule -> !rule.guards().isEmpty())
        .map(rule -> rule.head().set())
        .filter(set -> set.free().isEmpty() && !set.equals(CARRIER))
        .collect(ImmutableSet.toImmutableSet());
  }

  /** The sets that the term is in, given the facts, each with the axioms that say so. */
  Map<Term, Set<Axiom>> setsOf(Term term, Multimap<Term, Term> facts) {
    return new Inference(facts).setsOf(term, 0);
  }

  private final class Inference {
    private final Multimap<Term, Term> facts;
    private final Set<Horn> unfolding = new HashSet<>();
    private final Map<Term, Map<Term, Set<Axiom>>> known = new HashMap<>();

    Inference(Multimap<Term, Term> facts) {
      this.facts = facts;
    }

    /** While a term is being worked on, a nested question about it sees what is known so far. */
    Map<Term, Set<Axiom>> setsOf(Term term, int nesting) {
      Map<Term, Set<Axiom>> earlier = known.get(term);
      if (earlier != null) {
        return earlier;
      }
      Map<Term, Set<Axiom>> sets = new LinkedHashMap<>();
      known.put(term, sets);
      for (Term set : facts.get(term)) {
        sets.put(set, ImmutableSet.of());
        sets.put(CARRIER, ImmutableSet.of());
      }
      if (nesting < MAX_NESTING) {
        if (term instanceof Call call) {
          byFunction.get(call.function()).forEach(rule -> fire(rule, term, sets, nesting));
          unfoldings.get(call.function()).forEach(rule -> unfold(rule, term, sets, nesting));
        }
        for (int before = 0; before < sets.size() && sets.size() < MAX_SETS; ) {
          before = sets.size();
          inclusions.forEach(rule -> fire(rule, term, sets, nesting));
        }
      }
      return sets;
    }

    private void fire(Horn rule, Term term, Map<Term, Set<Axiom>> sets, int nesting) {
      for (Match match : matches(rule, term, nesting)) {
        sets.putIfAbsent(terms.substitute(rule.head().set(), match.bindings()), match.support());
        sets.putIfAbsent(CARRIER, match.support());
      }
    }

    /** A term is in the sets that its definition is in. */
    private void unfold(Horn equation, Term term, Map<Term, Set<Axiom>> sets, int nesting) {
      // The arguments come first, so that only a recursive equation meets itself, and stops.
      term.parts().forEach(argument -> setsOf(argument, nesting + 1));
      if (unfolding.add(equation)) {
        for (Match match : matches(equation, term, nesting)) {

          new LinkedHashMap<>(
                  setsOf(terms.substitute(equation.head().set(), match.bindings()), nesting + 1))
              .forEach(
                  (set, support) ->
                      sets.putIfAbsent(set, Sets.union(match.support(), support).immutableCopy()));
        }
        unfolding.remove(equation);
      }
    }

    private List<Match> matches(Horn rule, Term term, int nesting) {
      Map<Var, Term> bindings = new HashMap<>();
      if (!Terms.match(rule.head().element(), term, bindings)) {
        return List.of();
      }
      List<Match> matches = List.of(new Match(bindings, rule.support()));
      for (Membership guard : rule.guards()) {
        matches =
            matches.stream()
                .flatMap(m -> meet(guard, m, nesting).stream())
                .limit(MAX_SETS)
                .toList();
      }
      return matches.stream()
          .filter(m -> m.bindings().keySet().containsAll(rule.head().set().free()))
          .toList();
    }

    private List<Match> meet(Membership guard, Match match, int nesting) {
      Term element = guard.element() instanceof Var v ? match.bindings().get(v) : null;
      if (element == null) {
        return List.of();
      }
      List<Match> extended = new ArrayList<>();
      setsOf(element, nesting + 1)
          .forEach(
              (set, support) -> {
                Map<Var, Term> bindings = new HashMap<>(match.bindings());
                boolean alike = set.equals(CARRIER) == guard.set().equals(CARRIER);
                if (alike && Terms.match(guard.set(), set, bindings)) {
                  extended.add(
                      new Match(bindings, Sets.union(match.support(), support).immutableCopy()));
                }
              });
      return extended;
    }
  }
}
