package nojunk.check;

import com.google.common.base.Stopwatch;
import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.check.Decider.Search;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.solver.Solver;

/** Asks all the questions of one spec, and draws the findings from their answers. */
final class SpecCheck {
  /** The last round of the schedule for questions that nobody asked outright. */
  private static final int SIDE_ROUND = 1;

  private static final long CROSS_CHECK_STEPS = 200_000;

  private final Theory theory;
  private final Options options;
  private final Sorts sorts;
  private final Decider decider;
  private final Cores cores;
  private final Question consistent;
  private Outcome consistency;
  private boolean roomy;
  private boolean hurried;

  private SpecCheck(Theory theory, Options options, Solver solver) {
    this.theory = theory;
    this.options = options;
    sorts = new Sorts(theory.program().isPresent() ? List.of() : theory.axioms());
    decider = new Decider(theory, sorts.all(), theory.symbols(), options, solver);
    cores = new Cores(decider);
    consistent = Question.consistency(theory.axioms());
    consistency = decideConsistency();
  }

  static Findings check(Theory theory, Options options, Solver solver) {
    Stopwatch clock = Stopwatch.createStarted();
    return new SpecCheck(theory, options, solver).findings(clock);
  }

  /** A model with two elements in every sort and one outside rules out all warnings at once. */
  private Outcome decideConsistency() {
    Deadline deadline = decider.deadline();
    List<Symbol> wanted = sorts.all().stream().filter(this::shouldBeRoomy).toList();
    if (!wanted.isEmpty()) {
      Outcome outcome = decider.decideExpectingModel(consistent.withTwoOfEach(wanted), 0, deadline);
      if (!(outcome instanceof Outcome.Open)) {
        roomy = outcome instanceof Outcome.Satisfied;
        return outcome;
      }
    }
    return decider.decideExpectingModel(consistent, Schedule.LAST_ROUND, deadline);
  }

  private boolean shouldBeRoomy(Symbol sort) {
    return !sorts.isDefinedSmall(sort) && !sorts.isDefinedUniversal(sort);
  }

  private Findings findings(Stopwatch clock) {
    List<Claim> goals = theory.goals(options.principles());
    List<Entailment> verdicts = new ArrayList<>();
    for (Claim claim : goals) {
      verdicts.add(isInconsistent() ? new Entailment.Vacuous() : verdict(claim));
    }
    List<Warning> warnings = new ArrayList<>();
    for (Symbol sort : sorts.all()) {
      warning(sort).or(() -> universal(sort)).ifPresent(warnings::add);
    }
    Optional<Redundancy> redundancy =
        options.redundant() && !isInconsistent() ? Optional.of(redundancy()) : Optional.empty();
    // Any of those questions may have settled consistency after all.
    ImmutableList.Builder<ClaimResult> claims = ImmutableList.builder();
    for (int i = 0; i < verdicts.size(); i++) {
      Claim claim = goals.get(i);
      claims.add(
          new ClaimResult(
              Presentation.statement(claim.name(), claim.origin()),
              claim.expectsRefutation(),
              isInconsistent() ? new Entailment.Vacuous() : verdicts.get(i)));
    }
    Consistency presented = presentedConsistency();
    boolean open =
        consistency instanceof Outcome.Open
            || hurried
            || verdicts.stream().anyMatch(Entailment.Unknown.class::isInstance)
            || redundancy.filter(found -> !found.undecided().isEmpty()).isPresent();
    return new Findings(
        theory.name(),
        theory.origin().file(),
        theory.origin().line(),
        (int) theory.axioms().stream().filter(a -> a.kind() != Axiom.Kind.PRELUDE).count(),
        presented,
        claims.build(),
        isInconsistent() ? ImmutableList.of() : ImmutableList.copyOf(warnings),
        redundancy.filter(unused -> !isInconsistent()),
        (isInconsistent() || !open) && !decider.wasDisturbed(),
        clock.elapsed());
  }

  private boolean isInconsistent() {
    return consistency instanceof Outcome.Entailed;
  }

  private Consistency presentedConsistency() {
    if (consistency instanceof Outcome.Satisfied satisfied) {
      return new Consistency.Consistent(
          Presentation.model(satisfied.model(), theory.abbreviations()));
    } else if (consistency instanceof Outcome.Entailed proof) {
      Cores.Found first = cores.minimise(consistent, proof);
      List<Cores.Found> all = options.allCores() ? cores.all(consistent, first) : List.of(first);
      return new Consistency.Inconsistent(
          all.stream().map(Cores.Found::presented).collect(ImmutableList.toImmutableList()));
    }
    return new Consistency.Unknown(((Outcome.Open) consistency).why());
  }

