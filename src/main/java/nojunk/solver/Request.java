package nojunk.solver;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A {@link Query} as a worker gets it. It holds JDK types only: workers do not load Guava.
 *
 * @param onSat the command whose output a {@code sat} reply carries, or the empty string
 * @param onUnsat the same for {@code unsat}
 */
record Request(
    String script,
    Map<String, String> options,
    String onSat,
    String onUnsat,
    long steps,
    long millis) {

  byte[] encode() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(script.length() + 512);
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(options.size());
    for (Map.Entry<String, String> option : options.entrySet()) {
      write(option.getKey(), out);
      write(option.getValue(), out);
    }
    write(script, out);
    write(onSat, out);
    write(onUnsat, out);
    out.writeLong(steps);
    out.writeLong(millis);
    return bytes.toByteArray();
  }

  static Request decode(byte[] bytes) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    Map<String, String> options = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      options.put(read(in), read(in));
    }
    return new Request(read(in), options, read(in), read(in), in.readLong(), in.readLong());
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static String read(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
  }
}
