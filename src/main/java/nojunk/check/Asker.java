package nojunk.check;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import nojunk.model.Oracle;
import nojunk.smt.Script;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.solver.Query;
import nojunk.solver.Solver;

/** Puts scripts to the solvers within one question's time, and notes where a solver failed. */
final class Asker {
  private final Solver solver;
  private final Engine main;
  private final Deadline deadline;
  private final Consumer<String> trouble;
  private boolean lacksMain;

  Asker(Solver solver, Engine main, Deadline deadline, Consumer<String> trouble) {
    this.solver = solver;
    this.main = main;
    this.deadline = deadline;
    this.trouble = trouble;
  }

  /** The engine that must be there. The other may be missing without trouble. */
  static Engine mainEngine(Options options) {
    return options.solvers() == Options.Solvers.CVC5 ? Engine.CVC5 : Engine.Z3;
  }

  Engine main() {
    return main;
  }

  /** Whether the main engine has turned out not to load, so that larger budgets are of no use. */
  boolean lacksMain() {
    return lacksMain;
  }

  Deadline deadline() {
    return deadline;
  }

  /** With the budget of that round of the schedule. */
  Answer ask(
      Engine engine,
      Script script,
      ImmutableMap<String, String> settings,
      List<String> wanted,
      int round) {
    if (deadline.hasPassed()) {
      return new Answer.Unknown(Answer.Cause.LIMIT, "time ran out");
    }
    Duration limit = Comparators.min(Schedule.timeLimit(round), deadline.remaining());
    long budget = Schedule.solverSteps(engine, round);
    long start = System.nanoTime();
    Answer answer =
        solver.solve(
            new Query(engine, script, settings, ImmutableList.copyOf(wanted), budget, limit));
    if (Trace.QUERIES) {
      System.err.println(
          script.text() + "=> " + answer + " in " + Trace.millisSince(start) + " ms");
    }
    if (answer instanceof Answer.Unknown unknown
        && (unknown.cause() == Answer.Cause.FAILED
            || (unknown.cause() == Answer.Cause.UNAVAILABLE && engine == main))) {
      trouble.accept(unknown.reason());
      lacksMain |= unknown.cause() == Answer.Cause.UNAVAILABLE;
    }
    return answer;
  }

  Oracle oracle(ImmutableMap<String, String> z3Settings, int round) {
    ImmutableMap<String, String> settings = main == Engine.Z3 ? z3Settings : ImmutableMap.of();
    return (script, wanted) -> ask(main, script, settings, wanted, round);
  }
}
