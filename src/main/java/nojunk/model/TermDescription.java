package nojunk.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.model.Description.Fact;
import nojunk.model.Tables.Row;
import nojunk.model.Tables.Table;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;

/** Puts a term model in words: the choices made in it, since the rest is what the axioms say. */
final class TermDescription {
  private final Problem problem;
  private final Blueprint blueprint;
  private final Universe universe;
  private final TermModel model;
  private final Program program;
  private final Map<String, Term> values;
  private final Map<Term, Pattern> named = new HashMap<>();
  private final Set<Fact> facts = new LinkedHashSet<>();

  TermDescription(
      Problem problem,
      Blueprint blueprint,
      Universe universe,
      TermModel model,
      Program program,
      Map<String, Term> values) {
    this.problem = problem;
    this.blueprint = blueprint;
    this.universe = universe;
    this.model = model;
    this.program = program;
    this.values = values;
    named.put(universe.junk(), new ElementNames(problem.reserved()).numbered("junk"));
  }

  /** Each sort comes with the formula, of one variable at most, for its inhabitants. */
  Description describe(Map<Symbol, Term> sorts, Predicate<Symbol> isEmpty) {
    ImmutableList.Builder<Symbol> empty = ImmutableList.builder();
    try {
      addFacts(sorts, isEmpty, empty);
    } catch (Unsupported | Term.TooLarge e) {
      // The model stands, and its witnesses can be told without the rest.
      facts.clear();
    }
    return new Description(ImmutableList.copyOf(facts), empty.build(), witnesses());
  }

  private void addFacts(
      Map<Symbol, Term> sorts, Predicate<Symbol> isEmpty, ImmutableList.Builder<Symbol> empty) {
    for (Symbol sort : problem.sorts()) {
      Optional<List<Pattern>> listed = inhabitants(sorts.getOrDefault(sort, Terms.FALSE));
      listed.ifPresent(all -> facts.add(new Fact(Patterns.inh(sort), Patterns.or(all), false)));
      if (listed.map(List::isEmpty).orElseGet(() -> isEmpty.test(sort))) {
        empty.add(sort);
      }
    }
    addOptionalParts();
    Map<Symbol, Table> tables = Map.copyOf(model.interpretation().tables().made());
    for (Symbol symbol : problem.reserved()) {
      Table table = tables.get(symbol);
      if (table != null && blueprint.roles().get(symbol) instanceof Role.Function function) {
        addFunction(symbol, function, table);
      } else if (table != null) {
        addSet(symbol, table);
      }
    }
  }

  private ImmutableMap<String, Pattern> witnesses() {
    Map<Symbol, Table> tables = model.interpretation().tables().made();
    ImmutableMap.Builder<String, Pattern> witnesses = ImmutableMap.builder();
    for (Problem.Witness witness : problem.witnesses()) {
      Table table = tables.get(witness.symbol());
      if (!witness.label().isEmpty()) {
        witnesses.put(
            witness.label(),
            table == null
                ? Patterns.BOTTOM
                : witness.element() ? pattern(table.fallback()) : set(table, List.of()));
      }
    }
    return witnesses.buildOrThrow();
  }

  /** Whether the formula evaluates to true, as it does or does not if it has no quantifier. */
  private boolean holds(Term formula) {
    return program.run(formula, values).equals(Terms.TRUE);
  }

  private Optional<List<Pattern>> inhabitants(Term inhabits) {
    Var y = inhabits.free().stream().findFirst().orElseGet(() -> universe.variable("y"));
    Optional<List<Term>> candidates = model.interpretation().tables().candidates(y, inhabits);
    Set<Pattern> members = new LinkedHashSet<>();
    for (Term candidate : candidates.orElse(List.of())) {
      Term inhabited =
          program.run(universe.terms().substitute(inhabits, Map.of(y, candidate)), values);
      if (inhabited.equals(Terms.TRUE)) {
        members.add(pattern(candidate));
      } else if (!inhabited.equals(Terms.FALSE)) {
        // Evaluation stopped at a quantifier, so no listing can be vouched for.
        return Optional.empty();
      }
    }
    return candidates.map(unused -> List.copyOf(members));
  }

