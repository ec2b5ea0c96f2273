package nojunk.check;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nojunk.check.DerivationChecker.Means;
import nojunk.logic.Axiom;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Task;
import nojunk.prove.Prover;
import nojunk.prove.Relevance;
import nojunk.prove.Sketches;
import nojunk.solver.Engine;
import nojunk.translate.data.Derivation;
import nojunk.translate.data.Posed;

/** Has derivations proposed for one task, and believes one only when a solver has checked it. */
final class ProofSearch {
  private static final int NEAREST_AXIOMS = 16;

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
  private final DerivationChecker checker;

  /** The known lemmas use nothing that the task lacks. */
  ProofSearch(Task task, List<Derivation> known, Asker asker, Options options) {
    this.task = task;
    this.known = known;
    this.asker = asker;
    posed = Posed.of(task);
    checker = new DerivationChecker(task, asker);
    secondChance =
        options.solvers() == Options.Solvers.AUTO || options.solvers() == Options.Solvers.ALL;
    prover = Suppliers.memoize(() -> new Prover(posed.task(), known));
  }

  boolean hasAxioms() {
    return !task.axioms().isEmpty();
  }

  /** Leaves the axioms to the solver, without induction. */
  Optional<Found> firstOrder(int round) {
    if (!hasAxioms() && task.goal().equals(Expr.FALSE)) {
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
      found = attempt(task, sketch, Means.plain(Engine.Z3, round));
      if (found.isEmpty() && (hasAxioms() || Exprs.hasQuantifier(sketch.claim()))) {
        found = attempt(task, sketch, Means.modelBased(round));
      }
    }
    return found.isEmpty() && cvc5 ? attempt(task, sketch, Means.enumerating(round)) : found;
  }

  /** By the prover's own rewriting, induction and lemmas. */
  Optional<Found> byRewriting(int round) {
    return prover
        .get()
        .search(round, asker.deadline()::hasPassed)
        .flatMap(it -> attempt(posed.task(), it, Means.generous(asker.main())))
        .map(this::withGroundsOfPosing);
  }

  /** Gives the solver a hypothesis and the lemmas so far, and lets it find the instances. */
  Optional<Found> bySketches(int round) {
    Sketches sketches = new Sketches(posed.task(), prover.get().lemmas());
    List<Derivation> all = new ArrayList<>(sketches.byInduction());
    if (!prover.get().lemmas().isEmpty()) {
      all.add(0, sketches.withoutInduction());
    }
    for (Derivation sketch : all) {
      Optional<Found> found = attempt(posed.task(), sketch, Means.plain(asker.main(), round));
      if (found.isEmpty() && asker.main() == Engine.Z3 && Exprs.hasQuantifier(sketch.claim())) {
        found = attempt(posed.task(), sketch, Means.modelBased(round));
      }
      if (found.isPresent()) {
        return found.map(this::withGroundsOfPosing);
      }
    }
    return Optional.empty();
  }

  private Found withGroundsOfPosing(Found found) {
    ImmutableSet<Axiom> axioms = Sets.union(found.axioms(), posed.grounds()).immutableCopy();
    return new Found(found.proof(), axioms, found.engine());
  }

  private Optional<Found> attempt(Task about, Derivation root, Means means) {
    return checker
        .check(about, root, means)
        .map(proof -> new Found(proof, proof.axioms(), means.engine()));
  }
}
