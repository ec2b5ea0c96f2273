package nojunk.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs commands of git that only read.
 *
 * @param scratch a folder for what they print
 */
record Git(Path folder, Path scratch) {
  /** A hook sets these for its own folder, which need not be the one asked about. */
  private static final ImmutableList<String> HOOK_VARIABLES =
      ImmutableList.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX");

  Git in(Path other) {
    return new Git(other, scratch);
  }

  /** What it prints, less the end of its last line. */
  String text(String... arguments) throws IOException {
    Path output = save(arguments);
    String text = new String(Files.readAllBytes(output), UTF_8);
    Files.delete(output);
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  /** For a command given {@code -z}. */
  List<String> entries(String... arguments) throws IOException {
    return Splitter.on('\0').omitEmptyStrings().splitToList(text(arguments));
  }

  /** A new file with what it prints. A failure has git's first complaint as its message. */
  Path save(String... arguments) throws IOException {
    Path output = Files.createTempFile(scratch, "git", "");
    ProcessBuilder builder =
        new ProcessBuilder(
            ImmutableList.<String>builder()
                .add("git", "-C", folder.toString())
                .add(arguments)
                .build());
    HOOK_VARIABLES.forEach(builder.environment()::remove);
    builder.environment().put("GIT_OPTIONAL_LOCKS", "0");
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    Process process;
    try {
      process = builder.redirectOutput(output.toFile()).start();
    } catch (IOException e) {
      throw new IOException("git does not start; install it, or compare two folders", e);
    }
    try {
      process.getOutputStream().close();
      String complaint = new String(process.getErrorStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException(complaint.lines().findFirst().orElse("git found nothing"));
      }
      return output;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.destroy();
    }
  }
}
