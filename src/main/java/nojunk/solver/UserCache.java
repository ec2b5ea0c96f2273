package nojunk.solver;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where nojunk keeps what it can make again. */
public final class UserCache {
  private UserCache() {}

  /** It need not exist. For a user without a home it lies below a file, and so cannot be made. */
  public static Path folder() {
    Path cache = absolute(System.getenv("XDG_CACHE_HOME"));
    if (cache != null) {
      return cache.resolve("nojunk");
    }
    Path home = absolute(System.getenv("HOME"));
    if (home == null) {
      home = absolute(System.getProperty("user.home"));
    }
    return (home == null ? WorkerSetup.java() : home).resolve(".cache").resolve("nojunk");
  }

  private static @Nullable Path absolute(@Nullable String name) {
    try {
      return name != null && Path.of(name).isAbsolute() ? Path.of(name) : null;
    } catch (InvalidPathException notInThisLocale) {
      return null;
    }
  }
}
