package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nojunk.batch.Merge;
import nojunk.report.Format;
import nojunk.report.Gate;
import nojunk.report.Report;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Jobs, shards, merging and watching, on a folder with every kind of result. */
class BatchTest {
  private static final int SHARDS = 3;

  @TempDir static Path folder;
  private static Path theories;
  private static Run whole;

  @BeforeAll
  static void checkWholeAndInShards() throws IOException {
    theories = Files.createDirectory(folder.resolve("theories"));
    Map<String, String> files =
        Map.of(
            "a.mlt", "spec Slow data L = nil | cons(L) refute forall l : L. l = nil endspec",
            "b.mlt", "spec Bad symbols a axiom a\naxiom not a claim top endspec spec Next endspec",
            "c.mlt", "include \"broken.txt\" spec C endspec",
            "d.mlt", "include \"broken.txt\" spec D endspec",
            "broken.txt", "spec Broken axiom nothing endspec",
            "e.mlt", "\0",
            "f.mlt", "spec F sorts K symbols f axiom forall a, b : K. f = a /\\ f = b endspec",
            "g.mlt", "spec G symbols a, b axiom a claim [Yes] ceil a claim [No] ceil b endspec");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(theories.resolve(file.getKey()), file.getValue());
    }
    whole = check(withEveryFormat("whole", "--jobs", 1, "--no-cache"));
    for (int i = 0; i < SHARDS; i++) {
      check("--shard", i + "/" + SHARDS, "--no-cache", "--output", shard(i));
    }
  }

  private static Run check(Object... more) {
    return Run.of(
        Stream.concat(
                Stream.of("check", "--timeout", 90, "--format", "json", theories), Stream.of(more))
            .toArray());
  }

  private static Object[] withEveryFormat(String stem, Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(more));
    for (Format format : Format.values()) {
      arguments.addAll(List.of("--report", format + "=" + folder.resolve(stem + "." + format)));
    }
    return arguments.toArray();
  }

  private static Path shard(int index) {
    return folder.resolve(index + ".json");
  }

  @Test
  void badFilesStopNoOthersAndEachErrorIsListedOnce() throws IOException {
    assertThat(whole.code()).isEqualTo(2);
    assertThat(whole.json().get("specs"))
        .extracting(spec -> spec.get("name").asText())
        .containsExactly("Slow", "Bad", "Next", "C", "D", "F", "G");
    assertThat(whole.json().get("errors")).hasSize(2);
  }

  @Test
  void jobsAndTheCacheChangeNothingInTheReport() {
    Path cache = folder.resolve("cache");
    Run first = check("--jobs", 3, "--cache-dir", cache);
    assertThat(first).isEqualTo(whole);
    Run second = check("--cache-dir", cache);
    assertThat(second.out()).isEqualTo(whole.out());
    assertThat(second.err()).contains("reused 7 of 7");
    assertThat(check("--cache-dir", cache, "--no-cache")).isEqualTo(whole);
  }

  @Test
  void mergedShardsEqualTheWholeInEveryFormat() {
    Run merged = Run.of(withEveryFormat("merged", "merge", shard(2), shard(0), shard(1)));
    assertThat(merged).isEqualTo(whole);
    for (Format format : Format.values()) {
      assertThat(folder.resolve("merged." + format))
          .isNotEmptyFile()
          .hasSameBinaryContentAs(folder.resolve("whole." + format));
    }
  }

  @Test
  void mergeRefusesWhatIsNotEachShardOnce() throws IOException {
    Path other = folder.resolve("other.json");
    check("--shard", "2/3", "--depth", 1, "--output", other);
    Path ofMany = folder.resolve("many.json");
    assertThat(check("--shard", "99/100", "--output", ofMany).code()).isZero();
    Path cut = Files.writeString(folder.resolve("cut.json"), whole.out().substring(0, 500));
    Path later = Files.writeString(folder.resolve("later.json"), "{\"formatVersion\": 2}");
    Path odd =
        Files.writeString(
            folder.resolve("odd.json"),
            Files.readString(shard(0)).replace("\"consistent\"", "\"fine\""));
    Map.of(
            "shard 1/3 is missing", List.of(shard(0), shard(2)),
            "shard 0/3 is doubled", List.of(shard(0), shard(1), shard(2), shard(0)),
            "different batches", List.of(shard(0), shard(1), other),
            "into 3 and 100", List.of(shard(0), ofMany),
            "without --shard", List.of(shard(0), folder.resolve("whole.JSON")),
            "cut short", List.of(cut),
            "a later nojunk", List.of(later),
            "'verdict' is not", List.of(odd, shard(1), shard(2)),
            "does not exist", List.of(shard(7)))
        .forEach(
            (cause, reports) -> {
              Run run = Run.of(Stream.concat(Stream.of("merge"), reports.stream()).toArray());
              assertThat(run.code()).as(cause).isEqualTo(2);
              assertThat(run.out()).isEmpty();
              assertThat(run.err()).contains(cause).hasLineCount(1);
            });
  }

  @Test
  void shardsOfDifferentContentsDoNotMerge(@TempDir Path other) throws IOException {
    for (int i = 0; i < 2; i++) {
      Path file = Files.writeString(other.resolve("t.mlt"), "spec T" + i + " symbols a endspec");
      Run.of("check", "--shard", i + "/2", "--report", "json=" + other.resolve(i + ".json"), file);
    }
    assertThat(Run.of("merge", other.resolve("0.json"), other.resolve("1.json")).err())
        .contains("different batches");
  }

  @Test
  void norDoShardsThatReadDifferentIncludes(@TempDir Path other) throws IOException {
    for (int i = 0; i < 2; i++) {
      Files.writeString(other.resolve(i + ".mlt"), "include \"base\" spec T imports B endspec");
    }
    for (int i = 0; i < 2; i++) {
      Files.writeString(other.resolve("base"), "spec B symbols a" + i + " endspec");
      Run.of("check", "--shard", i + "/2", "--report", "json=" + other.resolve(i + ".json"), other);
    }
    assertThat(Run.of("merge", other.resolve("0.json"), other.resolve("1.json")).err())
        .contains("different versions of");
  }

  @Test
  void aTheoryIsNotOverwrittenWithAReport() {
    Path theory = theories.resolve("g.mlt");
    assertThat(Run.of("check", "--output", theory, theory).code()).isEqualTo(2);
    assertThat(theory).content().startsWith("spec G");
  }

  @Test
  void aReportWithoutTheLaterFieldsStillOpens() {
    Run run =
        Run.of("merge", "--format", "text", "src/test/resources/reports/without-drawings.json");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).contains("l = cons", "these 5 axioms contradict each other", "error: ");
  }

  @Test
  @Timeout(120)
  void watchingChecksAgainWhenAnIncludeIsSavedOrAFileAppears(@TempDir Path watched)
      throws Exception {
    Path base = Files.writeString(watched.resolve("base.txt"), "spec B symbols a axiom a endspec");
    Files.writeString(
        watched.resolve("t.mlt"), "include \"base.txt\" spec T imports B claim a endspec");
    StringWriter out = new StringWriter();
    Thread watcher =
        new Thread(
            () ->
                Main.run(
                    new PrintWriter(out),
                    new PrintWriter(new StringWriter()),
                    "check",
                    "--watch",
                    watched.toString()));
    watcher.start();
    try {
      awaitEnding(out, "Passed. 1 spec: 1 consistent. 1 claim: 1 passed.\n");
      Files.writeString(base, "spec B symbols a endspec");
      awaitEnding(out, "Failed. 1 spec: 1 consistent. 1 claim: 1 failed.\n");
      Files.writeString(watched.resolve("u.mlt"), "spec U symbols a endspec");
      awaitEnding(out, "Failed. 2 specs: 2 consistent. 1 claim: 1 failed.\n");
      assertThat(out.toString()).containsOnlyOnce("Passed.");
    } finally {
      watcher.interrupt();
      watcher.join();
    }
  }

  private static void awaitEnding(StringWriter out, String ending) throws InterruptedException {
    while (!out.toString().endsWith(ending)) {
      Thread.sleep(20);
    }
  }

  @Test
  void annotationsComeWithASummaryAddedToTheStepsOwn() throws Exception {
    Path summary = Files.writeString(folder.resolve("summary.md"), "earlier\n");
    PrintWriter unread = new PrintWriter(new StringWriter());
    Streams streams = new Streams(unread, unread);
    Report report = Merge.of(List.of(folder.resolve("whole.JSON")));
    Gate gate = new Gate(false, false);
    for (Format format : List.of(Format.JSON, Format.GITHUB)) {
      List<Reporter.Target> targets = List.of(new Reporter.Target(format, Optional.empty()));
      Map<String, String> environment = Map.of("GITHUB_STEP_SUMMARY", summary.toString());
      new Reporter(streams, targets, gate, Colour.NEVER, false, environment).finish(report);
    }
    assertThat(summary).hasContent("earlier\n" + Format.MARKDOWN.render(report, gate));
  }

  @Test
  void theProgressBarIsWipedAndIsOnlyForTerminals() {
    StringWriter screen = new StringWriter();
    ProgressBar bar = new ProgressBar(new PrintWriter(screen), true);
    bar.show(0.5, 3);
    bar.show(0.5, 3);
    bar.clear();
    new ProgressBar(new PrintWriter(screen), false).show(1, 1);
    String line = "[############............] 50%, 3 specs";
    assertThat(screen).hasToString(line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
