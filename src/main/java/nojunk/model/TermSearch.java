package nojunk.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.model.Certifier.Failure;
import nojunk.model.Certifier.Obligation;
import nojunk.model.Unfolding.Expect;
import nojunk.smt.Term;
import nojunk.smt.Term.Quantified;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.solver.Answer;

/**
 * Finds a term model: the solver proposes values for a blueprint's unknowns, the certifier checks
 * every axiom, and each failing case constrains the next proposal.
 */
public final class TermSearch {
  private static final int PROPOSALS_PER_ROW = 8;

  private final Problem problem;
  private final Blueprint blueprint;
  private final Oracle oracle;
  private final int width;
  private final Passed passed;
  private final Universe universe;
  private final Unknowns unknowns;
  private final TermModel model;
  private final Validity validity;
  private final List<Obligation> obligations = new ArrayList<>();
  private final Map<Symbol, Term> inhabitants = new LinkedHashMap<>();
  private final List<Term> demands = new ArrayList<>();
  private final Set<Term> constraints = new LinkedHashSet<>();

  private TermSearch(
      Problem problem, Blueprint blueprint, int width, Oracle oracle, Passed passed) {
    this.passed = passed;
    this.problem = problem;
    this.blueprint = blueprint;
    this.oracle = oracle;
    this.width = width;
    universe = new Universe(blueprint.roles());
    unknowns = new Unknowns(universe.terms().names());
    model = new TermModel(blueprint, universe, unknowns, width);
    validity = new Validity(universe, model);
  }

  static Attempt search(
      Problem problem, Blueprint blueprint, int width, Oracle oracle, Passed passed) {
    try {
      return new TermSearch(problem, blueprint, width, oracle, passed)
          .run(width * PROPOSALS_PER_ROW);
    } catch (Unsupported | Term.TooLarge e) {
      return new Attempt.Missed(false, ImmutableList.of(), Optional.ofNullable(e.getMessage()));
    }
  }

  private Attempt run(int proposals) {
    Program program = prepare();
    Proposer proposer =
        new Proposer(universe, unknowns, validity.setVariables(), program, oracle, 3 * width);
    List<Failure> failures = List.of();
    for (int i = 0; i < proposals; i++) {
      Answer proposal = proposer.propose(constraints, demands, witnesses());
      if (!(proposal instanceof Answer.Sat sat)) {
        boolean open = proposal instanceof Answer.Unknown || hasOpenTables();
        return missed(open, failures.isEmpty() ? plainlyFalse() : failures);
      }
      failures = certifier(program, sat.values(), Expect.UNSAT).check(obligations);
      if (failures.isEmpty()) {
        return new Attempt.Found(Optional.empty(), () -> describe(program, sat.values()));
      }
      List<Term> instances = failures.stream().flatMap(f -> f.instance().stream()).toList();
      if (!constraints.addAll(instances)) {
        return missed(instances.isEmpty(), failures);
      }
    }
    return missed(true, failures);
  }

  private Certifier certifier(Program program, Map<String, Term> values, Expect expected) {
    Map<String, Term> known = unknowns.valuesIn(values);
    return new Certifier(
        universe,
        program.withConstants(known),
        List.copyOf(validity.setVariables()),
        oracle,
        width,
        passed,
        expected);
  }

  /** Describes the model, or one with smaller values if that passes all checks too. */
  private Description describe(Program program, Map<String, Term> found) {
    Map<String, Term> smaller = Shrinking.shrink(found, program, constraints);
    boolean better =
        !smaller.equals(found)
            && certifier(program, smaller, Expect.UNSAT).check(obligations).isEmpty();
    Map<String, Term> values = better ? smaller : found;
    // Few sorts are empty.
    Certifier certifier = certifier(program, values, Expect.SAT);
    return new TermDescription(problem, blueprint, universe, model, program, values)
        .describe(inhabitants, sort -> isEmpty(sort, certifier));
  }

  private boolean isEmpty(Symbol sort, Certifier certifier) {
    Term inhabits = inhabitants.getOrDefault(sort, Terms.FALSE);
    Obligation none =
        new Obligation(inhabits.free().asList(), Terms.not(inhabits), Optional.empty());
    return certifier.check(List.of(none)).isEmpty();
  }

  /** The unknowns that stand for the problem's witnesses. */
  private List<String> witnesses() {
    return problem.witnesses().stream()
        .filter(Problem.Witness::element)
        .flatMap(
            witness ->
                Stream.ofNullable(model.interpretation().tables().made().get(witness.symbol())))
        .map(table -> table.fallback().toString())
        .toList();
  }

