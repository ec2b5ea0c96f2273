package nojunk.batch;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import nojunk.check.InputError;
import nojunk.check.Spec;
import nojunk.check.SpecFile;
import nojunk.syntax.ReadError;

/** The theory files that the arguments name, each once, a folder's in the order of their paths. */
public record Inputs(ImmutableList<Path> files, ImmutableList<InputError> errors) {
  static Inputs of(List<Path> arguments) {
    Map<Path, Path> files = new LinkedHashMap<>();
    List<InputError> errors = new ArrayList<>();
    for (Path argument : arguments) {
      int known = errors.size();
      List<Path> found =
          Files.isDirectory(argument) ? theoriesIn(argument, errors) : List.of(argument);
      found.forEach(file -> files.putIfAbsent(identity(file), file));
      if (found.isEmpty() && errors.size() == known) {
        errors.add(error(argument, "this folder holds no .mlt, .kore or .smt2 file"));
      }
    }
    return new Inputs(ImmutableList.copyOf(files.values()), ImmutableList.copyOf(errors));
  }

  /** Links to folders within it are not followed. What cannot be read stops nothing else. */
  private static List<Path> theoriesIn(Path folder, List<InputError> errors) {
    List<Path> found = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted().toList()) {
        if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          found.addAll(theoriesIn(entry, errors));
        } else if (isTheory(entry.toString()) && !Files.isDirectory(entry)) {
          if (Files.exists(entry) && !Files.isRegularFile(entry)) {
            errors.add(error(entry, "this is a pipe or a device; name it outright to read it"));
          } else {
            found.add(entry);
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      errors.add(error(folder, "this folder cannot be read: " + e.getMessage()));
    }
    return found.stream().sorted().toList();
  }

  static boolean isTheory(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    return name.endsWith(".mlt") || name.endsWith(".kore") || name.endsWith(".smt2");
  }

  /** Whether its one error is that its specs say nothing. */
  static boolean isEmpty(SpecFile file) {
    return file.errors().stream().anyMatch(it -> ReadError.isOfEmptyFile(it.line(), it.message()));
  }

  /** Those that questions are asked of. */
  public static List<Spec> specsToCheck(SpecFile file) {
    return isEmpty(file) ? List.of() : file.specs();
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
