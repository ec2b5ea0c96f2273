package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecFileTest {
  @TempDir Path folder;

  @Test
  void holdsTheFilesOwnSpecs() throws IOException {
    Files.writeString(folder.resolve("base.mlt"), "spec Base symbols a endspec");
    Path main = folder.resolve("main.mlt");
    Files.writeString(main, "include \"base.mlt\" spec Main imports Base endspec");
    SpecFile file = SpecFile.read(main);
    assertThat(file.errors()).isEmpty();
    assertThat(file.specs()).extracting(Spec::name).containsExactly("Main");
    assertThat(file.specs().get(0).file()).isEqualTo(main.toString());
  }

  @Test
  void keepsGoodSpecsBesideErrors() {
    SpecFile file = SpecFile.parse("t.mlt", "spec Good endspec\nspec Bad axiom -> endspec");
    assertThat(file.specs()).extracting(Spec::name).containsExactly("Good");
    String message = "expected a pattern, but found '->'";
    assertThat(file.errors())
        .containsExactly(new InputError("t.mlt", 2, 16, 2, message, "spec Bad axiom -> endspec"));
  }

  @Test
  void anUnreadableFileIsAnErrorWithoutALine() {
    Path missing = folder.resolve("missing.mlt");
    String message = "there is no such file; check the path";
    assertThat(SpecFile.read(missing).errors())
        .containsExactly(new InputError(missing.toString(), 0, 0, 0, message, ""));
    assertThat(SpecFile.read(folder).errors())
        .extracting(InputError::message)
        .containsExactly("this is a folder; name a .mlt file");
  }
}
