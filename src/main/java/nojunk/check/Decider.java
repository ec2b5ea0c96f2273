package nojunk.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Theory;
import nojunk.model.Attempt;
import nojunk.model.Designs;
import nojunk.model.FiniteSearch;
import nojunk.model.Oracle;
import nojunk.model.Passed;
import nojunk.model.Plan;
import nojunk.model.Problem;
import nojunk.smt.Term;
import nojunk.solver.Answer;
import nojunk.solver.Solver;
import nojunk.translate.Strategy;
import nojunk.translate.Translation;
import nojunk.translate.Translator;

/** Runs the {@link Schedule} on questions about one theory. */
final class Decider {
  /** Which steps to run. */
  enum Search {
    PROOFS,
    MODELS,
    BOTH
  }

  private final Solver solver;
  private final Options options;
  private final List<Symbol> sorts;
  private final List<Symbol> symbols;
  private final List<Step> steps;
  private final Passed passed = new Passed();
  private final Tasks tasks;
  private final boolean leadsForSize;
  private final KnownLemmas lemmas = new KnownLemmas();
  private boolean disturbed;

  Decider(Theory theory, List<Symbol> sorts, List<Symbol> symbols, Options options, Solver solver) {
    this.solver = solver;
    this.options = options;
    this.sorts = sorts;
    this.symbols = symbols;
    tasks = Tasks.of(theory);
    leadsForSize = Schedule.leadsForSize(theory);
    steps = new ArrayList<>(Schedule.steps(theory, options));
  }

  /** Runs the whole schedule, for as long as one question may take. */
  Outcome decide(Question question) {
    return decide(question, Search.BOTH, Schedule.LAST_ROUND, deadline());
  }

  Outcome decide(Question question, Search search, int lastRound, Deadline deadline) {
    return run(steps, question, search, lastRound, deadline);
  }

  /**
   * The same, for a question that should have a model: the likeliest kind goes before any proof.
   */
  Outcome decideExpectingModel(Question question, int lastRound, Deadline deadline) {
    List<Step> order = new ArrayList<>(steps);
    int proof = Iterables.indexOf(order, Step.Proof.class::isInstance);
    order.stream()
        .filter(Step::seeksOnlyModels)
        .findFirst()
        .ifPresent(model -> moveTo(proof, model, order));
    return run(order, question, Search.BOTH, lastRound, deadline);
  }

  private Outcome run(
      List<Step> order, Question question, Search search, int lastRound, Deadline deadline) {
    List<Step> open = new ArrayList<>(order);
    open.removeIf(
        step ->
            search == Search.MODELS
                ? step instanceof Step.Proof
                : search == Search.PROOFS && step.seeksOnlyModels());
    Run run = new Run(question, search, deadline);
    for (int round = 0; round <= lastRound && !open.isEmpty() && !run.asker.lacksMain(); round++) {
      for (Step step : List.copyOf(open)) {
        if (deadline.hasPassed()) {
          return run.leftOpen();
        }
        Optional<Outcome> outcome =
            step.round() <= round ? run.attempt(step, round) : Optional.empty();
        if (outcome.isPresent()) {
          promote(step);
          return outcome.get();
        } else if (run.exhausted.contains(step)) {
          open.remove(step);
        }
      }
    }
    return run.leftOpen();
  }

  /** Whether the question is cheap to ask again with an axiom less, as induction is not. */
  boolean canRepeat(Outcome.Entailed proof) {
    return proof.step() instanceof Step.Proof
        || (tasks instanceof Tasks.OfProgram && proof.outline().isEmpty());
  }

  /**
   * Where free types went first for their size alone, a proof over patterns from a few of the same
   * axioms. Its core can be minimised.
   */
  Optional<Outcome.Entailed> restate(Question question, Outcome.Entailed proof) {
    Optional<Question> near =
        leadsForSize && proof.outline().isEmpty()
            ? NearAxioms.of(question, proof.axioms(), sorts)
            : Optional.empty();
    Optional<Step> first =
        steps.stream().filter(it -> it instanceof Step.Proof && it.round() == 0).findFirst();
    return near.map(it -> new Run(it, Search.PROOFS, deadline()))
        .flatMap(run -> first.flatMap(step -> run.attempt(step, 0)))
        .map(Outcome.Entailed.class::cast);
  }

