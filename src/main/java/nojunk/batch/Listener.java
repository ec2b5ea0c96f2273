package nojunk.batch;

/** Hears of a batch while it runs, always on the thread that started it. */
public interface Listener<T> {
  /** A spec's result, in the order of the report. */
  void result(T result);

  /** That so much of the work is done, from 0 to 1, with so many specs. */
  void progress(double share, int specs);

  /** A fault of the program, which the report names too. */
  void fault(Throwable cause);
}
