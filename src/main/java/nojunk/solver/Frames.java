package nojunk.solver;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/**
 * Messages over pipes that native code and the JVM can also print to. What they print between
 * messages is skipped, and what they print into one is detected.
 */
final class Frames {
  /** Starts a frame. It cannot occur in UTF-8 text. */
  private static final int MARK = 0xF5_6E_6A_FE;

  private static final int NOISE_KEPT = 400;

  private final DataInputStream in;
  private final OutputStream out;
  private final ByteArrayOutputStream noise = new ByteArrayOutputStream();

  Frames(InputStream in, OutputStream out) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.out = out;
  }

  /** Safe to call from several threads. */
  synchronized void send(byte[] message) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(3 * Integer.BYTES + message.length);
    out.write(frame.putInt(MARK).putInt(message.length).putInt(sum(message)).put(message).array());
    out.flush();
  }

  /** Waits for the next message, and throws if the other side is gone. */
  byte[] receive() throws IOException {
    noise.reset();
    for (int window = 0; window != MARK; ) {
      byte next = in.readByte();
      window = (window << Byte.SIZE) | Byte.toUnsignedInt(next);
      if (noise.size() < NOISE_KEPT) {
        noise.write(next);
      }
    }
    noise.reset();
    int length = in.readInt();
    int sum = in.readInt();
    byte[] message = in.readNBytes(Math.max(length, 0));
    if (message.length != length || sum(message) != sum) {
      throw new IOException("garbled message");
    }
    return message;
  }

  /** The start of what came in place of a message, when {@link #receive} has thrown. */
  String noise() {
    return noise.toString(StandardCharsets.UTF_8);
  }

  private static int sum(byte[] message) {
    CRC32 sum = new CRC32();
    sum.update(message);
    return (int) sum.getValue();
  }
}
