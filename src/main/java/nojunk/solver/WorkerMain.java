package nojunk.solver;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import nojunk.solver.Reply.Kind;
import nojunk.solver.Session.Refusal;

/**
 * The program of a worker process. One thread solves. Another reads standard input, which ends when
 * the parent does, however it dies. A third watches the memory.
 */
final class WorkerMain {
  /** Solvers recurse on the depth of terms, and a native overflow is a crash. */
  private static final long SOLVER_STACK_BYTES = 512L << 20;

  private static final long MEMORY_POLL_MILLIS = 50;

  private final Engine engine;
  private final int memoryMiB;
  private final NativeCache cache;
  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
  private final Frames parent =
      new Frames(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));

  private WorkerMain(Engine engine, int memoryMiB, NativeCache cache) {
    this.engine = engine;
    this.memoryMiB = memoryMiB;
    this.cache = cache;
  }

  /** Takes the engine, the memory cap in MiB, and the two folders of a {@link NativeCache}. */
  public static void main(String[] arguments) {
    WorkerMain worker =
        new WorkerMain(
            Engine.valueOf(arguments[0]),
            Integer.parseInt(arguments[1]),
            new NativeCache(Path.of(arguments[2]), Path.of(arguments[3])));
    new Thread(null, worker::serve, "solver", SOLVER_STACK_BYTES).start();
    new Thread(worker::watchMemory, "memory").start();
    worker.listen();
  }

  private void listen() {
    try {
      while (true) {
        requests.add(Request.decode(parent.receive()));
      }
    } catch (OutOfMemoryError error) {
      quit(Reply.OUT_OF_MEMORY);
    } catch (IOException parentGone) {
      halt();
    } catch (RuntimeException | Error error) {
      quit(new Reply(Kind.FAILED, error.toString()));
    }
  }

  private void serve() {
    try {
      NativeLibraries.load(engine, cache);
    } catch (IOException explained) {
      quit(new Reply(Kind.UNAVAILABLE, String.valueOf(explained.getMessage())));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError error) {
      quit(new Reply(Kind.UNAVAILABLE, error.toString()));
    }
    try {
      while (true) {
        // A session is made before its request comes, and closed after its reply has gone.
        try (Session session = engine == Engine.Z3 ? new Z3Session(memoryMiB) : new Cvc5Session()) {
          parent.send(new Reply(Kind.READY, session.version()).encode());
          parent.send(answer(session, requests.take()).encode());
        }
      }
    } catch (OutOfMemoryError error) {
      quit(Reply.OUT_OF_MEMORY);
    } catch (Exception | Error error) {
      quit(new Reply(Kind.FAILED, error.toString()));
    }
  }

  private static Reply answer(Session session, Request request) {
    long start = System.nanoTime();
    try {
      session.read(request);
      long left = request.millis() - millisSince(start);
      if (left <= 0) {
        return Reply.OUT_OF_TIME;
      }
      Reply reply = session.check(request.steps(), left);
      if (millisSince(start) >= request.millis() && !reply.equals(Reply.OUT_OF_MEMORY)) {
        // Whatever a solver says after it was interrupted is not to be trusted.
        return Reply.OUT_OF_TIME;
      }
      String command =
          switch (reply.kind()) {
            case SAT -> request.onSat();
            case UNSAT -> request.onUnsat();
            default -> "";
          };
      return command.isEmpty() ? reply : new Reply(reply.kind(), session.ask(command));
    } catch (Refusal refusal) {
      String message = String.valueOf(refusal.getMessage());
      boolean memory = message.contains("out of memory") || message.contains("std::bad_alloc");
      return memory ? Reply.OUT_OF_MEMORY : new Reply(Kind.REJECTED, message);
    }
  }

  private static long millisSince(long nanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
  }

  /** cvc5 has no cap of its own, and Z3's leaves out its stack. This one needs Linux. */
  private void watchMemory() {
    try {
      do {
        Thread.sleep(MEMORY_POLL_MILLIS);
      } while (residentKiB() <= 1024L * memoryMiB);
      quit(Reply.OUT_OF_MEMORY);
    } catch (IOException | InterruptedException cannotWatch) {
      // The solver's own cap is all that is left.
    }
  }

  private static long residentKiB() throws IOException {
    try (FileInputStream in = new FileInputStream("/proc/self/status")) {
      String status = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
      int field = status.indexOf("VmRSS:");
      if (field < 0) {
        throw new IOException("no resident size");
      }
      int from = field + "VmRSS:".length();
      return Long.parseLong(status.substring(from, status.indexOf("kB", from)).strip());
    }
  }

  private void quit(Reply last) {
    try {
      parent.send(last.encode());
    } catch (IOException parentGone) {
      // Nobody is left to tell.
    } finally {
      halt();
    }
  }

  private void halt() {
    try {
      cache.removeScratch();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
