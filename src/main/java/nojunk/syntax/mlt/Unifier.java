package nojunk.syntax.mlt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.syntax.Rejection;

/** Solves equations between sorts. An unknown is a set variable, which no sort has otherwise. */
final class Unifier {
  /** Sorts can double with each call in a term. */
  private static final int MAX_NODES = 1_000;

  private final Token place;
  private final Map<Pattern, Pattern> solved = new HashMap<>();
  private final List<Pattern> trail = new ArrayList<>();
  private int unknowns;
  private int nodes;

  Unifier(Token place) {
    this.place = place;
  }

  Pattern unknown() {
    return new SetVar(BinderNames.tagged("_", unknowns++));
  }

  /** The sort as far as it is known. */
  Pattern resolve(Pattern sort) {
    nodes = 0;
    return expand(sort);
  }

  private Pattern expand(Pattern sort) {
    if (++nodes > MAX_NODES) {
      throw new Rejection(place, "a sort here is too large; declare a type for a part of it");
    }
    Pattern value = solved.get(sort);
    return value != null ? expand(value) : sort.map(this::expand);
  }

  /** The unknowns that are left in it. */
  List<Variable> unknownsIn(Pattern sort) {
    return Variables.free(resolve(sort)).stream().filter(SetVar.class::isInstance).toList();
  }

  /** Whether the sorts could be made equal in pairs. Nothing is solved by asking. */
  boolean couldUnify(List<Pattern> some, List<Pattern> others) {
    int mark = trail.size();
    boolean could =
        unify(Patterns.apply(Patterns.SORT, some), Patterns.apply(Patterns.SORT, others));
    List<Pattern> tried = trail.subList(mark, trail.size());
    tried.forEach(solved::remove);
    tried.clear();
    return could;
  }

  boolean unify(Pattern one, Pattern other) {
    if (one instanceof Pattern.App first && other instanceof Pattern.App second) {
      return unify(first.function(), second.function())
          && unify(first.argument(), second.argument());
    }
    Pattern left = resolve(one);
    Pattern right = resolve(other);
    if (left.equals(right)) {
      return true;
    } else if (left instanceof SetVar unknown) {
      return solve(unknown, right);
    } else if (right instanceof SetVar unknown) {
      return solve(unknown, left);
    }
    return left instanceof Pattern.App && right instanceof Pattern.App && unify(left, right);
  }

  private boolean solve(SetVar unknown, Pattern sort) {
    if (Variables.free(sort).contains(unknown)) {
      return false;
    }
    solved.put(unknown, sort);
    return trail.add(unknown);
  }
}
