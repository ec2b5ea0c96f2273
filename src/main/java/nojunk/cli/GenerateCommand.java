package nojunk.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nojunk.batch.OutputFiles;
import nojunk.check.InputError;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;
import nojunk.report.TextReport;
import nojunk.report.Words;
import nojunk.syntax.ReadError;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.kore.KoreReader;
import nojunk.syntax.latex.LatexWriter;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.mlt.MltWriter;
import nojunk.syntax.mlt.StandaloneSpec;
import nojunk.syntax.smtlib.SmtLibReader;
import nojunk.syntax.smtlib.SmtLibWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write each spec with its imports, types and notations expanded.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  nojunk generate examples/lists.mlt --form container",
      "  nojunk generate examples/lists.mlt --format latex --output lists.tex",
      "  nojunk generate examples/smtlib/reverse.smt2 --format smtlib"
    })
final class GenerateCommand implements Callable<Integer> {
  enum Format {
    MLT,
    LATEX,
    SMTLIB
  }

  @CommandLine.Spec private CommandSpec command = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "A .mlt or .smt2 file.")
  private Path file = Path.of("");

  @Mixin private FormOption form = new FormOption();

  @Option(
      names = "--format",
      paramLabel = "mlt|latex|smtlib",
      description =
          "Specs that check reads back (default), a document for pdflatex or, of a .smt2 file, standard SMT-LIB without polymorphism.")
  private Format format = Format.MLT;

  @Option(names = "--output", paramLabel = "FILE", description = "Write to a file.")
  private @Nullable Path output;

  @Option(names = "--principles", description = "Add the principles of each type as claims.")
  private boolean principles;

  @Override
  public Integer call() {
    PrintWriter err = command.commandLine().getErr();
    if (KoreReader.isKore(file.toString())) {
      err.println(
          "nojunk: generate expands .mlt and .smt2 files only; check, diff and smt read Kore");
      return ExitCode.BAD_INPUT;
    }
    if (SmtLibReader.isSmtLib(file.toString())) {
      TheoryFile read = SmtLibReader.read(file);
      return read.program().isPresent() && format == Format.SMTLIB
          ? print(read.program().get())
          : expand(read.theory().stream().toList(), read.errors());
    } else if (format == Format.SMTLIB) {
      err.println("nojunk: --format smtlib rewrites .smt2 files only; for others see 'nojunk smt'");
      return ExitCode.BAD_INPUT;
    }
    MltReader.Result read = MltReader.read(file, form.forGenerating());
    return expand(read.theories(), read.errors());
  }

  private int print(Program program) {
    try {
      return deliver(SmtLibWriter.write(program));
    } catch (SmtLibWriter.Inexpressible e) {
      command.commandLine().getErr().println(Words.printable("nojunk: " + e.getMessage()));
      return ExitCode.BAD_INPUT;
    }
  }

  private int expand(List<Theory> theories, List<ReadError> errors) {
    PrintWriter err = command.commandLine().getErr();
    if (!errors.isEmpty()) {
      errors.forEach(error -> err.print(describe(error)));
      return ExitCode.BAD_INPUT;
    }
    List<StandaloneSpec> specs =
        theories.stream().map(theory -> StandaloneSpec.of(theory, principles)).toList();
    String text = format == Format.MLT ? MltWriter.write(specs) : LatexWriter.write(specs);
    // Written out, a theory can exceed the reader's limits.
    List<ReadError> obstacles =
        format == Format.MLT ? MltReader.parse("generated", text).errors() : List.of();
    if (!obstacles.isEmpty()) {
      err.println("nojunk: the expanded specs would not read back: " + obstacles.get(0).message());
      return ExitCode.BAD_INPUT;
    }
    return deliver(text);
  }

  private int deliver(String text) {
    PrintWriter err = command.commandLine().getErr();
    if (output == null) {
      command.commandLine().getOut().print(text);
      return ExitCode.PASSED;
    }
    try {
      if (Files.exists(output) && Files.isSameFile(file, output)) {
        err.println("nojunk: --output names the input file; choose another");
        return ExitCode.BAD_INPUT;
      }
      OutputFiles.write(output, text);
      return ExitCode.PASSED;
    } catch (IOException e) {
      err.println(OutputFiles.complaint(output, e));
      return ExitCode.BAD_INPUT;
    }
  }

  private static String describe(ReadError error) {
    return new TextReport(false, false)
        .error(
            new InputError(
                error.file(),
                error.line(),
                error.column(),
                error.length(),
                error.message(),
                error.sourceLine()));
  }
}
