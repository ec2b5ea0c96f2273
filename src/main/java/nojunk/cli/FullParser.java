package nojunk.cli;

import java.io.PrintWriter;
import nojunk.batch.Build;
import nojunk.report.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads any call with picocli, which also gives the help and the shell's completion. */
@Command(
    subcommands = {
      CheckCommand.class,
      DiffCommand.class,
      MergeCommand.class,
      SmtCommand.class,
      GenerateCommand.class,
      FunctorCommand.class,
      UnrollCommand.class
    })
final class FullParser extends Program {
  private FullParser() {}

  /** Runs the command and gives its exit code. */
  static int run(Streams streams, String... arguments) {
    return commandLine(arguments)
        .setOut(streams.out())
        .setErr(streams.err())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionStrategy(FullParser::execute)
        .setParameterExceptionHandler((error, unused) -> explain(error, streams))
        .execute(arguments);
  }

  private static int explain(ParameterException error, Streams streams) {
    int code = streams.refuse(String.valueOf(error.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(error, streams.err());
    String command = error.getCommandLine().getCommandSpec().qualifiedName();
    streams.err().println("See '" + command + " --help'.");
    return code;
  }

  /** With only the command that is called, if the first argument names one. */
  private static CommandLine commandLine(String... arguments) {
    for (Class<?> command : FullParser.class.getAnnotation(Command.class).subcommands()) {
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return new CommandLine(new Program()).addSubcommand(command);
      }
    }
    return new CommandLine(new FullParser());
  }

  /** Picocli would ask a version provider at every start, and this version starts the solvers. */
  private static int execute(ParseResult call) {
    if (call.asCommandLineList().stream().noneMatch(CommandLine::isVersionHelpRequested)) {
      try {
        return new CommandLine.RunLast().execute(call);
      } catch (CommandLine.ExecutionException e) {
        if (e.getCause() instanceof Reporter.NowhereToReport) {
          return ExitCode.BAD_INPUT;
        }
        throw e;
      }
    }
    PrintWriter out = call.commandSpec().commandLine().getOut();
    out.println("nojunk " + Build.version());
    Build.solvers().forEach(solver -> out.println(Words.printable(solver)));
    return ExitCode.PASSED;
  }
}
