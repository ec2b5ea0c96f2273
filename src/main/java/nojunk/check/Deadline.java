package nojunk.check;

import com.google.common.collect.Comparators;
import java.time.Duration;

/** A moment after which no further search starts. */
record Deadline(long nanoTime) {
  private static final Duration LONGEST = Duration.ofDays(365);

  static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + Comparators.min(time, LONGEST).toNanos());
  }

  Duration remaining() {
    return Duration.ofNanos(Math.max(0, nanoTime - System.nanoTime()));
  }

  boolean hasPassed() {
    return remaining().isZero() || Thread.currentThread().isInterrupted();
  }
}
