package nojunk.model;

import com.google.common.collect.ImmutableList;
import java.util.List;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;

/** Under the guards, the left side equals or contains the right. */
record Law(ImmutableList<Pattern> guards, Pattern left, Pattern right) {
  Law flipped() {
    return new Law(guards, /* left= */ right, /* right= */ left);
  }

  Law withoutSortGuards() {
    return new Law(
        guards.stream()
            .filter(g -> !PatternShapes.isSortGuard(g))
            .collect(ImmutableList.toImmutableList()),
        left,
        right);
  }

  /** Whether it could be a clause of the symbol that heads its left side. */
  boolean isDirected() {
    return Patterns.isTerm(left) && Patterns.head(left) instanceof Symbol;
  }

  Symbol symbol() {
    return (Symbol) Patterns.head(left);
  }

  private Role.Clause clause() {
    return new Role.Clause(Patterns.arguments(left), guards, right);
  }

  /** The clauses of those laws that have so many arguments. */
  static ImmutableList<Role.Clause> clauses(List<Law> laws, int arity) {
    return laws.stream()
        .map(Law::clause)
        .filter(clause -> clause.arguments().size() == arity)
        .collect(ImmutableList.toImmutableList());
  }
}
