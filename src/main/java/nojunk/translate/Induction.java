package nojunk.translate;

import static java.util.Objects.requireNonNull;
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

  /** That two elements of the sort are equal if their tie is in the fixpoint. */
  private record Bisimulation(List<Var> pair, Term sort, Term tie, Call fixpoint) {}

  private final List<Bisimulation> bisimulations = new ArrayList<>();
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

  /** Notes each law of the form: if the tie of x and y is in a ν, then x = y. */
  void learn(Term formula) {
    if (!(formula instanceof Quantified law) || !law.universal()) {
      return;
    }
    List<Term> literals = Terms.disjuncts(law.body());
    for (Term literal : literals.stream().flatMap(l -> Terms.conjuncts(l).stream()).toList()) {
      Term atom = not(literal);
      if (atom.calls(Vocabulary.MEM)
          && atom.parts().get(1) instanceof Call fixpoint
          && principles.containsKey(fixpoint.function())
          && atom.parts().get(0).free().size() == 2) {
        List<Var> pair = atom.parts().get(0).free().asList();
        if (literals.contains(vocabulary.terms().equal(pair.get(0), pair.get(1)))) {
          literals.stream()
              .flatMap(guard -> SortRules.Membership.of(not(guard)).stream())
              .filter(
                  guard ->
                      guard.element().equals(pair.get(0)) && !guard.set().equals(SortRules.CARRIER))
              .forEach(
                  guard ->
                      bisimulations.add(
                          new Bisimulation(pair, guard.set(), atom.parts().get(0), fixpoint)));
        }
      }
    }
  }

  /**
   * Coinduction for an equation: of the solutions in which two values differ, one has the tie of
   * least rank. That holds of any term, and the claim's other cases become the bisimulation.
   */
  private Optional<Term> ofLeastTie(Quantified exists) {
    for (Term conjunct : Terms.conjuncts(exists.body())) {
      List<Term> sides = not(conjunct).calls("=") ? not(conjunct).parts() : List.of();
      for (Bisimulation law : sides.isEmpty() ? List.<Bisimulation>of() : bisimulations) {
        Optional<String> rank = requireNonNull(principles.get(law.fixpoint().function())).rank();
        for (Term set :
            rules.setsOf(sides.get(0), factsOf(exists.body(), Terms.TRUE).build()).keySet()) {
          Map<Var, Term> values = new HashMap<>();
          if (rank.isPresent()
              && Terms.match(law.sort(), set, values)
              && values.keySet().containsAll(law.fixpoint().free())) {
            values.put(law.pair().get(0), sides.get(0));
            values.put(law.pair().get(1), sides.get(1));
            Term fixpoint = vocabulary.terms().substitute(law.fixpoint(), values);
            return Optional.of(
                ofLeastTie(
                    exists,
                    vocabulary.terms().substitute(law.tie(), values),
                    fixpoint,
                    rank.get()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private Term ofLeastTie(Quantified exists, Term tie, Term fixpoint, String rank) {
    List<Var> varying = varying(exists, fixpoint.free());
    List<Var> fresh = varying.stream().map(vocabulary.terms().names()::variable).toList();
    Term lower =
        FixpointLaws.lower(
            rank, fixpoint.parts(), vocabulary.terms().substitute(tie, varying, fresh), tie);
    Term none =
        Terms.quantified(
            true,
            fresh,
            not(and(vocabulary.terms().substitute(exists.body(), varying, fresh), lower)));
    // Says nothing new, and shows the tie to the solver even if no variable is left to vary.
    Term shown = Terms.call(Vocabulary.SEEN, tie);
    return Terms.quantified(false, exists.variables(), and(exists.body(), none, shown));
  }

  /** The variables for elements, but for those that must stay fixed. */
  private static List<Var> varying(Quantified exists, Set<Var> fixed) {
    List<Term> conjuncts = Terms.conjuncts(exists.body());
    return exists.variables().stream()
        .filter(v -> conjuncts.contains(Vocabulary.single(v)) && !fixed.contains(v))
        .toList();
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
    List<Term> stronger = new ArrayList<>(ofLeastTie(exists).stream().toList());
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
        for (Term set :
            rules
                .setsOf(x, factsOf(exists.body(), x).put(x, atom.parts().get(1)).build())
                .keySet()) {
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

  /** The memberships that the formula asserts, but for those of one term. */
  private static ImmutableMultimap.Builder<Term, Term> factsOf(Term formula, Term except) {
    ImmutableMultimap.Builder<Term, Term> facts = ImmutableMultimap.builder();
    Terms.conjuncts(formula).stream()
        .flatMap(conjunct -> SortRules.Membership.of(conjunct).stream())
        .filter(fact -> !fact.element().equals(except))
        .forEach(fact -> facts.put(fact.element(), fact.set()));
    return facts;
  }

  /** That the element is the chosen variable of some solution. Sets and parameters stay fixed. */
  private Term solves(Quantified exists, Choice choice, Set<Var> fixed, Term element) {
    Set<Var> kept =
        ImmutableSet.<Var>builder()
            .addAll(fixed)
            .add(choice.variable())
            .addAll(choice.fixpoint().free())
            .build();
    Term some = Terms.quantified(false, varying(exists, kept), exists.body());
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
