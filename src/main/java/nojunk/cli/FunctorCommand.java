package nojunk.cli;

import java.util.concurrent.Callable;
import nojunk.types.container.Derivation;
import nojunk.types.container.UnsuitableType;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "functor",
    description = "Show a polynomial functor as a container: its shapes and their positions.",
    footer = {"", "Examples:", "  nojunk functor '1 + E * X'", "  nojunk functor 'O * X^I'"})
final class FunctorCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON
  }

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "EXPR", description = "The functor's body, in the variable X.")
  private String expression = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    CommandLine line = command.commandLine();
    try {
      FunctorReport report =
          new FunctorReport(Derivation.of(TypeInputs.VARIABLE, TypeInputs.functor(expression)));
      line.getOut().print(format == Format.JSON ? report.json() : report.text());
      return ExitCode.PASSED;
    } catch (TypeInputs.Unreadable e) {
      line.getErr().print(e.getMessage());
    } catch (UnsuitableType e) {
      line.getErr().println("nojunk: " + e.getMessage());
    }
    return ExitCode.BAD_INPUT;
  }
}
