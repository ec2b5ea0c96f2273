package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.pattern;
import static nojunk.syntax.mlt.Specs.spec;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import nojunk.syntax.ReadError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NotationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          notation n p q := q p                   | n a b            | b a
          notation n p := p p                     | n a b c          | a a b c
          notation n p q := q p                   | (n a) b          | b a
          notation n := m a notation m p := f p   | n                | f a
          notation n n := f n                     | n a              | f a
          notation n := forall n. n               | n                | forall n. n
          notation n p := p a                     | forall n. n      | forall n. n
          notation n p := exists x. x = p         | forall y. n y    | forall y. exists x. x = y
          notation n p := exists x. x = p         | forall x. n x    | forall x. exists x'. x' = x
          notation n p := exists v. v = p         | n v              | exists v'. v' = v
          notation n := f v                       | forall v. n = v  | forall v'. f v = v'
          notation n := f V                       | mu V. n V        | mu V'. f V V'
          notation n := f v                       | ∀v. ∀v'. n v v'  | ∀v''. ∀v'. f v v'' v'
          notation n p q := m q p notation m p q := p q | n a b      | b a
          notation n Y := mu X. Y X               | n (n a)          | mu X. (mu X. a X) X
          notation n Y := mu X. Y X               | nu X. n X        | nu X. mu X'. X X'
          vars z notation n p := p : s            | n z              | exists z' : s. z = z'
          notation n p := not p                   | mu X. n (n X)    | mu X. not not X
          """)
  void expandsWithoutCapture(String declarations, String use, String expanded) {
    assertThat(pattern(declarations, use)).isEqualTo(pattern(declarations, expanded));
  }

  @Test
  void aBinderAtTheUseDoesNotCaptureASymbol() {
    assertThat(pattern("notation n := a", "forall a. n"))
        .isEqualTo(new Forall(new ElementVar("a"), new Symbol("a")));
  }

  @Test
  void pairMayBeANotation() {
    Theory theory = theory(spec("notation n := <def, inh> notation pair p q := q p claim n"));
    assertThat(theory.claims().get(0).pattern()).isEqualTo(Patterns.inh(Patterns.DEF));
  }

  @Test
  void recursionIsOneErrorThatShowsTheCycle() {
    ReadError error = onlyError(spec("notation m := def n\nnotation n := m\naxiom m /\\ n"));
    assertThat(error.message()).contains("recursive", "m -> n -> m");
    assertThat(error.line()).isEqualTo(3);
  }

  @Test
  void mustBeFullyApplied() {
    assertThat(onlyError(spec("notation n p q := p q axiom n def")).message())
        .contains("takes 2 arguments and has 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"not X", "X -> def", "X = def", "X <-> def", "X in def", "X : Sort", "neg X"})
  void aNegativeOccurrenceIsReportedAtTheBinder(String body) {
    ReadError error = onlyError(spec("notation neg p := not p axiom\n  nu X.\n" + body));
    assertThat(error.message()).contains("'X'", "positive");
    assertThat(List.of(error.line(), error.column())).containsExactly(3, 3);
  }

  @Test
  void aNegativeFixpointInANotationIsReportedOnce() {
    assertThat(onlyError(spec("axiom n\naxiom n\nnotation n := mu Z. not Z")).line()).isEqualTo(4);
  }
}
