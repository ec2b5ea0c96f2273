package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The program as a process, on a machine that fails it. Each run must leave no process. */
@Timeout(180)
@EnabledOnOs(OS.LINUX)
class FaultsTest {
  private static final String CHAIN =
      """
      spec Chain
        symbols a, b, c
        axiom [First] a = b
        axiom [Second] b = c
        claim [Ends] a = c
      endspec
      """;

  /** Far beyond the test's own limit. */
  private static final String ENDLESS = " --timeout 3000 ";

  @TempDir private Path home;
  private Path work;

  @BeforeEach
  void writeTheories() throws IOException {
    work = Files.createDirectory(home.resolve("work"));
    Files.writeString(work.resolve("chain.mlt"), CHAIN);
    Files.writeString(work.resolve("pigeons.smt2"), pigeons(16));
  }

  /** One pigeon more than holes: inconsistent, and too hard for a solver to show. */
  private static String pigeons(int holes) {
    StringBuilder text = new StringBuilder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      StringBuilder places = new StringBuilder();
      StringBuilder clashes = new StringBuilder();
      for (int hole = 0; hole < holes; hole++) {
        text.append("(declare-const p%d_%d Bool)".formatted(pigeon, hole));
        places.append(" p%d_%d".formatted(pigeon, hole));
        for (int other = 0; other < pigeon; other++) {
          clashes.append(" (and p%d_%d p%d_%d)".formatted(pigeon, hole, other, hole));
        }
      }
      text.append("(assert (and (or%s) (not (or false false%s))))\n".formatted(places, clashes));
    }
    return text + "(check-sat)\n";
  }

  private static List<ProcessHandle> workers(Launch launch) {
    return launch.running().stream().filter(it -> it.pid() != launch.process().pid()).toList();
  }

  private static boolean hasWorked(ProcessHandle worker) {
    return worker.info().totalCpuDuration().filter(time -> time.toMillis() > 600).isPresent();
  }

  private static boolean hasPrinted(Launch launch) {
    return launch.out().toFile().length() > 0;
  }

  private void assertOnlyTheoriesAnd(String... names) {
    assertThat(work.toFile().list())
        .filteredOn(name -> !name.equals("chain.mlt") && !name.equals("pigeons.smt2"))
        .containsExactlyInAnyOrder(names);
  }

  @Test
  void workersThatAreKilledAgainAndAgainGiveUnknown() throws Exception {
    try (Launch launch = Launch.start(home, "exec $NOJUNK check -j1 pigeons.smt2" + ENDLESS)) {
      launch.await(() -> workers(launch).stream().anyMatch(FaultsTest::hasWorked));
      while (launch.process().isAlive()) {
        workers(launch).forEach(ProcessHandle::destroyForcibly);
        Thread.sleep(20);
      }
      Run run = launch.end();
      assertThat(run.code()).as(run.err()).isEqualTo(3);
      assertThat(run.out()).containsPattern("Z3 (failed|does not load)").contains("1 unknown");
      assertThat(home.resolve("results")).doesNotExist();
    }
  }

  @Test
  void aSolverWithoutMemoryGivesUnknown() throws Exception {
    Run run =
        Launch.run(home, "JAVA_OPTS=-Dnojunk.solver.memory=1 $NOJUNK check pigeons.smt2" + ENDLESS);
    assertThat(run.code()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("ran out of memory", "1 unknown");
  }

  @Test
  void aFullDiskSpoilsNeitherTheVerdictNorAnEarlierReport() throws Exception {
    // This also unpacks the solver.
    assertThat(Run.of("check", "--no-cache", work.resolve("chain.mlt")).code()).isZero();
    Files.writeString(work.resolve("old.html"), "earlier");
    Files.createSymbolicLink(work.resolve("link.html"), Path.of("old.html"));
    // No file can grow beyond 1 KiB.
    Run run =
        Launch.run(
            home,
            "ulimit -f 1; $NOJUNK check chain.mlt --report html=link.html --report sarif=new.sarif");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("1 consistent", "1 passed");
    assertThat(run.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).endsWith("File too large; results are not cached"),
            line -> assertThat(line).endsWith("cannot write link.html: File too large"),
            line -> assertThat(line).endsWith("cannot write new.sarif: File too large"));
    assertThat(work.resolve("old.html")).hasContent("earlier");
    assertOnlyTheoriesAnd("old.html", "link.html");
    assertThat(home.resolve("results").toFile().list()).containsExactly(".swept");
  }

  @Test
  void aReportGoesThroughALinkAndToAnOpenStream() throws Exception {
    Files.createSymbolicLink(work.resolve("link"), Path.of("file"));
    Run.of("generate", work.resolve("chain.mlt"), "--output", work.resolve("link"));
    Run run = Launch.run(home, "$NOJUNK generate chain.mlt --output /dev/stdout | cat");
    assertThat(run.out()).contains("spec Chain").isEqualTo(Files.readString(work.resolve("file")));
    assertThat(work.resolve("link")).isSymbolicLink();
  }

  @Test
  void withNoRoomForTheSolverTheAnswerSaysWhyAndNothingIsLeft() throws Exception {
    Run run =
        Launch.run(
            home,
            "mkdir tmp; ulimit -f 100; XDG_CACHE_HOME=$PWD/cache JAVA_OPTS=-Djava.io.tmpdir=tmp"
                + (" $NOJUNK check chain.mlt" + ENDLESS));
    assertThat(run.code()).as(run.err()).isEqualTo(3);
    assertThat(run.out())
        .contains("cache/nojunk (File too large) or the temporary folder tmp (File too large)")
        .doesNotContain("Exception");
    assertThat(work.resolve("tmp")).isEmptyDirectory();
    assertThat(Launch.run(home, "find cache -type f -size +0").out()).isEmpty();
  }

  @Test
  void withNeitherACacheNorATemporaryFolderTheAnswerNamesBoth() throws Exception {
    String check = "JAVA_OPTS=-Djava.io.tmpdir=absent $NOJUNK check --no-cache chain.mlt" + ENDLESS;
    Run run = Launch.run(home, "XDG_CACHE_HOME=$PWD/chain.mlt " + check);
    assertThat(run.code()).as(run.err()).isEqualTo(3);
    assertThat(run.out()).contains("(Not a directory) or the temporary folder absent (no such");
  }

  /** A terminal sends its SIGINT to the workers too. */
  @ParameterizedTest
  @CsvSource({"INT, true, 130", "TERM, false, 143"})
  void anInterruptedBatchSaysSoAndWritesNoReport(String signal, boolean toAll, int code)
      throws Exception {
    String check = "exec $NOJUNK check . -j2 --report json=report.json" + ENDLESS;
    try (Launch launch = Launch.start(home, check)) {
      launch.await(() -> hasPrinted(launch) && workers(launch).size() >= 2);
      StringBuilder kill = new StringBuilder("kill -" + signal + " " + launch.process().pid());
      if (toAll) {
        workers(launch).forEach(worker -> kill.append(' ').append(worker.pid()));
      }
      new ProcessBuilder("sh", "-c", kill.toString()).start().waitFor();
      Run run = launch.end();
      assertThat(run.code()).isEqualTo(code);
      assertThat(run.err()).isEqualTo("nojunk: interrupted\n");
      assertThat(run.out()).contains("Chain").doesNotContain("pigeons", "Passed");
      assertOnlyTheoriesAnd();
    }
    assertThat(home.resolve("results").toFile().list())
        .singleElement()
        .asString()
        .endsWith(".json");
  }

  @Test
  void aRunWhoseReaderLeftEndsQuietly() throws Exception {
    Run run = Launch.run(home, "set -o pipefail; $NOJUNK check . -j1" + ENDLESS + "| head -0");
    assertThat(run).isEqualTo(new Run(141, "", ""));
  }

  @Test
  void butItsOtherReportsAreWritten() throws Exception {
    Run run = Launch.run(home, "$NOJUNK check chain.mlt --report json=report.json | head -0");
    assertThat(run.err()).isEmpty();
    assertThat(work.resolve("report.json")).content().contains("\"proved\"");
  }

  @Test
  void outputThatIsLostIsNoPass() throws Exception {
    assertThat(Launch.run(home, "$NOJUNK generate chain.mlt >/dev/full"))
        .isEqualTo(
            new Run(2, "", "nojunk: cannot write to standard output: No space left on device\n"));
  }
}
