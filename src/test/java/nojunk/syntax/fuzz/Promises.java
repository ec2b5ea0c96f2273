package nojunk.syntax.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import nojunk.logic.Theory;
import nojunk.logic.data.Program;
import nojunk.syntax.ReadError;
import nojunk.syntax.TheoryFile;
import nojunk.syntax.mlt.MltReader;
import nojunk.syntax.mlt.MltWriter;
import nojunk.syntax.mlt.StandaloneSpec;
import nojunk.syntax.smtlib.SmtLibReader;
import nojunk.syntax.smtlib.SmtLibWriter;

/** What must hold of reading any bytes at all. */
final class Promises {
  private Promises() {}

  /** Returns whether the file holds a theory. */
  static boolean check(Language language, Path file, boolean otherWay) {
    Language.Read read = language.read(file, otherWay);
    assertThat(read.theories().size() + read.errors().size()).as("theories or errors").isPositive();
    read.errors().forEach(Promises::checkPlace);
    for (Theory theory : read.theories()) {
      checkMltCopy(theory);
      theory.program().ifPresent(Promises::checkSmtLibCopy);
    }
    return !read.theories().isEmpty();
  }

  private static void checkPlace(ReadError error) {
    String line = error.sourceLine();
    boolean fits =
        error.line() == 0
            ? error.column() == 0
            : error.column() >= 1
                && (line.isEmpty() || error.column() <= line.codePointCount(0, line.length()) + 1);
    if (!fits || error.message().isBlank()) {
      throw new AssertionError("misplaced or blank: " + error);
    }
  }

  private static void checkMltCopy(Theory theory) {
    StandaloneSpec spec = StandaloneSpec.of(theory, true);
    String text = MltWriter.write(List.of(spec));
    MltReader.Result read = MltReader.parse("copy.mlt", text);
    if (exceedLimits(read.errors())) {
      return;
    }
    assertThat(read.errors()).as("errors in the printed theory").isEmpty();
    Theory copy = read.theories().get(0);
    assertThat(Nameless.of(copy)).isEqualTo(Nameless.of(theory));
    assertThat(MltWriter.write(List.of(StandaloneSpec.of(copy, true)))).isEqualTo(text);
  }

  private static void checkSmtLibCopy(Program program) {
    TheoryFile read;
    try {
      read = SmtLibReader.parse("copy.smt2", SmtLibWriter.write(program));
    } catch (SmtLibWriter.Inexpressible refused) {
      return;
    }
    if (!exceedLimits(read.errors())) {
      assertThat(read.errors()).as("errors in the printed script").isEmpty();
      assertThat(Nameless.of(read.program().orElseThrow())).isEqualTo(Nameless.of(program));
    }
  }

  /** Written out, a theory may be too large to read, and {@code generate} then refuses it. */
  private static boolean exceedLimits(List<ReadError> errors) {
    return !errors.isEmpty()
        && errors.stream().allMatch(it -> it.message().matches(".*(more|larger) than \\d.*"));
  }
}
