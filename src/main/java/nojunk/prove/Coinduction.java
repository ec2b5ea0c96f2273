package nojunk.prove;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * One attempt to prove an equation of codata. The bisimulation is the set of the claim's own
 * instances, with the pairs met on the way to them: both sides unfold until their fields are equal
 * or such an instance again.
 */
final class Coinduction {
  private static final int DEEPEST = 4;
  private static final int MOST_SPLITS = 10;

  private final Context context;
  private final Lemmas lemmas;
  private final Cases cases;
  private final Clause claim;
  private final Expr denial;
  private final int depth;

  private Coinduction(Clause claim, Expr denial, int depth, Context context, Lemmas lemmas) {
    this.claim = claim;
    this.denial = denial;
    this.depth = depth;
    this.context = context;
    this.lemmas = lemmas;
    cases = new Cases(context);
  }

  static Optional<Derivation> prove(Clause claim, int depth, Context context, Lemmas lemmas) {
    Optional<Expr> denial = comparison(claim, context);
    if (denial.isEmpty()) {
      return Optional.empty();
    }
    Coinduction search = new Coinduction(claim, denial.get(), depth, context, lemmas);
    List<Expr> sides = Clause.atom(denial.get()).parts();
    Goal goal = Goal.of(claim.without(denial.get()));
    return search.close(new Pair(goal, sides.get(0), sides.get(1)).start(), 0, MOST_SPLITS)
        ? Optional.of(
            search.cases.derivation(
                claim.formula(), new Order.Difference(sides.get(0), sides.get(1))))
        : Optional.empty();
  }

  private static Optional<Expr> comparison(Clause clause, Context context) {
    return clause.denied().stream()
        .filter(
            it ->
                Clause.isInequation(it) && hasBisimulation(Clause.atom(it).parts().get(0), context))
        .reduce((earlier, later) -> later);
  }

  private static boolean hasBisimulation(Expr term, Context context) {
    return context.task().signature().hasBisimulation(term.sort());
  }

  /**
   * The pair under comparison rides in the goal's values, where splits reach it and simplification
   * does not take it apart.
   */
  private record Pair(Goal goal, Expr left, Expr right) {
    static Pair of(Goal goal) {
      List<Expr> sides = goal.values().values().asList();
      return new Pair(goal, sides.get(0), sides.get(1));
    }

    Goal start() {
      return new Goal(
          goal.clause(),
          ImmutableMap.of(new Var("left", left.sort()), left, new Var("right", left.sort()), right),
          ImmutableList.of());
    }

    Goal asClause() {
      return goal.assuming(Exprs.not(Exprs.equal(left, right)));
    }
  }

  /** Shows the goal's pair equal, where it lies so many constructors below the claim's. */
  private boolean close(Goal start, int below, int splits) {
    Simplified simplified = cases.simplify(start).orElse(null);
    if (simplified == null) {
      return true;
    }
    Goal goal = simplified.goal();
    Rewriter rewriter = simplified.rewriter();
    Pair raw = Pair.of(goal);
    Pair pair = new Pair(goal, rewriter.simplify(raw.left()), rewriter.simplify(raw.right()));
    if (pair.left().equals(pair.right())
        || (below > 0 && cases.attempt(() -> closeAsInstance(pair)))) {
      return true;
    }
    Expr left = rewriter.force(pair.left());
    Expr right = rewriter.force(pair.right());
    return cases.attempt(
            () ->
                (Exprs.isConstructed(left) && Exprs.isConstructed(right))
                    ? below < DEEPEST && closeFields(goal, (App) left, (App) right, below, splits)
                    : splits > 0
                        && closeSplitting(new Pair(goal, left, right), rewriter, below, splits))
        || (below > 0 && depth > 0 && closeOtherwise(pair.asClause()));
  }

  private boolean closeSplitting(Pair pair, Rewriter rewriter, int below, int splits) {
    Expr term = Exprs.isConstructed(pair.left()) ? pair.right() : pair.left();
    Waits waits = new Waits(context.calls());
    waits.await(term, true, rewriter);
    Expr wanted =
        waits.conditions().isEmpty() ? waits.splits().get(0).term() : waits.conditions().get(0);
    List<Goal> goals = cases.split(pair.goal(), wanted);
    return !goals.isEmpty() && goals.stream().allMatch(goal -> close(goal, below, splits - 1));
  }

  private boolean closeFields(Goal goal, App left, App right, int below, int splits) {
    if (!left.function().equals(right.function())) {
      return closeOtherwise(goal);
    }
    for (int i = 0; i < left.parts().size(); i++) {
      Pair pair = new Pair(goal, left.argument(i), right.argument(i));
      boolean closed =
          hasBisimulation(pair.left(), context)
              ? close(pair.start(), below + 1, splits)
              : closeOtherwise(pair.asClause());
      if (!closed) {
        return false;
      }
    }
    return true;
  }

  /** Whether the pair is the claim's at some values, and the claim's premises hold there. */
  private boolean closeAsInstance(Pair pair) {
    List<Expr> sides = Clause.atom(denial).parts();
    List<Expr> found = List.of(pair.left(), pair.right());
    for (int first = 0; first < 2; first++) {
      Map<Var, Expr> values = new LinkedHashMap<>();
      if (Exprs.match(sides.get(first), found.get(first), values)) {
        Map<Var, Expr> both = new LinkedHashMap<>(values);
        Map<Var, Expr> chosen =
            Exprs.match(sides.get(1 - first), found.get(1 - first), both) ? both : values;
        Expr other = Exprs.substitute(sides.get(1 - first), chosen);
        Expr wanted =
            Exprs.and(
                claim
                    .without(denial)
                    .map(it -> Exprs.substitute(it, chosen))
                    .with(List.of(Exprs.equal(other, found.get(1 - first))))
                    .denied());
        if (closeOtherwise(pair.goal().assuming(Exprs.not(wanted)))) {
          cases.use(new Use.Instance(new Use.Hypothesis(), ImmutableMap.copyOf(chosen)));
          return true;
        }
      }
    }
    return false;
  }

  /** Closes a side goal by a proof of its own. */
  private boolean closeOtherwise(Goal goal) {
    return cases.attempt(
        () ->
            cases
                .simplify(goal)
                .map(it -> lemmas.closeBriefly(it.clause(), depth, cases))
                .orElse(true));
  }
}
