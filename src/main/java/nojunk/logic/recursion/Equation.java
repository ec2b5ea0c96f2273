package nojunk.logic.recursion;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;

/**
 * That a function equals the body wherever its arguments match the patterns.
 *
 * @param patterns made of constructors and of variables that occur once
 * @param body has no free variables but those of the patterns
 */
public record Equation(Declared function, ImmutableList<Expr> patterns, Expr body) {
  /** The equation {@code left = right}, if it has this shape. */
  static Optional<Equation> of(Expr left, Expr right) {
    Set<Var> variables = new HashSet<>();
    return left instanceof App app
            && app.function() instanceof Declared function
            && areLinear(app.parts(), variables)
            && variables.containsAll(Exprs.free(right))
        ? Optional.of(new Equation(function, app.parts(), right))
        : Optional.empty();
  }

  private static boolean areLinear(List<Expr> patterns, Set<Var> seen) {
    for (Expr pattern : patterns) {
      boolean linear =
          pattern instanceof Var variable
              ? seen.add(variable)
              : Exprs.isConstructed(pattern) && areLinear(pattern.parts(), seen);
      if (!linear) {
        return false;
      }
    }
    return true;
  }

  App left() {
    return new App(function, patterns);
  }

  /** The most general call that both equations of one function match, if there is one. */
  public Optional<Expr> overlap(Equation other) {
    return common(left(), other.left());
  }

  private static Optional<Expr> common(Expr one, Expr other) {
    if (!(one instanceof App first) || !(other instanceof App second)) {
      return Optional.of(other instanceof App ? other : one);
    } else if (!first.function().equals(second.function())) {
      return Optional.empty();
    }
    List<Expr> parts = new ArrayList<>();
    for (int i = 0; i < first.parts().size(); i++) {
      Optional<Expr> part = common(first.argument(i), second.argument(i));
      if (part.isEmpty()) {
        return part;
      }
      parts.add(part.get());
    }
    return Optional.of(new App(first.function(), parts));
  }
}
