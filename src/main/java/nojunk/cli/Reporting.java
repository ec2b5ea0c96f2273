package nojunk.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.batch.OutputFiles;
import nojunk.report.Format;
import nojunk.report.Gate;
import nojunk.report.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options of the commands that end in a report. */
final class Reporting {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text, json, sarif, junit, html, github or markdown.")
  private Format format;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the report to a file.")
  private @Nullable Path output;

  @Option(
      names = "--report",
      paramLabel = "FORMAT=FILE",
      description = "Also write the report in this format to this file. May be repeated.")
  private List<String> further = new ArrayList<>();

  @Option(names = "--allow-unknown", description = "Do not fail on unknown.")
  private boolean allowUnknown;

  @Option(names = "--strict", description = "Fail on warnings. diff always fails on new ones.")
  private boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show whole models, and the texts of the axioms behind proofs.")
  private boolean verbose;

  @Option(
      names = "--color",
      paramLabel = "auto|always|never",
      description = "auto uses colour on a terminal, unless NO_COLOR is set.")
  private Colour colour = Colour.AUTO;

  Reporting(Format usual) {
    format = usual;
  }

  Reporter reporter(CommandLine command) {
    List<Reporter.Target> targets = new ArrayList<>();
    targets.add(new Reporter.Target(format, Optional.ofNullable(output)));
    further.forEach(text -> targets.add(target(text, command)));
    Set<Path> files = new HashSet<>();
    for (Path file : targets.stream().flatMap(target -> target.file().stream()).toList()) {
      if (!files.add(file.toAbsolutePath().normalize())) {
        throw new ParameterException(command, "two reports would go to " + file);
      } else if (OutputFiles.isTheory(file)) {
        throw new ParameterException(command, "a report would overwrite the theory " + file);
      }
    }
    return new Reporter(
        command, targets, new Gate(strict, allowUnknown), colour, verbose, System.getenv());
  }

  private static Reporter.Target target(String text, CommandLine command) {
    int sign = text.indexOf('=');
    for (Format each : Format.values()) {
      if (sign > 0
          && sign < text.length() - 1
          && each.name().equalsIgnoreCase(text.substring(0, sign))) {
        try {
          return new Reporter.Target(each, Optional.of(Path.of(text.substring(sign + 1))));
        } catch (InvalidPathException e) {
          throw new ParameterException(command, "--report: " + e.getMessage(), e);
        }
      }
    }
    throw new ParameterException(
        command,
        "--report takes FORMAT=FILE, where FORMAT is one of "
            + String.join(", ", Arrays.stream(Format.values()).map(Words::of).toList()));
  }
}
