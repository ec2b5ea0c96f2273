package nojunk.prove;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sort;
import nojunk.prove.Hypotheses.Instance;
import nojunk.prove.Simplified.Split;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;

/**
 * One attempt to prove a clause by induction on one variable. Cases are split wherever a function
 * waits, and the hypothesis is used at any smaller values, so the scheme follows the functions'
 * recursion and the other variables are generalised.
 */
final class Induction {
  private static final int MOST_BRANCHINGS = 14;
  private static final int MOST_ASSUMED = 4;
  private static final int MOST_SPLIT_CHOICES = 3;

  /**
   * What a goal may still use.
   *
   * @param lemmas how deep lemmas may nest
   */
  private record Allowance(int lemmas, int splits, int branchings, boolean hypothesis) {
    Allowance withLemmas(int depth) {
      return new Allowance(depth, splits, branchings, hypothesis);
    }

    Allowance afterSplit() {
      return new Allowance(lemmas, splits - 1, branchings, hypothesis);
    }

    Allowance afterBranching() {
      return new Allowance(lemmas, splits, branchings - 1, hypothesis);
    }

    Allowance toFinish() {
      return new Allowance(0, Math.min(splits, 1), branchings, false);
    }
  }

  private final Context context;
  private final Lemmas lemmas;
  private final Cases cases;
  private final Hypotheses hypotheses;
  private final Optional<Var> on;

  private Induction(Context context, Lemmas lemmas, Hypotheses hypotheses, Optional<Var> on) {
    this.on = on;
    this.context = context;
    this.lemmas = lemmas;
    this.hypotheses = hypotheses;
    cases = new Cases(context);
  }

  /** Without a variable, by case splits and lemmas alone. */
  static Optional<Derivation> prove(
      Clause claim, Optional<Var> on, int depth, Context context, Lemmas lemmas) {
    ImmutableList<Var> others =
        claim.variables().stream()
            .filter(it -> it.sort().kind() == Sort.Kind.DATA && !on.equals(Optional.of(it)))
            .collect(toImmutableList());
    Order.Sizes order =
        new Order.Sizes(
            on.map(it -> ImmutableList.of(ImmutableList.of(it), others))
                .orElse(ImmutableList.of()));
    Induction search = new Induction(context, lemmas, new Hypotheses(claim, order), on);
    Goal goal = Goal.of(claim);
    Allowance allowance = new Allowance(depth, lemmas.splits(), MOST_BRANCHINGS, on.isPresent());
    List<Goal> goals = on.map(it -> search.cases.split(goal, it)).orElse(List.of(goal));
    return search.closeAll(goals, allowance)
        ? Optional.of(search.cases.derivation(claim.formula(), order))
        : Optional.empty();
  }

  /** Each goal gets as few lemmas as it needs. */
  private boolean closeAll(List<Goal> goals, Allowance allowance) {
    return cases.attempt(
        () ->
            goals.stream()
                .allMatch(
                    goal ->
                        close(goal, allowance.withLemmas(0))
                            || (allowance.lemmas() > 0 && close(goal, allowance))));
  }

  private boolean close(Goal goal, Allowance allowance) {
    return cases.attempt(() -> cases.simplify(goal).map(it -> close(it, allowance)).orElse(true));
  }

  private boolean close(Simplified simplified, Allowance allowance) {
    Goal goal = simplified.goal();
    if (goal.clause().denied().isEmpty() || goal.clause().size() > Rewriter.LARGEST_TERM) {
      return false;
    }
    List<Goal> branches = cases.branches(simplified);
    if (!branches.isEmpty()) {
      return allowance.branchings() > 0 && closeAll(branches, allowance.afterBranching());
    }
    List<Instance> instances =
        allowance.hypothesis() && goal.assumed().size() < MOST_ASSUMED
            ? hypotheses.bearingOn(simplified, allowance.lemmas() > 0)
            : List.of();
    if (!instances.isEmpty()) {
      boolean closed =
          (allowance.lemmas() == 0 && closeAssuming(goal, instances, allowance.toFinish()))
              || instances.stream().limit(2).anyMatch(it -> closeRewriting(goal, it, allowance))
              || (allowance.lemmas() > 0
                  && closeAssuming(goal, instances.subList(0, 1), allowance));
      if (closed) {
        return true;
      }
    }
    boolean splitFirst = goal.assumed().isEmpty() || allowance.lemmas() == 0;
    return (splitFirst && closeSplitting(simplified, allowance))
        || (allowance.lemmas() > 0 && lemmas.close(goal.clause(), allowance.lemmas() - 1, cases))
        || (!splitFirst && closeSplitting(simplified, allowance));
  }

