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
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader never sees half of one. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(Path file, String text) throws IOException {
    Path target = file.toAbsolutePath();
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
        && !Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
      // A device, pipe or link must be written to, not replaced.
      Files.write(target, text.getBytes(UTF_8));
    } else {
      replace(target, text);
    }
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
