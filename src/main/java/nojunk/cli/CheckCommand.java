package nojunk.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.batch.CheckBatch;
import nojunk.batch.Shard;
import nojunk.batch.Workshop;
import nojunk.report.Format;
import nojunk.report.Report;
import nojunk.report.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Decide each spec's consistency and claims, and name the axioms at fault.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  nojunk check examples/lists.mlt",
      "  nojunk check --jobs 4 --report html=report.html theories/",
      "  nojunk check --shard 0/2 --format json --output 0.json theories/",
      "",
      "Exit codes: 0 passed, 1 inconsistent or a claim failed, 2 bad call or input,",
      "3 unknown, 4 a fault of the program."
    })
final class CheckCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = ".mlt, .kore and .smt2 files, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private Reporting reporting = new Reporting(Format.TEXT);

  @Mixin private Checking checking = new Checking();

  @Option(names = "--all-cores", description = "Go on to further independent contradictions.")
  private boolean allCores;

  @Option(names = "--redundant", description = "List the axioms that follow from the rest.")
  private boolean redundant;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Check only part I of N, counted from 0, for merge to join.")
  private @Nullable String shard;

  @Option(names = "--watch", description = "Check again whenever a file is saved.")
  private boolean watch;

  /**
   * Reads the everyday calls, which have only paths, {@code --format} and {@code --no-cache}. To
   * start picocli takes as long as to check a small theory. It gets all other calls, and wrong
   * ones.
   */
  static Optional<CheckCommand> ofPlain(List<String> arguments) {
    CheckCommand command = new CheckCommand();
    Set<String> options = new HashSet<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--no-cache") && options.add(word)) {
        command.checking.forgoCache();
      } else if (word.equals("--format") && options.add(word) && rest.hasNext()) {
        if (!command.reporting.choose(rest.next())) {
          return Optional.empty();
        }
      } else if (word.startsWith("-") || !command.addPath(word)) {
        return Optional.empty();
      }
    }
    return command.paths.isEmpty() ? Optional.empty() : Optional.of(command);
  }

  private boolean addPath(String name) {
    try {
      return paths.add(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @Override
  int run(Streams streams) {
    Reporter reporter = reporting.reporter(streams);
    Optional<Shard> part = shard();
    int code = ExitCode.UNKNOWN;
    try (Workshop workshop =
        checking.open(it -> it.withAllCores(allCores).withRedundant(redundant))) {
      CheckBatch batch = new CheckBatch(workshop, paths, part);
      do {
        Report report = batch.run(reporter.listener(TextReport::spec));
        workshop.cache().takeNotes().forEach(reporter::note);
        code = reporter.finish(report);
        if (watch) {
          reporter.note("nojunk: watching for changes; Ctrl-C stops");
          batch.awaitChange();
        }
      } while (watch);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return code;
  }

  private Optional<Shard> shard() {
    if (shard != null && watch) {
      throw new WrongCall("--watch cannot go with --shard");
    }
    try {
      return Optional.ofNullable(shard).map(Shard::parse);
    } catch (IllegalArgumentException e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    }
  }
}
