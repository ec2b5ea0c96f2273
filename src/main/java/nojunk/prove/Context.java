package nojunk.prove;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.translate.data.Derivation;

/**
 * What all parts of one search share.
 *
 * @param serial numbers the variables that case splits make
 */
record Context(
    Task task,
    Calls calls,
    Precedence precedence,
    Library library,
    Tests tests,
    Effort effort,
    AtomicInteger serial) {
  static Context of(Task task, Calls calls, Tests tests, Effort effort) {
    Precedence precedence = new Precedence(task);
    Context context =
        new Context(task, calls, precedence, new Library(), tests, effort, new AtomicInteger());
    task.axioms().forEach(axiom -> context.library.add(axiom, context));
    return context;
  }

  void learn(Derivation lemma) {
    library.add(lemma, this);
  }

  /** The two values of a sort that has just two constants, such as Bool; else none. */
  List<Expr> truthValues(Sort sort) {
    ImmutableList<Constructor> all = constructors(sort);
    return all.size() == 2 && all.get(0).domain().isEmpty() && all.get(1).domain().isEmpty()
        ? List.of(Exprs.app(all.get(0)), Exprs.app(all.get(1)))
        : List.of();
  }

  /** What a formula says that a term is, if it is {@code t != c} in a sort of two constants. */
  Optional<Expr> remainingValue(Expr formula) {
    if (!Clause.isInequation(formula)) {
      return Optional.empty();
    }
    Expr constant = Clause.atom(formula).parts().get(1);
    List<Expr> values = truthValues(constant.sort());
    return values.contains(constant)
        ? Optional.of(values.get(1 - values.indexOf(constant)))
        : Optional.empty();
  }

  ImmutableList<Constructor> constructors(Sort sort) {
    return task.signature().constructors(sort);
  }
}
