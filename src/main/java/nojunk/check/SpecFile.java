package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.logic.Theory;
import nojunk.syntax.ReadError;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.kore.KoreReader;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.smtlib.SmtLibReader;
import nojunk.types.Form;

/**
 * What a file holds. Bad input gives errors and never an exception.
 *
 * @param specs in the order written, the file's own specs that have no error and import none
 * @param errors those of the file and of all that it includes. That its specs are all empty is one,
 *     though they are given, so that they can be compared.
 * @param sources the lines of each file that was read, under the name that statements give it
 */
public record SpecFile(
    ImmutableList<Spec> specs,
    ImmutableList<InputError> errors,
    ImmutableMap<String, ImmutableList<String>> sources) {

  /**
   * Reads a .kore file as Kore, a .smt2 file as SMT-LIB, and any other as .mlt. If it cannot be
   * opened, the one error has line 0.
   */
  public static SpecFile read(Path file) {
    return read(file, TypeForm.CONSTRUCTORS);
  }

  /** As {@link #read(Path)}, with its types stated in the given form. */
  public static SpecFile read(Path file, TypeForm form) {
    return read(file, ReadOptions.defaults().withForm(form));
  }

  /** As {@link #read(Path)}, with the given options. */
  public static SpecFile read(Path file, ReadOptions options) {
    if (KoreReader.isKore(file.toString())) {
      return of(KoreReader.read(file.toString(), options.locator().apply(file), forKore(options)));
    }
    if (SmtLibReader.isSmtLib(file.toString())) {
      return of(SmtLibReader.read(file.toString(), options.locator().apply(file)));
    }
    return of(MltReader.read(file, Form.valueOf(options.form().name()), options.locator()));
  }

  /** Reads text as if the named file held it. Includes are read from beside that file. */
  public static SpecFile parse(String fileName, String text) {
    return parse(fileName, text, TypeForm.CONSTRUCTORS);
  }

  /** As {@link #parse(String, String)}, with its types stated in the given form. */
  public static SpecFile parse(String fileName, String text, TypeForm form) {
    return parse(fileName, text, ReadOptions.defaults().withForm(form));
  }

  /** As {@link #parse(String, String)}, with the given options but for their locator. */
  public static SpecFile parse(String fileName, String text, ReadOptions options) {
    if (SmtLibReader.isSmtLib(fileName)) {
      return of(SmtLibReader.parse(fileName, text));
    }
    return KoreReader.isKore(fileName)
        ? of(KoreReader.parse(fileName, text, forKore(options)))
        : of(MltReader.parse(fileName, text, Form.valueOf(options.form().name())));
  }

  private static KoreReader.Options forKore(ReadOptions options) {
    return new KoreReader.Options(
        options.koreReading() == KoreReading.LITERAL, options.axioms() == AxiomChoice.GENERATED);
  }

  private static SpecFile of(TheoryFile result) {
    return of(
        result.theory().stream().toList(), result.errors(), result.emptiness(), result.sources());
  }

  private static SpecFile of(MltReader.Result result) {
    return of(result.theories(), result.errors(), result.emptiness(), result.sources());
  }

  private static SpecFile of(
      List<Theory> theories,
      List<ReadError> errors,
      Optional<ReadError> emptiness,
      ImmutableMap<String, ImmutableList<String>> sources) {
    return new SpecFile(
        theories.stream().map(Spec::new).collect(ImmutableList.toImmutableList()),
        Stream.concat(errors.stream(), emptiness.stream())
            .map(SpecFile::inputError)
            .collect(ImmutableList.toImmutableList()),
        sources);
  }

  private static InputError inputError(ReadError error) {
    return new InputError(
        error.file(),
        error.line(),
        error.column(),
        error.length(),
        error.message(),
        error.sourceLine());
  }
}
