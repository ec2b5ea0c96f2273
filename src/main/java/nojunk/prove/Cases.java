package nojunk.prove;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Order;
import nojunk.translate.data.Use;

/**
 * Splits the goals of one derivation into cases, and keeps the log of the facts that close them.
 */
final class Cases {
  private final Context context;
  private final List<Use> log = new ArrayList<>();

  /** Each variable that a split made, as a selection from a term of older variables. */
  private final Map<Var, Expr> selections = new HashMap<>();

  Cases(Context context) {
    this.context = context;
  }

  void use(Use use) {
    log.add(use);
  }

  /** Empty if that closes the goal. */
  Optional<Simplified> simplify(Goal goal) {
    context.effort().spend(5);
    return Simplified.of(goal, context, log);
  }

  /** Runs one alternative, and forgets what it logged if it fails. */
  boolean attempt(BooleanSupplier alternative) {
    int mark = log.size();
    boolean closed = alternative.getAsBoolean();
    if (!closed) {
      log.subList(mark, log.size()).clear();
    }
    return closed;
  }

  /** The cases of a disjunction or of a condition in the goal; none if it has neither. */
  List<Goal> branches(Simplified simplified) {
    Goal goal = simplified.goal();
    for (Expr formula : goal.clause().denied()) {
      List<Expr> cases = Clause.disjuncts(formula);
      if (cases.size() > 1) {
        return cases.stream().map(it -> goal.with(goal.clause().replacing(formula, it))).toList();
      }
    }
    return simplified.conditions().isEmpty()
        ? List.of()
        : split(goal, simplified.conditions().get(0));
  }

  /** One goal for each constructor that the term may have. */
  List<Goal> split(Goal goal, Expr term) {
    List<Goal> cases = new ArrayList<>();
    for (Constructor constructor : context.constructors(term.sort())) {
      List<Expr> fields = new ArrayList<>();
      for (int i = 0; i < constructor.domain().size(); i++) {
        Var field = new Var("#" + context.serial().getAndIncrement(), constructor.domain().get(i));
        selections.put(field, Exprs.select(constructor, i, Exprs.substitute(term, selections)));
        fields.add(field);
      }
      Expr value = new App(constructor, fields);
      if (term instanceof Var variable) {
        cases.add(goal.where(variable, value));
      } else if (term.sort().equals(Sort.BOOL)) {
        cases.add(goal.assuming(value.equals(Expr.TRUE) ? term : Exprs.not(term)));
      } else {
        cases.add(goal.assuming(Exprs.equal(term, value)));
      }
    }
    return cases;
  }

  /** Notes the use of the hypothesis, and the sizes that show it to be smaller. */
  void assume(Goal goal, ImmutableMap<Var, Expr> values) {
    use(new Use.Instance(new Use.Hypothesis(), values));
    goal.values().values().forEach(value -> use(new Use.Size(value)));
  }

  /** The solver makes the splits itself, so their variables become selections. */
  Derivation derivation(Expr claim, Order order) {
    return new Derivation(
        claim,
        order,
        ImmutableSet.copyOf(log).stream()
            .map(use -> use.map(term -> Exprs.substitute(term, selections)))
            .toList());
  }
}
