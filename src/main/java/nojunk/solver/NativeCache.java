package nojunk.solver;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/**
 * Puts libraries from jars on disk, where the system can load them.
 *
 * @param folder where they are kept from run to run, shared by all of the user's workers
 * @param scratch a folder that does not exist yet, used if the first cannot be, and removed as soon
 *     as the libraries are loaded
 */
record NativeCache(Path folder, Path scratch) {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LOCK_TRIES = 500;
  private static final long LOCK_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

  /** Loads the libraries in the given order. They end up side by side, to find each other. */
  void load(String name, List<URL> libraries) throws IOException {
    try {
      loadFrom(cached(name, libraries), libraries);
    } catch (IOException | UnsatisfiedLinkError cacheUnusable) {
      try {
        createScratch();
        for (URL library : libraries) {
          copy(library, scratch.resolve(fileName(library)));
        }
        loadFrom(scratch, libraries);
      } catch (IOException | UnsatisfiedLinkError scratchUnusable) {
        throw new IOException(
            ("cannot use the cache folder " + folder + " (" + reason(cacheUnusable) + ")")
                + (" or the temporary folder " + scratch.getParent())
                + (" (" + reason(scratchUnusable) + "); XDG_CACHE_HOME moves the first"),
            scratchUnusable);
      } finally {
        removeScratch();
      }
    }
  }

  private static String reason(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such folder";
    } else if (failure instanceof FileSystemException system) {
      return Objects.requireNonNullElse(system.getReason(), "a file is in the way");
    }
    return String.valueOf(failure.getMessage());
  }

  /** Does what it can: Windows keeps a loaded library until its process has ended. */
  void removeScratch() {
    File[] files = scratch.toFile().listFiles();
    if (files != null) {
      for (File file : files) {
        file.delete();
      }
      scratch.toFile().delete();
    }
  }

  private void createScratch() throws IOException {
    if (scratch.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectory(
          scratch,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } else {
      Files.createDirectory(scratch);
    }
  }

  private static void loadFrom(Path place, List<URL> libraries) {
    for (URL library : libraries) {
      System.load(place.resolve(fileName(library)).toAbsolutePath().toString());
    }
  }

  /** The name with the libraries' checksums. */
  static String key(String name, List<URL> libraries) throws IOException {
    StringBuilder key = new StringBuilder(name);
    for (URL library : libraries) {
      key.append('-').append(Long.toHexString(entry(library).getCrc()));
    }
    return key.toString();
  }

  /** A folder, named after its contents, that holds sound copies of the libraries. */
  private Path cached(String name, List<URL> libraries) throws IOException {
    Path place = folder.resolve(key(name, libraries));
    for (URL library : libraries) {
      if (!isCopy(place.resolve(fileName(library)), library)) {
        install(library, place);
      }
    }
    return place;
  }

  private static void install(URL library, Path place) throws IOException {
    Files.createDirectories(place);
    Path target = place.resolve(fileName(library));
    // Under the lock the name can be fixed, so what a killed worker left is overwritten.
    Path partial = place.resolve("partial");
    try (FileChannel lock = FileChannel.open(place.resolve("lock"), CREATE, WRITE)) {
      for (int tries = 0; lock.tryLock() == null; tries++) {
        if (tries == LOCK_TRIES) {
          throw new IOException(place + " stays locked");
        }
        LockSupport.parkNanos(LOCK_PAUSE_NANOS);
      }
      try {
        if (!isCopy(target, library)) {
          copy(library, partial);
          Files.move(partial, target, ATOMIC_MOVE);
        }
      } finally {
        Files.deleteIfExists(partial);
      }
    }
  }

  private static boolean isCopy(Path file, URL library) throws IOException {
    ZipEntry original = entry(library);
    if (file.toFile().length() != original.getSize()) {
      return false;
    }
    CRC32 sum = new CRC32();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        sum.update(buffer, 0, count);
      }
    }
    return sum.getValue() == original.getCrc();
  }

  private static void copy(URL library, Path target) throws IOException {
    try (InputStream in = library.openStream();
        OutputStream out = Files.newOutputStream(target)) {
      in.transferTo(out);
    }
  }

  private static ZipEntry entry(URL library) throws IOException {
    if (library.openConnection() instanceof JarURLConnection jar) {
      return jar.getJarEntry();
    }
    throw new IOException(library + " is not in a jar");
  }

  private static String fileName(URL library) {
    return library.getPath().substring(library.getPath().lastIndexOf('/') + 1);
  }
}
