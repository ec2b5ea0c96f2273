package nojunk.logic;

import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern.Binder;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Variable;

/** Free variables, substitution without capture, and polarity. */
public final class Variables {
  private Variables() {}

  /** The free variables, in order of first occurrence. */
  public static ImmutableSet<Variable> free(Pattern pattern) {
    Set<Variable> found = new LinkedHashSet<>();
    collectFree(pattern, new HashSet<>(), found);
    return ImmutableSet.copyOf(found);
  }

  private static void collectFree(Pattern pattern, Set<Variable> bound, Set<Variable> found) {
    if (pattern instanceof Variable variable) {
      if (!bound.contains(variable)) {
        found.add(variable);
      }
    } else if (pattern instanceof Binder binder) {
      boolean added = bound.add(binder.variable());
      collectFree(binder.body(), bound, found);
      if (added) {
        bound.remove(binder.variable());
      }
    } else {
      pattern.children().forEach(child -> collectFree(child, bound, found));
    }
  }

  /** An element variable named like the hint that is free in none of the patterns. */
  public static ElementVar fresh(String hint, Pattern... patterns) {
    return (ElementVar) apart(new ElementVar(hint), free(Patterns.and(patterns)));
  }

  /** The variable, primed until it is none of those taken. */
  public static Variable apart(Variable variable, Set<? extends Variable> taken) {
    Variable candidate = variable;
    while (taken.contains(candidate)) {
      candidate = candidate.renamed(candidate.name() + "'");
    }
    return candidate;
  }

  public static Pattern substitute(Pattern pattern, Variable variable, Pattern value) {
    return substitute(pattern, Map.of(variable, value));
  }

  /** Replaces free variables all at once, renaming a binder only where it would capture. */
  public static Pattern substitute(
      Pattern pattern, Map<? extends Variable, ? extends Pattern> values) {
    if (values.isEmpty()) {
      return pattern;
    }
    if (pattern instanceof Variable variable) {
      Pattern value = values.get(variable);
      return value == null ? variable : value;
    }
    if (!(pattern instanceof Binder binder)) {
      return pattern.map(child -> substitute(child, values));
    }
    Set<Variable> freeHere = free(binder);
    Map<Variable, Pattern> inner = new HashMap<>(values);
    inner.keySet().retainAll(freeHere);
    Set<Variable> taken = new HashSet<>(freeHere);
    inner.values().forEach(value -> taken.addAll(free(value)));
    Variable renamed = apart(binder.variable(), taken);
    if (!renamed.equals(binder.variable())) {
      inner.put(binder.variable(), renamed);
    }
    return binder.rebind(renamed.name(), substitute(binder.body(), inner));
  }

  /**
   * The pattern with all its variables renamed by position, the free ones in the order of {@link
   * #free}. Patterns that differ only in the names of variables give equal results.
   */
  public static Pattern canonical(Pattern pattern) {
    Map<Variable, Variable> names = new HashMap<>();
    free(pattern).forEach(variable -> names.put(variable, variable.renamed("#" + names.size())));
    return canonical(pattern, names, names.size());
  }

  private static Pattern canonical(Pattern pattern, Map<Variable, Variable> names, int level) {
    if (pattern instanceof Variable variable) {
      return names.getOrDefault(variable, variable);
    }
    if (pattern instanceof Binder binder) {
      Map<Variable, Variable> inner = new HashMap<>(names);
      inner.put(binder.variable(), binder.variable().renamed("#" + level));
      return binder.rebind("#" + level, canonical(binder.body(), inner, level + 1));
    }
    return pattern.map(child -> canonical(child, names, level));
  }

  /** Whether every free occurrence of the variable lies under an even number of negations. */
  public static boolean isPositive(SetVar variable, Pattern pattern) {
    return occursOnly(true, variable, pattern);
  }

  private static boolean occursOnly(boolean positively, SetVar variable, Pattern pattern) {
    if (pattern.equals(variable)) {
      return positively;
    }
    if (pattern instanceof Binder binder && binder.variable().equals(variable)) {
      return true;
    }
    if (pattern instanceof Iff || pattern instanceof Equals) {
      return !free(pattern).contains(variable);
    }
    boolean flips =
        pattern instanceof Not || pattern instanceof Implies || pattern instanceof Subset;
    for (Pattern child : pattern.children()) {
      if (!occursOnly(positively != flips, variable, child)) {
        return false;
      }
      flips = false;
    }
    return true;
  }
}
