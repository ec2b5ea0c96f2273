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
    subcommands = {
      CheckCommand.class,
      DiffCommand.class,
      MergeCommand.class,
      SmtCommand.class,
      GenerateCommand.class,
      FunctorCommand.class,
      UnrollCommand.class
    })
public final class Main extends Program {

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
      return commandLine(arguments)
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

  /** With only the command that is called, if the first argument names one. */
  private static CommandLine commandLine(String... arguments) {
    for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
      if (arguments.length > 0 && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return new CommandLine(new Program()).addSubcommand(command);
      }
    }
    return new CommandLine(new Main());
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
