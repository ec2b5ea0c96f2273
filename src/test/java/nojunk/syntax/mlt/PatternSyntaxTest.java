package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.pattern;
import static nojunk.syntax.mlt.Specs.spec;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Forall;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Nu;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternSyntaxTest {
  private static final Symbol A = new Symbol("a");
  private static final Symbol B = new Symbol("b");
  private static final Symbol C = new Symbol("c");
  private static final Symbol S = new Symbol("s");
  private static final ElementVar X = new ElementVar("x");
  private static final ElementVar Y = new ElementVar("y");

  @Test
  void buildsEachOperator() {
    assertThat(pattern("a b c")).isEqualTo(new App(new App(A, B), C));
    assertThat(pattern("not a")).isEqualTo(new Not(A));
    assertThat(pattern("a /\\ b /\\ c")).isEqualTo(Patterns.and(A, B, C));
    assertThat(pattern("a \\/ b \\/ c")).isEqualTo(Patterns.or(A, B, C));
    assertThat(pattern("a -> b")).isEqualTo(new Implies(A, B));
    assertThat(pattern("a <-> b")).isEqualTo(new Iff(A, B));
    assertThat(pattern("a = b")).isEqualTo(new Equals(A, B));
    assertThat(pattern("a != b")).isEqualTo(new Not(new Equals(A, B)));
    assertThat(pattern("a in b")).isEqualTo(new Subset(A, B)).isEqualTo(pattern("a subset b"));
    assertThat(pattern("a : s")).isEqualTo(Patterns.hasSort(A, S));
    assertThat(pattern("ceil top")).isEqualTo(new Ceil(Patterns.TOP));
    assertThat(pattern("floor bottom")).isEqualTo(new Floor(Patterns.BOTTOM));
    assertThat(pattern("v V")).isEqualTo(new App(new ElementVar("v"), new SetVar("V")));
  }

  @Test
  void buildsEachBinder() {
    SetVar set = new SetVar("X");
    assertThat(pattern("forall x, y. x")).isEqualTo(new Forall(X, new Forall(Y, X)));
    assertThat(pattern("exists x. x")).isEqualTo(new Exists(X, X));
    assertThat(pattern("forall x, y : s. a"))
        .isEqualTo(Patterns.forall(X, S, Patterns.forall(Y, S, A)));
    assertThat(pattern("exists x : s a. x")).isEqualTo(Patterns.exists(X, new App(S, A), X));
    assertThat(pattern("mu X : s. X")).isEqualTo(new Mu(set, Patterns.and(Patterns.inh(S), set)));
    assertThat(pattern("nu X : s. X")).isEqualTo(new Nu(set, Patterns.and(Patterns.inh(S), set)));
  }

  @Test
  void theBinderDecidesTheKindOfVariable() {
    assertThat(pattern("mu x. x")).isEqualTo(new Mu(new SetVar("x"), new SetVar("x")));
    assertThat(pattern("exists V. V"))
        .isEqualTo(new Exists(new ElementVar("V"), new ElementVar("V")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a <-> b -> c                 | a <-> (b -> c)
          a -> b <-> c                 | (a -> b) <-> c
          a -> b -> c                  | a -> (b -> c)
          a \\/ b -> c                 | (a \\/ b) -> c
          a \\/ b /\\ c                | a \\/ (b /\\ c)
          not a /\\ b                  | (not a) /\\ b
          not a = b                    | not (a = b)
          f a = f b /\\ c              | ((f a) = (f b)) /\\ c
          f a : s -> b                 | ((f a) : s) -> b
          ceil a = b                   | (ceil a) = b
          f ceil a                     | f (ceil a)
          a /\\ forall x. b -> c       | a /\\ (forall x. (b -> c))
          a = mu X. b \\/ X            | a = (mu X. (b \\/ X))
          not exists x. a <-> b        | not (exists x. (a <-> b))
          f exists x. x a              | f (exists x. (x a))
          <a, <b, c>> a                | pair a (pair b c) a
          <exists x. x,a->b>           | pair (exists x. x) (a -> b)
          forall pair. <a, b>          | forall pair. pair a b
          a /* b */ /\\/* c */b // c   | a /\\ b
          ∀x,y:s.∃z.x≠y→¬z∈a↔⊤∧⊥       | forall x, y : s. exists z. x != y -> not z in a <-> top /\\ bottom
          μX.νY.X∨Y                    | mu X. nu Y. X \\/ Y
          ⌈f a⌉ ⊆ ⌊⟨a, b⟩⌋             | ceil (f a) subset floor <a, b>
          µX. ∃x’. x′ X                | mu X. exists x'. x' X
          """)
  void readsAlike(String text, String explicit) {
    assertThat(pattern(text)).isEqualTo(pattern(explicit));
  }

  @Test
  void aSortLiesOutsideItsBinder() {
    ElementVar s = new ElementVar("s");
    assertThat(pattern("forall s : s. s")).isEqualTo(Patterns.forall(s, S, s));
    assertThat(pattern("forall v, y : v. v y"))
        .isEqualTo(pattern("forall v' : v. forall y : v. v' y"));
    assertThat(pattern("forall x. exists x : x. x"))
        .isEqualTo(pattern("forall x. exists x' : x. x'"));
    assertThat(pattern("mu V : V. V")).isEqualTo(pattern("mu V' : V. V'"));
  }

  @Test
  void sortingUsesThePreludeEvenWhereInhIsShadowed() {
    assertThat(pattern("forall inh. exists x : s. x"))
        .isEqualTo(new Forall(new ElementVar("inh"), Patterns.exists(X, S, X)));
  }

  @Test
  void shadowingKeepsTheWrittenNames() {
    assertThat(pattern("forall x. x /\\ exists x. x"))
        .isEqualTo(new Forall(X, Patterns.and(X, new Exists(X, X))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"initial", "final", "sum", "ℕ", "𝔹", "x₁", "aμ", "0", "_f''", "index"})
  void acceptsAsAName(String name) {
    Theory theory = theory(spec("symbols " + name + " claim " + name));
    assertThat(theory.claims().get(0).pattern()).isEqualTo(new Symbol(name));
  }
}
