package nojunk.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a result came from, missing ones too, each as it was just before it was read. */
final class Stamps {
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();

  /** Serves as a locator that leaves every file where it is. */
  Path note(Path file) {
    stamps.computeIfAbsent(file, Stamps::stamp);
    return file;
  }

  boolean areCurrent() {
    return stamps.entrySet().stream().allMatch(it -> stamp(it.getKey()).equals(it.getValue()));
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes it = Files.readAttributes(file, BasicFileAttributes.class);
      return it.lastModifiedTime() + " " + it.size() + " " + it.fileKey();
    } catch (IOException e) {
      return "";
    }
  }
}
