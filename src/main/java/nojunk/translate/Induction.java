package nojunk.translate;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.not;

import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/**
 * Stage 3: induction and coinduction. A negated claim says that a counterexample exists; if one
 * lies in a μ or outside a ν, then so does a first one, of which more is known. Each formula is
 * replaced by consequences of it that imply it.
 */
final class Induction {
  private static final int MAX_CHOICES = 4;
  private static final int MAX_STEPS = 3;

  private record Principle(FixpointLaws laws, Optional<String> rank) {}

  /** To induct on a variable along a fixpoint. */
  private record Choice(Var variable, Call fixpoint, Principle principle) {}

  private final Vocabulary vocabulary;
  private final SortRules rules;
  private final boolean tarski;
  private final int width;
  private final Map<String, Principle> principles = new HashMap<>();

  /** The rules only choose where to induct; any choice is sound. */
  Induction(Vocabulary vocabulary, SortRules rules, boolean tarski, boolean wide) {
    width = wide ? MAX_CHOICES : 1;
    this.vocabulary = vocabulary;
    this.rules = rules;
    this.tarski = tarski;
  }

  void add(String fixpoint, FixpointLaws laws, Optional<String> rank) {
    principles.put(fixpoint, new Principle(laws, rank));
  }

  /** Works on the existentials that are under no universal. */
  Term strengthen(Term formula) {
    return strengthen(formula, ImmutableSet.of());
  }

  private Term strengthen(Term formula, Set<Term> used) {
    if (formula.calls("and") || formula.calls("or")) {
      return vocabulary.terms().mapParts(formula, part -> strengthen(part, used));
    }
    if (!(formula instanceof Quantified exists) || exists.universal()) {
      return formula;
    }
    List<Term> stronger = new ArrayList<>();
    List<Choice> choices = used.size() < MAX_STEPS ? choices(exists, used) : List.of();
    for (Choice choice : choices.subList(0, Math.min(choices.size(), width))) {
      if (tarski) {
        Set<Term> more = ImmutableSet.<Term>builder().addAll(used).add(choice.fixpoint()).build();
        stronger.add(strengthen(firstToAppear(exists, choice), more));
      } else if (choice.principle().rank().isPresent()) {
        stronger.add(ofLeastRank(exists, choice, choices));
      }
    }
    return stronger.isEmpty()
        ? vocabulary.terms().mapParts(exists, body -> strengthen(body, used))
        : and(stronger);
  }

  private List<Choice> choices(Quantified exists, Set<Term> used) {
    List<Choice> choices = new ArrayList<>();
    for (Term conjunct : Terms.conjuncts(exists.body())) {
      boolean inside = !conjunct.calls("not");
      Term atom = inside ? conjunct : conjunct.parts().get(0);
      if (atom.calls(Vocabulary.MEM)
          && atom.parts().get(0) instanceof Var x
          && exists.variables().contains(x)) {
        for (Term set : rules.setsOf(x, factsOf(exists, x, atom.parts().get(1))).keySet()) {
          Principle principle = set instanceof Call call ? principles.get(call.function()) : null;
          if (principle != null
              && principle.laws().isLeast() == inside
              && !set.free().contains(x)) {
            Choice choice = new Choice(x, (Call) set, principle);
            if (!used.contains(set) && !choices.contains(choice)) {
              choices.add(choice);
            }
            break;
          }
        }
      }
    }
    return choices.subList(0, Math.min(choices.size(), used.isEmpty() ? MAX_CHOICES : 1));
  }

  private static ImmutableMultimap<Term, Term> factsOf(Quantified exists, Var x, Term set) {
    ImmutableMultimap.Builder<Term, Term> facts = ImmutableMultimap.builder();
    Terms.conjuncts(exists.body()).stream()
        .flatMap(conjunct -> SortRules.Membership.of(conjunct).stream())
        .filter(fact -> !fact.element().equals(x))
        .forEach(fact -> facts.put(fact.element(), fact.set()));
    return facts.put(x, set).build();
  }

  /** That the element is the chosen variable of some solution. Sets and parameters stay fixed. */
  private Term solves(Quantified exists, Choice choice, Set<Var> fixed, Term element) {
    List<Term> conjuncts = Terms.conjuncts(exists.body());
    List<Var> others =
        exists.variables().stream()
            .filter(v -> conjuncts.contains(Vocabulary.single(v)) && !fixed.contains(v))
            .filter(v -> !v.equals(choice.variable()) && !choice.fixpoint().free().contains(v))
            .toList();
    Term some = Terms.quantified(false, others, exists.body());
    return vocabulary.terms().substitute(some, Map.of(choice.variable(), element));
  }

  /**
   * Ranks are ordinals, so among the solutions there is one of least rank in the first variable,
   * among those one of least rank in the next, and so on.
   */
  private Term ofLeastRank(Quantified exists, Choice first, List<Choice> choices) {
    List<Term> conjuncts = new ArrayList<>(List.of(exists.body()));
    Set<Var> fixed = new HashSet<>();
    for (Choice choice : ImmutableSet.<Choice>builder().add(first).addAll(choices).build()) {
      if (choice.principle().rank().isPresent() && !fixed.contains(choice.variable())) {
        Var earlier = vocabulary.terms().names().variable(choice.variable());
        Term lower =
            FixpointLaws.lower(
                choice.principle().rank().get(),
                choice.fixpoint().arguments(),
                earlier,
                choice.variable());
        Term solution = and(solves(exists, choice, fixed, earlier), lower);
        conjuncts.add(vocabulary.quantifiers().forall(List.of(earlier), not(solution)));
        fixed.add(choice.variable());
        fixed.addAll(choice.fixpoint().free());
      }
    }
    return Terms.quantified(false, exists.variables(), and(conjuncts));
  }

  /**
   * Knaster-Tarski, contraposed, for the set S of solutions. If S meets μ, then it meets φ(μ \ S);
   * and if S is not within ν, then it is not within φ(ν ∪ S). A solution on the other side of the
   * fixpoint is kept as it is.
   */
  private Term firstToAppear(Quantified exists, Choice choice) {
    FixpointLaws laws = choice.principle().laws();
    Var x = choice.variable();
    Term inside = Vocabulary.mem(x, choice.fixpoint());
    Term step =
        laws.step(
            choice.fixpoint().arguments(),
            x,
            z ->
                laws.isLeast()
                    ? not(solves(exists, choice, Set.of(), z))
                    : solves(exists, choice, Set.of(), z));
    Term side = laws.isLeast() ? inside : not(inside);
    Term first = laws.isLeast() ? step : not(step);
    Term known = Terms.conjuncts(exists.body()).contains(side) ? first : Terms.implies(side, first);
    return vocabulary.quantifiers().exists(exists.variables(), and(exists.body(), known));
  }
}
