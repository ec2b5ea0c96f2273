package nojunk.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** When the script behind the hook {@code nojunk-diff} calls the gate. */
@Timeout(180)
class PreCommitIT {
  private Repository repository;
  private Installation installation;

  @BeforeEach
  void makeRepository(@TempDir Path folder) throws Exception {
    Needs.tool("git");
    repository = Repository.create(folder.resolve("repository"));
    installation = Installation.echoing(folder.resolve("nojunk"));
  }

  @Test
  void aFirstCommitPasses() throws Exception {
    repository.stage("a.mlt", Theories.sound("A"));
    assertThat(hook()).isEmpty();
  }

  @Test
  void aCommitThatTouchesNoTheoryPasses() throws Exception {
    repository.commit("a.mlt", Theories.sound("A"));
    repository.stage("notes", "");
    assertThat(hook()).isEmpty();
  }

  @Test
  void aDeletedTheoryGoesToTheGate() throws Exception {
    repository.commit("a.mlt", Theories.sound("A"));
    repository.git("rm", "a.mlt");
    assertThat(hook()).isEqualTo("[diff][--base][HEAD][--allow-unknown]");
  }

  @Test
  void aTheoryWithAnUpperCaseExtensionGoesToTheGate() throws Exception {
    repository.commit("notes", "");
    repository.stage("A.MLT", Theories.sound("A"));
    assertThat(hook()).startsWith("[diff]");
  }

  private String hook() throws Exception {
    String script = installation.root().resolve("hooks/pre-commit").toString();
    Outcome hook = Outcome.of(repository.root(), Map.of(), List.of(script, "--allow-unknown"));
    assertThat(hook.status()).as(hook.err()).isZero();
    return hook.out();
  }
}
