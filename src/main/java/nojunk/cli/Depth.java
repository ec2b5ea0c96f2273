package nojunk.cli;

import nojunk.check.Options;
import picocli.CommandLine.Option;

/** The option that every translating command has. */
final class Depth {
  private static final int MAX = 1000;

  @Option(
      names = "--depth",
      paramLabel = "K",
      description = "The largest unrolling of a fixpoint (default: ${DEFAULT-VALUE}).")
  private int depth = Options.defaults().depth();

  Options applyTo(Options options) {
    if (depth < 0 || depth > MAX) {
      throw new WrongCall("--depth must be from 0 to " + MAX);
    }
    return options.withDepth(depth);
  }
}
