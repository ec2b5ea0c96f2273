package nojunk.batch;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.MoreExecutors;
import java.time.Duration;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import nojunk.check.Checker;
import nojunk.check.Options;

/** Threads, and for each that needs one, a checker whose solver processes stay warm. */
public final class Pool implements AutoCloseable {
  /** Patterns are walked recursively, and a long term is a deep one. */
  public static final long STACK_BYTES = 1L << 29;

  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration END_BOUND = Duration.ofSeconds(5);

  private static final class Task<T> extends FutureTask<T> {
    private final int rank;
    private final long serial;

    Task(int rank, long serial, Callable<T> work) {
      super(work);
      this.rank = rank;
      this.serial = serial;
    }
  }

  private final Options options;
  private final ThreadPoolExecutor threads;
  private final Deque<Checker> idle = new ConcurrentLinkedDeque<>();
  private final AtomicLong submitted = new AtomicLong();

  /** The first solver starts at once, while the files are still being read. */
  Pool(int jobs, Options options) {
    this.options = options;
    Comparator<Runnable> order =
        Comparator.<Runnable>comparingInt(task -> ((Task<?>) task).rank)
            .thenComparingLong(task -> ((Task<?>) task).serial);
    threads =
        new ThreadPoolExecutor(
            jobs,
            jobs,
            0,
            TimeUnit.SECONDS,
            new PriorityBlockingQueue<>(jobs, order),
            Pool::thread);
    idle.add(Checker.open(options));
  }

  private static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "nojunk-job", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Of the waiting tasks, those of the lowest rank start first, in the order given. */
  <T> Future<T> submit(int rank, Callable<T> work) {
    Task<T> task = new Task<>(rank, submitted.getAndIncrement(), work);
    threads.execute(task);
    return task;
  }

  /** A checker whose work throws is not used again, as its solvers may be in any state. */
  <T> T withChecker(Function<Checker, T> work) {
    Checker checker = idle.pollFirst();
    if (checker == null) {
      checker = Checker.open(options);
    }
    boolean sound = false;
    try {
      T result = work.apply(checker);
      sound = !threads.isShutdown();
      return result;
    } finally {
      if (sound) {
        idle.addFirst(checker);
      } else {
        checker.close();
      }
    }
  }

  /** Waits for a task that catches its own failures, and calls back now and then meanwhile. */
  static <T> T await(Future<T> task, Runnable meanwhile) throws InterruptedException {
    while (!task.isDone()) {
      try {
        task.get(TICK.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        meanwhile.run();
      } catch (ExecutionException failed) {
        break;
      }
    }
    return Objects.requireNonNull(Futures.getUnchecked(task));
  }

  @Override
  public void close() {
    threads.shutdownNow();
    // A job that ends later closes its own checker.
    MoreExecutors.shutdownAndAwaitTermination(threads, END_BOUND);
    idle.forEach(Checker::close);
  }
}
