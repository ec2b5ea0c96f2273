package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import nojunk.logic.Theory;
import nojunk.syntax.mlt.MltPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FoldingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c <s, s>                     | nil
          c <a, c <b, c <s, s>>>       | more a (single b)
          c <c <s, s>, c <s, s>>       | single nil
          f a a                        | twice a
          f a b                        | f a b
          nu X. c <a, X>               | nu X. more a X
          """)
  void folds(String term, String expected) {
    Theory theory =
        Checks.theory(
            """
            symbols a, b, c, f, s, pair
            notation nil := c <s, s>
            notation more x xs := c <x, xs>
            notation single x := more x nil
            notation twice x := f x x
            claim
            """
                + term);
    assertThat(
            MltPrinter.print(
                new Folding(theory.abbreviations()).fold(theory.claims().get(0).pattern())))
        .isEqualTo(expected);
  }

  @Test
  void counterexamplesUseNotations() {
    Findings findings =
        SpecCheck.check(
            Checks.theory(
                """
                data N = z | s(N)
                notation one := s z
                claim forall n : N. n != one
                """),
            Checks.Z3,
            Checks.SOLVER);
    assertThat(findings.claims())
        .extracting(ClaimResult::verdict)
        .singleElement()
        .isInstanceOfSatisfying(
            Entailment.Refuted.class,
            refuted -> assertThat(refuted.model().counterexample()).containsEntry("n", "one"));
  }
}
