package nojunk.cli;

import nojunk.types.container.Derivation;
import nojunk.types.container.UnsuitableType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "functor",
    description = "Show a polynomial functor as a container: its shapes and their positions.",
    footer = {"", "Examples:", "  nojunk functor '1 + E * X'", "  nojunk functor 'O * X^I'"})
final class FunctorCommand extends Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(paramLabel = "EXPR", description = "The functor's body, in the variable X.")
  private String expression = "";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private Format format = Format.TEXT;

  @Override
  int run(Streams streams) {
    try {
      FunctorReport report =
          new FunctorReport(Derivation.of(TypeInputs.VARIABLE, TypeInputs.functor(expression)));
      streams.out().print(format == Format.JSON ? report.json() : report.text());
      return ExitCode.PASSED;
    } catch (Unreadable e) {
      return streams.refuse(e);
    } catch (UnsuitableType e) {
      return streams.refuse(String.valueOf(e.getMessage()));
    }
  }
}
