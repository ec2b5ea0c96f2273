package nojunk.prove;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Ordering;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sort;
import nojunk.translate.data.Use;
import org.jspecify.annotations.Nullable;

/**
 * Guesses lemmas that would close a goal: the goal with fewer assumptions, with a context taken off
 * both sides, and with subterms or some of their occurrences turned into variables. Only changes
 * that pass the tests are kept.
 */
final class Conjectures {
  private static final int LARGEST_GOAL = 120;
  private static final int MOST_OCCURRENCES = 6;

  /**
   * A clause of which the goal has an instance.
   *
   * @param values the terms that its new variables stand for
   * @param uses the facts that lead from the instance to the goal
   * @param owed what the clause assumes of those terms and the goal does not
   */
  record Conjecture(
      Clause clause,
      ImmutableMap<Var, Expr> values,
      ImmutableList<Use> uses,
      ImmutableList<Expr> owed) {
    Conjecture with(Clause other) {
      return new Conjecture(other, values, uses, owed);
    }

    Var newVariable(Sort sort) {
      return new Var("%" + values.size(), sort);
    }

    Conjecture naming(Expr term, Clause changed) {
      return new Conjecture(
          changed,
          ImmutableMap.<Var, Expr>builder()
              .putAll(values)
              .put(newVariable(term.sort()), Exprs.substitute(term, values))
              .buildOrThrow(),
          uses,
          owed);
    }
  }

  private final Context context;
  private final Tests tests;
  private final SideConditions sideConditions;

  Conjectures(Context context) {
    this.context = context;
    tests = context.tests();
    sideConditions = new SideConditions(context);
  }

  /** The most general first. Each is made only when those before it have failed. */
  Stream<Conjecture> forGoal(Clause goal) {
    Conjecture whole =
        new Conjecture(goal, ImmutableMap.of(), ImmutableList.of(), ImmutableList.of());
    if (goal.size() > LARGEST_GOAL) {
      return Stream.of();
    } else if (!tests.canJudge(goal)) {
      return Stream.of(sharedCalls(whole, clause -> true), whole);
    } else if (!tests.passes(goal)) {
      return Stream.of();
    }
    Conjecture lean = leaner(whole);
    Conjecture first = general(inner(lean));
    Supplier<Conjecture> renamed = Suppliers.memoize(() -> general(withProperties(first)));
    return Stream.<Supplier<Conjecture>>of(
            () -> first,
            () -> general(lean),
            renamed,
            () -> lean.equals(whole) ? first : general(needingPremises(whole, lean.clause())),
            () -> leaner(sharedCalls(whole, tests::passes)),
            () -> withSideCondition(renamed.get()),
            () -> lean)
        .map(Supplier::get);
  }

  /** Turns a repeated call into a variable after all, under a condition that holds of the call. */
  private Conjecture withSideCondition(Conjecture start) {
    List<Expr> terms = start.clause().size() > LARGEST_GOAL / 4 ? List.of() : terms(start.clause());
    for (Expr term : terms) {
      if (Calls.isCall(term) && occurrences(start.clause(), term) > 1) {
        Conjecture next = generalised(start, term, -1);
        List<Expr> others =
            terms.stream().filter(it -> it.size() <= 2 && !Subterms.contains(it, term)).toList();
        for (Expr condition : sideConditions.of(term, others)) {
          Expr premise = Subterms.replace(condition, term, start.newVariable(term.sort()));
          Clause clause = next.clause().with(List.of(premise));
          if (tests.passes(clause)) {
            return leaner(
                new Conjecture(clause, next.values(), next.uses(), ImmutableList.of(condition)));
          }
        }
      }
    }
    return start;
  }

  private Conjecture leaner(Conjecture start) {
    Clause clause = start.clause();
    for (Expr formula :
        Ordering.from(Comparator.comparingInt(Expr::size)).reverse().sortedCopy(clause.denied())) {
      if (tests.passes(clause.without(formula))) {
        clause = clause.without(formula);
      }
    }
    return start.with(clause);
  }

  /** From {@code f a c = f b c} to {@code a = b}. */
  private Conjecture inner(Conjecture start) {
    for (Expr formula : start.clause().denied()) {
      List<Expr> sides = Clause.atom(formula).parts();
      if (Clause.isInequation(formula)
          && sides.get(0) instanceof App left
          && sides.get(1) instanceof App right
          && left.function().equals(right.function())
          && left.parts().size() == right.parts().size()) {
        List<Expr> differing =
            IntStream.range(0, left.parts().size())
                .filter(i -> !left.argument(i).equals(right.argument(i)))
                .<Expr>mapToObj(i -> Exprs.not(Exprs.equal(left.argument(i), right.argument(i))))
                .toList();
        if (differing.size() == 1) {
          Clause clause = start.clause().replacing(formula, differing.get(0));
          if (tests.passes(clause)) {
            return inner(leaner(start.with(clause)));
          }
        }
      }
    }
    return start;
  }

