package nojunk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The gate, in a scratch git repository. */
class DiffCommandTest {
  private static final String TRANSITIVE =
      "  axiom [Transitive] forall x, y, z : E. le x y /\\ le y z -> le x z\n";
  private static final String ORDER =
      """
      spec Order
        sorts E
        symbols above
        notation le x y := y in above x
        axiom [Reflexive] forall x : E. le x x
      """
          + TRANSITIVE
          + """
            claim [Chain] forall a, b, c, d : E. le a b /\\ le b c /\\ le c d -> le a d
          endspec
          """;

  @TempDir Path folder;
  private Path repository;

  @BeforeEach
  void makeRepository() throws Exception {
    repository = Files.createDirectory(folder.resolve("a repository"));
    git(repository, "init", "-q", "-b", "main");
  }

  private static void git(Path where, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("git", "-C", where.toString()));
    for (String setting :
        List.of(
            "user.name=test",
            "user.email=test@invalid",
            "protocol.file.allow=always",
            "commit.gpgsign=false")) {
      command.addAll(List.of("-c", setting));
    }
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    byte[] output = process.getInputStream().readAllBytes();
    assertThat(process.waitFor()).as(new String(output, UTF_8)).isZero();
  }

  private Path write(String name, String text) throws IOException {
    Path file = repository.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static void commit(Path where) throws Exception {
    git(where, "add", "-A");
    git(where, "commit", "-qm", "change");
  }

  private Run gate(Object... more) {
    return Run.of(
        Stream.concat(Stream.of("diff", "--timeout", 90, "--base", "HEAD"), Stream.of(more))
            .toArray());
  }

  private Run change(String after) throws Exception {
    write("order.mlt", ORDER);
    commit(repository);
    write("order.mlt", after);
    return gate("--format", "json", repository);
  }

  private static List<String> outcomes(Run run) throws IOException {
    List<String> found = new ArrayList<>();
    for (JsonNode spec : run.json().get("specs")) {
      found.add(
          String.join(
              " ",
              spec.get("name").asText(),
              spec.get("status").asText(),
              spec.get("relation").asText()));
    }
    return found;
  }

  @Test
  void aRewordedAxiomPassesAsEquivalent() throws Exception {
    Run run = change(ORDER.replace("le x y /\\ le y z -> le x z", "le y z -> le x y -> le x z"));
    assertThat(run.code()).isZero();
    assertThat(run.json().get("formatVersion").asInt()).isOne();
    assertThat(outcomes(run)).containsExactly("Order changed equivalent");
    assertThat(run.json().at("/specs/0/regressions")).isEmpty();
  }

  @Test
  void droppedTransitivityFailsAsWeakerAndNamesTheLostClaim() throws Exception {
    Run run = change(ORDER.replace(TRANSITIVE, ""));
    assertThat(run.code()).isOne();
    assertThat(outcomes(run)).containsExactly("Order changed weaker");
    JsonNode spec = run.json().at("/specs/0");
    assertThat(spec.at("/regressions/0/subject").asText()).isEqualTo("Chain");
    assertThat(spec.at("/regressions/0/dropped/0/name").asText()).isEqualTo("Transitive");
    assertThat(spec.at("/oldAxioms/0/verdict").asText()).isEqualTo("refuted");
    assertThat(spec.at("/oldAxioms/0/counterexample").size()).isEqualTo(3);
    assertThat(gate(repository).out())
        .contains("weaker", "[Chain] no longer follows", "HEAD:", "the old [Transitive] fails")
        .endsWith("Failed. 1 spec: 1 weaker. 1 regression.\n");
  }

  @Test
  void aContradictoryAxiomFailsWithItsLine() throws Exception {
    Run run = change(ORDER.replace("endspec", "  axiom [Oops] exists x : E. not le x x\nendspec"));
    assertThat(run.code()).isOne();
    JsonNode regression = run.json().at("/specs/0/regressions/0");
    assertThat(regression.get("rule").asText()).isEqualTo("inconsistent");
    assertThat(regression.at("/place/line").asInt()).isEqualTo(8);
    assertThat(gate(repository).out()).contains("order.mlt:8");
  }

  @Test
  void includesComeFromTheRevisionAndNothingIsWritten() throws Exception {
    write("lib/base.txt", "spec Base symbols a axiom [Some] ceil a endspec");
    write("lib/weak.txt", "spec Base symbols a endspec");
    Files.createSymbolicLink(repository.resolve("lib/current"), Path.of("base.txt"));
    Files.createSymbolicLink(repository.resolve("shelf"), Path.of("lib"));
    Path user =
        write(
            "a dir/user.mlt",
            "include \"../shelf/current\" spec U imports Base claim [C] ceil a endspec");
    commit(repository);
    Files.delete(repository.resolve("lib/base.txt"));
    Files.delete(repository.resolve("lib/current"));
    Files.createSymbolicLink(repository.resolve("lib/current"), Path.of("weak.txt"));
    Map<Path, String> before = snapshot();
    Run run = gate("--format", "json", user);
    assertThat(outcomes(run)).containsExactly("U changed weaker");
    assertThat(run.json().at("/specs/0/regressions/0/dropped/0/file").asText())
        .isEqualTo(repository.resolve("shelf/current").toString());
    assertThat(snapshot()).isEqualTo(before);
  }

  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(repository)) {
      for (Path file : walk.toList()) {
        files.put(file, Files.getLastModifiedTime(file) + " " + Files.size(file));
      }
    }
    return files;
  }

  @Test
  void anIncludeInASubmoduleIsThatOfItsPinnedCommit() throws Exception {
    Path library = Files.createDirectory(folder.resolve("library"));
    git(library, "init", "-q");
    Files.writeString(library.resolve("base.mlt"), "spec Base symbols a axiom ceil a endspec");
    commit(library);
    git(repository, "submodule", "add", "-q", library.toString(), "lib");
    write("user.mlt", "include \"lib/base.mlt\" spec U imports Base endspec");
    commit(repository);
    write("lib/base.mlt", "spec Base symbols a endspec");
    assertThat(outcomes(gate("--format", "json", repository))).containsExactly("U changed weaker");
    assertThat(outcomes(gate("--format", "json", repository.resolve("lib"))))
        .containsExactly("Base changed weaker");
    git(repository, "rm", "-qf", "lib");
    write("lib/base.mlt", "spec Base symbols a endspec");
    assertThat(outcomes(gate("--format", "json", repository.resolve("user.mlt"))))
        .containsExactly("U changed weaker");
    Files.move(repository.resolve(".git/modules"), folder.resolve("lost"));
    Run run = gate(repository);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("the submodule lib lacks").hasLineCount(1);
  }

  @Test
  void specsAreFollowedAcrossFilesAndIgnoredFilesStayOut() throws Exception {
    write("moved.mlt", "spec Moved claim top endspec");
    write("renamed.mlt", "spec Before symbols a axiom a claim ceil a endspec");
    write("gone.mlt", "spec Gone symbols a axiom a endspec");
    write("bad.mlt", "spec Bad axiom bottom endspec");
    write(".gitignore", "build\n");
    commit(repository);
    write("sub/there.mlt", "spec Moved claim top endspec");
    write("renamed.mlt", "spec After symbols a axiom a claim ceil a endspec");
    write("new.mlt", "spec New sorts S endspec");
    write("build/junk.mlt", "spec Junk axiom bottom endspec");
    Files.delete(repository.resolve("moved.mlt"));
    Files.delete(repository.resolve("gone.mlt"));
    Run run = gate("--format", "json", repository);
    assertThat(outcomes(run))
        .containsExactly(
            "Bad unchanged equivalent",
            "New added stronger",
            "After unchanged equivalent",
            "Moved unchanged equivalent",
            "Gone removed weaker");
    assertThat(run.code()).isZero();
  }

  @Test
  void aMoveHidesNoLossAndIsNoneItself() throws Exception {
    String theory = "spec T symbols a axiom a claim ceil a endspec";
    write("t/a/same.mlt", theory);
    write("t/b/same.mlt", theory);
    write("one.mlt", theory.replace("T", "One"));
    commit(repository);
    git(repository, "mv", "t", "u");
    assertThat(gate(repository).code()).isZero();
    git(repository, "mv", "one.mlt", "two.mlt");
    Path moved = write("two.mlt", "spec One symbols a endspec");
    assertThat(outcomes(gate("--format", "json", moved))).containsExactly("One changed weaker");
  }

  @Test
  void whatGitDoesNotTrackOrCheckOutIsNoChange() throws Exception {
    write(".gitignore", "made.txt\n");
    write("a/made.txt", "spec Made symbols a endspec");
    write("a/t.mlt", "include \"made.txt\" spec T imports Made axiom a endspec");
    write("b/u.mlt", "spec U symbols a axiom a claim ceil a endspec");
    commit(repository);
    git(repository, "sparse-checkout", "set", "a");
    write("a/t.mlt", "include \"made.txt\" spec T imports Made endspec");
    assertThat(outcomes(gate("--format", "json", repository))).containsExactly("T changed weaker");
  }

  @Test
  void aDeletedFileLosesItsClaimsUnlessThatIsAllowed() throws Exception {
    Path file = write("t.mlt", "spec T symbols a axiom a claim [C] ceil a endspec");
    commit(repository);
    Files.delete(file);
    assertThat(gate(file).code()).isOne();
    assertThat(gate("--allow-removed", file).code()).isZero();
  }

  @Test
  void onlyErrorsOfTheChangeFail() throws Exception {
    write("broken.mlt", "spec B axiom nothing endspec");
    write("good.mlt", "spec G claim top endspec");
    commit(repository);
    Run untouched = gate("--format", "json", repository);
    assertThat(untouched.code()).isZero();
    assertThat(untouched.json().get("baseErrors")).hasSize(1);
    write("broken.mlt", "spec B axiom nothing axiom bottom endspec");
    assertThat(gate(repository).code()).isEqualTo(2);
    write("broken.mlt", "spec B endspec");
    assertThat(gate(repository).code()).isZero();
    write("good.mlt", "spec G claim nothing endspec");
    Run newlyBroken = gate("--format", "json", repository);
    assertThat(newlyBroken.code()).isEqualTo(2);
    assertThat(outcomes(newlyBroken)).containsExactly("B added equivalent");
  }

  @Test
  void theMergeBaseLeavesOutWhatTheOtherBranchDidSince() throws Exception {
    write("t.mlt", "spec T symbols a endspec");
    commit(repository);
    git(repository, "branch", "topic");
    write("t.mlt", "spec T symbols a axiom a claim ceil a endspec");
    commit(repository);
    git(repository, "checkout", "-q", "topic");
    assertThat(Run.of("diff", "--base", "main", repository).code()).isOne();
    assertThat(Run.of("diff", "--base", "main", "--merge-base", repository).code()).isZero();
  }

  @Test
  void twoFilesOrTwoFoldersNeedNoRepository() throws Exception {
    Path before = write("old/t.mlt", "spec T symbols a axiom a claim [C] ceil a endspec");
    Path after = write("new/t.mlt", "spec T symbols a claim [C] ceil a endspec");
    assertThat(Run.of("diff", before, after).code()).isOne();
    assertThat(Run.of("diff", after.getParent(), before.getParent()).out()).contains("1 stronger");
    assertThat(Run.of("diff", before, after.getParent()).err())
        .contains("two files or two folders");
    write("old/t.mlt", "spec T axiom nothing endspec");
    Run broken = Run.of("diff", "--format", "json", before, after);
    assertThat(broken.code()).isEqualTo(2);
    assertThat(outcomes(broken)).isEmpty();
  }

  @Test
  void whatCannotBeComparedIsRefusedWithItsCause() throws Exception {
    Path file = write("t.mlt", "spec T endspec");
    commit(repository);
    Path outside = Files.writeString(folder.resolve("outside.mlt"), "spec T endspec");
    Map.of(
            "cannot find the commit", Run.of("diff", "--base", "nowhere", file),
            "cannot find the commit '--all'", Run.of("diff", "--base=--all", file),
            "git repository", gate(outside),
            "outside the repository", gate(file, outside),
            "no theory here", gate(repository.resolve("typo")),
            "no such file", Run.of("diff", file, folder.resolve("typo.mlt")),
            "OLD and NEW", Run.of("diff", file))
        .forEach(
            (cause, run) -> {
              assertThat(run.code()).as(cause).isEqualTo(2);
              assertThat(run.out() + run.err()).contains(cause).doesNotContain("Exception");
            });
  }
}
