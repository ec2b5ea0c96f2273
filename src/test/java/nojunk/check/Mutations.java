package nojunk.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;

/** The slips that a generator of axioms could make. */
public enum Mutations {
  /** On the right of an equation, or in a typed term, two variables change places. */
  SWAPPED_VARIABLES,
  /** A variable loses its sort. */
  DROPPED_GUARD,
  /** No Junk, No Cojunk or Bisimulation loses a case. */
  MISSING_ALTERNATIVE,
  /** A least fixpoint becomes the greatest, or the other way round. */
  WRONG_FIXPOINT;

  /** The axiom with this slip at each place where it can be made. */
  public List<Pattern> of(Pattern axiom) {
    List<Pattern> mutants =
        switch (this) {
          case SWAPPED_VARIABLES -> swaps(axiom, List.of());
          case DROPPED_GUARD -> anywhere(axiom, Mutations::withoutGuard);
          case MISSING_ALTERNATIVE -> anywhere(axiom, Mutations::withoutAlternative);
          case WRONG_FIXPOINT -> anywhere(axiom, Mutations::dual);
        };
    return mutants.stream().distinct().filter(mutant -> !mutant.equals(axiom)).toList();
  }

  private static List<Pattern> anywhere(Pattern pattern, Function<Pattern, List<Pattern>> slip) {
    List<Pattern> mutants = new ArrayList<>(slip.apply(pattern));
    mutants.addAll(inChildren(pattern, child -> anywhere(child, slip)));
    return mutants;
  }

  private static List<Pattern> inChildren(
      Pattern pattern, Function<Pattern, List<Pattern>> change) {
    List<Pattern> mutants = new ArrayList<>();
    for (Pattern child : pattern.children()) {
      change.apply(child).forEach(m -> mutants.add(pattern.map(c -> c.equals(child) ? m : c)));
    }
    return mutants;
  }

  /** Swaps each two neighbouring variables of the scope on one side of each equation. */
  private static List<Pattern> swaps(Pattern pattern, List<ElementVar> scope) {
    List<Pattern> mutants = new ArrayList<>();
    if (pattern instanceof Pattern.Equals equals) {
      for (int i = 1; i < scope.size(); i++) {
        Map<ElementVar, ElementVar> swap =
            Map.of(scope.get(i - 1), scope.get(i), scope.get(i), scope.get(i - 1));
        Pattern side = equals.left() instanceof ElementVar ? equals.right() : equals.left();
        Pattern swapped = Variables.substitute(side, swap);
        mutants.add(equals.map(child -> child.equals(side) ? swapped : child));
      }
      return mutants;
    }
    List<ElementVar> inner = new ArrayList<>(scope);
    if (pattern instanceof Pattern.Forall forall) {
      inner.add(forall.variable());
    }
    return inChildren(pattern, child -> swaps(child, inner));
  }

  private static List<Pattern> withoutGuard(Pattern pattern) {
    return pattern instanceof Pattern.Forall forall
            && forall.body() instanceof Pattern.Implies implies
            && implies.premise() instanceof Pattern.Subset guard
            && guard.left().equals(forall.variable())
        ? List.of(new Pattern.Forall(forall.variable(), implies.conclusion()))
        : List.of();
  }

  private static List<Pattern> withoutAlternative(Pattern pattern) {
    List<Pattern> mutants = new ArrayList<>();
    for (int i = 0; pattern instanceof Pattern.Or or && i < or.operands().size(); i++) {
      List<Pattern> rest = new ArrayList<>(or.operands());
      rest.remove(i);
      mutants.add(Patterns.or(rest));
    }
    return Patterns.isPredicate(pattern) ? List.of() : mutants;
  }

  private static List<Pattern> dual(Pattern pattern) {
    if (pattern instanceof Pattern.Mu mu) {
      return List.of(new Pattern.Nu(mu.variable(), mu.body()));
    }
    return pattern instanceof Pattern.Nu nu
        ? List.of(new Pattern.Mu(nu.variable(), nu.body()))
        : List.of();
  }
}
