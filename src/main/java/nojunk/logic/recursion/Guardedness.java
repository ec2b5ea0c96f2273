package nojunk.logic.recursion;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Sort;

/**
 * Whether corecursion is productive. If only constructors and branches stand above each recursive
 * call, and each cycle of calls passes under a constructor of codata, then unfolding yields any
 * finite part of the result, so the equations have exactly one solution.
 */
public final class Guardedness {
  private record Visit(Equation equation, Expr term, boolean guarded) {}

  private final ImmutableSet<Fun> functions;
  private final Set<Visit> visited = new HashSet<>();
  private final List<Call> consumed = new ArrayList<>();
  private final List<Call> bare = new ArrayList<>();

  private Guardedness(List<Equation> group) {
    functions = Groups.functions(group);
  }

  /** A call that is not guarded, given all equations of functions that call each other. */
  public static Optional<Call> offender(List<Equation> group) {
    Guardedness check = new Guardedness(group);
    group.forEach(equation -> check.visit(equation, equation.body(), false));
    return check.consumed.stream().findFirst().or(check::bareCycle);
  }

  private void visit(Equation equation, Expr term, boolean guarded) {
    if (!visited.add(new Visit(equation, term, guarded))) {
      return;
    }
    List<Expr> parts = term.parts();
    if (Exprs.isConstructed(term)) {
      boolean guards = guarded || term.sort().kind() == Sort.Kind.CODATA;
      parts.forEach(part -> visit(equation, part, guards));
    } else if (term.applies(Builtin.ITE)) {
      consume(equation, parts.get(0));
      visit(equation, parts.get(1), guarded);
      visit(equation, parts.get(2), guarded);
    } else {
      if (!guarded && term instanceof App app && functions.contains(app.function())) {
        bare.add(new Call(equation, app));
      }
      parts.forEach(part -> consume(equation, part));
    }
  }

  private void consume(Equation equation, Expr term) {
    Groups.firstCall(term, functions).ifPresent(call -> consumed.add(new Call(equation, call)));
  }

  private Optional<Call> bareCycle() {
    MutableGraph<Fun> graph = GraphBuilder.directed().allowsSelfLoops(true).build();
    for (Call call : bare) {
      graph.putEdge(call.equation().function(), call.term().function());
      if (Graphs.hasCycle(graph)) {
        return Optional.of(call);
      }
    }
    return Optional.empty();
  }
}
