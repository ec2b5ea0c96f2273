package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A fresh clone of the last commit, used as a stranger would. */
@Timeout(600)
class CloneIT {
  @TempDir private static Path home;
  private static Path clone;

  @BeforeAll
  static void makeClone() throws Exception {
    Needs.tool("git");
    if (!Files.exists(Path.of(".git"))) {
      Needs.lack("the tests of a fresh clone: this is no git checkout");
    }
    clone = home.resolve("a clone");
    new Repository(home).git("clone", Path.of("").toAbsolutePath().toString(), clone.toString());
    // This repository shares the user's downloads, but neither sees nor replaces a nojunk there.
    Path repository = Files.createDirectory(home.resolve("repository"));
    for (Path group : list(Path.of(System.getProperty("nojunk.repository")))) {
      if (!group.endsWith("nojunk")) {
        Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
      }
    }
  }

  /** JUnit would warn of each link. */
  @AfterAll
  static void removeLinks() throws IOException {
    Path repository = home.resolve("repository");
    for (Path group : Files.exists(repository) ? list(repository) : List.<Path>of()) {
      if (Files.isSymbolicLink(group)) {
        Files.delete(group);
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static Outcome run(Path folder, String command) throws Exception {
    Map<String, String> variables =
        Map.of(
            "NOJUNK_CACHE_DIR",
            home.resolve("cache").toString(),
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + home.resolve("repository"));
    return Outcome.of(folder, variables, List.of("sh", "-ec", command));
  }

  @Test
  void theReadmesFirstCommandsWork() throws Exception {
    List<String> commands =
        Files.readAllLines(clone.resolve("README.md")).stream()
            .dropWhile(line -> !line.startsWith("./nojunk "))
            .takeWhile(line -> line.startsWith("./nojunk "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Outcome outcome = run(clone, command);
      boolean misprint = command.contains("errata/");
      assertThat(outcome.status()).as(outcome.out() + outcome.err()).isEqualTo(misprint ? 1 : 0);
      assertThat(outcome.out()).contains(misprint ? " inconsistent " : " consistent ");
    }
    assertThat(new Repository(clone).git("status", "--porcelain")).isEmpty();
    assertThat(clone.resolve("target/archive")).as("the work of a full build").doesNotExist();
  }

  @Test
  void anotherProjectUsesTheInstalledArtifact() throws Exception {
    Outcome install = run(clone, "mvn -q -B -Dquick -Dmaven.test.skip install");
    assertThat(install.status()).as(install.out() + install.err()).isZero();
    Outcome example =
        run(
            home,
            "cp -R 'a clone/examples' .; mvn -q -B -f examples/api compile exec:java"
                + " -Dexec.args='examples/lists.mlt examples/errata/list-no-confusion.mlt'");
    assertThat(example.status()).as(example.out() + example.err()).isZero();
    assertThat(example.out())
        .contains("Lists: consistent", "ListsAsPrinted: inconsistent", "No Confusion.2");
  }
}
