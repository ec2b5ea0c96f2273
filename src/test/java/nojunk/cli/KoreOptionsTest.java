package nojunk.cli;

import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import java.nio.file.Files;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class KoreOptionsTest {
  private static final Path OVERLAP = Path.of("examples/kore/overlap.kore");

  @TempDir private Path folder = Path.of("");

  @Test
  void provesClaimsByInduction() {
    Run run = Run.of("check", "--timeout", 60, "examples/kore/naturals.kore");
    assertThat(run.code()).as(run.out()).isZero();
    assertThat(run.out()).contains("proved        [right-unit]");
  }

  @Test
  void theOptionsChooseWhatIsChecked() throws IOException {
    assertThat(Run.of("check", OVERLAP).out()).contains("inconsistent", "[LIGHTS.go]", "[LIGHTS.stop]");
    assertThat(Run.of("check", "--axioms", "generated", OVERLAP).code()).isZero();
    String mended = Files.readString(OVERLAP).replace("stop\")", "stop\"), owise{}()");
    Files.writeString(folder.resolve("MENDED.KORE"), mended);
    assertThat(Run.of("check", "--timeout", 60, folder).code()).isZero();
    assertThat(Run.of("check", "--kore-reading", "literal", folder).out()).contains("inconsistent");
  }

  @Test
  void smtWritesScriptsAndGenerateDeclines() {
    assertThat(Run.of("smt", "--kore-reading", "literal", OVERLAP, "--out", folder).code()).isZero();
    assertThat(folder).isNotEmptyDirectory();
    Run run = Run.of("generate", OVERLAP);
    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(".mlt files only");
  }
}
