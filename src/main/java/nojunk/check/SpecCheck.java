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
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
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

  private SpecCheck(Theory theory, Options options, Solver solver) {
    this.theory = theory;
    this.options = options;
    sorts = new Sorts(theory.axioms());
    decider = new Decider(solver, options, sorts.all(), theory.symbols());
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
      Outcome outcome = decider.decide(consistent.withTwoOfEach(wanted), Search.BOTH, 0, deadline);
      if (!(outcome instanceof Outcome.Open)) {
        roomy = outcome instanceof Outcome.Satisfied;
        return outcome;
      }
    }
    return decider.decide(consistent, Search.BOTH, Schedule.LAST_ROUND, deadline);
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
    return new Findings(
        theory.name(),
        theory.origin().file(),
        theory.origin().line(),
        (int) theory.axioms().stream().filter(a -> a.kind() != Axiom.Kind.PRELUDE).count(),
        presentedConsistency(),
        claims.build(),
        isInconsistent() ? ImmutableList.of() : ImmutableList.copyOf(warnings),
        redundancy.filter(unused -> !isInconsistent()),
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
    Outcome outcome = learn(question, decider.decide(question));
    if (outcome instanceof Outcome.Entailed proof) {
      return new Entailment.Proved(cores.minimise(question, proof).presented());
    } else if (outcome instanceof Outcome.Satisfied satisfied) {
      return new Entailment.Refuted(
          Presentation.countermodel(satisfied.model(), theory.abbreviations()));
    }
    return new Entailment.Unknown(((Outcome.Open) outcome).why());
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
    ElementVar x = new ElementVar("x");
    ElementVar y = new ElementVar("y");
    Question empty =
        Question.entailment(theory.axioms(), new Equals(Patterns.inh(sort), Patterns.BOTTOM));
    Question small =
        Question.entailment(
            theory.axioms(), Patterns.forall(x, sort, Patterns.forall(y, sort, new Equals(x, y))));
    Optional<Outcome> collapsed =
        sorts.isDefinedSmall(sort) ? Optional.empty() : Optional.of(sideQuestion(small));
    if (collapsed.filter(Outcome.Satisfied.class::isInstance).isPresent()) {
      return Optional.empty();
    } else if (sideQuestion(empty) instanceof Outcome.Entailed proof) {
      return Optional.of(warning(Warning.EMPTY_SORT, sort, "is empty", empty, proof));
    } else if (collapsed.isPresent() && collapsed.get() instanceof Outcome.Entailed proof) {
      return Optional.of(
          warning(Warning.COLLAPSED_SORT, sort, "has at most one element", small, proof));
    }
    return Optional.empty();
  }

  /** A sort that holds everything is the mark of a typing that has lost a guard. */
  private Optional<Warning> universal(Symbol sort) {
    if (isInconsistent() || roomy || !shouldBeRoomy(sort)) {
      return Optional.empty();
    }
    Question question = Question.entailment(theory.axioms(), Patterns.inh(sort));
    return sideQuestion(question) instanceof Outcome.Entailed proof
        ? Optional.of(
            warning(
                Warning.UNIVERSAL_SORT,
                sort,
                "holds every element, sorts and functions too,",
                question,
                proof))
        : Optional.empty();
  }

  private Warning warning(
      String rule, Symbol sort, String finding, Question question, Outcome.Entailed proof) {
    String message = sort.name() + " " + finding + " in every model";
    return new Warning(rule, sort.name(), message, cores.minimise(question, proof).presented());
  }

  private Outcome sideQuestion(Question question) {
    Search search = consistency instanceof Outcome.Open ? Search.PROOFS : Search.BOTH;
    return learn(question, decider.decide(question, search, SIDE_ROUND, decider.deadline()));
  }

  private Redundancy redundancy() {
    ImmutableList.Builder<Redundancy.Implied> implied = ImmutableList.builder();
    ImmutableList.Builder<Statement> undecided = ImmutableList.builder();
    for (Axiom axiom : theory.axioms()) {
      if (axiom.kind() == Axiom.Kind.PRELUDE) {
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
