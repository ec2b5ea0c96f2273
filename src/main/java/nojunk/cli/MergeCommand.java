package nojunk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nojunk.batch.BadInput;
import nojunk.batch.Merge;
import nojunk.report.Format;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the JSON reports of shards into one report, JSON unless told otherwise.",
    sortOptions = false,
    footer = {
      "",
      "Example:",
      "  nojunk merge --format text --report sarif=all.sarif 0.json 1.json",
      "",
      "Exit codes: those of check for the whole batch, and 2 if a shard is missing,",
      "doubled or from another batch."
    })
final class MergeCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "REPORT", description = "One for each shard.")
  private List<Path> reports = new ArrayList<>();

  @Mixin private Reporting reporting = new Reporting(Format.JSON);

  @Override
  int run(Streams streams) {
    Reporter reporter = reporting.reporter(streams);
    try {
      return reporter.finish(Merge.of(reports));
    } catch (BadInput e) {
      reporter.note("nojunk: " + e.getMessage());
      return ExitCode.BAD_INPUT;
    }
  }
}
