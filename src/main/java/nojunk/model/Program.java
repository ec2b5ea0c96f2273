package nojunk.model;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.FALSE;
import static nojunk.smt.Terms.TRUE;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Maps;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nojunk.smt.Command;
import nojunk.smt.Command.Define;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Call;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Terms;

/** Definitions that were shown to terminate, ready for a solver or to be run. */
final class Program {

  private final Simplifier terms;
  private final MutableGraph<String> calls;
  private final Map<String, Term> constants;
  private final List<Map<String, Define>> groups = new ArrayList<>();
  private final Map<String, Define> functions = new HashMap<>();

  /**
   * Takes the definitions that the formulas need.
   *
   * @throws Unsupported if they may not terminate
   */
  Program(Simplifier terms, Map<String, Define> all, Collection<Term> formulas) {
    this.terms = terms;
    constants = Map.of();
    calls = GraphBuilder.directed().allowsSelfLoops(true).build();
    all.keySet().forEach(calls::addNode);
    all.forEach((name, define) -> callees(define.body()).forEach(f -> calls.putEdge(name, f)));
    Map<String, Set<String>> reach = Maps.toMap(all.keySet(), f -> Graphs.reachableNodes(calls, f));
    // A callee reaches fewer functions than a caller outside its group, so it comes first.
    List<String> order = new ArrayList<>(all.keySet());
    order.retainAll(needed(formulas));
    order.sort(Comparator.comparing(name -> requireNonNull(reach.get(name)).size()));
    for (String name : order) {
      if (!functions.containsKey(name)) {
        Map<String, Define> group = new LinkedHashMap<>(all);
        group.keySet().removeIf(other -> !requireNonNull(reach.get(other)).equals(reach.get(name)));
        if (!new Descent(terms).terminates(group)) {
          throw new Unsupported("a recursive definition was not shown to terminate");
        }
        Set<String> names = Set.copyOf(group.keySet());
        group.replaceAll(
            (f, d) -> new Define(f, d.parameters(), d.range(), byCases(d.body(), names)));
        groups.add(group);
        functions.putAll(group);
      }
    }
  }

  private Program(Program general, Map<String, Term> constants) {
    terms = general.terms;
    calls = general.calls;
    this.constants = constants;
    for (Map<String, Define> group : general.groups) {
      Map<String, Define> fixed = new LinkedHashMap<>(group);
      fixed.replaceAll((f, d) -> new Define(f, d.parameters(), d.range(), fixed(d.body())));
      groups.add(fixed);
      functions.putAll(fixed);
    }
  }

  /** The same functions where the constants have these values, which most often shrinks them. */
  Program withConstants(Map<String, Term> values) {
    return new Program(this, values);
  }

  /** The term with the values of {@link #withConstants} put in. */
  Term fixed(Term term) {
    Term value = term instanceof Call call ? constants.get(call.function()) : null;
    return value != null ? value : terms.mapParts(term, this::fixed);
  }

  private Stream<String> callees(Term term) {
    return Terms.subterms(term).stream()
        .flatMap(part -> part instanceof Call call ? Stream.of(call.function()) : Stream.empty())
        .filter(calls.nodes()::contains);
  }

  private Set<String> needed(Collection<Term> formulas) {
    Set<String> needed = new HashSet<>();
    formulas.stream()
        .flatMap(this::callees)
        .forEach(
            f -> needed.addAll(needed.contains(f) ? Set.of() : Graphs.reachableNodes(calls, f)));
    return needed;
  }

  /**
   * Shannon expansion on the testers that guard recursive calls. The result is equivalent, and has
   * the {@code ite} form by which Z3 and {@link #run} know when to stop unfolding.
   */
  private Term byCases(Term body, Set<String> group) {
    Set<Term> parts = Terms.subterms(body);
    Optional<Term> tester =
        parts.stream()
            .filter(part -> part instanceof Call call && group.contains(call.function()))
            .flatMap(call -> Terms.subterms(call).stream())
            .flatMap(
                part ->
                    terms.selectedBy(part).stream()
                        .map(field -> terms.is(field.constructor(), part.parts().get(0))))
            .filter(test -> test instanceof Call && terms.testedBy(test).isPresent())
            .filter(test -> parts.contains(test) && body.free().containsAll(test.free()))
            .min(Comparator.comparing(Term::size));
    return tester
        .map(
            test ->
                Terms.ite(
                    test,
                    byCases(assuming(body, test, true), group),
                    byCases(assuming(body, test, false), group)))
        .orElse(body);
  }

