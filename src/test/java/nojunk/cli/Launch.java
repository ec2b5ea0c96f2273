package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Shell commands in which {@code $NOJUNK} starts the program as a process. Needs Linux. */
record Launch(Process process, Path out, Path err, Set<ProcessHandle> seen)
    implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(20);

  /** {@code JAVA_OPTS} adds flags for Java. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData $JAVA_OPTS \
        nojunk.cli.Main "$@"
      """
          .formatted(System.getProperty("java.home"));

  /** They run in the folder {@code work} under the home, which has nothing else. */
  static Launch start(Path home, String commands) throws IOException {
    String mark = UUID.randomUUID().toString();
    Path script = Files.writeString(home.resolve(mark + ".sh"), SCRIPT);
    Path out = home.resolve(mark + ".out");
    Path err = home.resolve(mark + ".err");
    // A shell's background job ignores SIGINT, and so would all that it starts.
    ProcessBuilder builder =
        new ProcessBuilder("env", "--default-signal=INT", "bash", "-c", commands)
            .directory(Files.createDirectories(home.resolve("work")).toFile());
    builder.environment().put("NOJUNK", "sh " + script);
    builder.environment().put("CLASSPATH", classPath());
    builder.environment().put("NOJUNK_CACHE_DIR", home.resolve("results").toString());
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    return new Launch(process, out, err, new HashSet<>());
  }

  static Run run(Path home, String commands) throws Exception {
    try (Launch launch = start(home, commands)) {
      return launch.end();
    }
  }

  private static String classPath() {
    return String.join(
        ":",
        Stream.of(System.getProperty("java.class.path").split(":", -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .toList());
  }

  void await(BooleanSupplier condition) throws Exception {
    while (!condition.getAsBoolean()) {
      assertThat(process.isAlive()).as(Files.readString(out) + Files.readString(err)).isTrue();
      Thread.sleep(POLL.toMillis());
    }
  }

  /** Waits for the commands, and then until no process that they started is left. */
  Run end() throws Exception {
    while (!running().isEmpty() || process.isAlive()) {
      Thread.sleep(POLL.toMillis());
    }
    return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  /** The process and all that it was ever seen to start, so orphans too. */
  List<ProcessHandle> running() {
    seen.add(process.toHandle());
    process.descendants().forEach(seen::add);
    // An orphan that nobody reaps still counts as alive, but has no command.
    return seen.stream().filter(it -> it.isAlive() && it.info().command().isPresent()).toList();
  }

  @Override
  public void close() {
    running().forEach(ProcessHandle::destroyForcibly);
  }
}
