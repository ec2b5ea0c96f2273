package nojunk.deploy;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** A copy of the hooks, beside a launcher that never builds. */
record Installation(Path root) {
  static final List<String> PROGRAM =
      List.of(
          Path.of(System.getProperty("java.home"), "bin", "java").toString(),
          "-XX:TieredStopAtLevel=1",
          "-jar",
          Path.of("target/nojunk.jar").toAbsolutePath().toString());

  /** Its launcher runs the packaged program. */
  static Installation real(Path root) throws IOException {
    return make(root, PROGRAM.stream().collect(joining("' '", "exec '", "' \"$@\"")));
  }

  /** Its launcher prints its arguments, each in brackets. */
  static Installation echoing(Path root) throws IOException {
    return make(root, "printf '[%s]' \"$@\"");
  }

  private static Installation make(Path root, String launcher) throws IOException {
    Files.createDirectories(root.resolve("hooks"));
    for (String hook : List.of("hooks/github", "hooks/pre-commit")) {
      Files.copy(Path.of(hook), root.resolve(hook), COPY_ATTRIBUTES);
    }
    Files.setPosixFilePermissions(
        Files.writeString(root.resolve("nojunk"), "#!/bin/sh\n" + launcher + "\n"),
        PosixFilePermissions.fromString("rwxr-xr-x"));
    return new Installation(root);
  }
}
