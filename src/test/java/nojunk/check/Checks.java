package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Theory;
import nojunk.model.Oracle;
import nojunk.solver.Engine;
import nojunk.solver.Query;
import nojunk.solver.Solver;
import nojunk.solver.Workers;

/** One set of workers for all tests, and ways to check a theory with it. */
public final class Checks {
  /** The workers end with the test process. */
  public static final Solver SOLVER = Workers.start();

  /** With time to spare, so that a busy machine changes no verdict. */
  static final Options Z3 =
      Options.defaults().withSolvers(Options.Solvers.Z3).withTimeout(Duration.ofSeconds(90));

  private Checks() {}

  /** Z3 with its own settings, for so many steps of each query. */
  public static Oracle oracle(long steps, Duration limit) {
    return (script, wanted) ->
        SOLVER.solve(
            new Query(
                Engine.Z3, script, ImmutableMap.of(), ImmutableList.copyOf(wanted), steps, limit));
  }

  public static Theory theory(String declarations) {
    return theory(declarations, TypeForm.CONSTRUCTORS);
  }

  static Theory theory(String declarations, TypeForm form) {
    SpecFile file = SpecFile.parse("t.mlt", "spec T\n" + declarations + "\nendspec\n", form);
    assertThat(file.errors()).isEmpty();
    return Iterables.getOnlyElement(file.specs()).theory();
  }

  static Findings check(String declarations) {
    return check(declarations, Z3);
  }

  static Findings check(String declarations, Options options) {
    return SpecCheck.check(theory(declarations), options, SOLVER);
  }

  static Decider decider(Theory theory, Options options) {
    return new Decider(theory, new Sorts(theory.axioms()).all(), theory.symbols(), options, SOLVER);
  }

  /** The search over free types alone, up to one of its rounds. */
  static Optional<Outcome> overData(
      Question question, Tasks tasks, Decider.Search search, int round) {
    Asker asker = new Asker(SOLVER, Engine.Z3, Deadline.after(Z3.timeout()), trouble -> {});
    return new DataSearch(question, tasks, new KnownLemmas(), asker, Z3, new SearchLog())
        .advanceTo(round, search, new Step.OverData(0, 0));
  }

  static List<String> names(Core core) {
    return core.axioms().stream().map(Statement::name).toList();
  }
}
