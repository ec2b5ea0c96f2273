package nojunk.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Writes files so that a reader never sees half of one. */
public final class OutputFiles {
  private static final int MOST_LINKS = 40;
  private static final long STOP_BOUND_SECONDS = 5;

  /** Each write shares it, and {@link #stop} takes it for good. */
  private static final ReadWriteLock WRITING = new ReentrantReadWriteLock(true);

  private OutputFiles() {}

  /** For a process that is ending: lets the writes under way finish, and holds up later ones. */
  public static void stop() {
    try {
      // Bounded, as a write that hangs must not keep the process alive.
      WRITING.writeLock().tryLock(STOP_BOUND_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  public static void write(Path file, String text) throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
      // A device, pipe or open stream must be written to, not replaced.
      Files.write(target, text.getBytes(UTF_8));
    } else {
      replace(target, text);
    }
  }

  /** It stops at the links in /dev and /proc, such as /dev/stdout, which stand for open streams. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(target); links++) {
      Path folder = Objects.requireNonNull(target.getParent()).toRealPath();
      if (folder.startsWith("/dev") || folder.startsWith("/proc")) {
        break;
      }
      target = folder.resolve(Files.readSymbolicLink(target));
    }
    return target;
  }

  static void replace(Path file, String text) throws IOException {
    Path target = file.toAbsolutePath();
    // Not the process id, which containers that share a folder have in common.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = target.resolveSibling("." + target.getFileName() + "." + unique);
    Path folder = draft.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    WRITING.readLock().lock();
    try {
      writeThrough(draft, target, text);
    } finally {
      WRITING.readLock().unlock();
    }
  }

  private static void writeThrough(Path draft, Path target, String text) throws IOException {
    try {
      Files.write(draft, text.getBytes(UTF_8));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  public static boolean isTheory(Path file) {
    return Inputs.isTheory(file.toString()) && Files.exists(file);
  }

  public static String complaint(Path file, IOException cause) {
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason += " is not a folder";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return "nojunk: cannot write " + file + ": " + reason;
  }
}
