package nojunk.cli;

import java.nio.file.Path;
import java.util.List;
import nojunk.logic.Theory;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
final class GenerateCommand extends Subcommand {
  enum Format {
    MLT,
    LATEX,
    SMTLIB
  }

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
  int run(Streams streams) {
    boolean smtLib = SmtLibReader.isSmtLib(file.toString());
    if (KoreReader.isKore(file.toString())) {
      return streams.refuse(
          "generate expands .mlt and .smt2 files only; check, diff and smt read Kore");
    } else if (format == Format.SMTLIB && !smtLib) {
      return streams.refuse(
          "--format smtlib rewrites .smt2 files only; for others see 'nojunk smt'");
    }
    try {
      String text = smtLib ? ofSmtLib() : ofMlt();
      // Written out, a theory can exceed the reader's limits.
      List<ReadError> obstacles =
          format == Format.MLT ? MltReader.parse("generated", text).errors() : List.of();
      return obstacles.isEmpty()
          ? streams.deliver(text, file, output)
          : streams.refuse("the expanded specs would not read back: " + obstacles.get(0).message());
    } catch (Unreadable e) {
      return streams.refuse(e);
    } catch (SmtLibWriter.Inexpressible e) {
      return streams.refuse(String.valueOf(e.getMessage()));
    }
  }

  private String ofSmtLib() throws Unreadable, SmtLibWriter.Inexpressible {
    TheoryFile read = SmtLibReader.read(file);
    return read.program().isPresent() && format == Format.SMTLIB
        ? SmtLibWriter.write(read.program().get())
        : expanded(read.theory().stream().toList(), read.errors());
  }

  private String ofMlt() throws Unreadable {
    MltReader.Result read = MltReader.read(file, form.forGenerating());
    return expanded(read.theories(), read.errors());
  }

  private String expanded(List<Theory> theories, List<ReadError> errors) throws Unreadable {
    if (!errors.isEmpty()) {
      throw new Unreadable(errors);
    }
    List<StandaloneSpec> specs =
        theories.stream().map(theory -> StandaloneSpec.of(theory, principles)).toList();
    return format == Format.MLT ? MltWriter.write(specs) : LatexWriter.write(specs);
  }
}
