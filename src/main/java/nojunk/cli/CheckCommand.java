package nojunk.cli;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import nojunk.check.Checker;
import nojunk.check.Findings;
import nojunk.check.InputError;
import nojunk.check.Options;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.report.Gate;
import nojunk.report.JsonReport;
import nojunk.report.Report;
import nojunk.report.Sources;
import nojunk.report.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Decide each spec's consistency and claims, and name the axioms at fault.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  nojunk check examples/lists.mlt",
      "  nojunk check --all-cores --format json theories/",
      "",
      "Exit codes: 0 passed, 1 inconsistent or a claim failed, 2 bad call or input,",
      "3 unknown, 4 a fault of the program."
    })
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Parameters(arity = "1..*", paramLabel = "PATH", description = ".mlt files, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--format", paramLabel = "text|json", description = "The report's format.")
  private Format format = Format.TEXT;

  @Option(names = "--output", paramLabel = "FILE", description = "Write the report to a file.")
  private @Nullable Path output;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time for each question (default: 10).")
  private double timeout = (double) Options.defaults().timeout().toSeconds();

  @Mixin private Depth depth = new Depth();

  @Mixin private FormOption form = new FormOption();

  @Option(
      names = "--principles",
      description = "Also prove the induction and other principles of each type.")
  private boolean principles;

  @Option(
      names = "--solver",
      paramLabel = "auto|z3|cvc5|all",
      description = "auto turns to cvc5 where Z3 is stuck; all also has each check the other.")
  private Options.Solvers solvers = Options.defaults().solvers();

  @Option(names = "--all-cores", description = "Go on to further independent contradictions.")
  private boolean allCores;

  @Option(names = "--redundant", description = "List the axioms that follow from the rest.")
  private boolean redundant;

  @Option(names = "--allow-unknown", description = "Do not fail on unknown.")
  private boolean allowUnknown;

  @Option(names = "--strict", description = "Fail on warnings.")
  private boolean strict;

  @Option(names = "--no-cache", description = "Reuse no result of an earlier run (always so).")
  @SuppressWarnings("UnusedVariable") // Accepted so that callers can rely on it; there is no cache.
  private boolean noCache;

  @Option(
      names = {"-v", "--verbose"},
      description = "Show whole models, and the texts of the axioms behind proofs.")
  private boolean verbose;

  @Option(
      names = "--color",
      paramLabel = "auto|always|never",
      description = "auto uses colour on a terminal, unless NO_COLOR is set.")
  private Colour colour = Colour.AUTO;

  @Override
  public Integer call() {
    Options options = options();
    PrintWriter out = command.commandLine().getOut();
    boolean onTerminal = output == null && Colour.onTerminal();
    TextReport text = new TextReport(colour.usesColour(onTerminal, System.getenv()), verbose);
    StringBuilder whole = new StringBuilder();
    Consumer<String> sink = output == null ? piece -> out.append(piece).flush() : whole::append;
    Report report = check(options, text, format == Format.TEXT ? sink : piece -> {});
    int code = ExitCode.of(new Gate(strict, allowUnknown).judge(report));
    sink.accept(
        format == Format.TEXT
            ? text.end(report, new Gate(strict, allowUnknown))
            : JsonReport.of(report));
    if (output != null) {
      try {
        OutputFiles.write(output, whole.toString());
      } catch (IOException e) {
        command.commandLine().getErr().println(OutputFiles.complaint(output, e));
        return code == ExitCode.FAULT ? code : ExitCode.BAD_INPUT;
      }
    }
    return code;
  }

  private Options options() {
    if (!(timeout >= 0.001 && timeout <= Integer.MAX_VALUE)) {
      throw new ParameterException(
          command.commandLine(), "--timeout must be a positive number of seconds");
    }
    return depth
        .applyTo(Options.defaults(), command.commandLine())
        .withTimeout(Duration.ofMillis(Math.round(timeout * 1000)))
        .withSolvers(solvers)
        .withAllCores(allCores)
        .withRedundant(redundant)
        .withPrinciples(principles);
  }

  private Report check(Options options, TextReport text, Consumer<String> progress) {
    ImmutableList.Builder<Findings> specs = ImmutableList.builder();
    ImmutableList.Builder<InputError> faults = ImmutableList.builder();
    // A file that several others include reports its errors once.
    Set<InputError> errors = new LinkedHashSet<>();
    Consumer<InputError> complain = errors::add;
    try (Checker checker = Checker.open(options)) {
      Inputs inputs = Inputs.of(paths);
      inputs.errors().forEach(complain);
      for (Path path : inputs.files()) {
        SpecFile file = SpecFile.read(path, form.forChecking());
        file.errors().forEach(complain);
        for (Spec spec : file.specs()) {
          try {
            Findings findings = checker.check(spec);
            specs.add(findings);
            progress.accept(text.spec(findings));
          } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            InputError fault =
                Inputs.error(path, "nojunk itself failed on " + spec.name() + ": " + e);
            faults.add(fault);

            e.printStackTrace(command.commandLine().getErr());
          }
        }
      }
    }
    return new Report(specs.build(), ImmutableList.copyOf(errors), faults.build(), Sources.NONE);
  }
}