  /** The spare and cyclic elements that were switched on, where no listing shows them. */
  private void addOptionalParts() {
    Set<Pattern> listed = new LinkedHashSet<>(facts.stream().map(Fact::left).toList());
    for (Law part : blueprint.optional()) {
      Table flag = model.interpretation().tables().made().get(part.guards().get(0));
      if (!listed.contains(part.left()) && flag != null && holds(flag.on())) {
        Pattern head = Patterns.head(part.right());
        Pattern element = unfolded(chosen(head), Patterns.arguments(part.right()));
        if (blueprint.roles().get(head) instanceof Role.Function function) {
          for (Role.Clause clause : function.clauses()) {
            Pattern left =
                Patterns.apply(head, clause.arguments().stream().map(this::chosen).toList());
            facts.add(new Fact(left, clause.value(), !clause.equals(function.clauses().get(0))));
          }
        }
        facts.add(new Fact(new Pattern.Subset(element, part.left()), Patterns.TOP, false));
      }
    }
  }

  /** The value of an unknown element; any other pattern as it is. */
  private Pattern chosen(Pattern pattern) {
    Table table = model.interpretation().tables().made().get(pattern);
    return table != null && blueprint.roles().get(pattern) instanceof Role.UnknownElement
        ? pattern(table.fallback())
        : pattern;
  }

  private void addFunction(Symbol symbol, Role.Function role, Table table) {
    Set<List<Term>> seen = new LinkedHashSet<>();
    for (Row row : table.rows()) {
      List<Term> key = row.key().stream().map(k -> program.run(k, values)).toList();
      if (seen.add(key)
          && !holds(Terms.not(model.interpretation().functions().isLeftOpen(role, key)))) {
        facts.add(new Fact(applied(symbol, key), result(row.on(), row.value()), false));
      }
    }
    boolean used = role.arity() == 0 ? role.clauses().isEmpty() : !table.complete();
    if (used && (role.clauses().isEmpty() || !table.rows().isEmpty())) {
      List<Var> parameters = table.parameters();
      parameters.forEach(x -> named.put(x, new ElementVar("x" + (parameters.indexOf(x) + 1))));
      facts.add(
          new Fact(
              applied(symbol, parameters), result(table.on(), table.fallback()), role.arity() > 0));
    }
  }

  private Pattern result(Term defined, Term value) {
    return holds(defined) ? pattern(value) : Patterns.BOTTOM;
  }

  private void addSet(Symbol symbol, Table table) {
    for (Row row : table.rows()) {
      if (holds(row.on()) && !row.key().isEmpty()) {
        facts.add(new Fact(applied(symbol, row.key()), set(table, row.key()), false));
      }
    }
    List<Var> parameters = table.parameters();
    parameters.forEach(x -> named.put(x, new ElementVar("x" + (parameters.indexOf(x) + 1))));
    facts.add(new Fact(applied(symbol, parameters), set(table, parameters), !parameters.isEmpty()));
  }

  private Pattern set(Table table, List<? extends Term> key) {
    List<Pattern> exceptions =
        table.rows().stream()
            .filter(row -> holds(Terms.and(row.on(), universe.terms().allEqual(row.key(), key))))
            .map(row -> pattern(row.value()))
            .distinct()
            .toList();
    if (holds(table.on())) {
      return exceptions.isEmpty() ? Patterns.TOP : new Pattern.Not(Patterns.or(exceptions));
    }
    return Patterns.or(exceptions);
  }

  private Pattern applied(Symbol symbol, List<? extends Term> arguments) {
    return Patterns.apply(symbol, arguments.stream().map(this::pattern).toList());
  }

  private Pattern pattern(Term term) {
    Term value = program.run(term, values);
    Optional<Symbol> symbol = universe.symbolOf(value);
    if (symbol.isEmpty()) {
      return named.getOrDefault(value, new Symbol("_"));
    }
    return unfolded(symbol.get(), value.parts().stream().map(this::pattern).toList());
  }

  /** The application; for an invented cyclic value, the fixpoint that it stands for. */
  private Pattern unfolded(Pattern head, List<Pattern> arguments) {
    Law loop = blueprint.loops().get(head);
    if (loop == null || Patterns.arguments(loop.right()).size() != arguments.size()) {
      return Patterns.apply(head, arguments);
    }
    SetVar self = new SetVar("s");
    Map<Variable, Pattern> given = new HashMap<>();
    List<Pattern> parameters = new ArrayList<>(Patterns.arguments(loop.right()));
    parameters.forEach(x -> given.put((Variable) x, arguments.get(parameters.indexOf(x))));
    return new Pattern.Nu(
        self, Variables.substitute(replace(loop.left(), loop.right(), self), given));
  }

  private static Pattern replace(Pattern whole, Pattern part, Pattern by) {
    return whole.equals(part) ? by : whole.map(child -> replace(child, part, by));
  }
}