  private Term assuming(Term term, Term test, boolean holds) {
    if (term.equals(test)) {
      return holds ? TRUE : FALSE;
    }
    Term tested = test.parts().get(0);
    boolean rival =
        term.calls("=")
            ? term.parts().contains(tested)
                && term.parts().stream()
                    .anyMatch(p -> p.parts().isEmpty() && terms.constructorOf(p).isPresent())
            : isShape(term) && term.parts().equals(test.parts());
    if (holds && rival) {
      return FALSE;
    }
    return terms.mapParts(term, part -> assuming(part, test, holds));
  }

  /** How a recursive call makes a parameter smaller: to this term, where the guard holds. */
  record Step(Term.Var parameter, Term guard, Term smaller) {}

  /** The steps by which the functions that the formula needs descend. */
  List<Step> descents(Term formula) {
    Set<Step> steps = new LinkedHashSet<>();
    Term.Var x = new Term.Var("descending", Universe.SORT);
    Descent descent = new Descent(terms);
    for (String name : new TreeSet<>(needed(List.of(formula)))) {
      Define define = checked(name);
      descent.mapCalls(
          define.body(),
          (call, known) -> {
            for (Term.Var parameter :
                defines(call) && Graphs.reachableNodes(calls, call.function()).contains(name)
                    ? define.parameters()
                    : List.<Term.Var>of()) {
              for (Term passed : call.parts()) {
                Term argument = descent.tidied(passed, parameter, known);
                if (descent.isSmaller(argument, parameter, known)
                    && argument.free().equals(Set.of(parameter))) {
                  Term smaller = terms.substitute(argument, Map.of(parameter, x));
                  steps.add(new Step(x, descent.guard(smaller, x), smaller));
                }
              }
            }
            return call;
          });
    }
    return steps.stream()
        .filter(
            step -> descent.isSmaller(step.smaller(), x, Set.copyOf(Terms.conjuncts(step.guard()))))
        .toList();
  }

  boolean defines(Term term) {
    return term instanceof Call call && calls.nodes().contains(call.function());
  }

  /** Whether the formula asks for the constructor of a term. */
  boolean isShape(Term formula) {
    return terms.testedBy(formula).isPresent();
  }

  /** The body of the called function for the call's arguments. */
  Term unfolded(Term call) {
    Define define = checked(((Call) call).function());
    return terms.substitute(define.body(), define.parameters(), call.parts());
  }

  private Define checked(String name) {
    return requireNonNull(functions.get(name), "a function was not checked for termination");
  }

  boolean needsUnfolding(Term formula) {
    return !needed(List.of(formula)).isEmpty();
  }

  boolean needsQuantifiers(Collection<Term> formulas) {
    return needed(formulas).stream().anyMatch(name -> Terms.hasQuantifier(checked(name).body()));
  }

  /** The commands that declare what the formulas call. */
  List<Command> declarations(Collection<Term> formulas) {
    return needed(formulas).stream().sorted().map(name -> declaration(checked(name))).toList();
  }

  /** The commands that define what the formulas call. */
  List<Command> definitions(Collection<Term> formulas) {
    Set<String> needed = needed(formulas);

    List<Command> commands = new ArrayList<>();
    for (Map<String, Define> group : groups) {
      Define first = group.values().iterator().next();
      if (!needed.contains(first.name())) {
        continue;
      }
      if (group.size() == 1 && !calls.hasEdgeConnecting(first.name(), first.name())) {
        commands.add(first);
      } else if (group.values().stream().noneMatch(this::reachesQuantifier)) {
        commands.add(new Command.DefineRecursive(ImmutableList.copyOf(group.values())));
      } else {
        // Z3 does not unfold recursion through quantifiers. The equations say the same.
        group.values().forEach(define -> commands.add(declaration(define)));
        group.values().forEach(define -> commands.add(equation(define)));
      }
    }
    return commands;
  }

  private boolean reachesQuantifier(Define define) {
    return Graphs.reachableNodes(calls, define.name()).stream()
        .anyMatch(name -> Terms.hasQuantifier(checked(name).body()));
  }

  private static Command declaration(Define define) {
    ImmutableList<String> domain =
        define.parameters().stream().map(Term.Var::sort).collect(toImmutableList());
    return new Command.Declare(define.name(), domain, define.range());
  }

  private static Command equation(Define define) {
    Term call = Terms.call(define.name(), define.parameters());
    Term equation = Terms.call("=", call, define.body());
    return new Command.Assert(
        new Quantified(
            true, define.parameters(), equation, ImmutableList.of(ImmutableList.of(call))));
  }

  /**
   * Evaluates as far as it can, which without variables, and quantifiers that stay, is to a value.
   */
  Term run(Term term, Map<String, Term> constants) {
    return new Execution(terms, functions, constants).value(term);
  }
}
