package nojunk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KoreOptionsTest {
  private static final Path OVERLAP = Path.of("examples/kore/overlap.kore");

  @TempDir private Path folder = Path.of("");

  @Test
  void provesAClaimAboutAFixpoint() throws IOException {
    String text =
        """
        [] module M
          sort S{} []
          symbol a{}() : S{} []
          symbol f{}(S{}) : S{} []
          axiom{} \\implies{S{}}(f{}(a{}()), a{}()) []
          claim{} \\implies{S{}}(\\mu{}(@X:S{}, \\or{S{}}(a{}(), f{}(@X:S{}))), a{}()) []
        endmodule []
        """;
    Run run = Run.of("check", "--timeout", 60, Files.writeString(folder.resolve("m.kore"), text));
    assertThat(run.code()).as(run.out()).isZero();
    assertThat(run.out()).contains("proved        [Claim.1]");
  }

  @Test
  void theOptionsChooseWhatIsChecked() throws IOException {
    assertThat(Run.of("check", OVERLAP).out())
        .contains("inconsistent", "[LIGHTS.go]", "[LIGHTS.stop]");
    assertThat(Run.of("check", "--axioms", "generated", OVERLAP).code()).isZero();
    String mended = Files.readString(OVERLAP).replace("stop\")", "stop\"), owise{}()");
    Files.writeString(folder.resolve("MENDED.KORE"), mended);
    assertThat(Run.of("check", "--timeout", 60, folder).code()).isZero();
    assertThat(Run.of("check", "--kore-reading", "literal", folder).out()).contains("inconsistent");
  }

  @Test
  void smtWritesScriptsAndGenerateDeclines() {
    assertThat(
            Run.of("smt", "--axioms", "all", "examples/kore/naturals.kore", "--out", folder).code())
        .isZero();
    assertThat(folder).isNotEmptyDirectory();
    Run run = Run.of("generate", OVERLAP);
    assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(".mlt and .smt2 files only");
  }
}
