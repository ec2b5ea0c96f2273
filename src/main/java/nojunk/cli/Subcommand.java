package nojunk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** A command. Picocli fills its annotated fields, and is not needed to run it. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec private CommandSpec spec;

  /** Gives the exit code, or throws {@link WrongCall}. */
  abstract int run(Streams streams) throws InterruptedException;

  @Override
  public final Integer call() throws InterruptedException {
    CommandLine line = spec.commandLine();
    try {
      return run(new Streams(line.getOut(), line.getErr()));
    } catch (WrongCall e) {
      throw new ParameterException(line, e.getMessage(), e);
    }
  }
}
