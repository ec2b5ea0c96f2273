package nojunk.syntax;

import com.google.common.util.concurrent.Futures;
import java.util.Objects;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs a reader on a thread of its own, so that its nesting limit holds for every caller. */
public final class OwnStack {
  private OwnStack() {}

  public static <T> T call(long stackBytes, Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Thread(null, task, "reader", stackBytes).start();
    return Objects.requireNonNull(Futures.getUnchecked(task));
  }
}
