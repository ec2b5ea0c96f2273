package nojunk.check;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Sentence;
import nojunk.smt.Script;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.solver.Solver;
import nojunk.translate.sorted.Slice;

/** Puts slices of a many-sorted theory to a solver, and shrinks those that it refutes. */
final class SliceJudge {
  /** How hard to try. */
  enum Effort {
    /** By triggers alone. */
    MATCHING(1, "false"),
    /** Also where a candidate model breaks a clause. */
    MODEL_BASED(2, "true");

    private final int round;
    private final ImmutableMap<String, String> options;

    Effort(int round, String modelBased) {
      this.round = round;
      options =
          ImmutableMap.of(
              "smt.auto_config", "false", "smt.mbqi", modelBased, "smt.qi.lazy_threshold", "10");
    }
  }

  /**
   * Sentences that have no model together.
   *
   * @param needsGoal whether the slice's denied law is among them
   */
  record Refutation(Set<Sentence> sentences, boolean needsGoal, String method) {}

  private final Solver solver;
  private final Engine engine;
  private final Set<String> troubles = new LinkedHashSet<>();

  SliceJudge(Solver solver, Options options) {
    this.solver = solver;
    engine = Asker.mainEngine(options);
  }

  /** Why a solver failed, each reason once. */
  List<String> troubles() {
    return List.copyOf(troubles);
  }

  /** Shrinking is not bound by the deadline, since a core that was found is worth its time. */
  Optional<Refutation> refute(Slice slice, Effort effort, Deadline deadline) {
    Optional<Set<String>> core = core(slice, slice.names(), effort, deadline);
    if (core.isEmpty()) {
      return Optional.empty();
    }
    Deadline forShrinking = Deadline.after(Schedule.timeLimit(effort.round + 1));
    Set<String> kept = core.get();
    for (String name : Lists.reverse(slice.names().asList())) {
      if (kept.contains(name)) {
        Set<String> fewer = new HashSet<>(kept);
        fewer.remove(name);
        kept = core(slice, fewer, effort, forShrinking).orElse(kept);
      }
    }
    String method = engine.title() + ", many-sorted slice";
    return Optional.of(new Refutation(slice.support(kept), slice.needsGoal(kept), method));
  }

  private Optional<Set<String>> core(
      Slice slice, Set<String> names, Effort effort, Deadline deadline) {
    ImmutableMap<String, String> options = engine == Engine.Z3 ? effort.options : ImmutableMap.of();
    return !names.isEmpty()
            && ask(slice.script(names), options, List.of(), effort.round, deadline)
                instanceof Answer.Unsat unsat
        ? Optional.of(ImmutableSet.copyOf(unsat.core()))
        : Optional.empty();
  }

  /** With the solver's own settings, and the budget of that round of the schedule. */
  Answer ask(Script script, List<String> wanted, int round, Deadline deadline) {
    return ask(script, ImmutableMap.of(), wanted, round, deadline);
  }

  private Answer ask(
      Script script,
      ImmutableMap<String, String> options,
      List<String> wanted,
      int round,
      Deadline deadline) {
    return new Asker(solver, engine, deadline, troubles::add)
        .ask(engine, script, options, wanted, round);
  }
}
