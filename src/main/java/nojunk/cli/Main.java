package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.batch.Build;
import nojunk.batch.OutputFiles;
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
    // Messages are in English, and reports must not depend on where they are made.
    Locale.setDefault(Locale.ROOT);
    if (arguments.length > 1 && arguments[0].equals("check")) {
      Pool.prepare();
    }
    AtomicInteger code = new AtomicInteger(ExitCode.FAULT);
    StandardOutput out = new StandardOutput();
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8));
    Runnable job = () -> code.set(out.settle(run(out.writer(), err, arguments), err));
    Thread thread = new Thread(null, job, "nojunk", Pool.STACK_BYTES);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onExit(thread, out)));
    thread.start();
    thread.join();
    System.exit(code.get());
  }

  /**
   * A job that is still running was cut short by a signal. It goes on until the process ends, while
   * its solvers and files vanish, so nothing more of it may show.
   */
  private static void onExit(Thread job, StandardOutput out) {
    if (job.isAlive()) {
      out.mute();
      OutputFiles.stop();
      System.err.println("nojunk: interrupted");
    }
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
      if (arguments.length > 0
          && command.getAnnotation(Command.class).name().equals(arguments[0])) {
        return new CommandLine(new Program()).addSubcommand(command);
      }
    }
    return new CommandLine(new Main());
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
