package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.BindMode;

/** Batches in the image. The time limit allows for pulling the base images. */
@Timeout(600)
class ImageIT {
  /** One worker is held by the endless spec, and the other finishes the rest. */
  private static final List<String> LONG_RUN = List.of(".", "--jobs=2", "--timeout=3000");

  private Batch batch;

  @BeforeEach
  void makeFolders(@TempDir Path folder) throws IOException {
    Needs.engine();
    batch = Batch.in(folder);
  }

  @Test
  void theRestrictionsAreInForce() {
    String script =
        """
        echo user $(id -u)
        echo network $(sed -n 's/:.*//p' /proc/net/dev)
        grep -E '^(CapEff|NoNewPrivs)' /proc/self/status | tr -d '\\t'
        for folder in / /opt/nojunk /theories /work; do touch $folder/new 2>&1; done
        """;
    Outcome probe = new Confined(batch).entering("sh", "-c").withCommand(array(script)).run();
    assertThat(probe.out().lines())
        .containsExactly(
            "user 65532",
            "network lo",
            "CapEff:0000000000000000",
            "NoNewPrivs:1",
            "touch: cannot touch '//new': Read-only file system",
            "touch: cannot touch '/opt/nojunk/new': Read-only file system",
            "touch: cannot touch '/theories/new': Read-only file system");
    assertThat(batch.work().resolve("new")).exists();
  }

  @Test
  void bothSolversPassASoundTheoryWithNoTemporaryFolder() throws IOException {
    batch.write("a.mlt", Theories.sound("A"));
    String solver = System.getProperty("os.arch").equals("amd64") ? "all" : "z3";
    // Some engines put a writable /tmp into a read-only container.
    Outcome check =
        Confined.of(batch, "check", ".", "--solver", solver)
            .withFileSystemBind(batch.theories().toString(), "/tmp", BindMode.READ_ONLY)
            .run();
    assertThat(check.err()).isEmpty();
    assertThat(check.out()).contains("1 consistent", "1 passed");
    assertThat(check.status()).isZero();
  }

  @Test
  void theUserMayChooseTheCollector() throws IOException {
    Outcome help = Confined.of(batch, "--help").withEnv("NOJUNK_JAVA_OPTS", "-XX:+UseG1GC").run();
    assertThat(help.status()).as(help.err()).isZero();
  }

  @Test
  void aContradictionExitsWithOneAndIsInEveryReport() throws IOException {
    batch.write("c.mlt", Theories.contradictory("C"));
    Outcome check =
        Confined.of(
                batch,
                "check",
                "c.mlt",
                "--report=sarif=/work/r.sarif",
                "--report=junit=/work/r.xml",
                "--report=html=/work/r.html")
            .run();
    assertThat(check.status()).as(check.err()).isEqualTo(1);
    assertThat(check.out()).contains("inconsistent", "[Apart]  c.mlt:5");
    assertThat(new ObjectMapper().readTree(batch.read("r.sarif")).findValuesAsText("uri"))
        .contains("c.mlt");
    assertThat(Jsoup.parse(batch.read("r.xml"), Parser.xmlParser()).select("failure").text())
        .contains("Apart");
    assertThat(Jsoup.parse(batch.read("r.html")).text()).contains("inconsistent", "Apart");
  }

  @Test
  void aBadFileExitsWithTwoAndStopsNoOther() throws IOException {
    batch.write("a.mlt", "spec Broken\n  axiom (\n");
    batch.write("b.mlt", Theories.sound("B"));
    Outcome check = Confined.of(batch, "check", ".", "--format=json").run();
    assertThat(check.status()).as(check.err()).isEqualTo(2);
    var report = new ObjectMapper().readTree(check.out());
    assertThat(report.at("/errors/0/file").asText()).endsWith("a.mlt");
    assertThat(report.at("/specs/0/claims/0/verdict").asText()).isEqualTo("proved");
  }

  @Test
  void anOpenQuestionExitsWithThree() throws IOException {
    batch.write("z.mlt", Theories.endless("Z"));
    Outcome check = Confined.of(batch, "check", ".", "--timeout=0.3").run();
    assertThat(check.status()).as(check.err()).isEqualTo(3);
    assertThat(check.out()).contains("unknown");
  }

  @Test
  void aKilledBatchResumesFromItsCache() throws Exception {
    String[] arguments = longRun("check", "--format=json", "--output=/work/report.json");
    assertThat(interrupt(Confined.of(batch, arguments), "KILL").status()).isEqualTo(137);
    assertThat(batch.work().resolve("report.json")).doesNotExist();

    // The spec that held the first run open must end this time.
    batch.write("z.mlt", Theories.sound("Z"));
    Outcome resumed = Confined.of(batch, arguments).run();
    assertThat(resumed.err()).contains("reused 2 of 3 results from the cache");
    assertThat(resumed.status()).isEqualTo(1);
    assertThat(batch.read("report.json")).isEqualTo(batch.plainReport());
  }

  @Test
  void aBatchEndsWhenAskedTo() throws Exception {
    assertThat(interrupt(Confined.of(batch, longRun("check")), "TERM").status()).isEqualTo(143);
  }

  @Test
  void aShardThatIsEndedFailsAndLeavesNoEarlierReport() throws Exception {
    Path report = Files.writeString(batch.work().resolve("shard-0-of-1.json"), "{}");
    Confined shard = Confined.of(batch, longRun("0/1", "/work")).entering("nojunk-shard");
    assertThat(interrupt(shard, "TERM").status()).isEqualTo(143);
    assertThat(report).doesNotExist();
  }

  @Test
  void aShardThatIsCalledWronglyFails() throws IOException {
    Outcome shard =
        Confined.of(batch, "0/2", "/work", ".", "--no-such").entering("nojunk-shard").run();
    assertThat(shard.err()).contains("--no-such");
    assertThat(shard.status()).isEqualTo(2);
  }

  /** Sends the signal when two specs are finished and a third is not. */
  private Outcome interrupt(Confined container, String signal) throws Exception {
    batch.write("a.mlt", Theories.sound("A") + Theories.contradictory("B"));
    batch.write("z.mlt", Theories.endless("Z"));
    try (container) {
      container.start();
      while (cachedResults() < 2) {
        assertThat(container.isRunning()).withFailMessage(container::getLogs).isTrue();
        Thread.sleep(100);
      }
      return container.signal(signal);
    }
  }

  private long cachedResults() throws IOException {
    Path cache = batch.work().resolve("cache");
    if (!Files.isDirectory(cache)) {
      return 0;
    }
    try (Stream<Path> files = Files.list(cache)) {
      return files.filter(f -> f.getFileName().toString().matches("[0-9a-f]{64}\\.json")).count();
    }
  }

  private static String[] longRun(String... start) {
    return Stream.concat(Stream.of(start), LONG_RUN.stream()).toArray(String[]::new);
  }

  /** Keeps Testcontainers from splitting a lone argument at its spaces. */
  private static String[] array(String argument) {
    return new String[] {argument};
  }
}
