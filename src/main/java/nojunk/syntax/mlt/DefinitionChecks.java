package nojunk.syntax.mlt;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;
import nojunk.logic.recursion.Call;
import nojunk.logic.recursion.CaseTree;
import nojunk.logic.recursion.Equation;
import nojunk.logic.recursion.Groups;
import nojunk.logic.recursion.Guardedness;
import nojunk.logic.recursion.Overlaps;
import nojunk.logic.recursion.Termination;
import nojunk.syntax.Rejection;
import nojunk.types.TypeTable;

/**
 * Checks that well-sorted definitions have a solution: their equations cover each case once, and
 * their recursion ends or is guarded. What holds with the parameters opaque holds for all sorts.
 */
final class DefinitionChecks {
  private final Reading reading;
  private final TypeTable types;
  private final Map<Symbol, Defined> definitions;
  private final Instances instances;
  private final Map<Symbol, Declared> generic = new LinkedHashMap<>();
  private final Map<Declared, Definition> bodies = new HashMap<>();

  /** Takes all definitions in scope. */
  DefinitionChecks(Reading reading, TypeTable types, Map<Symbol, Defined> definitions) {
    this.reading = reading;
    this.types = types;
    this.definitions = definitions;
    this.instances = new Instances(types, definitions);
  }

  /** Reports what is wrong with these. The others have been checked. */
  void run(List<Defined> own) {
    for (Defined definition : own) {
      if (!reading.attempt(
          () -> generic.put(definition.operator().symbol(), instances.add(definition)))) {
        return;
      }
    }
    Signature signature = instances.signature();
    generic.values().forEach(function -> reading.attempt(() -> checkCases(function, signature)));
    instances.equations().keySet().forEach(function -> addBody(function, signature));
    for (List<Symbol> group : Groups.of(generic.keySet(), this::ownCallees)) {
      reading.attempt(() -> checkRecursion(group, signature));
    }
  }

  private Defined definition(Fun function) {
    return requireNonNull(definitions.get(new Symbol(function.name())));
  }

  private List<Equation> equations(Declared function) {
    return instances.equations().getOrDefault(function, List.of());
  }

  private List<Symbol> ownCallees(Symbol caller) {
    return Groups.callees(equations(requireNonNull(generic.get(caller)))).stream()
        .map(callee -> new Symbol(callee.name()))
        .filter(generic::containsKey)
        .toList();
  }

  /** For what it tells of sizes and constructors. */
  private void addBody(Declared function, Signature signature) {
    boolean corecursive = definition(function).corecursive();
    CaseTree.of(signature, equations(function), function)
        .filter(tree -> tree.missing().isEmpty())
        .map(
            tree ->
                new Definition(
                    function, tree.parameters(), tree.body(), corecursive, ImmutableSet.of()))
        .ifPresent(body -> bodies.put(function, body));
  }

  private void checkCases(Declared function, Signature signature) {
    Defined definition = definition(function);
    List<Equation> equations = equations(function);
    Overlaps overlaps = new Overlaps(equations);
    for (int later = 0; later < equations.size(); later++) {
      int earlier = overlaps.earlier(later).orElse(-1);
      if (earlier >= 0) {
        Expr both = equations.get(earlier).overlap(equations.get(later)).orElseThrow();
        throw new Rejection(
            definition.clauses().get(later).place(),
            String.format(
                "equations %d (line %d) and %d of '%s' overlap: both match '%s'; spell out the"
                    + " cases so that only one does",
                earlier + 1,
                definition.clauses().get(earlier).place().line(),
                later + 1,
                function.name(),
                anonymous(both)));
      }
    }
    Optional<CaseTree> tree = CaseTree.of(signature, equations, function);
    if (tree.isEmpty()) {
      throw new Rejection(
          definition.place(), "'" + function.name() + "' has too many cases to check; split it");
    } else if (tree.get().missing().isPresent()) {
      throw new Rejection(
          definition.place(),
          String.format(
              "'%s' has no equation for '%s'; add one",
              function.name(), tree.get().missing().get()));
    }
  }

  private static Expr anonymous(Expr pattern) {
    return pattern instanceof Var
        ? new Var("_", pattern.sort())
        : Exprs.map(pattern, DefinitionChecks::anonymous);
  }

  private void checkRecursion(List<Symbol> group, Signature signature) {
    Predicate<Fun> isMember = function -> group.contains(new Symbol(function.name()));
    List<Declared> members = new ArrayList<>(group.stream().map(generic::get).toList());
    List<Equation> equations = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      equations.addAll(equations(members.get(i)));
      Groups.callees(equations(members.get(i))).stream()
          .filter(callee -> isMember.test(callee) && !members.contains(callee))
          .forEach(members::add);
    }
    Defined first = definition(members.get(0));
    for (Declared member : members) {
      if (definition(member).corecursive() != first.corecursive()) {
        throw new Rejection(
            first.place(),
            String.format(
                "'%s' and '%s' call each other, but only one is corecursive; define both by 'rec' or"
                    + " both by 'corec'",
                members.get(0).name(), member.name()));
      }
    }
    if (first.corecursive()) {
      checkGuarded(equations, isMember);
      return;
    }
    Optional<Call> endless =
        Termination.offender(
            signature, Maps.filterKeys(bodies, it -> !isMember.test(it)), equations);
    if (endless.isPresent()) {
      throw blame(
          endless.get(),
          "is not shown to terminate; "
              + (Guardedness.offender(equations).isEmpty()
                  ? "it is guarded, so write 'corec' for 'rec'"
                  : "each cycle of calls must make some argument of a 'data' type smaller"));
    }
  }

  private void checkGuarded(List<Equation> equations, Predicate<Fun> isMember) {
    Optional<Call> unguarded = Guardedness.offender(equations);
    if (unguarded.isPresent()) {
      throw blame(
          unguarded.get(),
          "is not guarded; put it under a constructor of a 'codata' type, with only constructors"
              + " and branches of 'if' above it");
    }
    for (Equation equation : equations) {
      for (Expr term : Exprs.subterms(equation.body())) {
        if (Exprs.isConstructed(term)
            && term.sort().kind() == Sort.Kind.DATA
            && Exprs.functions(term).stream().anyMatch(isMember)
            && types.recursThroughArgumentOfCodata(instances.pattern(term.sort()))) {
          Sorted.Applied source = instances.source(term);
          throw new Rejection(
              source.place(),
              String.format(
                  "%s could nest %s endlessly, which its 'data' declaration forbids; declare it by 'codata'",
                  SortInference.quoted(source.source()),
                  SortInference.quoted(instances.pattern(term.sort()))));
        }
      }
    }
  }

  private Rejection blame(Call call, String complaint) {
    Sorted.Applied source = instances.source(call.term());
    return new Rejection(
        source.place(),
        String.format(
            "the call %s in '%s' %s",
            SortInference.quoted(source.source()), call.equation().function().name(), complaint));
  }
}
