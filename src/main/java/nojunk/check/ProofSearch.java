package nojunk.check;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Task;
import nojunk.logic.data.Universals;
import nojunk.prove.Prover;
import nojunk.prove.Relevance;
import nojunk.prove.Sketches;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Obligation;
import nojunk.translate.data.Obligation.Support;
import nojunk.translate.data.Posed;

/** Has derivations proposed for one task, and believes one only when a solver has checked it. */
final class ProofSearch {
  private static final ImmutableMap<String, String> MATCHING =
      ImmutableMap.of("smt.auto_config", "false", "smt.mbqi", "false");
  private static final ImmutableMap<String, String> ENUMERATING =
      ImmutableMap.of("enum-inst", "true");

  private static final int NEAREST_AXIOMS = 16;

  /** A derivation from the prover is complete, so checking it gets a generous budget. */
  private static final int CHECKING_ROUND = 4;

  /**
   * A checked proof of the task's goal.
   *
   * @param axioms all that it relies on
   */
  record Found(CheckedProof proof, ImmutableSet<Axiom> axioms, Engine engine) {}

  private final Task task;
  private final Posed posed;
  private final List<Derivation> known;
  private final Asker asker;
  private final boolean secondChance;
  private final Supplier<Prover> prover;
  private final Map<Derivation, CheckedProof> checked = new HashMap<>();
  private final Set<List<Object>> hopeless = new HashSet<>();

  /** The known lemmas use nothing that the task lacks. */
  ProofSearch(Task task, List<Derivation> known, Asker asker, Options options) {
    this.task = task;
    this.known = known;
    this.asker = asker;
    posed = Posed.of(task);
    secondChance =
        options.solvers() == Options.Solvers.AUTO || options.solvers() == Options.Solvers.ALL;
    prover = Suppliers.memoize(() -> new Prover(posed.task(), known));
  }

  boolean hasAxioms() {
    return !task.axioms().isEmpty();
  }

  /** Leaves the axioms to the solver, without induction. */
  Optional<Found> firstOrder(int round) {
    if (task.axioms().isEmpty() && task.goal().equals(Expr.FALSE)) {
      return Optional.empty();
    }
    int count = NEAREST_AXIOMS << Math.max(round - 1, 0);
    return round > 0 && task.axioms().size() > 2 * count
        ? firstOrder(Relevance.narrowed(task, count), round).or(() -> firstOrder(task, round))
        : firstOrder(task, round);
  }

  private Optional<Found> firstOrder(Task part, int round) {
    Derivation sketch = new Sketches(part, known).withoutInduction();
    boolean cvc5 = asker.main() == Engine.CVC5 || (secondChance && round > 0 && hasAxioms());
    Optional<Found> found = Optional.empty();
    if (asker.main() == Engine.Z3) {
      found = attempt(task, sketch, Engine.Z3, MATCHING, round);
      if (found.isEmpty() && (!task.axioms().isEmpty() || Exprs.hasQuantifier(sketch.claim()))) {
        found = attempt(task, sketch, Engine.Z3, ImmutableMap.of(), round);
      }
    }
    return found.isEmpty() && cvc5 ? attempt(task, sketch, Engine.CVC5, ENUMERATING, round) : found;
  }

  /** By the prover's own rewriting, induction and lemmas. */
  Optional<Found> byRewriting(int round) {
    return prover
        .get()
        .search(round, asker.deadline()::hasPassed)
        .flatMap(it -> attempt(posed.task(), it, asker.main(), settings(), CHECKING_ROUND))
        .map(this::withMoved);
  }

  /** Gives the solver a hypothesis and the lemmas so far, and lets it find the instances. */
  Optional<Found> bySketches(int round) {
    Sketches sketches = new Sketches(posed.task(), prover.get().lemmas());
    List<Derivation> all = new ArrayList<>(sketches.byInduction());
    if (!prover.get().lemmas().isEmpty()) {
      all.add(0, sketches.withoutInduction());
    }
    for (Derivation sketch : all) {
      Optional<Found> found = attempt(posed.task(), sketch, asker.main(), settings(), round);
      if (found.isEmpty() && asker.main() == Engine.Z3 && Exprs.hasQuantifier(sketch.claim())) {
        found = attempt(posed.task(), sketch, Engine.Z3, ImmutableMap.of(), round);
      }
      if (found.isPresent()) {
        return found.map(this::withMoved);
      }
    }
    return Optional.empty();
  }

  private ImmutableMap<String, String> settings() {
    return asker.main() == Engine.Z3 ? MATCHING : ImmutableMap.of();
  }

  private Found withMoved(Found found) {
    ImmutableSet.Builder<Axiom> axioms = ImmutableSet.<Axiom>builder().addAll(found.axioms());
    posed.moved().forEach(sentence -> axioms.addAll(sentence.grounds()));
    return new Found(found.proof(), axioms.build(), found.engine());
  }

  private Optional<Found> attempt(
      Task about,
      Derivation root,
      Engine engine,
      ImmutableMap<String, String> settings,
      int round) {
    checkState(root.claim().equals(Universals.open(about.goal())), "a proof of something else");
    return check(about, root, engine, settings, round)
        .map(proof -> new Found(proof, proof.axioms(), engine));
  }

  private Optional<CheckedProof> check(
      Task about,
      Derivation derivation,
      Engine engine,
      ImmutableMap<String, String> settings,
      int round) {
    List<Support> supports = new ArrayList<>();
    for (Iterator<Obligation> rest = Obligation.inPortions(about, derivation).iterator();
        rest.hasNext(); ) {
      Optional<Support> found = refute(derivation, rest.next(), engine, settings, round);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      supports.add(found.get());
    }
    Support support = supports.stream().reduce(Support::and).orElseThrow();
    ImmutableList.Builder<CheckedProof> lemmas = ImmutableList.builder();
    for (Derivation lemma : support.lemmas()) {
      if (!checked.containsKey(lemma)) {
        check(task, lemma, asker.main(), settings(), CHECKING_ROUND)
            .ifPresent(proof -> checked.put(lemma, proof));
      }
      if (!checked.containsKey(lemma)) {
        return Optional.empty();
      }
      lemmas.add(checked.get(lemma));
    }
    return Optional.of(new CheckedProof(derivation, support, lemmas.build()));
  }

  private Optional<Support> refute(
      Derivation derivation,
      Obligation obligation,
      Engine engine,
      ImmutableMap<String, String> settings,
      int round) {
    List<Object> query = List.of(obligation.script(), engine, settings);
    if (hopeless.contains(query)) {
      return Optional.empty();
    }
    Answer answer = asker.ask(engine, obligation.script(), settings, List.of(), round);
    if (!(answer instanceof Answer.Unsat unsat)) {
      if (!(answer instanceof Answer.Unknown unknown) || unknown.cause() != Answer.Cause.LIMIT) {
        hopeless.add(query);
      }
      if (round == CHECKING_ROUND && System.getProperty("nojunk.trace") != null) {
        System.err.println("unchecked: " + derivation + ": " + answer);
      }
      return Optional.empty();
    }
    return Optional.of(obligation.support(unsat.core()));
  }
}
