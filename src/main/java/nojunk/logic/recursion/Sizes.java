package nojunk.logic.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/** Proves inequalities between the sizes of terms, under one norm. */
final class Sizes {
  private static final int MAX_STEPS = 2_000;
  private static final int MAX_UNFOLDINGS = 3;

  /** A type with one constructor could be taken apart forever. */
  private static final int MAX_SELECTORS = 12;

  /** That no result of the function is larger than its argument in this position. */
  private record Bound(Declared function, int position) {}

  private final Norm norm;
  private final Signature signature;
  private final Map<Declared, Definition> defined;
  private final Map<Bound, Boolean> bounds = new HashMap<>();
  private final Set<Bound> supposed = new HashSet<>();

  /** Each use of a supposition that is still open. */
  private final List<Bound> used = new ArrayList<>();

  /** Takes functions that are known to be well defined, and only those. */
  Sizes(Norm norm, Signature signature, Map<Declared, Definition> defined) {
    this.norm = norm;
    this.signature = signature;
    this.defined = defined;
  }

  /** Whether the sizes of the small terms and the gap add up to at most those of the large. */
  boolean fits(List<Expr> small, int gap, List<Expr> large, Knowledge known) {
    return new Proof(MAX_UNFOLDINGS, large, known).fits(small, gap);
  }

  /**
   * Proves a bound by induction on the function's computation, which ends: the bound may be
   * supposed of the calls in its body. Nothing is unfolded there, so only those calls are met. What
   * rests on a supposition is not remembered.
   */
  private boolean holds(Bound bound) {
    Definition definition = defined.get(bound.function());
    if (definition == null || definition.corecursive()) {
      return false;
    } else if (bounds.containsKey(bound)) {
      return bounds.get(bound);
    } else if (!supposed.add(bound)) {
      used.add(bound);
      return true;
    }
    int before = used.size();
    List<Expr> parameter = List.of(definition.parameters().get(bound.position()));
    Knowledge nothing = new Knowledge(signature, defined);
    boolean holds = new Proof(0, parameter, nothing).fits(List.of(definition.body()), 0);
    supposed.remove(bound);
    used.removeIf(bound::equals);
    if (used.size() == before || !holds) {
      bounds.put(bound, holds);
    }
    return holds;
  }

  /** A constant plus multiples of the sizes of terms. */
  private final class Sum {
    private final Map<Expr, Long> terms = new LinkedHashMap<>();
    private final Knowledge known;
    private final Steps steps;
    private long constant;

    Sum(Knowledge known, Steps steps) {
      this.known = known;
      this.steps = steps;
    }

    /** Adds the term's size, taken apart as far as its constructors are known. */
    void add(Expr given, long times) {
      if (times == 0 || given.sort().kind() != Sort.Kind.DATA) {
        return;
      }
      Expr term = Knowledge.reduced(given);
      List<Constructor> possible = known.possible(term);
      if (possible.size() != 1
          || !(Exprs.isConstructed(term) || isPart(term))
          || Math.abs(times) > Integer.MAX_VALUE
          || !steps.take()) {
        terms.merge(term, times, Long::sum);
        return;
      }
      Constructor constructor = possible.get(0);
      constant += constructor.domain().isEmpty() ? 0 : times;
      for (int i = 0; i < constructor.domain().size(); i++) {
        add(Exprs.select(constructor, i, term), times * norm.weight(new Selector(constructor, i)));
      }
    }

    /** This sum with one term replaced by another, under more knowledge. */
    Sum replacing(Expr old, Expr replacement, Knowledge more) {
      Sum sum = new Sum(more, steps);
      sum.constant = constant;
      terms.forEach((term, times) -> sum.add(term.equals(old) ? replacement : term, times));
      return sum;
    }
  }

  /** Whether it is a variable under a few selectors. */
  private static boolean isPart(Expr term) {
    return term instanceof App app
        ? app.function() instanceof Selector
            && app.size() <= MAX_SELECTORS
            && isPart(app.argument(0))
        : term instanceof Var;
  }

  /** Shows that a sum is not negative, by replacing what is subtracted with upper bounds of it. */
  private final class Proof {
    private final int unfoldings;
    private final Steps steps = new Steps(MAX_STEPS);
    private final Sum start;

    Proof(int unfoldings, List<Expr> large, Knowledge known) {
      this.unfoldings = unfoldings;
      this.start = new Sum(known, steps);
      large.forEach(term -> start.add(term, 1));
    }

    boolean fits(List<Expr> small, int gap) {
      start.constant -= gap;
      small.forEach(term -> start.add(term, -1));
      return isNatural(start, unfoldings);
    }

    private boolean isNatural(Sum sum, int depth) {
      long least = sum.constant;
      Expr owed = null;
      for (Map.Entry<Expr, Long> entry : sum.terms.entrySet()) {
        Expr term = entry.getKey();
        if (entry.getValue() < 0) {
          owed = owed == null || isPart(owed) ? term : owed;
        } else if (sum.known.possible(term).stream().noneMatch(it -> it.domain().isEmpty())) {
          least += entry.getValue();
        }
      }
      return owed == null
          ? least >= 0
          : steps.take() && owed instanceof App app && isNaturalWithout(app, sum, depth);
    }

    private boolean isNaturalWithout(App owed, Sum sum, int depth) {
      if (owed.applies(Builtin.ITE)) {
        return isNaturalIn(owed, true, sum, depth) && isNaturalIn(owed, false, sum, depth);
      }
      if (!(owed.function() instanceof Declared function)) {
        return false;
      }
      for (int i = 0; i < owed.parts().size(); i++) {
        if (owed.argument(i).sort().kind() == Sort.Kind.DATA
            && holds(new Bound(function, i))
            && isNatural(sum.replacing(owed, owed.argument(i), sum.known), depth)) {
          return true;
        }
      }
      return depth > 0
          && sum.known
              .unfolded(owed)
              .filter(body -> isNatural(sum.replacing(owed, body, sum.known), depth - 1))
              .isPresent();
    }

    private boolean isNaturalIn(App choice, boolean truth, Sum sum, int depth) {
      Expr branch = choice.argument(truth ? 1 : 2);
      return sum.known.assume(choice.argument(0), truth, 0).stream()
          .allMatch(known -> isNatural(sum.replacing(choice, branch, known), depth));
    }
  }
}
