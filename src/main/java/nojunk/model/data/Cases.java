package nojunk.model.data;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Value;
import nojunk.model.data.Node.Unknown;

/**
 * Decides a quantifier. Its variables start as unknowns, and are split into cases as evaluation
 * needs. The cases cover all values, infinite ones too. None is empty, as no sort is, unless it
 * assumes a difference.
 *
 * <p>A case is <em>usual</em> if it satisfies the body of a {@code forall}, or fails that of an
 * {@code exists}. One that is not settles the quantifier.
 */
final class Cases {
  private final Evaluation evaluation;
  private final Domains domains;
  private final ListMultimap<Quantified, List<Value>> hints;
  private int level;
  private int maxDepth;

  private record Scope(Quantified formula, Map<Var, Node> outer) {}

  Cases(Evaluation evaluation, Domains domains, ListMultimap<Quantified, List<Value>> hints) {
    this.evaluation = evaluation;
    this.domains = domains;
    this.hints = hints;
  }

  /** Sets how often in a row a quantifier may split a recursive sort. */
  void limitDepth(int depth) {
    maxDepth = depth;
    evaluation.forget();
  }

  boolean decide(Quantified formula, Map<Var, Node> outer) {
    Scope scope = new Scope(formula, outer);
    List<Var> variables = formula.variables();
    level++;
    try {
      for (List<Value> hint : hints.get(formula)) {
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
          values.add(evaluation.graph.of(hint.get(i), variables.get(i).sort()));
        }
        if (settles(scope, values)) {
          return !formula.universal();
        }
      }
      List<Node> unknowns = new ArrayList<>();
      variables.forEach(variable -> unknowns.add(new Unknown(variable.sort(), level)));
      return allUsual(scope, unknowns, 0) == formula.universal();
    } finally {
      level--;
    }
  }

  private boolean settles(Scope scope, List<Node> values) {
    try {
      return !isUsual(scope, values);
    } catch (Undecided undecided) {
      return false;
    }
  }

  private boolean isUsual(Scope scope, List<Node> values) {
    Map<Var, Node> all = new HashMap<>(scope.outer);
    for (int i = 0; i < values.size(); i++) {
      all.put(scope.formula.variables().get(i), values.get(i));
    }
    return evaluation.holds(scope.formula.body(), all) == scope.formula.universal();
  }

  private boolean allUsual(Scope scope, List<Node> values, int depth) {
    Undecided need;
    try {
      return isUsual(scope, values);
    } catch (Undecided undecided) {
      need = undecided;
    }
    Unknown unknown = need.unknown;
    if (unknown == null || unknown.level < level) {
      throw need;
    }
    boolean recursive = domains.within(unknown.sort).contains(unknown.sort);
    if (recursive && depth >= maxDepth) {
      throw new Undecided(null, null);
    }
    int deeper = recursive ? depth + 1 : depth;
    Node rival = need.rival;
    if (recursive && rival != null && !evaluation.graph.contains(rival, unknown)) {
      try {
        return byEquation(scope, values, unknown, rival, deeper);
      } catch (Undecided undecided) {
        if (undecided.unknown != null) {
          throw undecided;
        }
      }
    }
    List<Constructor> constructors = domains.constructors(unknown.sort);
    return Evaluation.all(
        constructors,
        i -> allUsual(scope, with(values, unknown, anyOf(constructors.get(i))), deeper));
  }

  /** The unknown equals its rival or does not. The second case may be empty, so settles nothing. */
  private boolean byEquation(
      Scope scope, List<Node> values, Unknown unknown, Node rival, int depth) {
    if (!allUsual(scope, with(values, unknown, rival), depth)) {
      return false;
    } else if (evaluation.equality.assumingApart(
        unknown, rival, () -> allUsual(scope, values, depth))) {
      return true;
    }
    throw new Undecided(null, null);
  }

  private Node anyOf(Constructor constructor) {
    List<Node> fields = new ArrayList<>();
    constructor.domain().forEach(sort -> fields.add(new Unknown(sort, level)));
    return evaluation.graph.apply(constructor, fields);
  }

  private List<Node> with(List<Node> values, Unknown unknown, Node value) {
    return values.stream().map(node -> evaluation.graph.substitute(node, unknown, value)).toList();
  }
}
