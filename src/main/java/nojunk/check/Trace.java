package nojunk.check;

/** What {@code -Dnojunk.trace} asks to see on standard error. */
final class Trace {
  private static final String LEVEL = System.getProperty("nojunk.trace", "");

  static final boolean STEPS = !LEVEL.isEmpty();
  static final boolean QUERIES = LEVEL.equals("queries");

  private Trace() {}

  /** Shows a step that has just ended, and began at that {@link System#nanoTime}. */
  static void step(long start, int round, String what) {
    System.err.printf("%5d ms  round %d  %s%n", millisSince(start), round, what);
  }

  static long millisSince(long start) {
    return (System.nanoTime() - start) / 1_000_000;
  }
}
