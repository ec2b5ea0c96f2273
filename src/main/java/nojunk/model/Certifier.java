package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.implies;
import static nojunk.smt.Terms.not;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nojunk.logic.Axiom;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/**
 * Checks obligations in a term model whose unknowns have values. Only {@code unsat} of a negation
 * counts as a pass; a {@code sat} merely suggests where to mend the model.
 */
final class Certifier {
  /** A larger obligation gets a query of its own. */
  private static final int MAX_IN_BATCH = 60;

  /**
   * A formula that must hold for all values of its points.
   *
   * @param source the axiom that it comes from, if any
   */
  record Obligation(ImmutableList<Var> points, Term formula, Optional<Axiom> source) {}

  /**
   * An obligation that was not shown.
   *
   * @param instance a case of it that seems false; empty if the solver gave no answer
   */
  record Failure(Obligation obligation, Optional<Term> instance) {}

  private final Universe universe;
  private final Program program;
  private final List<Command> constants;
  private final Oracle oracle;

  /** How often calls are unfolded. */
  private final int passes;

  private final Passed passed;
  private final Unfolding.Expect expected;

  /** Each obligation as it was before the unknowns got their values. */
  private final Map<Obligation, Obligation> originals = new HashMap<>();

  /** The program has values for the unknowns, and the constants declare the free set variables. */
  Certifier(
      Universe universe,
      Program program,
      List<Command> constants,
      Oracle oracle,
      int passes,
      Passed passed,
      Unfolding.Expect expected) {
    this.expected = expected;
    this.passed = passed;
    this.passes = passes;
    this.universe = universe;
    this.program = program;
    this.constants = constants;
    this.oracle = oracle;
  }

  /** Empty just if all the obligations hold; otherwise some that may not. */
  List<Failure> check(List<Obligation> general) {
    Map<Obligation, Obligation> open = new LinkedHashMap<>();
    for (Obligation obligation : general) {
      Term formula = program.fixed(obligation.formula());
      ImmutableList<Var> points =
          obligation.points().stream()
              .filter(formula.free()::contains)
              .collect(ImmutableList.toImmutableList());
      if (!formula.equals(Terms.TRUE) && !passed.contains(statement(formula))) {
        open.put(new Obligation(points, formula, obligation.source()), obligation);
      }
    }
    originals.putAll(open);
    return checkFixed(List.copyOf(open.keySet()));
  }

  /** All that the validity of the formula depends on. */
  private Script statement(Term formula) {
    List<Command> commands = new ArrayList<>(List.of(universe.declaration()));
    commands.addAll(program.definitions(List.of(formula)));
    commands.add(new Command.Assert(formula));
    return Script.of(commands);
  }

  private List<Failure> checkFixed(List<Obligation> obligations) {
    List<Obligation> plain =
        obligations.stream()
            .filter(
                o ->
                    (o.formula().size() <= MAX_IN_BATCH || !program.needsUnfolding(o.formula()))
                        && !Terms.hasQuantifier(o.formula()))
            .toList();
    List<Obligation> singly = new ArrayList<>(obligations);
    Optional<List<Failure>> together =
        plain.isEmpty()
            ? Optional.empty()
            : refute(plain, o -> o.points().size() == 1 ? isLeast(o) : Terms.TRUE);
    if (together.filter(failures -> !failures.isEmpty()).isPresent()) {
      return together.get();
    }
    together.ifPresent(none -> singly.removeAll(plain));
    for (Obligation obligation : singly) {
      List<Failure> failures = checkAlone(obligation);
      if (!failures.isEmpty()) {
        return failures;
      }
    }
    return List.of();
  }

  /** Tries ever stronger structural inductions until the solver has an answer. */
  private List<Failure> checkAlone(Obligation obligation) {
    Set<Term> hypotheses = new LinkedHashSet<>(List.of(Terms.TRUE, isLeast(obligation)));
    for (Var point : obligation.points()) {
      List<Var> others = obligation.points().stream().filter(p -> !p.equals(point)).toList();
      hypotheses.add(atSmaller(Terms.quantified(true, others, obligation.formula()), point));
    }
    for (Term hypothesis : hypotheses) {
      Optional<List<Failure>> failures = refute(List.of(obligation), unused -> hypothesis);
      if (failures.isPresent()) {
        return failures.get();
      }
    }
    return List.of(new Failure(obligation, Optional.empty()));
  }

  /** If there is a failing case, there is one that holds once any point is made smaller. */
  private Term isLeast(Obligation obligation) {
    return and(obligation.points().stream().map(p -> atSmaller(obligation.formula(), p)).toList());
  }

  /** The claim wherever the point takes a step of some recursion. */
  private Term atSmaller(Term claim, Var point) {
    List<Term> hypotheses = new ArrayList<>();
    for (Program.Step step : program.descents(claim)) {
      Map<Var, Term> here = Map.of(step.parameter(), point);
      Term smaller = universe.terms().substitute(step.smaller(), here);
      hypotheses.add(
          implies(
              universe.terms().substitute(step.guard(), here),
              universe.terms().substitute(claim, Map.of(point, smaller))));
    }
    return and(hypotheses);
  }

  /** The obligations that a solver finds false under the hypothesis; empty without an answer. */
  private Optional<List<Failure>> refute(
      List<Obligation> obligations, Function<Obligation, Term> hypothesis) {
    List<Term> formulas = obligations.stream().map(Obligation::formula).toList();
    List<Command> commands = new ArrayList<>(List.of(universe.declaration()));
    commands.addAll(constants);
    List<String> wanted = new ArrayList<>();
    obligations.stream()
        .flatMap(obligation -> obligation.points().stream())
        .forEach(point -> declare(point.name(), Universe.SORT, commands, wanted));
    List<Term> flags = new ArrayList<>();
    List<Term> failing = new ArrayList<>();
    for (Obligation obligation : obligations) {
      String flag = "fails" + flags.size();
      declare(flag, Terms.BOOL, commands, wanted);
      flags.add(Terms.call(flag));
      failing.add(
          implies(Terms.call(flag), and(not(obligation.formula()), hypothesis.apply(obligation))));
    }
    failing.add(Terms.or(flags));
    List<Command> assertions = failing.stream().<Command>map(Command.Assert::new).toList();
    Answer answer =
        new Unfolding(program, oracle, expected).ask(commands, assertions, failing, wanted, passes);
    if (answer instanceof Answer.Unsat) {
      formulas.forEach(formula -> passed.add(statement(formula)));
      return Optional.of(List.of());
    }
    List<Failure> failures = new ArrayList<>();
    for (int i = 0; answer instanceof Answer.Sat sat && i < flags.size(); i++) {
      if (Terms.TRUE.equals(sat.values().get("fails" + i))) {
        Map<Var, Term> values = new HashMap<>();
        Obligation original = requireNonNull(originals.get(obligations.get(i)));
        for (Var point : original.points()) {
          values.put(point, sat.values().getOrDefault(point.name(), universe.junk()));
        }
        Term instance = universe.terms().substitute(original.formula(), values);
        failures.add(new Failure(obligations.get(i), Optional.of(instance)));
      }
    }
    return failures.isEmpty() ? Optional.empty() : Optional.of(failures);
  }

  private static void declare(String name, String sort, List<Command> into, List<String> wanted) {
    into.add(new Command.Declare(name, ImmutableList.of(), sort));
    wanted.add(name);
  }
}
