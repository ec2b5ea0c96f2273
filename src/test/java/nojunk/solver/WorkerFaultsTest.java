package nojunk.solver;

import static nojunk.solver.Queries.AMPLE;
import static nojunk.solver.Queries.UNSAT;
import static nojunk.solver.Queries.assertUnknown;
import static nojunk.solver.Queries.assumeShipped;
import static nojunk.solver.Queries.contradiction;
import static nojunk.solver.Queries.endless;
import static nojunk.solver.Queries.limited;
import static nojunk.solver.Queries.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import nojunk.solver.Answer.Cause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workers that die, hang, grow too large or lose their parent. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
class WorkerFaultsTest {
  private static Process warmedUp(Workers workers, Engine engine) {
    assumeShipped(engine);
    assertThat(workers.solve(contradiction(engine))).isEqualTo(UNSAT);
    assertThat(workers.version(engine)).isPresent();
    return workers.process(engine).orElseThrow();
  }

  private static void signal(String name, Process process) throws Exception {
    String command = "kill -" + name + " " + process.pid();
    assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
  }

  private static void awaitBusy(ProcessHandle worker) throws InterruptedException {
    Duration busy = worker.info().totalCpuDuration().orElseThrow().plusMillis(200);
    while (worker.info().totalCpuDuration().orElseThrow().compareTo(busy) < 0) {
      Thread.sleep(20);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWorkerKilledAtWorkFailsOneQuery(Engine engine) throws Exception {
    failsOneQuery(engine, "KILL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SEGV", "INT"})
  void soDoesOneThatGetsAnotherSignal(String signal) throws Exception {
    failsOneQuery(Engine.Z3, signal);
  }

  private static void failsOneQuery(Engine engine, String signal) throws Exception {
    try (Workers workers = Workers.start()) {
      Process worker = warmedUp(workers, engine);
      CompletableFuture<Answer> answer =
          CompletableFuture.supplyAsync(() -> workers.solve(endless(engine)));
      awaitBusy(worker.toHandle());
      signal(signal, worker);
      assertUnknown(answer.get(), Cause.FAILED);
      assertThat(workers.solve(contradiction(engine))).isEqualTo(UNSAT);
    }
  }

  @Test
  void aWorkerKilledWhileIdleFailsNoQuery() throws Exception {
    try (Workers workers = Workers.start()) {
      Process worker = warmedUp(workers, Engine.Z3);
      signal("KILL", worker);
      worker.waitFor();
      assertThat(workers.solve(contradiction(Engine.Z3))).isEqualTo(UNSAT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aHungWorkerIsKilledEvenWhenTheScriptOverfillsThePipe(Engine engine) throws Exception {
    try (Workers workers = Workers.start()) {
      Process worker = warmedUp(workers, engine);
      signal("STOP", worker);
      Query large = query(engine, "(assert true)".repeat(100_000));
      Answer answer = workers.solve(limited(large, 0, Duration.ofMillis(50)));
      assertUnknown(answer, Cause.FAILED);
      assertThat(answer.toString()).contains("killed");
      worker.waitFor();
      assertThat(workers.solve(contradiction(engine))).isEqualTo(UNSAT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aWorkerOutOfMemoryFailsOneQuery(Engine engine) {
    assumeShipped(engine);
    // Each definition doubles the number of distinct subterms.
    StringBuilder text =
        new StringBuilder(
            """
            (declare-sort U 0) (declare-fun l (U) U) (declare-fun r (U) U) (declare-const a U)
            (declare-fun p (U) Bool) (define-fun t0 ((x U)) Bool (p x))
            """);
    for (int i = 0; i < 40; i++) {
      text.append(
          "(define-fun t%d ((x U)) Bool (xor (t%d (l x)) (t%d (r x))))".formatted(i + 1, i, i));
    }
    WorkerSetup standard = WorkerSetup.standard();
    try (Workers workers =
        Workers.start(new WorkerSetup(standard.cache(), standard.temporary(), 128))) {
      Answer answer = workers.solve(query(engine, text + "(assert (t40 a))"));
      assertUnknown(answer, Cause.FAILED);
      assertThat(answer.toString()).contains("memory");
      assertThat(workers.solve(contradiction(engine))).isEqualTo(UNSAT);
    }
  }

  @Test
  void anInterruptKillsTheSolverAndIsKept() throws Exception {
    try (Workers workers = Workers.start()) {
      Process worker = warmedUp(workers, Engine.Z3);
      Thread.currentThread().interrupt();
      Answer answer = workers.solve(limited(endless(Engine.Z3), 0, AMPLE));
      assertThat(Thread.interrupted()).isTrue();
      assertUnknown(answer, Cause.FAILED);
      worker.waitFor();
      assertThat(workers.solve(contradiction(Engine.Z3))).isEqualTo(UNSAT);
    }
  }

  @Test
  void cvc5StartsOnDemandAndClosingLeavesNoProcess() {
    Workers workers = Workers.start();
    assertThat(workers.process(Engine.Z3)).isPresent();
    assertThat(workers.process(Engine.CVC5)).isEmpty();
    workers.solve(contradiction(Engine.CVC5));
    List<Process> processes =
        Stream.of(Engine.values()).flatMap(engine -> workers.process(engine).stream()).toList();
    workers.close();
    assertThat(processes).noneMatch(Process::isAlive);
    assertThatIllegalStateException().isThrownBy(() -> workers.solve(contradiction(Engine.Z3)));
  }

  @ParameterizedTest
  @EnumSource
  void aBusyWorkerEndsWhenItsParentIsKilled(Engine engine) throws Exception {
    assumeShipped(engine);
    Process parent = Parent.start(engine, entry -> true);
    try (BufferedReader lines = parent.inputReader(StandardCharsets.UTF_8)) {
      assertThat(lines.readLine()).isEqualTo(UNSAT.toString());
      awaitBusy(ProcessHandle.of(Long.parseLong(lines.readLine())).orElseThrow());
      List<ProcessHandle> children = parent.children().toList();
      assertThat(children).isNotEmpty();
      parent.destroyForcibly().waitFor();
      // An orphan that nobody reaps still counts as alive, but has no command.
      while (children.stream().anyMatch(child -> child.info().command().isPresent())) {
        Thread.sleep(20);
      }
    } finally {
      parent.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-x86_64", "cvc5-"})
  void cvc5IsUnavailableWithoutItsJars(String missing) throws IOException {
    Process parent = Parent.start(Engine.CVC5, entry -> !entry.contains(missing));
    try (BufferedReader lines = parent.inputReader(StandardCharsets.UTF_8)) {
      String first = lines.readLine();
      assertThat(first).contains("UNAVAILABLE", "cvc5 does not load");
      assertThat(lines.lines()).containsExactly("0", first);
    } finally {
      parent.destroyForcibly();
    }
  }
}
