package nojunk.syntax;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import nojunk.logic.Theory;

/**
 * A language whose files hold one theory each, and whose tokens are ASCII.
 *
 * @param megabytes the size of its largest file
 * @param stackBytes what its reader needs at its limits
 * @param verbatim a regular expression for a comment or a literal, closed or not
 */
public record Dialect(
    String extension, int megabytes, long stackBytes, String verbatim, Source.Alphabet alphabet) {

  public boolean names(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Origins and errors give the file the name, whatever its path. */
  public TheoryFile read(String name, Path file, Function<Source, Optional<Theory>> reader) {
    return load(name, () -> files().read(name, file), reader);
  }

  /** Reads the text as if the named file held it. */
  public TheoryFile parse(String name, String text, Function<Source, Optional<Theory>> reader) {
    return load(name, () -> files().accept(name, text), reader);
  }

  private TextFiles files() {
    return new TextFiles(extension, megabytes, text -> source("", text).lines(Integer.MAX_VALUE));
  }

  private Source source(String name, String text) {
    return new Source(name, Pasted.mend(text, verbatim), alphabet);
  }

  private TheoryFile load(
      String name, Supplier<String> text, Function<Source, Optional<Theory>> reader) {
    return OwnStack.read(
        stackBytes,
        name,
        () -> {
          Source source = source(name, text.get());
          Optional<Theory> theory = reader.apply(source);
          return new TheoryFile(
              theory,
              source.errors(),
              source.emptiness(),
              ImmutableMap.of(name, source.lines(Wording.SHOWN)));
        },
        error ->
            new TheoryFile(
                Optional.empty(), ImmutableList.of(error), Optional.empty(), ImmutableMap.of()));
  }
}