  /**
   * Decides a proved question with an axiom less. The rest most often have a small model, or else
   * the same proof. Unless {@code thorough}, nothing more is tried.
   */
  Outcome decideAgain(
      Question question, Outcome.Entailed earlier, boolean thorough, Deadline deadline) {
    Run run = new Run(question, Search.BOTH, deadline);
    if (earlier.step() instanceof Step.OverData step) {
      return run.data.get().again(step, earlier.round(), thorough).orElseGet(run::leftOpen);
    }
    Set<Step> open = new LinkedHashSet<>(List.of(Schedule.SMALL_MODEL, earlier.step()));
    if (thorough) {
      List<Step> first = steps.stream().filter(step -> step.round() == 0).toList();
      open.addAll(Schedule.LIKELY_TERM_MODELS);
      first.stream().filter(Step.Proof.class::isInstance).limit(2).forEach(open::add);
      first.stream().filter(Step::seeksOnlyModels).forEach(open::add);
    }
    for (Step step : open) {
      Optional<Outcome> outcome =
          deadline.hasPassed()
              ? Optional.empty()
              : run.attempt(step, step.equals(earlier.step()) ? earlier.round() : 0);
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
    return run.leftOpen();
  }

  /** Lets later proofs by induction use a claim that has been proved. */
  void learn(Claim claim, Outcome.Entailed proof) {
    lemmas.add(claim, proof);
  }

  /** Whether the axiom is one of the theory's own, and no part of its logic. */
  boolean isNamed(Axiom axiom) {
    return tasks.isNamed(axiom);
  }

  Deadline deadline() {
    return Deadline.after(options.timeout());
  }

  /** Whether a question stayed open after a solver failed, or the thread was interrupted. */
  boolean wasDisturbed() {
    return disturbed;
  }

  private final class Run {
    private final Question question;
    private final Deadline deadline;
    private final Problem problem;
    private final Designs designs;
    private final Map<Strategy, Translation> translations = new HashMap<>();
    private final Map<List<Object>, Step> asked = new HashMap<>();
    private final Set<Step> exhausted = new HashSet<>();
    private final SearchLog log = new SearchLog();
    private final Search search;
    private final Asker asker;
    private final Supplier<DataSearch> data;

    Run(Question question, Search search, Deadline deadline) {
      this.question = question;
      this.search = search;
      this.deadline = deadline;
      asker = new Asker(solver, Asker.mainEngine(options), deadline, log::trouble);
      data = Suppliers.memoize(() -> new DataSearch(question, tasks, lemmas, asker, options, log));
      Problem base =
          Problem.of(question.axioms(), sorts, symbols).withTwoOfEach(question.roomySorts());
      problem = question.claim().map(base::refuting).orElse(base);
      designs = new Designs(problem);
    }

    Outcome leftOpen() {
      disturbed |= log.hasTrouble() || Thread.currentThread().isInterrupted();
      return new Outcome.Open(log.undecided(deadline.hasPassed(), options));
    }

    Optional<Outcome> attempt(Step step, int round) {
      long start = System.nanoTime();
      Optional<Outcome> outcome =
          step instanceof Step.OverData overData
              ? overData(overData, round)
              : step instanceof Step.Proof proof ? prove(proof, round) : findModel(step, round);
      if (Trace.STEPS) {
        String end =
            outcome.isPresent() ? "decided" : exhausted.contains(step) ? "gave up" : "limit";
        Trace.step(
            start, round, "%2d axioms  %-9s %s".formatted(question.axioms().size(), end, step));
      }
      return outcome;
    }

    private Optional<Outcome> overData(Step.OverData step, int round) {
      Optional<Outcome> outcome = data.get().advanceTo(round, search, step);
      if (outcome.isEmpty() && data.get().isOver(search)) {
        exhausted.add(step);
      }
      return outcome;
    }

    private Optional<Outcome> prove(Step.Proof step, int round) {
      Translation translation;
      try {
        translation =
            translations.computeIfAbsent(
                step.strategy(), s -> Translator.translate(question.axioms(), question.claim(), s));
      } catch (Term.TooLarge e) {
        log.trouble("The translation grew too large");
        exhausted.add(step);
        return Optional.empty();
      }
      // Without fixpoints, for one, several strategies give the same script.
      List<Object> query = List.of(translation.script(), step.engine(), step.options());
      if (!asked.computeIfAbsent(query, unused -> step).equals(step)) {
        exhausted.add(step);
        return Optional.empty();
      }
      Answer answer =
          asker.ask(step.engine(), translation.script(), step.options(), List.of(), round);
      log.tried(step, answer);
      if (answer instanceof Answer.Unsat unsat) {
        boolean needsClaim = !Collections.disjoint(unsat.core(), translation.goal());
        return Optional.of(
            new Outcome.Entailed(
                translation.axiomsOf(unsat.core()),
                needsClaim,
                step,
                round,
                step.method(),
                ImmutableList.of()));
      }
      if (!(answer instanceof Answer.Unknown unknown) || unknown.cause() != Answer.Cause.LIMIT) {
        exhausted.add(step);
      }
      return Optional.empty();
    }

    private Optional<Outcome> findModel(Step step, int round) {
      Attempt attempt;
      if (step instanceof Step.Finite finite) {
        Oracle oracle = asker.oracle(Schedule.PROPOSITIONAL, round);
        long work = Schedule.groundingWork(round);
        attempt = FiniteSearch.search(problem, finite.size(), finite.tabular(), work, oracle);
      } else {
        Oracle oracle = asker.oracle(ImmutableMap.of(), round);
        Plan plan = ((Step.Terms) step).plan();
        attempt = designs.search(plan, Schedule.tableWidth(round), oracle, passed);
      }
      if (attempt instanceof Attempt.Found found) {
        return Optional.of(new Outcome.Satisfied(found));
      }
      Attempt.Missed missed = (Attempt.Missed) attempt;
      log.tried(step, missed);
      if (!missed.limited() || round >= Schedule.LAST_MODEL_ROUND) {
        exhausted.add(step);
      }
      return Optional.empty();
    }
  }

  /** A theory's questions tend to have models of one kind, so that kind goes first from now on. */
  private void promote(Step step) {
    if (step.round() == 0 && step.seeksOnlyModels()) {
      moveTo(Iterables.indexOf(steps, Step.Proof.class::isInstance) + 1, step, steps);
    }
  }

  /** The step must not come before that place. */
  private static void moveTo(int place, Step step, List<Step> order) {
    order.remove(step);
    order.add(place, step);
  }
}
