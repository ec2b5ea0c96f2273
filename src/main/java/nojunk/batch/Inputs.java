package nojunk.batch;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import nojunk.check.InputError;

/** The theory files that the arguments name, each once, a folder's in the order of their paths. */
record Inputs(ImmutableList<Path> files, ImmutableList<InputError> errors) {
  static Inputs of(List<Path> arguments) {
    Map<Path, Path> files = new LinkedHashMap<>();
    List<InputError> errors = new ArrayList<>();
    for (Path argument : arguments) {
      try {
        List<Path> found = Files.isDirectory(argument) ? theoriesIn(argument) : List.of(argument);
        found.forEach(file -> files.putIfAbsent(identity(file), file));
        if (found.isEmpty()) {
          errors.add(error(argument, "this folder holds no .mlt file"));
        }
      } catch (IOException | UncheckedIOException e) {
        errors.add(error(argument, "this folder cannot be read: " + e.getMessage()));
      }
    }
    return new Inputs(ImmutableList.copyOf(files.values()), ImmutableList.copyOf(errors));
  }

  private static List<Path> theoriesIn(Path folder) throws IOException {
    // The dot makes the walk enter a folder that is itself a link. Links within it are not
    // followed.
    Path start = folder.resolve(".");
    try (Stream<Path> walk = Files.walk(start)) {
      return walk.filter(path -> isTheory(path.toString()))
          .filter(path -> !Files.isDirectory(path))
          .map(path -> folder.resolve(start.relativize(path)))
          .sorted()
          .toList();
    }
  }

  static boolean isTheory(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".mlt");
  }

  static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }

  static InputError missing(Path file) {
    return error(file, "there is no such file or folder; check the path");
  }

  static InputError error(Path file, String message) {
    return error(file.toString(), message);
  }

  static InputError error(String file, String message) {
    return new InputError(file, 0, 0, 0, message, "");
  }

  /**
   * Each error once, though several files may include the one that has it, and in an order that
   * does not depend on who found it.
   */
  static ImmutableList<InputError> inOrder(List<InputError> errors) {
    return errors.stream()
        .distinct()
        .sorted(
            Comparator.comparing(InputError::file)
                .thenComparingInt(InputError::line)
                .thenComparingInt(InputError::column)
                .thenComparing(InputError::message))
        .collect(ImmutableList.toImmutableList());
  }
}