  private Entailment verdict(Claim claim) {
    Question question = Question.entailment(theory.axioms(), claim.pattern());
    Outcome outcome =
        learn(
            question,
            claim.expectsRefutation()
                ? decider.decideExpectingModel(question, Schedule.LAST_ROUND, decider.deadline())
                : decider.decide(question));
    if (outcome instanceof Outcome.Entailed proof) {
      decider.learn(claim, proof);
    }
    return Presentation.entailment(
        outcome, proof -> cores.minimise(question, proof).presented(), theory.abbreviations());
  }

  /** Takes what an answer says of consistency, and stops if it conflicts with what is known. */
  private Outcome learn(Question question, Outcome outcome) {
    if (outcome instanceof Outcome.Entailed proof
        && consistency instanceof Outcome.Satisfied known
        && (!proof.needsClaim()
            || known.model().finite().filter(m -> fails(question, m)).isPresent())) {
      throw new IllegalStateException("a proof and a model of " + theory.name() + " conflict");
    }
    boolean settles =
        outcome instanceof Outcome.Entailed proof
            ? !proof.needsClaim()
            : outcome instanceof Outcome.Satisfied && question.axioms().equals(theory.axioms());
    if (settles && consistency instanceof Outcome.Open) {
      consistency = outcome;
    }
    return outcome;
  }

  private static boolean fails(Question question, FiniteModel model) {
    try {
      return !new Evaluator(model, CROSS_CHECK_STEPS).holds(question.claim().orElseThrow());
    } catch (Evaluator.Exhausted e) {
      return false;
    }
  }

  private Optional<Warning> warning(Symbol sort) {
    if (isInconsistent() || sorts.isDefinedEmpty(sort) || (roomy && shouldBeRoomy(sort))) {
      return Optional.empty();
    }
    Optional<Outcome> collapsed =
        sorts.isDefinedSmall(sort)
            ? Optional.empty()
            : Optional.of(sideQuestion(SortFault.COLLAPSED, sort));
    if (collapsed.filter(Outcome.Satisfied.class::isInstance).isPresent()) {
      return Optional.empty();
    }
    return warning(SortFault.EMPTY, sort, sideQuestion(SortFault.EMPTY, sort))
        .or(() -> collapsed.flatMap(outcome -> warning(SortFault.COLLAPSED, sort, outcome)));
  }

  private Optional<Warning> universal(Symbol sort) {
    return isInconsistent() || roomy || !shouldBeRoomy(sort)
        ? Optional.empty()
        : warning(SortFault.UNIVERSAL, sort, sideQuestion(SortFault.UNIVERSAL, sort));
  }

  private Optional<Warning> warning(SortFault fault, Symbol sort, Outcome outcome) {
    Question question = Question.entailment(theory.axioms(), fault.of(sort));
    return outcome instanceof Outcome.Entailed proof
        ? Optional.of(fault.warning(sort, cores.minimise(question, proof).presented()))
        : Optional.empty();
  }

  private Outcome sideQuestion(SortFault fault, Symbol sort) {
    Question question = Question.entailment(theory.axioms(), fault.of(sort));
    Search search = consistency instanceof Outcome.Open ? Search.PROOFS : Search.BOTH;
    Deadline deadline = decider.deadline();
    Outcome outcome = learn(question, decider.decide(question, search, SIDE_ROUND, deadline));
    hurried |= outcome instanceof Outcome.Open && deadline.hasPassed();
    return outcome;
  }

  private Redundancy redundancy() {
    ImmutableList.Builder<Redundancy.Implied> implied = ImmutableList.builder();
    ImmutableList.Builder<Statement> undecided = ImmutableList.builder();
    for (Axiom axiom : theory.axioms()) {
      if (axiom.kind() == Axiom.Kind.PRELUDE || !decider.isNamed(axiom)) {
        continue;
      }
      Pattern pattern = axiom.pattern();
      Question question =
          Question.entailment(
              theory.axioms().stream().filter(a -> !a.equals(axiom)).toList(), pattern);
      Statement statement = Presentation.statement(axiom.name(), axiom.origin());
      Outcome outcome =
          learn(
              question, decider.decide(question, Search.BOTH, SIDE_ROUND + 1, decider.deadline()));
      if (outcome instanceof Outcome.Entailed proof) {
        implied.add(new Redundancy.Implied(statement, cores.minimise(question, proof).presented()));
      } else if (outcome instanceof Outcome.Open) {
        undecided.add(statement);
      }
    }
    return new Redundancy(implied.build(), undecided.build());
  }
}