  private boolean closeAssuming(Goal goal, List<Instance> instances, Allowance allowance) {
    return cases.attempt(
        () -> {
          Goal richer = goal;
          for (Instance instance : instances) {
            cases.assume(goal, instance.values());
            richer = richer.having(instance.values()).assuming(Exprs.or(instance.cases()));
          }
          return close(richer, allowance);
        });
  }

  /** Uses an equation of the hypothesis on one side of the goal, and then drops it. */
  private boolean closeRewriting(Goal goal, Instance instance, Allowance allowance) {
    Expr equation =
        instance.cases().reverse().stream()
            .filter(it -> it.applies(Builtin.EQUALS))
            .findFirst()
            .orElse(null);
    if (equation == null) {
      return false;
    }
    Goal after = goal.having(instance.values());
    List<Goal> otherwise =
        instance.cases().stream().filter(it -> !it.equals(equation)).map(after::assuming).toList();
    Set<Clause> rewritten = new LinkedHashSet<>();
    for (List<Expr> way : List.of(equation.parts(), equation.parts().reverse())) {
      if (!Exprs.isConstructed(way.get(0)) || way.get(0).size() > 1) {
        rewritten.addAll(rewritings(goal.clause(), way.get(0), way.get(1)));
      }
    }
    return cases.attempt(
        () -> {
          cases.assume(goal, instance.values());
          return rewritten.stream()
                  .sorted(Comparator.comparingInt(Clause::size))
                  .anyMatch(clause -> close(after.with(clause), allowance))
              && closeAll(otherwise, allowance);
        });
  }

  private static List<Clause> rewritings(Clause clause, Expr from, Expr to) {
    List<Clause> all = new ArrayList<>();
    for (Expr formula : clause.denied()) {
      if (Clause.isInequation(formula)) {
        List<Expr> sides = Clause.atom(formula).parts();
        Expr left = Exprs.equal(Subterms.replace(sides.get(0), from, to), sides.get(1));
        Expr right = Exprs.equal(sides.get(0), Subterms.replace(sides.get(1), from, to));
        all.add(clause.replacing(formula, Exprs.not(left)));
        all.add(clause.replacing(formula, Exprs.not(right)));
      }
    }
    if (!(from instanceof Var)) {
      all.add(clause.map(formula -> Subterms.replace(formula, from, to)));
    }
    all.removeIf(clause::equals);
    return all;
  }

  /** Whether it is another sort that holds the induction's, as a forest holds trees. */
  private boolean leadsBack(Sort sort) {
    List<Sort> reached = new ArrayList<>(List.of(sort));
    for (int i = 0; i < reached.size(); i++) {
      context.constructors(reached.get(i)).stream()
          .flatMap(constructor -> constructor.domain().stream())
          .filter(field -> !reached.contains(field))
          .forEach(reached::add);
    }
    return on.filter(it -> reached.indexOf(it.sort()) > 0).isPresent();
  }

  private boolean closeSplitting(Simplified simplified, Allowance allowance) {
    Goal goal = simplified.goal();
    // Splitting a variable of the claim is part of the scheme, and can happen only so often.
    Optional<Expr> own =
        simplified.splits().stream()
            .filter(it -> it.begun() && it.term().equals(goal.values().get(it.term())))
            .map(Split::term)
            .filter(
                it ->
                    it.sort().kind() != Sort.Kind.OPAQUE
                        && allowance.hypothesis()
                        && goal.assumed().isEmpty())
            .findFirst();
    if (own.isPresent() && closeAll(cases.split(goal, own.get()), allowance)) {
      return true;
    } else if (allowance.splits() == 0) {
      return false;
    }
    boolean fresh =
        simplified.goal().assumed().isEmpty() && allowance.branchings() >= MOST_BRANCHINGS - 1;
    List<Expr> terms = new ArrayList<>();
    for (Split split : simplified.splits()) {
      boolean variable = split.term() instanceof Var;
      if (allowance.lemmas() == 0
          ? split.begun() || (variable && fresh)
          : variable && (split.begun() || (fresh && leadsBack(split.term().sort())))) {
        terms.add(split.term());
      }
    }
    for (Expr formula : simplified.clause().denied()) {
      Expr atom = Clause.atom(formula);
      if (atom.applies(Builtin.EQUALS)
          && !Exprs.isConstructed(atom.parts().get(1))
          && !context.truthValues(atom.parts().get(0).sort()).isEmpty()) {
        terms.add(0, Clause.atom(atom.parts().get(0)));
      }
    }
    return terms.stream()
        .filter(term -> own.isEmpty() || !goal.values().containsKey(term))
        .limit(own.isEmpty() ? MOST_SPLIT_CHOICES : 1)
        .map(term -> cases.split(simplified.goal(), term))
        .anyMatch(goals -> !goals.isEmpty() && closeAll(goals, allowance.afterSplit()));
  }
}
