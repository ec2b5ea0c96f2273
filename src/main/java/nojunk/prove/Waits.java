package nojunk.prove;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Tester;
import nojunk.logic.data.Sort;
import nojunk.prove.Simplified.Split;
import org.jspecify.annotations.Nullable;

/** Collects what the terms of a goal wait on. */
final class Waits {
  private final Set<Expr> conditions = new LinkedHashSet<>();
  private final Map<Expr, Integer> votes = new LinkedHashMap<>();
  private final Set<Expr> begun = new HashSet<>();
  private final Calls calls;

  Waits(Calls calls) {
    this.calls = calls;
  }

  void collect(Expr formula, Rewriter rewriter) {
    for (Expr term : Exprs.subterms(formula)) {
      if (term.applies(Builtin.EQUALS)) {
        equation(term.parts().get(0), term.parts().get(1), rewriter);
        equation(term.parts().get(1), term.parts().get(0), rewriter);
      }
      Expr awaited = awaited(term, rewriter);
      if (awaited != null) {
        await(awaited, calls.hasBegun(term), rewriter);
      }
    }
  }

  /** Against a constructor, the other side's constructor is wanted. */
  private void equation(Expr one, Expr other, Rewriter rewriter) {
    if (Exprs.isConstructed(other) && !Exprs.isConstructed(one)) {
      Expr awaited = one instanceof Var ? one : awaited(one, rewriter);
      if (awaited != null) {
        await(awaited, one instanceof Var, rewriter);
      }
    } else if (one.sort().kind() == Sort.Kind.CODATA) {
      rewriter.force(one);
    }
  }

  private static @Nullable Expr awaited(Expr term, Rewriter rewriter) {
    if (term.applies(Builtin.ITE)) {
      return term.parts().get(0);
    } else if (term instanceof App app && Rewriter.inspects(app.function())) {
      return Exprs.isConstructed(app.argument(0)) ? null : app.argument(0);
    }
    return rewriter.awaitedBy(term);
  }

  /** Notes that the term, and whatever it waits on in turn, is waited on. */
  void await(Expr awaited, boolean started, Rewriter rewriter) {
    Expr term = Clause.atom(awaited);
    while (term.applies(Builtin.AND) || term.applies(Builtin.OR)) {
      term = Clause.atom(term.parts().get(0));
    }
    if (term instanceof App app && app.function() instanceof Tester) {
      term = app.argument(0);
    }
    if (term.sort().equals(Sort.BOOL)) {
      conditions.add(term);
      return;
    }
    Expr inner = awaited(term, rewriter);
    if (inner != null && inner.size() < term.size()) {
      await(inner, started, rewriter);
    }
    if (term instanceof Var || started || inner == null) {
      votes.merge(term, 1, Integer::sum);
    }
    if (started) {
      begun.add(term);
    }
  }

  ImmutableList<Expr> conditions() {
    return ImmutableList.sortedCopyOf(Comparator.comparingInt(Expr::size), conditions);
  }

  ImmutableList<Split> splits() {
    return votes.keySet().stream()
        .sorted(
            Comparator.comparing((Expr term) -> !(term instanceof Var))
                .thenComparing(term -> !begun.contains(term))
                .thenComparing(term -> -votes.getOrDefault(term, 0)))
        .map(term -> new Split(term, begun.contains(term)))
        .collect(toImmutableList());
  }
}
