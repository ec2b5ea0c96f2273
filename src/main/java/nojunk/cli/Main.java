package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.batch.Build;
import nojunk.batch.Pool;
import nojunk.report.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** The command line. */
@Command(
    name = "nojunk",
    description = "Checks whether a matching-logic theory means what you think.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    footer = {
      "",
      "Examples:",
      "  nojunk check examples/lists.mlt",
      "  nojunk diff --base origin/main",
      "  nojunk check --help"
    },
    exitCodeOnInvalidInput = ExitCode.BAD_INPUT,
    exitCodeOnExecutionException = ExitCode.FAULT,
    subcommands = {
      CheckCommand.class,
      DiffCommand.class,
      MergeCommand.class,
      SmtCommand.class,
      GenerateCommand.class,
      FunctorCommand.class,
      UnrollCommand.class
    })
public final class Main {

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    if (arguments.length > 1 && arguments[0].equals("check")) {
      Pool.prepare();
    }
    AtomicInteger code = new AtomicInteger(ExitCode.FAULT);
    Runnable job =
        () -> code.set(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    Thread thread = new Thread(null, job, "nojunk", Pool.STACK_BYTES);
    thread.start();
    thread.join();
    System.exit(code.get());
  }

  /** Runs one command and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExpandAtFiles(false)
          .setExecutionStrategy(Main::execute)
          .setParameterExceptionHandler(
              (error, unused) -> {
                err.println(Words.printable("nojunk: " + error.getMessage()));
                CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
                err.println(
                    "See '"
                        + error.getCommandLine().getCommandSpec().qualifiedName()
                        + " --help'.");
                return ExitCode.BAD_INPUT;
              })
          .execute(arguments);
    } catch (LinkageError | VirtualMachineError e) {
      err.println(Words.printable("nojunk: nojunk itself failed: " + e));
      return ExitCode.FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Picocli would ask a version provider at every start, and this version starts the solvers. */
  private static int execute(ParseResult call) {
    if (call.asCommandLineList().stream().noneMatch(CommandLine::isVersionHelpRequested)) {
      return new CommandLine.RunLast().execute(call);
    }
    PrintWriter out = call.commandSpec().commandLine().getOut();
    out.println("nojunk " + Build.version());
    Build.solvers().forEach(solver -> out.println(Words.printable(solver)));
    return ExitCode.PASSED;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8));
  }
}
