package nojunk.check;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nojunk.check.Decider.Search;
import nojunk.logic.Axiom;
import nojunk.logic.data.Task;
import nojunk.model.Attempt;
import nojunk.model.Description;
import nojunk.model.data.StandardSearch;
import org.jspecify.annotations.Nullable;

/** Takes turns between proofs and standard models of one question about free types. */
final class DataSearch {
  /** The last round in which a model's axiom is given to the prover. */
  private static final int AXIOM_ROUND = 1;

  private static final int MODEL_LEAD = 3;

  private final Question question;
  private final Tasks tasks;
  private final Asker asker;
  private final Options options;
  private final SearchLog log;
  private final KnownLemmas known;
  private final Supplier<Optional<ProofSearch>> proofs;
  private final Supplier<Optional<Task>> forModels;
  private final boolean refutes;
  private @Nullable StandardSearch models;
  private boolean modelsAreOver;
  private int next;
  private int nextModel;

  DataSearch(
      Question question,
      Tasks tasks,
      KnownLemmas known,
      Asker asker,
      Options options,
      SearchLog log) {
    this.question = question;
    this.tasks = tasks;
    this.asker = asker;
    this.options = options;
    this.log = log;
    this.known = known;
    refutes = question.claim().isPresent();
    proofs =
        Suppliers.memoize(
            () ->
                tasks
                    .forProofs(known.addedTo(question))
                    .map(it -> new ProofSearch(it, known.within(it), asker, options)));
    forModels = Suppliers.memoize(() -> tasks.forModels(question));
  }

  /** Whether further rounds would do nothing. */
  boolean isOver(Search search) {
    return next > Schedule.LAST_ROUND
        || ((modelsAreOver || search == Search.PROOFS)
            && (search == Search.MODELS || proofs.get().isEmpty()));
  }

  /**
   * Catches up with a round of the schedule. It keeps little lead if it cannot read every axiom.
   */
  Optional<Outcome> advanceTo(int round, Search search, Step.OverData step) {
    int last = round + (forModels.get().isPresent() ? step.lead() : Math.min(step.lead(), 1));
    for (; next <= last && !isOver(search) && !asker.deadline().hasPassed(); next++) {
      Optional<Outcome> outcome = search == Search.PROOFS ? Optional.empty() : models(next);
      if (outcome.isEmpty() && search != Search.MODELS && proofs.get().isPresent()) {
        outcome = proof(proofs.get().get(), next).map(found -> entailed(found, step, next));
      }
      if (outcome.isPresent()) {
        return outcome;
      }
    }
    return Optional.empty();
  }

  /** For a question that the solver answered by itself in that round, when it had an axiom more. */
  Optional<Outcome> again(Step.OverData step, int round, boolean thorough) {
    return models(0)
        .or(
            () ->
                proofs
                    .get()
                    .flatMap(it -> it.firstOrder(round))
                    .map(it -> entailed(it, step, round)))
        .or(() -> thorough ? models(1) : Optional.empty());
  }

  private Optional<ProofSearch.Found> proof(ProofSearch search, int round) {
    log.triedInduction();
    Supplier<Optional<ProofSearch.Found>> solver =
        () -> timed("first order", round, () -> search.firstOrder(round));
    Supplier<Optional<ProofSearch.Found>> prover =
        () -> timed("rewriting", round, () -> search.byRewriting(round));
    // Where there are axioms, the solver's own proof names fewer of them.
    return (search.hasAxioms() ? solver.get().or(prover) : prover.get().or(solver))
        .or(
            () ->
                round == 0
                    ? Optional.empty()
                    : timed("sketches", round, () -> search.bySketches(round - 1)));
  }

  private Outcome entailed(ProofSearch.Found found, Step.OverData step, int round) {
    known.addAll(found.proof());
    String engine = found.engine().title();
    ImmutableList<String> outline = found.proof().outline(known.claimsAmong(found.axioms()));
    ImmutableSet<Axiom> axioms =
        known.grounds(found.axioms()).stream().filter(tasks::isNamed).collect(toImmutableSet());
    return new Outcome.Entailed(axioms, refutes, step, round, engine + ", free types", outline);
  }

  /** A round of the search for models is much cheaper than one for proofs, so it runs ahead. */
  private Optional<Outcome> models(int round) {
    Optional<Outcome> outcome = Optional.empty();
    for (; outcome.isEmpty() && nextModel <= Math.min(2 * round, round + MODEL_LEAD); nextModel++) {
      outcome = model(nextModel, Math.min(nextModel, round));
    }
    return outcome;
  }

  private Optional<Outcome> model(int round, int solverRound) {
    Task wanted = modelsAreOver ? null : forModels.get().orElse(null);
    if (wanted == null) {
      if (forModels.get().isEmpty()) {
        log.leftOut(tasks.obstacles(question));
      }
      modelsAreOver = true;
      return Optional.empty();
    }
    StandardSearch search = models != null ? models : new StandardSearch(wanted, this::isEntailed);
    models = search;
    Attempt attempt =
        timed(
            "standard model",
            round,
            () ->
                search.search(
                    round,
                    asker.deadline()::hasPassed,
                    asker.oracle(ImmutableMap.of(), solverRound)));
    if (attempt instanceof Attempt.Missed missed) {
      log.triedValues(missed);
      modelsAreOver = !missed.limited();
      return Optional.empty();
    }
    Attempt.Found found = (Attempt.Found) attempt;
    return Optional.of(
        new Outcome.Satisfied(
            refutes ? found : Attempt.Found.definitional(() -> withoutValues(found))));
  }

  /** The witnesses that sorts are roomy are no counterexample. */
  private static Description withoutValues(Attempt.Found found) {
    Description description = found.description().get();
    return new Description(description.facts(), description.emptySorts(), ImmutableMap.of());
  }

  private boolean isEntailed(Task task) {
    ProofSearch search = new ProofSearch(task, known.within(task), asker, options);
    return IntStream.rangeClosed(0, Math.max(AXIOM_ROUND, next - 1))
        .anyMatch(round -> proof(search, round).isPresent());
  }

  private static <T> T timed(String what, int round, Supplier<T> search) {
    long start = System.nanoTime();
    T result = search.get();
    if (Trace.STEPS) {
      Trace.step(start, round, what);
    }
    return result;
  }
}
