package nojunk.solver;

import com.google.common.base.CharMatcher;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import nojunk.solver.Reply.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One worker as its parent sees it. All traffic runs on a helper thread, since even a write blocks
 * when the worker hangs. After a {@code FAILED} or {@code UNAVAILABLE} reply it is of no more use.
 */
final class WorkerProcess implements AutoCloseable {
  private static final Duration START_BOUND = Duration.ofSeconds(30);

  /** For clearing away a query. Beyond it, a new worker is the quicker way. */
  private static final Duration RESET_BOUND = Duration.ofSeconds(1);

  private static final Duration EXIT_BOUND = Duration.ofSeconds(2);
  private static final int Z3_OUT_OF_MEMORY_STATUS = 101;

  private record Child(Process process, Frames frames, NativeCache folders) {}

  private final ExecutorService traffic = Executors.newSingleThreadExecutor(WorkerProcess::daemon);
  private final Future<Child> child;
  private Future<Reply> readiness;
  private boolean used;

  /** Returns at once. */
  WorkerProcess(Engine engine, WorkerSetup setup) {
    child = traffic.submit(() -> spawn(engine, setup));
    readiness = traffic.submit(() -> converse(null));
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "nojunk-solver");
    thread.setDaemon(true);
    return thread;
  }

  private static Child spawn(Engine engine, WorkerSetup setup) throws IOException {
    NativeCache folders = setup.newCache();
    Process process = setup.command(engine, folders).start();
    Frames frames = new Frames(process.getInputStream(), process.getOutputStream());
    return new Child(process, frames, folders);
  }

  /** Whether it has had a request. */
  boolean isUsed() {
    return used;
  }

  /** Waits until the worker can take a request. Anything but {@code READY} says why it cannot. */
  Reply awaitReady() throws InterruptedException {
    Reply reply = await(readiness, used ? RESET_BOUND : START_BOUND, "did not start in time");
    boolean died = reply.kind() == Kind.READY && process().filter(Process::isAlive).isEmpty();
    return died ? new Reply(Kind.FAILED, "ended while idle") : reply;
  }

  /** Call this only after {@link #awaitReady} has given {@code READY}. */
  Reply exchange(Request request, Duration bound) throws InterruptedException {
    used = true;
    Future<Reply> reply = traffic.submit(() -> converse(request));
    readiness = traffic.submit(() -> converse(null));
    return await(reply, bound, "overran its time limit and was killed");
  }

  private static Reply await(Future<Reply> reply, Duration bound, String whenLate)
      throws InterruptedException {
    try {
      return reply.get(bound.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      return new Reply(Kind.FAILED, whenLate);
    } catch (ExecutionException broken) {
      return new Reply(Kind.FAILED, "could not be reached: " + broken.getCause());
    }
  }

  /** Sends the request, if any, and reads one reply. */
  private Reply converse(@Nullable Request request) throws InterruptedException {
    Child worker;
    try {
      worker = child.get();
    } catch (ExecutionException notStarted) {
      return new Reply(Kind.UNAVAILABLE, String.valueOf(notStarted.getCause()));
    }
    try {
      if (request != null) {
        worker.frames().send(request.encode());
      }
      return Reply.decode(worker.frames().receive());
    } catch (IOException broken) {
      if (!worker.process().waitFor(EXIT_BOUND.toMillis(), TimeUnit.MILLISECONDS)) {
        return new Reply(Kind.FAILED, "could not be reached: " + broken);
      }
      int status = worker.process().exitValue();
      if (status == Z3_OUT_OF_MEMORY_STATUS) {
        return Reply.OUT_OF_MEMORY;
      }
      String output = CharMatcher.whitespace().trimAndCollapseFrom(worker.frames().noise(), ' ');
      return new Reply(
          Kind.FAILED, "crashed with status " + status + (output.isEmpty() ? "" : ": " + output));
    }
  }

  /** The process, unless it could not be spawned. */
  Optional<Process> process() {
    return spawned().map(Child::process);
  }

  private Optional<Child> spawned() {
    try {
      return Optional.ofNullable(Uninterruptibles.getUninterruptibly(child));
    } catch (ExecutionException notStarted) {
      return Optional.empty();
    }
  }

  /** Kills the process and waits until it is gone. */
  @Override
  public void close() {
    Optional<Child> running = spawned();
    traffic.shutdown();
    if (running.isEmpty()) {
      return;
    }
    Process process = running.get().process();
    // By its handle first: Process.destroyForcibly also closes the pipes, which can block.
    process.toHandle().destroyForcibly();
    boolean interrupted = Thread.interrupted();
    try {
      if (process.waitFor(EXIT_BOUND.toMillis(), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly();
      }
    } catch (InterruptedException again) {
      interrupted = true;
    }
    running.get().folders().removeScratch();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
