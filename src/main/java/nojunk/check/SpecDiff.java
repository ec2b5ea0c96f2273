package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nojunk.check.Comparison.Relation;
import nojunk.check.Comparison.Status;
import nojunk.check.Direction.Answer;
import nojunk.logic.Prelude;
import nojunk.logic.Theory;
import nojunk.logic.sorted.Definition;
import nojunk.solver.Solver;

/** Compares two versions of one spec. */
final class SpecDiff {
  private SpecDiff() {}

  /** At least one of the versions is present. */
  static Comparison compare(
      Optional<Spec> before,
      Optional<Spec> after,
      Function<Spec, Findings> check,
      Options options,
      Solver solver) {
    Spec oldSpec = before.orElseGet(() -> emptied(after.orElseThrow()));
    Spec newSpec = after.orElseGet(() -> emptied(oldSpec));
    Version old =
        new Version(
            oldSpec.theory(), newSpec.theory(), () -> check.apply(oldSpec), options, solver);
    Version now =
        new Version(
            newSpec.theory(), oldSpec.theory(), () -> check.apply(newSpec), options, solver);
    List<Edits.Pair> claimPairs = Edits.pair(old.claims(), now.claims());
    ImmutableList<Change> axioms = Edits.changes(Edits.pair(old.axioms(), now.axioms()));
    ImmutableList<Change> claims = Edits.changes(claimPairs);
    Status status = status(before, after, axioms.isEmpty() && claims.isEmpty());
    if (status == Status.UNCHANGED) {
      return new Comparison(
          now.spec(),
          status,
          Relation.EQUIVALENT,
          axioms,
          claims,
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(),
          ImmutableList.of(),
          Optional.empty());
    }
    boolean nameAll = status == Status.CHANGED;
    Direction forward =
        now.isInconsistent() ? Direction.vacuous(now, old) : Direction.decide(now, old, nameAll);
    Direction backward = Direction.decide(old, now, nameAll);
    Regressions regressions = new Regressions(old, now, status, axioms, forward, backward);
    regressions.find(claimPairs, options.allowRemoved());
    return new Comparison(
        now.spec(),
        status,
        relation(forward.answer(), backward.answer()),
        axioms,
        claims,
        forward.results(),
        backward.results(),
        regressions.found(),
        regressions.undecided(),
        after.map(present -> now.findings()));
  }

  private static Status status(Optional<Spec> before, Optional<Spec> after, boolean same) {
    if (before.isEmpty() || after.isEmpty()) {
      return before.isEmpty() ? Status.ADDED : Status.REMOVED;
    }
    return same ? Status.UNCHANGED : Status.CHANGED;
  }

  private static Relation relation(Answer newEntailsOld, Answer oldEntailsNew) {
    if (newEntailsOld == Answer.OPEN || oldEntailsNew == Answer.OPEN) {
      return Relation.UNKNOWN;
    } else if (newEntailsOld == Answer.YES) {
      return oldEntailsNew == Answer.YES ? Relation.EQUIVALENT : Relation.STRONGER;
    }
    return oldEntailsNew == Answer.YES ? Relation.WEAKER : Relation.INCOMPARABLE;
  }

  /** The prelude alone, under the spec's name and place. */
  private static Spec emptied(Spec spec) {
    return new Spec(
        new Theory(
            spec.name(),
            spec.theory().origin(),
            Prelude.SYMBOLS,
            Prelude.AXIOMS,
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            spec.theory().definition().map(unused -> Definition.EMPTY),
            Optional.empty()));
  }
}
