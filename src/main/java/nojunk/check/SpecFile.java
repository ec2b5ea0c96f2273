package nojunk.check;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.mlt.ReadError;
import nojunk.types.Form;

/**
 * What a file holds. Bad input gives errors and never an exception.
 *
 * @param specs in the order written, the file's own specs that have no error and import none
 * @param errors those of the file and of all that it includes
 * @param sources the lines of each file that was read, under the name that statements give it
 */
public record SpecFile(
    ImmutableList<Spec> specs,
    ImmutableList<InputError> errors,
    ImmutableMap<String, ImmutableList<String>> sources) {

  /** Reads a .mlt file. If it cannot be opened, the one error has line 0. */
  public static SpecFile read(Path file) {
    return read(file, TypeForm.CONSTRUCTORS);
  }

  /** As {@link #read(Path)}, with its types stated in the given form. */
  public static SpecFile read(Path file, TypeForm form) {
    return read(file, ReadOptions.defaults().withForm(form));
  }

  /** As {@link #read(Path)}, with the given options. */
  public static SpecFile read(Path file, ReadOptions options) {
    return of(MltReader.read(file, Form.valueOf(options.form().name()), options.locator()));
  }

  /** Reads .mlt text as if the named file held it. Includes are read from beside that file. */
  public static SpecFile parse(String fileName, String text) {
    return parse(fileName, text, TypeForm.CONSTRUCTORS);
  }

  /** As {@link #parse(String, String)}, with its types stated in the given form. */
  public static SpecFile parse(String fileName, String text, TypeForm form) {
    return of(MltReader.parse(fileName, text, Form.valueOf(form.name())));
  }

  private static SpecFile of(MltReader.Result result) {
    return new SpecFile(
        result.theories().stream().map(Spec::new).collect(ImmutableList.toImmutableList()),
        result.errors().stream().map(SpecFile::inputError).collect(ImmutableList.toImmutableList()),
        result.sources());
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
