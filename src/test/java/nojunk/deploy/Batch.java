package nojunk.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The two folders that a container mounts. Anyone may write to both, if the mount allows it. */
record Batch(Path theories, Path work) {
  static Batch in(Path folder) throws IOException {
    return new Batch(open(folder.resolve("theories")), open(folder.resolve("work")));
  }

  private static Path open(Path folder) throws IOException {
    return Files.setPosixFilePermissions(
        Files.createDirectory(folder), PosixFilePermissions.fromString("rwxrwxrwx"));
  }

  void write(String file, String theory) throws IOException {
    Files.setPosixFilePermissions(
        Files.writeString(theories.resolve(file), theory),
        PosixFilePermissions.fromString("rw-r--r--"));
  }

  /** Five specs, of which two fail, so that a check exits with 1. */
  void writeMixed() throws IOException {
    write("a.mlt", Theories.sound("A") + Theories.sound("B"));
    write("c.mlt", Theories.contradictory("C"));
    write("d.mlt", Theories.weakened("D"));
    write("e.mlt", Theories.sound("E"));
  }

  String read(String file) throws IOException {
    return Files.readString(work.resolve(file));
  }

  /** Whom a container must run as for the tests to clean up after it. Root needs no one. */
  Optional<String> user() throws IOException {
    Object user = Files.getAttribute(work, "unix:uid");
    return user.equals(0)
        ? Optional.empty()
        : Optional.of(user + ":" + Files.getAttribute(work, "unix:gid"));
  }

  /** The JSON report of one run outside any container, with no shards and no cache. */
  String plainReport() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Installation.PROGRAM);
    command.addAll(List.of("check", ".", "--no-cache", "--format", "json"));
    return Outcome.of(theories, Map.of(), command).out();
  }
}
