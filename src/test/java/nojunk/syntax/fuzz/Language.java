package nojunk.syntax.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import nojunk.logic.Theory;
import nojunk.syntax.ReadError;
import nojunk.syntax.kore.KoreReader;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.smtlib.SmtLibReader;
import nojunk.types.Form;

/** The three readers behind one face. */
enum Language {
  MLT,
  KORE,
  SMT2;

  record Read(List<Theory> theories, List<ReadError> errors) {}

  private static final int LARGEST_SAMPLE = 3000;

  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** The other way is as containers, or literally. An include finds no file but this one. */
  Read read(Path file, boolean otherWay) {
    return switch (this) {
      case MLT -> {
        Form form = otherWay ? Form.CONTAINER : Form.CONSTRUCTORS;
        var it = MltReader.read(file, form, path -> path.equals(file) ? file : file.resolve("no"));
        yield new Read(it.theories(), it.errors());
      }
      case KORE -> {
        var it = KoreReader.read(file.toString(), file, new KoreReader.Options(otherWay, false));
        yield new Read(it.theory().stream().toList(), it.errors());
      }
      case SMT2 -> {
        var it = SmtLibReader.read(file);
        yield new Read(it.theory().stream().toList(), it.errors());
      }
    };
  }

  /** The texts of the project's small files in this language. */
  List<String> samples() {
    return Stream.of("src/test/resources/fuzz", "examples", "src/test/resources/cases/faults")
        .flatMap(folder -> samplesIn(Path.of(folder)).stream())
        .toList();
  }

  private List<String> samplesIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(it -> it.toString().endsWith(extension()))
          .sorted()
          .map(Language::text)
          .filter(it -> it.length() <= LARGEST_SAMPLE)
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
