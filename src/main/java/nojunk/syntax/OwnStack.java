package nojunk.syntax;

import com.google.common.util.concurrent.Futures;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a reader on a thread of its own, so that its nesting limit holds for every caller. */
public final class OwnStack {
  private OwnStack() {}

  /** The refusal makes the result where the reader rejects the file, or runs out of memory. */
  public static <T> T read(
      long stackBytes, String file, Supplier<T> reader, Function<ReadError, T> refusal) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              try {
                return reader.get();
              } catch (Rejection e) {
                return refusal.apply(e.error().shortened());
              } catch (OutOfMemoryError e) {
                return refusal.apply(ReadError.ofFile(file, outOfMemory()));
              }
            });
    new Thread(null, task, "reader", stackBytes).start();
    return Objects.requireNonNull(Futures.getUnchecked(task));
  }

  private static String outOfMemory() {
    return "reading the file takes more than Java's "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB of memory; allow more, as with NOJUNK_JAVA_OPTS=-Xmx8g";
  }
}
