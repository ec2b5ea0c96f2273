package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import nojunk.syntax.Rejection;

/** Follows includes, and reads each file once however many paths lead to it. */
final class Loader {
  private final Reading reading;
  private final UnaryOperator<Path> locator;
  private final Map<String, ImmutableList<String>> sources = new LinkedHashMap<>();
  private final Map<Path, LinkedFile> loaded = new HashMap<>();
  private final Map<String, LinkedFile> loadedFromLibrary = new HashMap<>();

  /** The files being read, outermost first, with the names that messages give them. */
  private final Map<Path, String> open = new LinkedHashMap<>();

  Loader(Reading reading, UnaryOperator<Path> locator) {
    this.reading = reading;
    this.locator = locator;
  }

  /** The lines of each file read so far, by its name. */
  ImmutableMap<String, ImmutableList<String>> sources() {
    return ImmutableMap.copyOf(sources);
  }

  /** The path, which need not exist, is what the text's includes are relative to. */
  LinkedFile load(SourceText source, Path path) {
    Path identity = identity(path);
    open.put(identity, source.name());
    FileSyntax syntax = parse(source);
    Set<LinkedFile> seen = Sets.newIdentityHashSet();
    List<LinkedFile> included = new ArrayList<>();
    for (Token include : syntax.includes()) {
      LinkedFile file = include(include, path);
      if (seen.add(file)) {
        included.add(file);
      }
    }
    open.remove(identity);
    LinkedFile file = new Linker(reading, this::fromLibrary).link(syntax, included);
    loaded.put(identity, file);
    return file;
  }

  private LinkedFile include(Token include, Path from) {
    Path path;
    try {
      path = beside(from, include.value());
    } catch (InvalidPathException e) {
      return refuse(include, "this is not a valid path here (" + e.getReason() + "); correct it");
    }
    // Only the name is normalised: beyond a symbolic link, ".." leads somewhere else.
    String name = path.normalize().toString();
    Path identity = identity(path);
    if (open.containsKey(identity)) {
      String cycle =
          open.entrySet().stream()
              .dropWhile(file -> !file.getKey().equals(identity))
              .map(Map.Entry::getValue)
              .collect(Collectors.joining(" -> ", "", " -> " + name));
      return refuse(include, "these includes form a cycle (" + cycle + "); remove one of them");
    }
    LinkedFile known = loaded.get(identity);
    if (known != null) {
      return known;
    }
    if (open.size() > Limits.INCLUDE_DEPTH) {
      return refuse(
          include,
          "includes nest more than " + Limits.INCLUDE_DEPTH + " files deep; merge some of them");
    }
    Path place = locator.apply(path);
    if (!Files.isRegularFile(place)) {
      String cause = Files.exists(place) ? "is not a regular file" : "does not exist";
      return refuse(include, "'" + name + "' " + cause + "; give a path relative to this file");
    }
    try {
      return load(SourceText.read(name, place), path);
    } catch (Rejection rejection) {
      reading.errors().add(rejection.error());
      loaded.put(identity, LinkedFile.UNREADABLE);
      return LinkedFile.UNREADABLE;
    }
  }

  /** The text has its accents composed, but a file from macOS may have them apart in its name. */
  private Path beside(Path from, String relative) {
    Path path = from.resolveSibling(relative);
    String apart = Normalizer.normalize(relative, Normalizer.Form.NFD);
    if (apart.equals(relative) || Files.exists(locator.apply(path))) {
      return path;
    }
    Path other = from.resolveSibling(apart);
    return Files.exists(locator.apply(other)) ? other : path;
  }

  private Optional<ElaboratedSpec> fromLibrary(String spec) {
    return Library.fileDefining(spec)
        .flatMap(source -> loadFromLibrary(source).visible().get(spec).stream().findFirst());
  }

  private LinkedFile loadFromLibrary(SourceText source) {
    // The placeholder ends a cycle among the library's files with an unknown spec.
    LinkedFile file = loadedFromLibrary.putIfAbsent(source.name(), LinkedFile.UNREADABLE);
    if (file == null) {
      FileSyntax syntax = parse(source);
      file = new Linker(reading, this::fromLibrary).link(syntax, List.of());
      loadedFromLibrary.put(source.name(), file);
    }
    return file;
  }

  private FileSyntax parse(SourceText source) {
    sources.put(source.name(), source.lines());
    return FileParser.parse(source, reading.errors());
  }

  private LinkedFile refuse(Token include, String message) {
    reading.errors().add(include, message);
    return LinkedFile.UNREADABLE;
  }

  private Path identity(Path path) {
    try {
      return locator.apply(path).toRealPath();
    } catch (IOException e) {
      return path.toAbsolutePath();
    }
  }
}
