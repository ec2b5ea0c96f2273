package nojunk.check;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.mlt.ReadError;

/**
 * What a file holds. Bad input gives errors and never an exception.
 *
 * @param specs in the order written, the file's own specs that have no error and import none
 * @param errors those of the file and of all that it includes
 */
public record SpecFile(ImmutableList<Spec> specs, ImmutableList<InputError> errors) {

  /** Reads a .mlt file. If it cannot be opened, the one error has line 0. */
  public static SpecFile read(Path file) {
    return of(MltReader.read(file));
  }

  /** Reads .mlt text as if the named file held it. Includes are read from beside that file. */
  public static SpecFile parse(String fileName, String text) {
    return of(MltReader.parse(fileName, text));
  }

  private static SpecFile of(MltReader.Result result) {
    return new SpecFile(
        result.theories().stream().map(Spec::new).collect(ImmutableList.toImmutableList()),
        result.errors().stream()
            .map(SpecFile::inputError)
            .collect(ImmutableList.toImmutableList()));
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
