package nojunk.prove;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Sort;
import nojunk.prove.Conjectures.Conjecture;
import nojunk.prove.Simplified.Split;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Use;

/** Proves clauses, adds them to the library, and remembers those it could not prove. */
final class Lemmas {
  private static final int MOST_VARIABLES = 4;
  private static final boolean TRACE = System.getProperty("nojunk.trace", "").equals("lemmas");

  private final Context context;
  private final Conjectures conjectures;
  private final Map<Clause, Derivation> proved = new HashMap<>();
  private final Map<Clause, Integer> failedAt = new HashMap<>();
  private final Set<Clause> underway = new HashSet<>();
  private int splits;

  Lemmas(Context context) {
    this.context = context;
    conjectures = new Conjectures(context);
  }

  /** Forgets the failures, and sets how many splits a case may make beyond the induction's own. */
  void restart(int allowedSplits) {
    failedAt.clear();
    splits = allowedSplits;
  }

  int splits() {
    return splits;
  }

  /** Closes a goal by a lemma, whose own lemmas nest at most so deep. */
  boolean close(Clause goal, int depth, Cases cases) {
    return conjectures.forGoal(goal).anyMatch(it -> closeBy(it, depth, cases));
  }

  /** As {@link #close} one level down; at the last level, by case splits alone. */
  boolean closeBriefly(Clause goal, int depth, Cases cases) {
    Optional<Derivation> byCases = Induction.prove(goal, Optional.empty(), 0, context, this);
    byCases.ifPresent(it -> it.uses().forEach(cases::use));
    return byCases.isPresent() || (depth > 0 && close(goal, depth - 1, cases));
  }

  private boolean closeBy(Conjecture conjecture, int depth, Cases cases) {
    Canonical canonical = Canonical.of(conjecture.clause());
    Derivation lemma = prove(canonical.clause(), depth).orElse(null);
    if (lemma == null) {
      return false;
    }
    UnaryOperator<Expr> restore = term -> Exprs.substitute(term, conjecture.values());
    cases.use(new Use.Instance(new Use.OfLemma(lemma), canonical.originals()).map(restore));
    conjecture.uses().forEach(use -> cases.use(use.map(restore)));
    return conjecture.owed().stream()
        .map(formula -> Clause.asserting(restore.apply(formula)))
        .allMatch(goal -> closeBriefly(goal, depth + 1, cases));
  }

  Optional<Derivation> prove(Clause clause, int depth) {
    Clause key = Canonical.of(clause).clause();
    if (proved.containsKey(clause)) {
      return Optional.of(proved.get(clause));
    } else if (failedAt.getOrDefault(key, -1) >= depth || !underway.add(key)) {
      return Optional.empty();
    }
    try {
      Optional<Derivation> lemma = Optional.empty();
      for (int d = failedAt.getOrDefault(key, -1) + 1; d <= depth && lemma.isEmpty(); d++) {
        lemma = search(clause, d);
        if (TRACE) {
          System.err.printf(
              "%s%s at depth %d: %s%n",
              "  ".repeat(underway.size()), lemma.isPresent() ? "proved" : "failed", d, clause);
        }
        if (lemma.isEmpty()) {
          failedAt.put(key, d);
        }
      }
      lemma.ifPresent(it -> proved.put(clause, it));
      lemma.ifPresent(context::learn);
      return lemma;
    } finally {
      underway.remove(key);
    }
  }

  private Optional<Derivation> search(Clause clause, int depth) {
    Optional<Derivation> found =
        depth == 0 ? Induction.prove(clause, Optional.empty(), 0, context, this) : Optional.empty();
    for (Iterator<Var> each = variables(clause).iterator(); found.isEmpty() && each.hasNext(); ) {
      found = Induction.prove(clause, Optional.of(each.next()), depth, context, this);
    }
    return found.or(() -> Coinduction.prove(clause, depth, context, this));
  }

  /** The variables of data that functions wait on, and those that only axioms take apart. */
  private List<Var> variables(Clause clause) {
    Waits waits = new Waits(context.calls());
    Rewriter rewriter = new Rewriter(context, List.of(), new ArrayList<>());
    clause.denied().forEach(formula -> waits.collect(rewriter.simplify(formula), rewriter));
    Set<Expr> wanted = new LinkedHashSet<>(Lists.transform(waits.splits(), Split::term));
    if (wanted.isEmpty() || !context.tests().canJudge(clause)) {
      wanted.addAll(clause.variables());
    }
    return wanted.stream()
        .filter(term -> term instanceof Var && term.sort().kind() == Sort.Kind.DATA)
        .map(Var.class::cast)
        .limit(MOST_VARIABLES)
        .toList();
  }
}