  private boolean hasOpenTables() {
    return model.interpretation().tables().made().values().stream().anyMatch(t -> !t.complete());
  }

  private List<Failure> plainlyFalse() {
    return obligations.stream()
        .filter(obligation -> obligation.formula().equals(Terms.FALSE))
        .map(obligation -> new Failure(obligation, Optional.empty()))
        .toList();
  }

  private static Attempt missed(boolean limited, List<Failure> failures) {
    return new Attempt.Missed(
        limited,
        failures.stream()
            .flatMap(failure -> failure.obligation().source().stream())
            .distinct()
            .collect(ImmutableList.toImmutableList()),
        Optional.empty());
  }

  private Program prepare() {
    for (Axiom axiom : problem.axioms()) {
      oblige(settledInside(validity.holds(axiom.pattern())), Optional.of(axiom));
    }
    problem.demands().forEach(demand -> demands.add(validity.holds(demand)));
    demands.forEach(demand -> oblige(demand, Optional.empty()));
    for (Symbol sort : problem.sorts()) {
      if (blueprint.roles().containsKey(sort) && blueprint.roles().containsKey(Patterns.INH)) {
        inhabitants.put(sort, model.member(universe.variable("y"), Patterns.inh(sort), Map.of()));
      }
    }
    for (Law part : blueprint.optional()) {
      // A part that is wished for needs its conditions on other unknowns to hold.
      part.guards().stream()
          .filter(
              guard -> new Role.Switch(true).equals(blueprint.roles().get(part.guards().get(0))))
          .filter(guard -> !(guard instanceof Symbol) && Variables.free(guard).isEmpty())
          .map(guard -> model.definitions().settled(model.total(guard, Map.of())))
          .filter(wish -> !Terms.hasQuantifier(wish))
          .forEach(unknowns::wish);
    }
    model.interpretation().tables().wishSorts();
    // Last, since each step above may define further fixpoints.
    model.certificates().forEach(c -> oblige(c, Optional.empty()));

    List<Term> formulas = new ArrayList<>(unknowns.wishes());
    formulas.addAll(inhabitants.values());
    formulas.addAll(validity.mustTerminate());
    obligations.forEach(obligation -> formulas.add(obligation.formula()));
    return new Program(universe.terms(), model.definitions().named(), formulas);
  }

  /** Within a law, a closed formula is better a flag; the law itself stays as it is. */
  private Term settledInside(Term formula) {
    if (formula instanceof Quantified quantified) {
      return quantified.universal()
          ? universe.terms().mapParts(formula, model.definitions()::settled)
          : model.definitions().settled(formula);
    }
    return formula.calls("and") || formula.calls("or")
        ? universe.terms().mapParts(formula, this::settledInside)
        : formula;
  }

  private void oblige(Term formula, Optional<Axiom> source) {
    for (Term conjunct : Terms.conjuncts(formula)) {
      List<Var> points = new ArrayList<>();
      Term open = opened(conjunct, points, true);
      if (!open.equals(Terms.TRUE)) {
        obligations.add(new Obligation(ImmutableList.copyOf(points), open, source));
      }
      if (points.isEmpty() && !Terms.hasQuantifier(open)) {
        constraints.add(open);
      }
    }
  }

  /** Outer universals become points, and existentials before them unknowns; either implies it. */
  private Term opened(Term formula, List<Var> points, boolean outermost) {
    if (formula.calls("and") || formula.calls("or")) {
      return universe.terms().mapParts(formula, part -> opened(part, points, outermost));
    } else if (!(formula instanceof Quantified quantified)) {
      return formula;
    } else if (quantified.universal()) {
      Quantified apart = universe.terms().renamed(quantified);
      points.addAll(apart.variables());
      return opened(apart.body(), points, false);
    } else if (outermost && !mentionsSetVariable(formula)) {
      List<Term> chosen =
          quantified.variables().stream().map(x -> unknowns.element("some")).toList();
      return opened(
          universe.terms().substitute(quantified.body(), quantified.variables(), chosen),
          points,
          true);
    }
    return formula;
  }

  private boolean mentionsSetVariable(Term formula) {
    Set<Term> parts = Terms.subterms(formula);
    return validity.setVariables().stream()
        .anyMatch(set -> parts.stream().anyMatch(part -> part.calls(set.name())));
  }
}
