package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nojunk.check.Decider.Search;
import nojunk.logic.Axiom;

/** Shrinks the axioms behind a proof by deletion, and finds further contradictions. */
final class Cores {
  /** The last round of the schedule in the search for one further contradiction. */
  private static final int FURTHER_ROUND = 1;

  /** A core with its axioms as the theory has them. */
  record Found(ImmutableList<Axiom> axioms, boolean minimal, Outcome.Entailed proof) {
    Core presented() {
      return new Core(Presentation.statements(axioms), minimal, proof.method(), proof.outline());
    }
  }

  private final Decider decider;

  Cores(Decider decider) {
    this.decider = decider;
  }

  /**
   * Drops each axiom in turn, for good if the rest still suffice. An axiom counts as needed only
   * when the rest have a model; where neither is shown it stays, and the core is not minimal.
   *
   * <p>Every theory has the prelude, so it stays while the other axioms are tried, is named only if
   * the proof needs it, and does not count against minimality.
   */
  Found minimise(Question question, Outcome.Entailed proof) {
    if (!decider.canRepeat(proof)) {
      return decider
          .restate(question, proof)
          .map(it -> minimise(question, it))
          .orElseGet(() -> unminimised(question, proof));
    }
    Deadline deadline = decider.deadline();
    Outcome.Entailed best = proof;
    List<Axiom> kept = retained(question.axioms(), proof, true);
    List<Axiom> order = new ArrayList<>(kept);
    // Written axioms go first, so that a core explains by the plainer axioms where it has a choice.
    Collections.reverse(order);
    order.sort(Comparator.comparing(Axiom::kind).reversed());
    Set<Axiom> unconfirmed = new HashSet<>();
    for (Axiom axiom : order) {
      boolean prelude = axiom.kind() == Axiom.Kind.PRELUDE;
      kept = prelude ? retained(kept, best, false) : kept;
      if (!kept.contains(axiom)) {
        continue;
      }
      Question without = question.over(filtered(kept, other -> !other.equals(axiom)));
      // Once one axiom is in doubt, more models cannot confirm the core.
      boolean thorough = !prelude && Collections.disjoint(unconfirmed, kept);
      Outcome outcome = decider.decideAgain(without, best, thorough, deadline);
      if (outcome instanceof Outcome.Entailed smaller) {
        best = smaller;
        kept = retained(kept, smaller, !prelude);
      } else if (outcome instanceof Outcome.Open && !prelude) {
        unconfirmed.add(axiom);
      }
    }
    kept = retained(kept, best, false);
    return new Found(ImmutableList.copyOf(kept), Collections.disjoint(unconfirmed, kept), best);
  }

  /** The axioms that the solver named. */
  static Found unminimised(Question question, Outcome.Entailed proof) {
    List<Axiom> named = retained(question.axioms(), proof, false);
    return new Found(
        ImmutableList.copyOf(named),
        named.isEmpty() && proof.step() instanceof Step.OverData,
        proof);
  }

  private static List<Axiom> retained(List<Axiom> axioms, Outcome.Entailed proof, boolean prelude) {
    return filtered(
        axioms, a -> proof.axioms().contains(a) || (prelude && a.kind() == Axiom.Kind.PRELUDE));
  }

  private static List<Axiom> filtered(List<Axiom> axioms, Predicate<Axiom> keep) {
    return axioms.stream().filter(keep).toList();
  }

  /**
   * The first core, and further ones that each have a written axiom that no earlier one has, or
   * nothing in common with any. They are looked for in the theory less some axioms of those found:
   * first all the written ones, then one at a time.
   */
  List<Found> all(Question question, Found first) {
    List<Found> cores = new ArrayList<>(List.of(first));
    Set<Axiom> blamed = new HashSet<>(first.axioms());
    Deque<ImmutableSet<Axiom>> removals = new ArrayDeque<>();
    Set<ImmutableSet<Axiom>> seen = new HashSet<>();
    List<Set<Axiom>> sufficient = new ArrayList<>();
    branch(ImmutableSet.of(), first, removals);
    Deadline deadline = decider.deadline();
    while (!removals.isEmpty() && !deadline.hasPassed()) {
      ImmutableSet<Axiom> removed = removals.remove();
      if (!seen.add(removed) || sufficient.stream().anyMatch(removed::containsAll)) {
        continue;
      }
      Question rest = question.over(filtered(question.axioms(), a -> !removed.contains(a)));
      Optional<Found> core =
          cores.stream().filter(known -> Collections.disjoint(known.axioms(), removed)).findFirst();
      if (core.isEmpty()
          && decider.decide(rest, Search.BOTH, FURTHER_ROUND, deadline)
              instanceof Outcome.Entailed proof) {
        core = Optional.of(minimise(rest, proof));
        if (!blamed.containsAll(suspects(core.get()))) {
          cores.add(core.get());
          blamed.addAll(core.get().axioms());
          deadline = decider.deadline();
        }
      }
      core.ifPresentOrElse(
          found -> branch(removed, found, removals), () -> sufficient.add(removed));
    }
    return cores;
  }

  private static List<Axiom> suspects(Found core) {
    List<Axiom> written = filtered(core.axioms(), a -> a.kind() == Axiom.Kind.WRITTEN);
    return written.isEmpty()
        ? filtered(core.axioms(), a -> a.kind() != Axiom.Kind.PRELUDE)
        : written;
  }

  private static void branch(Set<Axiom> removed, Found core, Deque<ImmutableSet<Axiom>> removals) {
    removals.addFirst(ImmutableSet.<Axiom>builder().addAll(removed).addAll(suspects(core)).build());
    for (Axiom axiom : suspects(core)) {
      removals.addLast(ImmutableSet.<Axiom>builder().addAll(removed).add(axiom).build());
    }
  }
}
