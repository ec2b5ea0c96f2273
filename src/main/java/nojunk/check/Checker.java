package nojunk.check;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Optional;
import java.util.function.Function;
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
    return spec.theory().definition().isPresent()
        ? DefinitionCheck.check(spec.theory(), options, solver())
        : SpecCheck.check(spec.theory(), options, solver());
  }

  /** Decides what the change from one version of a spec to another did. Fails as a check does. */
  public Comparison compare(Spec before, Spec after) {
    return compare(Optional.of(before), Optional.of(after), this::check);
  }

  /**
   * The same, where one version may be absent.
   *
   * @param check gives what {@link #check} would, for a caller who keeps findings
   */
  public Comparison compare(
      Optional<Spec> before, Optional<Spec> after, Function<Spec, Findings> check) {
    checkArgument(before.isPresent() || after.isPresent(), "there is no version to compare");
    checkArgument(
        before.isEmpty()
            || after.isEmpty()
            || before.get().language().equals(after.get().language()),
        "the versions are in different languages");
    return SpecDiff.compare(before, after, check, options, solver());
  }

  private Solver solver() {
    return options.solvers() == Options.Solvers.ALL ? new SecondOpinion(workers) : workers;
  }

  @Override
  public void close() {
    workers.close();
  }
}
