package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.spec;
import static nojunk.syntax.mlt.Specs.theoryNames;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nojunk.syntax.ReadError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorTest {
  @Test
  void anErrorIsPlacedInCodePoints() {
    String line = "symbols 𝔹, succ axiom 𝔹 = suc";
    String message =
        "'suc' is not declared (did you mean 'succ'?); correct it, declare it or bind it";
    assertThat(onlyError(spec(line))).isEqualTo(new ReadError("t.mlt", 2, 27, 3, message, line));
  }

  /** A semicolon in the table is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          axiom a = a = a                        | 3:13 | do not chain
          axiom (a;axiom a                       | 3:8  | ')' (for the '(' at line 3, column 7)
          axiom a)                               | 3:8  | closes nothing
          axiom a /\\;axiom a                    | 3:9  | expected a pattern after
          axiom a => a                           | 3:9  | write '->'
          axiom a § a                            | 3:9  | U+00A7
          axiom a = not a                        | 3:11 | parentheses
          axiom ceil a a                         | 3:7  | 'ceil (f x)'
          axiom forall x y. x                    | 3:16 | expected ',', ':' or '.'
          axiom forall x : a, y : a. x           | 3:19 | one sort
          axiom mu X, Y. X                       | 3:13 | one variable
          axiom forall item. itme                | 3:20 | did you mean 'item'
          axiom <a, a>                           | 3:7  | symbols pair
          axiom <a, a, a>                        | 3:12 | two halves
          axiom [Open a                          | 3:7  | not closed
          axiom [ ] a                            | 3:7  | empty
          axiom [L] a;claim [L] a                | 4:7  | already used on line 3
          axiom a;[L] a                          | 4:1  | put 'axiom'
          axiom gone;axiom gone a                | 3:7  | the nearest is
          axiom a =;  red                        | 4:3  | not declared
          axiom mu X. not (gone X)               | 3:18 | not declared
          sorts S, S                             | 3:10 | [S.Sort]
          function g : a;function g : a -> a     | 4:10 | [g.Functional]
          function g : a -> a -> a;axiom g       | 3:21 | 'A * B -> C'
          function g : a * a;axiom g             | 3:18 | '->'
          function g : (a -> a) -> a             | 3:17 | implication
          symbols b c, d;axiom b c d             | 3:11 | expected ','
          symbols b, data, c;axiom c             | 3:12 | reserved
          vars a                                 | 3:6  | already a symbol (line 2)
          notation inh := a                      | 3:10 | in the prelude
          notation n p p := p;axiom n a          | 3:14 | two parameters
          notation n p = p;axiom n a             | 3:14 | ':='
          functon g : a;axiom g                  | 3:1  | did you mean 'function'
          axiom g;functon g : a;axiom g          | 4:1  | did you mean 'function'
          axiom a;axoim [L] a                    | 4:1  | did you mean 'axiom'
          import Base;axiom theirs               | 3:1  | did you mean 'imports'
          include "other.mlt"                    | 3:1  | move it above
          rec g : a                              | 3:9  | and an equation
          corec g : a -> a;axiom g               | 3:16 | and an equation
          axiom later /* open;symbols later      | 3:13 | comment is not closed
          """)
  void oneMistakeIsOneError(String lines, String place, String message) {
    MltReader.Result result = spec("symbols a\n" + lines.replace(';', '\n'));
    ReadError error = onlyError(result);
    assertThat(error.message()).contains(message);
    assertThat(error.line() + ":" + error.column()).isEqualTo(place);
    assertThat(result.theories()).isEmpty();
  }

  @Test
  void reportsSeveralErrorsFromTopToBottom() {
    MltReader.Result result = spec("axiom one\naxiom (\naxiom mu X. not X\nvars def\naxiom two");
    assertThat(result.errors()).extracting(ReadError::line).containsExactly(2, 3, 4, 5, 6);
  }

  @Test
  void anUnclosedSpecDoesNotCostTheNext() {
    MltReader.Result result = MltReader.parse("t.mlt", "spec A\naxiom top\nspec B endspec");
    assertThat(onlyError(result).message()).contains("add 'endspec'");
    assertThat(theoryNames(result)).containsExactly("B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                         | 0 | no spec
          // nothing                 | 0 | no spec
          sorts A axiom top endspec  | 1 | outside any spec
          Some prose. More prose.    | 1 | expected
          spec                       | 1 | name
          """)
  void aFileNeedsASpec(String text, int line, String message) {
    ReadError error = onlyError(MltReader.parse("t.mlt", text));
    assertThat(error.message()).contains(message);
    assertThat(error.line()).isEqualTo(line);
  }

  @Property(seed = "20", tries = 2000)
  void damagedTextGivesTheoriesOrPlacedErrors(@ForAll Random random) {
    String text =
        """
        spec A ; sorts E ; function f : E * E -> E ; vars v ; symbols pair ; endspec ;
        spec B ; imports A ; notation n p := mu X : E . < p , X > \\/ ceil v ;
        axiom [L] forall x , y : E . not ( n x = f x y ) /* so */ -> x : E ; endspec
        """;
    List<String> words = new ArrayList<>(List.of(text.replace(";", "\n").split(" ")));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      String moved = words.remove(random.nextInt(words.size()));
      if (random.nextBoolean()) {
        words.add(random.nextInt(words.size()), moved);
      }
    }
    MltReader.Result result = MltReader.parse("t.mlt", String.join(" ", words));
    assertThat(result.errors().size() + result.theories().size()).isPositive();
    for (ReadError error : result.errors()) {
      assertThat(error.column() + error.length())
          .isLessThanOrEqualTo(error.sourceLine().length() + 1);
    }
  }
}