  private Conjecture sharedCalls(Conjecture start, Predicate<Clause> plausible) {
    Conjecture current = start;
    for (Expr term : terms(start.clause())) {
      if (Calls.isCall(term) && occurrences(current.clause(), term) > 1) {
        Conjecture next = generalised(current, term, -1);
        current = plausible.test(next.clause()) ? next : current;
      }
    }
    return current;
  }

  private Conjecture general(Conjecture start) {
    Conjecture current = sharedCalls(start, tests::passes);
    for (Conjecture next = further(current); next != null; next = further(current)) {
      current = next;
    }
    return leaner(current);
  }

  /** A new variable for a term, or failing that for some of the occurrences of one. */
  private @Nullable Conjecture further(Conjecture start) {
    List<Expr> terms = terms(start.clause());
    for (Expr term : terms) {
      if (!(term instanceof Var) && tests.passes(generalised(start, term, -1).clause())) {
        return generalised(start, term, -1);
      }
    }
    return apart(start).filter(it -> tests.passes(it.clause())).findFirst().orElse(null);
  }

  /** Each way to give some occurrences of a term a variable of their own. */
  private static Stream<Conjecture> apart(Conjecture start) {
    return terms(start.clause()).stream()
        .flatMap(
            term -> {
              int count = occurrences(start.clause(), term);
              // For a variable, a choice of occurrences and its complement come to the same.
              int choices = term instanceof Var ? 1 << (count - 1) : (1 << count) - 1;
              return IntStream.range(1, count > MOST_OCCURRENCES ? 0 : choices)
                  .filter(chosen -> Integer.bitCount(chosen) <= 3 || term instanceof Var)
                  .mapToObj(chosen -> generalised(start, term, chosen));
            });
  }

  /**
   * Where the goal is true without its premises, such as the hypothesis, a more general one that
   * needs them may still be easier.
   */
  private Conjecture needingPremises(Conjecture whole, Clause needed) {
    List<Expr> formulas = whole.clause().denied();
    Predicate<Clause> needsThem =
        clause ->
            clause.denied().size() == formulas.size()
                && !tests.passes(
                    Clause.denying(
                        Lists.transform(
                            needed.denied(), it -> clause.denied().get(formulas.indexOf(it)))));
    return apart(whole)
        .filter(it -> needsThem.test(it.clause()) && tests.passes(it.clause()))
        .findFirst()
        .orElse(whole);
  }

  /**
   * Uses a lemma like {@code length (rev xs) = length xs} backwards, so that {@code xs} occurs only
   * within {@code rev xs}, which can then become a variable.
   */
  private Conjecture withProperties(Conjecture start) {
    Conjecture current = start;
    for (Rule rule : context.library().reductions()) {
      for (Expr term : terms(start.clause())) {
        Map<Var, Expr> values = new LinkedHashMap<>();
        if (Exprs.match(rule.right(), term, values)
            && values.keySet().containsAll(Exprs.free(rule.left()))) {
          Expr longer = Exprs.substitute(rule.left(), values);
          Clause clause = current.clause();
          if (longer.parts().stream()
              .anyMatch(it -> Calls.isCall(it) && occurrences(clause, it) > 1)) {
            Use use = new Use.Instance(rule.source(), ImmutableMap.copyOf(values));
            current =
                new Conjecture(
                    clause.map(formula -> Subterms.replace(formula, term, longer)),
                    current.values(),
                    ImmutableList.<Use>builder().addAll(current.uses()).add(use).build(),
                    current.owed());
          }
        }
      }
    }
    return current;
  }

  /** The candidates for a variable, largest first. */
  private static List<Expr> terms(Clause clause) {
    Set<Expr> atoms = new HashSet<>(Lists.transform(clause.denied(), Clause::atom));
    return clause.subterms().stream()
        .filter(term -> !(term instanceof App app && app.function() instanceof Builtin))
        .filter(term -> !atoms.contains(term))
        .sorted(Comparator.comparingInt(Expr::size).reversed())
        .toList();
  }

  private static int occurrences(Clause clause, Expr term) {
    return clause.denied().stream().mapToInt(formula -> Subterms.occurrences(formula, term)).sum();
  }

  /** Replaces the occurrences whose bits are set in {@code chosen}, counted from the left. */
  private static Conjecture generalised(Conjecture start, Expr term, int chosen) {
    Var variable = start.newVariable(term.sort());
    int[] remaining = {chosen};
    return start.naming(term, start.clause().map(it -> replaced(it, term, variable, remaining)));
  }

  private static Expr replaced(Expr within, Expr term, Var variable, int[] remaining) {
    if (!within.equals(term)) {
      return Exprs.map(within, part -> replaced(part, term, variable, remaining));
    }
    boolean chosen = (remaining[0] & 1) != 0;
    remaining[0] >>= 1;
    return chosen ? variable : term;
  }
}
