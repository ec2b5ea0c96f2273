package nojunk.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Task;

/** Which functions of a task call which. */
final class Calls {
  private final Task task;
  private final Map<Fun, Set<Fun>> reached = new HashMap<>();
  private final Map<Fun, Boolean> quantified = new HashMap<>();
  private final Map<Fun, Set<Expr>> inspectedIn = new HashMap<>();

  Calls(Task task) {
    this.task = task;
  }

  /** The functions in its definition, in theirs, and so on. */
  Set<Fun> from(Fun function) {
    Set<Fun> all = reached.get(function);
    if (all == null) {
      Definition definition = task.definitions().get(function);
      all = definition == null ? Set.of() : from(definition.body());
      reached.put(function, all);
    }
    return all;
  }

  /** The functions of the term and all that they call, nearest first. */
  Set<Fun> from(Expr term) {
    return from(List.of(term));
  }

  Set<Fun> from(List<Expr> terms) {
    Set<Fun> all = new LinkedHashSet<>();
    terms.forEach(term -> all.addAll(Exprs.functions(term)));
    List<Fun> queue = new ArrayList<>(all);
    for (int i = 0; i < queue.size(); i++) {
      Definition definition = task.definitions().get(queue.get(i));
      if (definition != null) {
        Exprs.functions(definition.body()).stream().filter(all::add).forEach(queue::add);
      }
    }
    return all;
  }

  boolean hasQuantifier(Definition definition) {
    return quantified.computeIfAbsent(
        definition.function(), unused -> Exprs.hasQuantifier(definition.body()));
  }

  /** Whether the call has a constructor at an argument that its function takes apart. */
  boolean hasBegun(Expr call) {
    Definition definition = call instanceof App app ? task.definitions().get(app.function()) : null;
    if (definition == null) {
      return true;
    }
    Set<Expr> inspected =
        inspectedIn.computeIfAbsent(
            definition.function(),
            unused ->
                Exprs.subterms(definition.body()).stream()
                    .filter(term -> term instanceof App app && Rewriter.inspects(app.function()))
                    .map(term -> term.parts().get(0))
                    .collect(Collectors.toSet()));
    for (int i = 0; i < call.parts().size(); i++) {
      if (Exprs.isConstructed(call.parts().get(i))
          && inspected.contains(definition.parameters().get(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean isCall(Expr term) {
    return term instanceof App app && app.function() instanceof Declared;
  }

  /** Its calls that lie within no other. */
  static List<Expr> outermost(Expr term) {
    return isCall(term)
        ? List.of(term)
        : term.parts().stream().flatMap(part -> outermost(part).stream()).distinct().toList();
  }
}
