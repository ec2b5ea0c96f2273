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
import picocli.CommandLine.Option;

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

  Reporter reporter(Streams streams) {
    List<Reporter.Target> targets = new ArrayList<>();
    targets.add(new Reporter.Target(format, Optional.ofNullable(output)));
    further.forEach(text -> targets.add(target(text)));
    Set<Path> files = new HashSet<>();
    for (Path file : targets.stream().flatMap(target -> target.file().stream()).toList()) {
      if (!files.add(file.toAbsolutePath().normalize())) {
        throw new WrongCall("two reports would go to " + file);
      } else if (OutputFiles.isTheory(file)) {
        throw new WrongCall("a report would overwrite the theory " + file);
      }
    }
    return new Reporter(
        streams, targets, new Gate(strict, allowUnknown), colour, verbose, System.getenv());
  }

  /** As {@code --format} does, or false if there is no such format. */
  boolean choose(String name) {
    Optional<Format> named = formatNamed(name);
    format = named.orElse(format);
    return named.isPresent();
  }

  private static Optional<Format> formatNamed(String name) {
    return Arrays.stream(Format.values()).filter(it -> it.name().equalsIgnoreCase(name)).findAny();
  }

  private static Reporter.Target target(String text) {
    int sign = text.indexOf('=');
    Optional<Format> named = formatNamed(text.substring(0, Math.max(sign, 0)));
    if (named.isPresent() && sign < text.length() - 1) {
      try {
        return new Reporter.Target(named.get(), Optional.of(Path.of(text.substring(sign + 1))));
      } catch (InvalidPathException e) {
        throw new WrongCall("--report: " + e.getMessage());
      }
    }
    throw new WrongCall(
        "--report takes FORMAT=FILE, where FORMAT is one of "
            + String.join(", ", Arrays.stream(Format.values()).map(Words::of).toList()));
  }
}
