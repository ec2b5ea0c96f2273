package nojunk.prove;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.math.LongMath;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * Looks for a derivation of a task's goal, in rounds of growing effort. Two searches take turns:
 * one has only the lemmas that the goal asks for, and the other the small laws of its functions
 * too.
 */
public final class Prover {
  private static final long FIRST_STEPS = 40_000;

  private final Expr claim;
  private final Effort effort = new Effort();
  private final Context direct;
  private final Context exploring;
  private final Lemmas directLemmas;
  private final Lemmas exploringLemmas;
  private final Supplier<Explorer> explorer;

  /** The known lemmas use nothing that the task lacks. */
  public Prover(Task task, List<Derivation> known) {
    claim = Universals.open(task.goal());
    Calls calls = new Calls(task);
    Tests tests = new Tests(task, calls, effort);
    direct = Context.of(task, calls, tests, effort);
    exploring = Context.of(task, calls, tests, effort);
    known.forEach(direct::learn);
    known.forEach(exploring::learn);
    directLemmas = new Lemmas(direct);
    exploringLemmas = new Lemmas(exploring);
    explorer = Suppliers.memoize(() -> new Explorer(exploring, exploringLemmas));
  }

  /** The derivation's claim is the goal as {@link Universals#open} has it. */
  public Optional<Derivation> search(int round, BooleanSupplier stop) {
    if (claim.equals(Expr.FALSE)
        || claim.size() > Rewriter.LARGEST_TERM
        || Exprs.hasQuantifier(claim)) {
      return Optional.empty();
    }
    effort.watch(stop);
    long steps = FIRST_STEPS * LongMath.pow(3, round);
    int splits = round < 3 ? 2 : 3;
    directLemmas.restart(splits);
    Optional<Derivation> found =
        effort.within(steps, () -> derive(direct, directLemmas, 1 + (round + 1) / 2));
    if (found.isPresent() || round == 0) {
      return found;
    }
    exploringLemmas.restart(1);
    effort.within(
        2 * steps,
        () -> {
          explorer.get().explore(Math.min(4 + round, 8));
          return Optional.empty();
        });
    exploringLemmas.restart(splits);
    return effort.within(steps, () -> derive(exploring, exploringLemmas, 1 + round / 2));
  }

  /** The lemmas found so far, each after those it uses. */
  public List<Derivation> lemmas() {
    return exploring.library().lemmas().size() > direct.library().lemmas().size()
        ? exploring.library().lemmas()
        : direct.library().lemmas();
  }

  private Optional<Derivation> derive(Context context, Lemmas lemmas, int deepest) {
    for (int depth = 0; depth <= deepest; depth++) {
      Cases cases = new Cases(context);
      Optional<Simplified> rest = cases.simplify(Goal.of(Clause.asserting(claim)));
      Optional<Use.Instance> whole =
          rest.isPresent() ? asLemma(rest.get(), depth, cases, lemmas) : Optional.empty();
      if (rest.isEmpty() || whole.isPresent() || closeOtherwise(rest.get(), depth, cases, lemmas)) {
        Derivation found = cases.derivation(claim, Order.Sizes.NONE);
        return Optional.of(whole.or(() -> renaming(found)).map(found::restatedBy).orElse(found));
      }
    }
    return Optional.empty();
  }

  /** The use of a lemma, found before, that differs from the claim only in its variables' names. */
  private Optional<Use.Instance> renaming(Derivation found) {
    for (Use use : found.uses()) {
      if (use instanceof Use.Instance it
          && it.source() instanceof Use.OfLemma source
          && it.values().values().stream().allMatch(Var.class::isInstance)
          && canonical(source.lemma().claim()).equals(canonical(claim))) {
        return Optional.of(it);
      }
    }
    return Optional.empty();
  }

  private static List<Clause> canonical(Expr formula) {
    return Clause.of(formula).stream().map(it -> Canonical.of(it).clause()).toList();
  }

  private static boolean close(Goal goal, int depth, Cases cases, Lemmas lemmas) {
    Simplified rest = cases.simplify(goal).orElse(null);
    return rest == null
        || asLemma(rest, depth, cases, lemmas).isPresent()
        || closeOtherwise(rest, depth, cases, lemmas);
  }

  /** Proves the goal as it is, and logs that lemma. */
  private static Optional<Use.Instance> asLemma(
      Simplified goal, int depth, Cases cases, Lemmas lemmas) {
    Optional<Use.Instance> use =
        lemmas
            .prove(goal.clause(), depth)
            .map(lemma -> new Use.Instance(new Use.OfLemma(lemma), ImmutableMap.of()));
    use.ifPresent(cases::use);
    return use;
  }

  /** Tries the goal generalised, and then each of its conjuncts by itself. */
  private static boolean closeOtherwise(
      Simplified simplified, int depth, Cases cases, Lemmas lemmas) {
    List<Goal> branches = cases.branches(simplified);
    return (depth > 0 && lemmas.close(simplified.clause(), depth - 1, cases))
        || (!branches.isEmpty()
            && branches.stream().allMatch(branch -> close(branch, depth, cases, lemmas)));
  }
}
