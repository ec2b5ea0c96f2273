package nojunk.model;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.smt.Command;
import nojunk.smt.Term;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/** Proposes values for a model's unknowns. Nothing rests on it: the certifier has the last word. */
final class Proposer {
  private final Universe universe;
  private final Unknowns unknowns;
  private final List<Command.Declare> setVariables;
  private final Program program;
  private final Oracle oracle;
  private final int passes;
  private final Map<String, Term> wishes = new LinkedHashMap<>();

  Proposer(
      Universe universe,
      Unknowns unknowns,
      List<Command.Declare> setVariables,
      Program program,
      Oracle oracle,
      int passes) {
    this.universe = universe;
    this.unknowns = unknowns;
    this.setVariables = setVariables;
    this.program = program;
    this.oracle = oracle;
    this.passes = passes;
    unknowns.wishes().forEach(wish -> wishes.put("wish" + wishes.size(), wish));
  }

  /** Values that meet the constraints and, of the wishes, those in no conflict. */
  Answer propose(Set<Term> constraints, List<Term> demands, List<String> witnesses) {
    while (!constraints.contains(Terms.FALSE)) {
      Optional<Map<String, Term>> quick = asWished(constraints, demands, witnesses);
      if (quick.isPresent()) {
        return new Answer.Sat(ImmutableMap.copyOf(quick.get()));
      }
      Unfolding unfolding = unfolding(program);
      Answer answer = ask(program, unfolding, constraints);
      Set<String> conflict =
          answer instanceof Answer.Unsat unsat ? unsat.core() : unfolding.suspects();
      if (answer instanceof Answer.Sat || !wishes.keySet().removeAll(conflict)) {
        return answer;
      }
    }
    return new Answer.Unsat(ImmutableSet.of());
  }

  /**
   * Puts in the wished flags, has the solver choose all but the witnesses, and enumerates those.
   */
  private Optional<Map<String, Term>> asWished(
      Set<Term> constraints, List<Term> demands, List<String> witnesses) {
    Map<String, Term> flags = new HashMap<>();
    for (Command.Declare unknown : unknowns.constants()) {
      Term flag = Terms.call(unknown.name());
      if (wishes.containsValue(flag) || wishes.containsValue(Terms.not(flag))) {
        flags.put(unknown.name(), wishes.containsValue(flag) ? Terms.TRUE : Terms.FALSE);
      }
    }
    List<Term> named = witnesses.stream().map(Terms::call).toList();
    List<Term> general =
        constraints.stream().filter(c -> Collections.disjoint(Terms.subterms(c), named)).toList();
    Program wished = program.withConstants(flags);
    if (!(ask(wished, unfolding(wished), general) instanceof Answer.Sat sat)) {
      return Optional.empty();
    }
    Map<String, Term> values = new HashMap<>(sat.values());
    values.putAll(flags);
    values.keySet().removeAll(witnesses);
    Optional<Map<String, Term>> chosen =
        new Enumeration(universe, program.withConstants(Map.copyOf(values)), witnesses)
            .satisfy(demands);
    if (chosen.isEmpty()) {
      return chosen;
    }
    values.putAll(chosen.get());
    if (constraints.stream()
        .allMatch(constraint -> program.run(constraint, values).equals(Terms.TRUE))) {
      return Optional.of(values);
    }
    // A demand holds, and its existentials have unknowns of their own that are still to be found.
    flags.putAll(chosen.get());
    Program fixed = program.withConstants(flags);
    return ask(fixed, unfolding(fixed), constraints) instanceof Answer.Sat rest
        ? Optional.of(
            ImmutableMap.<String, Term>builder()
                .putAll(rest.values())
                .putAll(flags)
                .buildKeepingLast())
        : Optional.empty();
  }

  private Unfolding unfolding(Program fixed) {
    return new Unfolding(fixed, oracle, Unfolding.Expect.SAT);
  }

  private Answer ask(Program fixed, Unfolding unfolding, Collection<Term> constraints) {
    List<Command> declarations = new ArrayList<>(List.of(universe.declaration()));
    declarations.addAll(unknowns.constants());
    declarations.addAll(setVariables);
    List<Term> formulas = new ArrayList<>(constraints.stream().map(fixed::fixed).toList());
    List<Command> assertions = new ArrayList<>(formulas.stream().map(Command.Assert::new).toList());
    wishes.forEach(
        (name, wish) -> {
          formulas.add(fixed.fixed(wish));
          assertions.add(new Command.AssertNamed(name, fixed.fixed(wish)));
        });
    List<String> wanted = unknowns.constants().stream().map(Command.Declare::name).toList();
    return unfolding.ask(declarations, assertions, formulas, wanted, passes);
  }
}
