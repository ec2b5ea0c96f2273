package nojunk.check;

import nojunk.solver.Solver;
import nojunk.solver.Workers;

/**
 * Checks specs. It holds solver processes, so keep one for many specs and close it at the end. For
 * one thread at a time.
 *
 * <pre>{@code
 * try (Checker checker = Checker.open(Options.defaults())) {
 *   for (Spec spec : SpecFile.read(path).specs()) {
 *     Findings findings = checker.check(spec);
 *   }
 * }
 * }</pre>
 */
public final class Checker implements AutoCloseable {
  private final Options options;
  private final Workers workers;

  private Checker(Options options) {
    this.options = options;
    this.workers = Workers.start();
  }

  /** Returns at once, while the solver starts in the background. */
  public static Checker open(Options options) {
    return new Checker(options);
  }

  /**
   * Decides the spec's consistency and its claims. A solver that crashes or hangs costs one search
   * and at worst gives {@code unknown}.
   *
   * @throws IllegalStateException on a fault of the program, such as two solvers that disagree
   */
  public Findings check(Spec spec) {
    Solver solver = options.solvers() == Options.Solvers.ALL ? new SecondOpinion(workers) : workers;
    return SpecCheck.check(spec.theory(), options, solver);
  }

  @Override
  public void close() {
    workers.close();
  }
}
