package nojunk.check;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.MoreObjects;
import java.time.Duration;

/** How to check. Immutable: start from {@link #defaults} and derive what you need. */
public final class Options {
  /** The solvers that may be asked. */
  public enum Solvers {
    Z3,
    CVC5,
    /** Z3, and cvc5 where it loads and Z3 does not decide at once. */
    AUTO,
    /** As {@link #AUTO}, and each refutation by one solver is also put to the other. */
    ALL
  }

  private final Duration timeout;
  private final int depth;
  private final Solvers solvers;
  private final boolean allCores;
  private final boolean redundant;
  private final boolean principles;
  private final boolean allowRemoved;

  private Options(
      Duration timeout,
      int depth,
      Solvers solvers,
      boolean allCores,
      boolean redundant,
      boolean principles,
      boolean allowRemoved) {
    this.timeout = timeout;
    this.depth = depth;
    this.solvers = solvers;
    this.allCores = allCores;
    this.redundant = redundant;
    this.principles = principles;
    this.allowRemoved = allowRemoved;
  }

  /**
   * Ten seconds a question, depth 4, {@link Solvers#AUTO}, one core, no search for redundant
   * axioms, no principles.
   */
  public static Options defaults() {
    return new Options(Duration.ofSeconds(10), 4, Solvers.AUTO, false, false, false, false);
  }

  /** The time for each question. Minimising its core may take as long again. */
  public Duration timeout() {
    return timeout;
  }

  /** The largest unrolling of a fixpoint. */
  public int depth() {
    return depth;
  }

  public Solvers solvers() {
    return solvers;
  }

  /** Whether to go on after the first contradiction. */
  public boolean allCores() {
    return allCores;
  }

  /** Whether to look for axioms that follow from the rest. */
  public boolean redundant() {
    return redundant;
  }

  /** Whether to check the principles of a spec's own types, as further claims after its own. */
  public boolean principles() {
    return principles;
  }

  /** Whether a comparison lets claims be deleted or reworded, alone or with their spec. */
  public boolean allowRemoved() {
    return allowRemoved;
  }

  public Options withTimeout(Duration timeout) {
    checkArgument(timeout.compareTo(Duration.ZERO) > 0, "the timeout must be positive");
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withDepth(int depth) {
    checkArgument(depth >= 0, "the depth must not be negative");
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withSolvers(Solvers solvers) {
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withAllCores(boolean allCores) {
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withRedundant(boolean redundant) {
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withPrinciples(boolean principles) {
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  public Options withAllowRemoved(boolean allowRemoved) {
    return new Options(timeout, depth, solvers, allCores, redundant, principles, allowRemoved);
  }

  /** Names every option that {@link Checker#check} depends on. The wording may change. */
  @Override
  public String toString() {
    return MoreObjects.toStringHelper(this)
        .add("timeout", timeout)
        .add("depth", depth)
        .add("solvers", solvers)
        .add("allCores", allCores)
        .add("redundant", redundant)
        .add("principles", principles)
        .toString();
  }
}
