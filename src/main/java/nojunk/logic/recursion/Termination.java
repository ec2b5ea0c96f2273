package nojunk.logic.recursion;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.SizeChange;
import nojunk.logic.SizeChange.Arc;
import nojunk.logic.SizeChange.Graph;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Quantified;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Builtin;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Fun.Selector;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/**
 * Whether recursion ends, by the size-change principle. Each of a few norms is tried on all calls.
 * Besides each argument, the sum of all arguments may be what shrinks.
 */
public final class Termination {
  private static final int MAX_STEPS = 50_000;
  private static final int MAX_NORMS = 24;

  /** How deeply the predicates in a condition are unfolded to learn about constructors. */
  private static final int PREDICATE_DEPTH = 2;

  private record Condition(Expr formula, boolean truth) {}

  /** A call, and what holds whenever it is evaluated. */
  private record Site(Call call, ImmutableList<Condition> path) {}

  private final Signature signature;
  private final Map<Declared, Definition> defined;
  private final ImmutableList<Fun> functions;
  private final Set<Site> sites = new LinkedHashSet<>();
  private final Map<Expr, Boolean> recursive = new HashMap<>();
  private final Steps steps = new Steps(MAX_STEPS);

  private Termination(
      Signature signature, Map<Declared, Definition> defined, List<Equation> group) {
    this.signature = signature;
    this.defined = defined;
    this.functions = Groups.functions(group).asList();
  }

  /**
   * A call that is not shown to end, if there is one.
   *
   * @param defined functions outside the group, which do not call it and are well defined
   * @param group all equations of functions that call each other
   */
  public static Optional<Call> offender(
      Signature signature, Map<Declared, Definition> defined, List<Equation> group) {
    Termination check = new Termination(signature, defined, group);
    for (Equation equation : group) {
      check.collect(equation, equation.body(), ImmutableList.of(), Exprs.free(equation.left()));
      if (check.steps.areSpent()) {
        return Groups.firstCall(equation.body(), Groups.functions(group))
            .map(call -> new Call(equation, call));
      }
    }
    return check.sites.isEmpty() ? Optional.empty() : check.firstOffender();
  }

  private boolean isRecursive(Expr term) {
    Boolean found = recursive.get(term);
    if (found == null) {
      found = term instanceof App app && functions.contains(app.function());
      // A stream would take many frames of the stack for each case of a large match.
      for (Expr part : term.parts()) {
        found = found || isRecursive(part);
      }
      recursive.put(term, found);
    }
    return found;
  }

  private void collect(
      Equation equation, Expr term, ImmutableList<Condition> path, Set<Var> scope) {
    if (!isRecursive(term) || !steps.take()) {
      return;
    }
    if (term instanceof Quantified quantified) {
      // A bound variable must not be taken for the one that it shadows.
      Set<Var> inner = new HashSet<>(scope);
      Map<Var, Var> renamed = new HashMap<>();
      for (Var variable : quantified.variables()) {
        Var fresh = variable;
        while (!inner.add(fresh)) {
          fresh = new Var(fresh.name() + "'", fresh.sort());
        }
        renamed.put(variable, fresh);
      }
      collect(equation, Exprs.substitute(quantified.body(), renamed), path, inner);
      return;
    }
    App app = (App) term;
    if (functions.contains(app.function())) {
      sites.add(new Site(new Call(equation, app), path));
    }
    ImmutableList<Condition> reached = path;
    for (int i = 0; i < app.parts().size(); i++) {
      if (i > 0 && app.applies(Builtin.ITE)) {
        reached = extended(path, app.argument(0), i == 1);
      } else if (i > 0 && (app.applies(Builtin.AND) || app.applies(Builtin.OR))) {
        reached = extended(reached, app.argument(i - 1), app.applies(Builtin.AND));
      }
      collect(equation, app.argument(i), reached, scope);
    }
  }

  /** A test that finds the constructor replaces those that ruled out the others before it. */
  private static ImmutableList<Condition> extended(List<Condition> path, Expr test, boolean truth) {
    return ImmutableList.<Condition>builder()
        .addAll(Iterables.filter(path, it -> !truth || it.truth() || !excludes(test, it.formula())))
        .add(new Condition(test, truth))
        .build();
  }

