package nojunk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.batch.BadInput;
import nojunk.batch.DiffBatch;
import nojunk.batch.Workshop;
import nojunk.report.DiffReport;
import nojunk.report.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    description = "Tell what a change did to each spec's meaning, and fail on regressions.",
    customSynopsis = {
      "nojunk diff [OPTIONS] OLD NEW",
      "       nojunk diff [OPTIONS] --base REF [PATH...]"
    },
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  nojunk diff old.mlt new.mlt",
      "  nojunk diff --base origin/main --merge-base theories/",
      "",
      "Exit codes: 0 no regression, 1 a regression, 2 bad call or input,",
      "3 something new is unknown, 4 a fault of the program."
    })
final class DiffCommand extends Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "Two files or two folders; with --base, any in the work tree (default: .).")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--base", paramLabel = "REF", description = "The git revision to compare with.")
  private @Nullable String base;

  @Option(names = "--merge-base", description = "Take the commit where HEAD left that revision.")
  private boolean mergeBase;

  @Option(
      names = "--allow-removed",
      description = "Do not fail on claims that were deleted or reworded.")
  private boolean allowRemoved;

  @Mixin private Reporting reporting = new Reporting(Format.TEXT);

  @Mixin private Checking checking = new Checking();

  @Override
  int run(Streams streams) throws InterruptedException {
    if (base == null && (paths.size() != 2 || mergeBase)) {
      throw new WrongCall("give OLD and NEW, or --base REF");
    }
    Reporter reporter = reporting.reporter(streams);
    Optional<String> revision = Optional.ofNullable(base);
    try (Workshop workshop = checking.open(it -> it.withAllowRemoved(allowRemoved))) {
      DiffBatch batch =
          new DiffBatch(
              workshop, reporter.listener((text, spec) -> text.comparison(spec, revision)));
      DiffReport report =
          revision.isEmpty()
              ? batch.between(paths.get(0), paths.get(1))
              : batch.since(
                  revision.get(), mergeBase, paths.isEmpty() ? List.of(Path.of(".")) : paths);
      workshop.cache().takeNotes().forEach(reporter::note);
      return reporter.finish(report);
    } catch (BadInput e) {
      reporter.note("nojunk: " + e.getMessage());
      return ExitCode.BAD_INPUT;
    }
  }
}
