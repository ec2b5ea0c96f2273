package nojunk.cli;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
        found.forEach(file -> files.putIfAbsent(file.toAbsolutePath().normalize(), file));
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
      return walk.filter(path -> path.toString().toLowerCase(Locale.ROOT).endsWith(".mlt"))
          .filter(path -> !Files.isDirectory(path))
          .map(path -> folder.resolve(start.relativize(path)))
          .sorted()
          .toList();
    }
  }

  static InputError error(Path file, String message) {
    return new InputError(file.toString(), 0, 0, 0, message, "");
  }
}
