package nojunk.syntax.mlt;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The specs that any file can import without an include: one to a resource, which is named after it
 * and includes nothing.
 */
final class Library {
  private static final String FOLDER = "nojunk/library/";
  private static final String EXTENSION = ".mlt";

  private static final ClassLoader RESOURCES = Library.class.getClassLoader();

  private Library() {}

  static Optional<SourceText> fileDefining(String spec) {
    try (InputStream input = RESOURCES.getResourceAsStream(FOLDER + spec + EXTENSION)) {
      return input == null
          ? Optional.empty()
          : Optional.of(
              SourceText.of(
                  "<library>/" + spec + EXTENSION, new String(input.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty where the class loader's resources cannot be listed. */
  static ImmutableList<String> names() {
    List<String> files = new ArrayList<>();
    try {
      for (URL folder : Collections.list(RESOURCES.getResources(FOLDER))) {
        files.addAll(filesIn(folder));
      }
    } catch (IOException | URISyntaxException e) {
      return ImmutableList.of();
    }
    return files.stream()
        .filter(file -> file.endsWith(EXTENSION))
        .map(file -> file.substring(0, file.length() - EXTENSION.length()))
        .sorted()
        .collect(ImmutableList.toImmutableList());
  }

  private static List<String> filesIn(URL folder) throws IOException, URISyntaxException {
    if (folder.getProtocol().equals("file")) {
      try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
        return files.map(file -> String.valueOf(file.getFileName())).toList();
      }
    }
    URLConnection connection = folder.openConnection();
    if (!(connection instanceof JarURLConnection archive)) {
      return List.of();
    }
    archive.setUseCaches(false);
    try (JarFile jar = archive.getJarFile()) {
      return jar.stream()
          .map(JarEntry::getName)
          .filter(name -> name.startsWith(FOLDER))
          .map(name -> name.substring(FOLDER.length()))
          .toList();
    }
  }
}
