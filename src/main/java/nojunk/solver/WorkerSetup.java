package nojunk.solver;

import com.google.common.collect.ImmutableList;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How worker processes are started.
 *
 * @param cache where native libraries are kept
 * @param temporary where they go for a moment if the cache cannot be used
 * @param memoryMiB the most that one worker may take
 */
record WorkerSetup(Path cache, Path temporary, int memoryMiB) {
  private static final int DEFAULT_MEMORY_MIB = 2048;

  private static final ImmutableList<String> JVM_FLAGS =
      ImmutableList.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          // A quick start; the work is done in native code.
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-Xms16m",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:ArchiveRelocationMode=0",
          // No files after a kill or a crash.
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "-XX:+DisableAttachMechanism",
          // Z3 swaps the handler of SIGINT at each check.
          "-Xrs");

  /** Meant for the parent: a second debugger or collector would keep a worker from starting. */
  private static final ImmutableList<String> JVM_VARIABLES =
      ImmutableList.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /**
   * Z3 takes and frees tables of megabytes for each query. These settings of the GNU C library keep
   * that memory at hand, where the usual ones would fault it in again page by page.
   */
  private static final String ALLOCATOR =
      "glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=67108864"
          + ":glibc.malloc.arena_max=1:glibc.malloc.hugetlb=1";

  /** One more flag for the worker's Java, by which the launcher shares its class data. */
  private static final String FLAG_PROPERTY = "nojunk.solver.flag";

  static WorkerSetup standard() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    return new WorkerSetup(
        UserCache.folder(),
        temporary,
        Integer.getInteger("nojunk.solver.memory", DEFAULT_MEMORY_MIB));
  }

  static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** The folders for one worker. Its scratch folder is its own. */
  NativeCache newCache() {
    // The name need not be secret, as the worker takes no folder that exists.
    String name = "nojunk-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
    return new NativeCache(cache, temporary.resolve(name));
  }

  ProcessBuilder command(Engine engine, NativeCache folders) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            ImmutableList.<String>builder()
                .add(java().toString())
                .addAll(JVM_FLAGS)
                .addAll(
                    Optional.ofNullable(System.getProperty(FLAG_PROPERTY))
                        .map(List::of)
                        .orElse(List.of()))
                .add("-cp", classPath(engine), WorkerMain.class.getName())
                .add(engine.name(), Integer.toString(memoryMiB))
                .add(folders.folder().toString(), folders.scratch().toString())
                .build());
    JVM_VARIABLES.forEach(builder.environment()::remove);
    builder.environment().putIfAbsent("GLIBC_TUNABLES", ALLOCATOR);
    return builder.redirectErrorStream(true);
  }

  /** The property {@code java.class.path} would be wrong under any other class loader. */
  private static String classPath(Engine engine) throws IOException {
    Set<String> entries = new LinkedHashSet<>();
    // First, or the class data would not fit.
    entries.add(codeSource(WorkerMain.class.getName()));
    if (engine == Engine.Z3) {
      entries.add(codeSource("com.microsoft.z3.Z3Exception"));
      entries.add(codeSource(NativeLibraries.TURNKEY_NEIGHBOUR));
    } else {
      entries.add(codeSource("io.github.cvc5.CVC5ApiException"));
      for (URL library : NativeLibraries.of(engine)) {
        if (library.openConnection() instanceof JarURLConnection jar) {
          entries.add(file(jar.getJarFileURL()));
        }
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static String codeSource(String className) throws IOException {
    try {
      CodeSource source =
          Class.forName(className, false, WorkerSetup.class.getClassLoader())
              .getProtectionDomain()
              .getCodeSource();
      if (source == null || source.getLocation() == null) {
        throw new IOException(className + " comes from no file");
      }
      return file(source.getLocation());
    } catch (ClassNotFoundException missing) {
      throw new IOException(className + " is not on the class path", missing);
    }
  }

  private static String file(URL location) throws IOException {
    try {
      return new File(location.toURI()).getPath();
    } catch (URISyntaxException | IllegalArgumentException notPlain) {
      throw new IOException(location + " is not a plain file or folder", notPlain);
    }
  }
}
