package nojunk.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The program without its commands, each of which takes time to describe. */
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
    exitCodeOnExecutionException = ExitCode.FAULT)
class Program {}
