package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import nojunk.batch.OutputFiles;
import nojunk.batch.Pool;
import nojunk.report.Words;

/** The command line. */
public final class Main {

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException {
    // Messages are in English, and reports must not depend on where they are made.
    Locale.setDefault(Locale.ROOT);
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
      List<String> words = List.of(arguments);
      Optional<CheckCommand> plain =
          words.indexOf("check") == 0
              ? CheckCommand.ofPlain(words.subList(1, words.size()))
              : Optional.empty();
      Streams streams = new Streams(out, err);
      return plain.isPresent() ? plain.get().run(streams) : FullParser.run(streams, arguments);
    } catch (Reporter.NowhereToReport e) {
      return ExitCode.BAD_INPUT;
    } catch (RuntimeException e) {
      e.printStackTrace(err);
      return ExitCode.FAULT;
    } catch (LinkageError | VirtualMachineError e) {
      err.println(Words.printable("nojunk: nojunk itself failed: " + e));
      return ExitCode.FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }
}
