package nojunk.batch;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import nojunk.solver.Engine;
import nojunk.solver.Workers;

/** Which program this is. */
public final class Build {
  private Build() {}

  public static String version() {
    return Objects.requireNonNullElse(
        Build.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  /** A line for each solver with its version, or why it does not load. This starts them. */
  public static List<String> solvers() {
    try (Workers workers = Workers.start()) {
      return Stream.of(Engine.values()).map(workers::describe).toList();
    }
  }

  /** A hash of the program and its solvers. */
  static String digest() {
    StringBuilder digest = new StringBuilder(codeDigest());
    try {
      for (Engine engine : Engine.values()) {
        digest.append(' ').append(engine.build());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return digest.toString();
  }

  /** A hash of the program. Its version would not do, as that stays from one commit to the next. */
  static String codeDigest() {
    try {
      return hash(code());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(Path code) throws IOException {
    Hasher hasher = Hashing.sha256().newHasher();

    if (Files.isDirectory(code)) {
      try (Stream<Path> walk = Files.walk(code)) {
        for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
          hasher.putUnencodedChars(code.relativize(file).toString());
          hasher.putBytes(Files.readAllBytes(file));
        }
      }
    } else {
      // Not the jar's bytes, which hold the time of the build.
      try (ZipFile jar = new ZipFile(code.toFile())) {
        jar.stream().forEach(it -> hasher.putUnencodedChars(it.getName()).putLong(it.getCrc()));
      }
    }
    return hasher.hash().toString();
  }

  private static Path code() throws IOException {
    CodeSource source = Build.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      throw new IOException("the program comes from no file");
    }
    try {
      return Path.of(source.getLocation().toURI());
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("the program comes from no plain file", e);
    }
  }
}
