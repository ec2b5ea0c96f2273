package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import nojunk.report.Words;
import org.jspecify.annotations.Nullable;

/** The process's standard output. It keeps the cause of a failure, which a PrintWriter drops. */
final class StandardOutput extends OutputStream {
  private final FileOutputStream stream = new FileOutputStream(FileDescriptor.out);
  private volatile @Nullable IOException failure;
  private volatile boolean muted;

  PrintWriter writer() {
    return new PrintWriter(new OutputStreamWriter(this, UTF_8));
  }

  /** Drops all that is written from now on. */
  void mute() {
    muted = true;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      // Text after a gap could pass for a whole report.
      if (!muted && failure == null) {
        stream.write(bytes, from, length);
      }
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** The exit code of a command that gave this one. Lost output is never a pass. */
  int settle(int code, PrintWriter err) {
    IOException cause = failure;
    if (cause == null || code == ExitCode.FAULT) {
      return code;
    } else if (isPipe()) {
      return ExitCode.READER_LEFT;
    }
    err.println(Words.printable("nojunk: cannot write to standard output: " + cause.getMessage()));
    err.flush();
    return ExitCode.BAD_INPUT;
  }

  /**
   * A pipe has no position. The failure's message would not do, as it is in the user's language.
   */
  private boolean isPipe() {
    try {
      return stream.getChannel().position() < 0;
    } catch (IOException noPosition) {
      return true;
    }
  }
}
