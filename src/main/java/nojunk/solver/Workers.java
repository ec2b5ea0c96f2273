package nojunk.solver;

import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import nojunk.solver.Answer.Cause;
import nojunk.solver.Reply.Kind;

/**
 * Runs each solver in a child process, which is killed and replaced when it hangs or fails, and
 * which ends with this process at the latest. For one thread at a time.
 *
 * <p>A worker may take 2048 MiB, or as many as the system property {@code nojunk.solver.memory}
 * says. The time that it takes to start does not count against a query's limit.
 */
public final class Workers implements Solver, AutoCloseable {
  /** How long a solver has to notice that its time is up. */
  private static final Duration GRACE = Duration.ofMillis(500);

  /** Longer limits mean the same, and would overflow. */
  private static final Duration LONGEST_LIMIT = Duration.ofDays(40);

  private static final int START_TRIES = 2;

  private final WorkerSetup setup;
  private final Map<Engine, WorkerProcess> running = new EnumMap<>(Engine.class);
  private final Map<Engine, Reply> unavailable = new EnumMap<>(Engine.class);
  private boolean closed;

  private Workers(WorkerSetup setup) {
    this.setup = setup;
  }

  /** Returns at once, while Z3 starts in the background. cvc5 starts when it is first needed. */
  public static Workers start() {
    return start(WorkerSetup.standard());
  }

  static Workers start(WorkerSetup setup) {
    Workers workers = new Workers(setup);
    workers.worker(Engine.Z3);
    return workers;
  }

  /**
   * {@inheritDoc}
   *
   * <p>If the thread is interrupted, the solver is killed, the answer is {@code FAILED}, and the
   * thread stays interrupted.
   */
  @Override
  public Answer solve(Query query) {
    Engine engine = query.engine();
    Duration limit = Comparators.min(Comparators.max(query.limit(), Duration.ZERO), LONGEST_LIMIT);
    Request request = request(query, limit);
    Reply reply;
    try {
      reply = awaitReady(engine);
      if (reply.kind() == Kind.READY) {
        reply = worker(engine).exchange(request, limit.plus(GRACE));
      }
      if (reply.kind() == Kind.FAILED) {
        stop(engine);
        worker(engine);
      }
    } catch (InterruptedException interrupt) {
      stop(engine);
      Thread.currentThread().interrupt();
      reply = new Reply(Kind.FAILED, "was interrupted");
    }
    return answer(query, reply);
  }

  /** The engine's version, such as {@code 4.14.1}, if it loads. This starts its worker. */
  public Optional<String> version(Engine engine) {
    try {
      return Optional.of(awaitReady(engine))
          .filter(reply -> reply.kind() == Kind.READY)
          .map(Reply::text);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** The engine's name with its version, or with why it does not load. This starts its worker. */
  public String describe(Engine engine) {
    Optional<String> version = version(engine);
    return version.isPresent() || !unavailable.containsKey(engine)
        ? engine.title() + " " + version.orElse("was interrupted")
        : engine.title() + " does not load: " + unavailable.get(engine).text();
  }

  /** Kills the workers and waits until they are gone. */
  @Override
  public void close() {
    closed = true;
    for (Engine engine : Engine.values()) {
      stop(engine);
    }
  }

  /** The engine's present process, if it has one. */
  Optional<Process> process(Engine engine) {
    return Optional.ofNullable(running.get(engine)).flatMap(WorkerProcess::process);
  }

  /** Gives {@code READY}, after replacing the worker if need be, or {@code UNAVAILABLE}. */
  private Reply awaitReady(Engine engine) throws InterruptedException {
    if (closed) {
      throw new IllegalStateException("the workers are closed");
    }
    int failedStarts = 0;
    while (!unavailable.containsKey(engine)) {
      WorkerProcess worker = worker(engine);
      Reply reply = worker.awaitReady();
      if (reply.kind() == Kind.READY) {
        return reply;
      }
      stop(engine);
      failedStarts += worker.isUsed() ? 0 : 1;
      if (reply.kind() == Kind.UNAVAILABLE || failedStarts == START_TRIES) {
        unavailable.put(engine, new Reply(Kind.UNAVAILABLE, reply.text()));
      }
    }
    return unavailable.get(engine);
  }

  private WorkerProcess worker(Engine engine) {
    return running.computeIfAbsent(engine, absent -> new WorkerProcess(engine, setup));
  }

  private void stop(Engine engine) {
    WorkerProcess worker = running.remove(engine);
    if (worker != null) {
      worker.close();
    }
  }

  private static Request request(Query query, Duration limit) {
    return new Request(
        query.script().text(),
        query.options(),
        query.wanted().isEmpty() ? "" : "(get-value (" + String.join(" ", query.wanted()) + "))",
        query.script().namesAssertions() ? "(get-unsat-core)" : "",
        query.steps(),
        limit.toMillis());
  }

  private static Answer answer(Query query, Reply reply) {
    String solver = query.engine().title();
    String text = reply.text();
    return switch (reply.kind()) {
      case SAT -> new Answer.Sat(SolverOutput.values(text, query.wanted()));
      case UNSAT -> new Answer.Unsat(SolverOutput.core(text));
      case GAVE_UP -> new Answer.Unknown(Cause.GAVE_UP, solver + " gave up: " + text);
      case LIMIT -> new Answer.Unknown(Cause.LIMIT, solver + " stopped: " + text);
      case FAILED -> new Answer.Unknown(Cause.FAILED, solver + " failed: " + text);
      case UNAVAILABLE -> new Answer.Unknown(Cause.UNAVAILABLE, solver + " does not load: " + text);
      case REJECTED -> throw new IllegalStateException(solver + " rejected a query: " + text);
      case READY -> throw new IllegalStateException(solver + " is out of step with its queries");
    };
  }
}
