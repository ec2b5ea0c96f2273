package nojunk.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import nojunk.batch.Inputs;
import nojunk.batch.OutputFiles;
import nojunk.check.Options;
import nojunk.check.SmtScript;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.report.TextReport;
import nojunk.smt.Term;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "smt",
    description = "Write each spec's questions as stand-alone SMT-LIB scripts.",
    footer = {
      "",
      "Example:",
      "  nojunk smt examples/lists.mlt --out scripts",
      "  z3 -T:10 scripts/Lists.claim-cases.sorted.smt2"
    })
final class SmtCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .mlt, .kore or .smt2 file.")
  private Path file = Path.of("");

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path folder = Path.of("");

  @Mixin private Depth depth = new Depth();

  @Mixin private FormOption form = new FormOption();

  @Mixin private KoreOptions kore = new KoreOptions();

  @Option(
      names = "--principles",
      description = "Also write the questions of each type's principles.")
  private boolean principles;

  @Override
  int run(Streams streams) {
    Options options = depth.applyTo(Options.defaults()).withPrinciples(principles);
    PrintWriter err = streams.err();
    SpecFile read = SpecFile.read(file, kore.applyTo(form.forChecking()));
    read.errors().forEach(error -> err.print(new TextReport(false, false).error(error)));
    boolean complete = read.errors().isEmpty();
    Set<String> prefixes = new HashSet<>();
    for (Spec spec : Inputs.specsToCheck(read)) {
      // Some file systems do not tell upper case from lower.
      String prefix = spec.name();
      for (int i = 2; !prefixes.add(prefix.toLowerCase(Locale.ROOT)); i++) {
        prefix = spec.name() + "-" + i;
      }
      try {
        for (SmtScript script : spec.scripts(options)) {
          Path target = folder.resolve(prefix + "." + script.fileName());
          OutputFiles.write(target, script.text());
          streams.out().println(target);
        }
      } catch (IOException e) {
        err.println(OutputFiles.complaint(folder, e));
        return ExitCode.BAD_INPUT;
      } catch (Term.TooLarge e) {
        err.println("nojunk: " + spec.name() + " is too large to translate");
        complete = false;
      }
    }
    return complete ? ExitCode.PASSED : ExitCode.BAD_INPUT;
  }
}
