package nojunk.solver;

import static nojunk.solver.Queries.UNSAT;
import static nojunk.solver.Queries.assertUnknown;
import static nojunk.solver.Queries.contradiction;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Where workers get their native libraries from. */
@Timeout(180)
class NativeCacheTest {
  @TempDir private Path folder;
  @TempDir private Path temporary;

  private static Workers start(Path cache, Path temporary) {
    return Workers.start(new WorkerSetup(cache, temporary, 1024));
  }

  private static Answer solveOnce(Path cache, Path temporary) {
    try (Workers workers = start(cache, temporary)) {
      return workers.solve(contradiction(Engine.Z3));
    }
  }

  /** Not even the superuser can make a folder below a file. */
  private Path unusable() throws IOException {
    return Files.createTempFile(folder, "plain", "").resolve("below");
  }

  @Test
  void concurrentStartsShareOneCopyThatIsKeptWhileItIsSound() throws IOException {
    Path cache = folder.resolve("with a space");
    Path noTemporary = unusable();
    try (Workers first = start(cache, noTemporary);
        Workers second = start(cache, noTemporary);
        Workers third = start(cache, noTemporary)) {
      assertThat(Stream.of(first, second, third).map(each -> each.solve(contradiction(Engine.Z3))))
          .containsOnly(UNSAT);
    }
    Path library;
    try (Stream<Path> files = Files.walk(cache)) {
      library = files.filter(file -> file.toString().contains("z3java")).findFirst().orElseThrow();
    }
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    assertThat(solveOnce(cache, noTemporary)).isEqualTo(UNSAT);
    assertThat(Files.getLastModifiedTime(library).toMillis()).isZero();

    Files.write(library, new byte[(int) Files.size(library)]);
    assertThat(solveOnce(cache, noTemporary)).isEqualTo(UNSAT);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void withoutACacheTheTemporaryFolderIsUsedAndClearedAtOnce() throws IOException {
    try (Workers workers = start(unusable(), temporary)) {
      assertThat(workers.solve(contradiction(Engine.Z3))).isEqualTo(UNSAT);
      assertThat(temporary).isEmptyDirectory();
    }
  }

  @Test
  void withNeitherTheAnswerSaysSo() throws IOException {
    Answer answer = solveOnce(unusable(), unusable());
    assertUnknown(answer, Answer.Cause.UNAVAILABLE);
    assertThat(answer.toString()).contains("cache folder", "temporary folder");
  }
}
