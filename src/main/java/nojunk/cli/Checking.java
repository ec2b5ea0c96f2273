package nojunk.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nojunk.batch.ResultCache;
import nojunk.batch.Workshop;
import nojunk.check.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that ask a solver. */
final class Checking {
  /** Each job's solvers may take gigabytes, so a large machine is not filled unasked. */
  private static final int MOST_JOBS_UNASKED = 8;

  private static final int MOST_JOBS = 1024;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each question (default: 10).")
  private double timeout = (double) Options.defaults().timeout().toSeconds();

  @Mixin private Depth depth = new Depth();

  @Mixin private FormOption form = new FormOption();

  @Mixin private KoreOptions kore = new KoreOptions();

  @Option(
      names = "--principles",
      description = "Also prove the induction and other principles of each type.")
  private boolean principles;

  @Option(
      names = "--solver",
      paramLabel = "auto|z3|cvc5|all",
      description = "auto turns to cvc5 where Z3 is stuck; all also has each check the other.")
  private Options.Solvers solvers = Options.defaults().solvers();

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "How many specs to check at a time (default: one for each core, up to 8).")
  private int jobs = Math.min(Runtime.getRuntime().availableProcessors(), MOST_JOBS_UNASKED);

  @Option(names = "--no-cache", description = "Neither reuse results nor keep them.")
  private boolean noCache;

  @Option(
      names = "--cache-dir",
      paramLabel = "DIR",
      description = "Where to keep results (default: NOJUNK_CACHE_DIR, or the user's cache).")
  private @Nullable Path cacheFolder;

  /** As {@code --no-cache} does. */
  void forgoCache() {
    noCache = true;
  }

  /** Starts the first solver. The command's own options are applied to the shared ones. */
  Workshop open(UnaryOperator<Options> own) {
    if (!(timeout >= 0.001 && timeout <= Integer.MAX_VALUE)) {
      throw new WrongCall("--timeout must be a positive number of seconds");
    } else if (jobs < 1 || jobs > MOST_JOBS) {
      throw new WrongCall("--jobs must be from 1 to " + MOST_JOBS);
    }
    Options options =
        depth
            .applyTo(Options.defaults())
            .withTimeout(Duration.ofMillis(Math.round(timeout * 1000)))
            .withSolvers(solvers)
            .withPrinciples(principles);
    Optional<Path> cache =
        noCache
            ? Optional.empty()
            : Optional.of(cacheFolder == null ? ResultCache.usualFolder() : cacheFolder);
    return Workshop.open(own.apply(options), kore.applyTo(form.forChecking()), jobs, cache);
  }
}
