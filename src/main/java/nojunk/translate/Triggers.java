package nojunk.translate;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.translate.Strategy.Feature;

/**
 * Chooses the terms that make the solver instantiate a clause. Triggers decide whether a proof is
 * found, and never what is true. A solver's own choice loops on axioms that make a symbol a
 * function.
 */
final class Triggers {
  private static final ImmutableSet<String> BUILT_IN =
      ImmutableSet.of("and", "or", "not", "=", "<");
  private static final int MAX_STARTS = 3;

  private final Vocabulary vocabulary;
  private final boolean eager;
  private final boolean unsorted;
  private final boolean weighted;
  private boolean usesCandidates;

  Triggers(Vocabulary vocabulary, Strategy strategy) {
    weighted = strategy.has(Feature.WEIGHTED);
    unsorted = strategy.has(Feature.OPENED) || strategy.has(Feature.POINTWISE);
    this.vocabulary = vocabulary;
    eager = strategy.has(Feature.EAGER);
  }

  /** Whether a trigger so far waits for a candidate set. */
  boolean usesCandidates() {
    return usesCandidates;
  }

  Term quantify(List<Var> variables, Term clause) {
    ImmutableList<Var> used =
        variables.stream().filter(clause.free()::contains).collect(ImmutableList.toImmutableList());
    if (used.isEmpty()) {
      return clause;
    }
    Choice choice = new Choice(used, clause);
    ListMultimap<Integer, ImmutableList<Term>> byCost =
        MultimapBuilder.treeKeys().arrayListValues().build();
    choice.choose(eager).forEach(t -> byCost.put(weighted ? choice.cost(t) : 1, t));
    return Terms.and(
        byCost.keySet().stream()
            .map(
                cost ->
                    new Quantified(
                        true, used, clause, ImmutableList.copyOf(byCost.get(cost)), cost))
            .toList());
  }

  private final class Choice {
    private final Set<Var> variables;
    private final Set<Term> subterms;
    private final List<Term> usable = new ArrayList<>();
    private final List<Term> premises = new ArrayList<>();
    private final List<Term> sortGuards = new ArrayList<>();

    Choice(List<Var> bound, Term clause) {
      variables = new LinkedHashSet<>(bound);
      subterms = Terms.subterms(clause);
      Set<Var> inScope = clause.free();
      List<Term> literals = Terms.disjuncts(clause);
      for (Term term : subterms) {
        if (term instanceof Call call
            && !BUILT_IN.contains(call.function())
            && !covered(term).isEmpty()
            && inScope.containsAll(term.free())
            && !hasWitness(term)) {
          boolean premise = literals.contains(Terms.call("not", term));
          if (premise && isSortGuard(term)) {
            sortGuards.add(term);
          } else if (!term.calls(Vocabulary.SINGLE) && !isRank(term) && !vocabulary.isSort(term)) {
            usable.add(term);
            if (premise) {
              premises.add(term);
            }
          }
        }
      }
    }

    private boolean isRank(Term term) {
      return subterms.stream().anyMatch(t -> t.calls("<") && t.parts().contains(term));
    }

    private Set<Var> covered(Term term) {
      return Sets.intersection(term.free(), variables);
    }

    private boolean hasWitness(Term term) {
      return !covered(term).isEmpty()
          && (vocabulary.isSkolem(term) || term.parts().stream().anyMatch(this::hasWitness));
    }

    private boolean isSortGuard(Term atom) {
      return SortRules.Membership.of(atom)
          .filter(
              guard ->
                  guard.element() instanceof Var
                      && (covered(guard.set()).isEmpty() || vocabulary.isSort(guard.set())))
          .isPresent();
    }