  private static boolean excludes(Expr one, Expr other) {
    return one instanceof App first
        && other instanceof App second
        && first.function() instanceof Fun.Tester
        && second.function() instanceof Fun.Tester
        && !first.function().equals(second.function())
        && first.parts().equals(second.parts());
  }

  /** The first call that no norm accepts together with those before it. */
  private Optional<Call> firstOffender() {
    List<Site> all = List.copyOf(sites);
    List<List<Set<Graph>>> attempts = new ArrayList<>();
    for (Norm norm : norms()) {
      Sizes sizes = new Sizes(norm, signature, defined);
      // Most recursion is structural, and is settled before any predicate is unfolded.
      for (int depth :
          attempts.isEmpty() ? List.of(0, PREDICATE_DEPTH) : List.of(PREDICATE_DEPTH)) {
        List<Set<Graph>> graphs = all.stream().map(site -> graphs(site, sizes, depth)).toList();
        if (terminates(graphs)) {
          return Optional.empty();
        }
        attempts.add(graphs);
      }
    }
    int accepted = 0;
    for (List<Set<Graph>> graphs : attempts) {
      while (terminates(graphs.subList(0, accepted + 1))) {
        accepted++;
      }
    }
    return Optional.of(all.get(accepted).call());
  }

  private static boolean terminates(List<Set<Graph>> graphs) {
    return SizeChange.terminates(graphs.stream().flatMap(Set::stream).distinct().toList());
  }

  /** Weights matter only for constructors that a call rebuilds, as a rotation does. */
  private Iterable<Norm> norms() {
    Set<Selector> fields = new LinkedHashSet<>();
    for (Site site : sites) {
      for (Fun function : Exprs.functions(site.call().term())) {
        if (function instanceof Constructor built && built.domain().size() > 1) {
          for (int i = 0; i < built.domain().size(); i++) {
            fields.add(new Selector(built, i));
          }
        }
      }
    }
    fields.removeIf(field -> field.range().kind() != Sort.Kind.DATA);
    Set<Norm> norms = new LinkedHashSet<>(List.of(Norm.PLAIN, Norm.SPINE));
    for (Selector field : fields) {
      norms.add(
          new Norm(
              ImmutableSet.copyOf(Sets.filter(fields, it -> it.index() == field.index())), false));
      norms.add(new Norm(ImmutableSet.of(field), false));
    }
    return Iterables.limit(norms, MAX_NORMS);
  }

  /** One graph for each case in which the call is reached. */
  private Set<Graph> graphs(Site site, Sizes sizes, int depth) {
    List<Knowledge> cases = List.of(new Knowledge(signature, defined));
    for (Condition condition : site.path()) {
      cases = Knowledge.assume(cases, condition.formula(), condition.truth(), depth);
    }
    Equation caller = site.call().equation();
    App call = site.call().term();
    Set<Graph> graphs = new LinkedHashSet<>();
    for (Knowledge known : cases) {
      ImmutableSet.Builder<Arc> arcs = ImmutableSet.builder();
      for (Map.Entry<Integer, List<Expr>> from : measures(caller.patterns()).entrySet()) {
        for (Map.Entry<Integer, List<Expr>> to : measures(call.parts()).entrySet()) {
          if (sizes.fits(to.getValue(), 0, from.getValue(), known)) {
            boolean proper = sizes.fits(to.getValue(), 1, from.getValue(), known);
            arcs.add(new Arc(from.getKey(), to.getKey(), proper));
          }
        }
      }
      graphs.add(new Graph(key(caller.function()), key(call.function()), arcs.build()));
    }
    return graphs;
  }

  /** Each argument that is data, by its position, and all of them together. */
  private static Map<Integer, List<Expr>> measures(List<Expr> arguments) {
    Map<Integer, List<Expr>> measures = new LinkedHashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).sort().kind() == Sort.Kind.DATA) {
        measures.put(i, List.of(arguments.get(i)));
      }
    }
    if (measures.size() > 1) {
      measures.put(arguments.size(), arguments);
    }
    return measures;
  }

  /** Not its name, which another function may share. */
  private String key(Fun function) {
    return Integer.toString(functions.indexOf(function));
  }
}
