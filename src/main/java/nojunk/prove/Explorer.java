package nojunk.prove;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nojunk.logic.data.Exprs;

/** Proves the small laws of the functions in a goal, so that the search for a proof has them. */
final class Explorer {
  private static final long STEPS_PER_LAW = 8_000;
  private static final int ALGEBRA_AFTER = 3;
  private static final int MOST_RETRIED = 30;

  private final Context context;
  private final Lemmas lemmas;
  private final SmallTerms terms;
  private final Deque<Clause> untried = new ArrayDeque<>();
  private final Set<Clause> seen = new HashSet<>();
  private final List<Clause> unproved = new ArrayList<>();
  private final Deque<Clause> algebra;
  private int retried;

  Explorer(Context context, Lemmas lemmas) {
    this.context = context;
    this.lemmas = lemmas;
    terms = new SmallTerms(context, this::propose);
    algebra = new ArrayDeque<>(AlgebraicLaws.of(terms.functions()));
  }

  /**
   * Proves what it can of the laws whose sides are at most this large. Resumes where it left off.
   */
  void explore(int size) {
    while (true) {
      terms.guess();
      while (!untried.isEmpty()) {
        if (unproved.stream().noneMatch(law -> covers(law, untried.element()))
            && !attempt(untried.element(), 0)) {
          unproved.add(untried.element());
        }
        untried.remove();
      }
      if (retried < terms.listed()) {
        retry(0);
        retry(1);
        retry(0);
        retried = terms.listed();
      }
      if (terms.listed() >= size) {
        return;
      }
      for (; terms.listed() == ALGEBRA_AFTER && !algebra.isEmpty(); algebra.remove()) {
        if (context.tests().passes(algebra.element()) && !prove(algebra.element(), 2)) {
          unproved.add(algebra.element());
        }
      }
      terms.grow();
    }
  }

  private static boolean covers(Clause law, Clause other) {
    return Exprs.match(law.formula(), other.formula(), new HashMap<>());
  }

  private void retry(int depth) {
    lemmas.restart(lemmas.splits());
    for (Clause clause :
        List.copyOf(unproved.subList(0, Math.min(unproved.size(), MOST_RETRIED)))) {
      if (attempt(clause, depth)) {
        unproved.remove(clause);
      }
    }
  }

  /** Whether the law needs no further attempt. */
  private boolean attempt(Clause clause, int depth) {
    if (new Cases(context)
            .simplify(Goal.of(clause))
            .filter(it -> isNew(it.clause(), clause))
            .isEmpty()
        || !context.tests().passes(clause)) {
      return true;
    }
    return prove(clause, depth);
  }

  private boolean prove(Clause law, int depth) {
    long steps = STEPS_PER_LAW * (1 + 2L * depth);
    boolean proved = context.effort().within(steps, () -> lemmas.prove(law, depth)).isPresent();
    // Ends the exploration if it was its own budget that ran out.
    context.effort().spend(1);
    return proved;
  }

  /** A law that simplifies is left to the one it simplifies to, unless that is larger. */
  private boolean isNew(Clause simplified, Clause law) {
    if (Canonical.of(simplified).clause().equals(law)) {
      return true;
    } else if (simplified.size() <= 2 * law.size()) {
      propose(simplified);
    }
    return false;
  }

  private void propose(Clause law) {
    Clause clause = Canonical.of(law).clause();
    if (seen.add(clause)) {
      untried.add(clause);
    }
  }
}