    ImmutableList<ImmutableList<Term>> choose(boolean always) {
      sortGuards.sort(Comparator.comparing(guard -> -covered(guard).size()));
      Set<ImmutableList<Term>> triggers = new LinkedHashSet<>();
      List<Term> smallest = usable.stream().filter(this::isSmallest).toList();
      List<Term> whole =
          smallest.stream().filter(t -> covered(t).equals(variables) && !loops(t)).toList();
      whole.forEach(term -> triggers.add(ImmutableList.of(term)));
      boolean forward = premises.stream().anyMatch(p -> covered(p).equals(variables));
      if (whole.isEmpty() && !forward) {
        List<Term> widest = new ArrayList<>(smallest);
        widest.sort(Comparator.comparing(this::loops).thenComparing(t -> -covered(t).size()));
        for (Term start : widest.subList(0, Math.min(MAX_STARTS, widest.size()))) {
          if (triggers.isEmpty() || !loops(start)) {
            triggers.add(cover(Optional.of(start), widest));
          }
        }
      }
      // A polymorphic typing names its sorts only in its conclusion, which nothing else may
      // mention.
      for (Term conclusion : whole) {
        SortRules.Membership.of(conclusion)
            .map(SortRules.Membership::element)
            .filter(
                term -> !premises.contains(conclusion) && smallest.contains(term) && !loops(term))
            .ifPresent(term -> triggers.add(cover(Optional.of(term), premises)));
      }
      Set<Var> bound = new HashSet<>();
      premises.forEach(premise -> bound.addAll(covered(premise)));
      premises.sort(Comparator.comparing(premise -> -covered(premise).size()));
      if (bound.equals(variables)) {
        triggers.add(cover(Optional.empty(), premises));
      }
      boolean oneGuard =
          sortGuards.stream().anyMatch(g -> g.calls(Vocabulary.MEM) && covered(g).equals(variables))
              && sortGuards.stream().noneMatch(this::loops);
      // To try all pairs of any elements at all swamps the solver.
      boolean affordable =
          unsorted || byGuards().stream().filter(t -> t.calls(Vocabulary.SINGLE)).count() < 2;
      if ((always && affordable) || oneGuard || triggers.isEmpty()) {
        triggers.add(byGuards());
      }
      return triggers.stream()
          .filter(
              t ->
                  triggers.stream()
                      .noneMatch(
                          o ->
                              !o.equals(t)
                                  && t.containsAll(o)
                                  && (!weighted || cost(o) <= cost(t))))
          .collect(ImmutableList.toImmutableList());
    }

    /** An instance costs more if it makes new terms, and for each variable that is enumerated. */
    int cost(List<Term> trigger) {
      Set<Term> given = Terms.subterms(Terms.call("trigger", trigger));
      List<Term> made =
          subterms.stream()
              .filter(t -> t instanceof Call && !covered(t).isEmpty() && !given.contains(t))
              .filter(
                  t ->
                      vocabulary.isSkolem(t)
                          || vocabulary.applications().containsKey(((Call) t).function()))
              .toList();
      long enumerated =
          trigger.stream()
              .filter(
                  t ->
                      !(t.parts().get(0) instanceof Call)
                          && (isSortGuard(t) || t.calls(Vocabulary.CANDIDATE)))
              .count();
      if (made.isEmpty()) {
        return 1 + (enumerated > 1 ? 1 : 0);
      }
      boolean witness = made.stream().anyMatch(vocabulary::isSkolem);
      return witness && trigger.size() == 1 ? 4 : 2 + (witness ? 2 : 0) + 2 * (int) enumerated;
    }

    /** The trigger that fires for all known elements of the variables' sorts. */
    private ImmutableList<Term> byGuards() {
      return cover(
          Optional.empty(),
          premises.stream()
              .filter(p -> p.calls(Vocabulary.MEM) && p.parts().get(0) instanceof Var)
              .toList());
    }

    /** Whether no usable term within it has all of its variables. */
    private boolean isSmallest(Term term) {
      return term.parts().stream()
          .noneMatch(
              part -> usable.contains(part) && covered(part).equals(covered(term)) && !loops(part));
    }

    /** Whether an instance of the clause would hold a larger match of the term. */
    private boolean loops(Term trigger) {
      for (Term other : subterms) {
        Map<Var, Term> bindings = new HashMap<>();
        if (other.size() > trigger.size()
            && Terms.match(trigger, other, bindings)
            && bindings.values().stream()
                .anyMatch(v -> v instanceof Call && !covered(v).isEmpty())) {
          return true;
        }
      }
      return false;
    }

    /** Terms that bind every variable: the preferred ones, then guards, then candidate marks. */
    private ImmutableList<Term> cover(Optional<Term> start, List<Term> preferred) {
      List<Term> order = new ArrayList<>(start.stream().toList());
      order.addAll(preferred);
      order.addAll(sortGuards);
      // A bare element matches everything, so any other term is the better way to bind it.
      order.sort(Comparator.comparing(term -> term.calls(Vocabulary.SINGLE)));
      Set<Var> missing = new LinkedHashSet<>(variables);
      List<Term> chosen = new ArrayList<>();
      for (Term term : order) {
        if (missing.removeAll(term.free())) {
          chosen.add(term);
        }
      }
      for (Var set : missing) {
        usesCandidates = true;
        chosen.add(Terms.call(Vocabulary.CANDIDATE, set));
      }
      List<Term> all = List.copyOf(chosen);
      chosen.removeIf(
          t -> all.stream().anyMatch(o -> !o.equals(t) && Terms.subterms(o).contains(t)));
      chosen.sort(Comparator.comparing(Term::toString));
      return ImmutableList.copyOf(chosen);
    }
  }
}
