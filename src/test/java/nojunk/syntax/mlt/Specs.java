package nojunk.syntax.mlt;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.syntax.ReadError;

/** Short ways for tests to read text. */
final class Specs {
  static final String DECLARATIONS = "symbols a, b, c, f, s, t, pair vars v setvars V";

  private Specs() {}

  /** A spec {@code T} whose body starts on line 2. */
  static MltReader.Result spec(String body) {
    return MltReader.parse("t.mlt", "spec T\n" + body + "\nendspec\n");
  }

  /** The last theory of a result that has no error. */
  static Theory theory(MltReader.Result result) {
    assertThat(result.errors()).isEmpty();
    return Iterables.getLast(result.theories());
  }

  /** The pattern, with {@link #DECLARATIONS} in scope. */
  static Pattern pattern(String text) {
    return pattern("", text);
  }

  static Pattern pattern(String moreDeclarations, String text) {
    Theory theory = theory(spec(DECLARATIONS + " " + moreDeclarations + "\nclaim " + text));
    return theory.claims().get(0).pattern();
  }

  static ReadError onlyError(MltReader.Result result) {
    assertThat(result.errors()).hasSize(1);
    return result.errors().get(0);
  }

  static List<String> axiomNames(Theory theory) {
    return theory.axioms().stream().map(Axiom::name).toList();
  }

  static List<String> theoryNames(MltReader.Result result) {
    return result.theories().stream().map(Theory::name).toList();
  }
}
