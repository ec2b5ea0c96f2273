package nojunk.syntax.mlt;

import static nojunk.syntax.mlt.Specs.axiomNames;
import static nojunk.syntax.mlt.Specs.onlyError;
import static nojunk.syntax.mlt.Specs.theory;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import nojunk.logic.Axiom;
import nojunk.logic.Origin;
import nojunk.logic.Theory;
import nojunk.syntax.ReadError;
import nojunk.types.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecursionTest {
  /** Ten lines. */
  private static final String BASE =
      """
      spec Base
        sorts E symbols loose function e : E partial guess : E -> E vars free
        data N = z | s(pred: N) data List(A) = nil | cons(head: A, tail: List A)
        codata Stream(A) = more(first: A, rest: Stream A) codata Co = stop | go(N, Co)
        data Step = done | yield(N, N) data Tag = a(id: N) | b(E, id: N) data Box = box(id: E)
        codata M = machine(out: N, next: E -> M) functor L(X) = 1 + N * X data Fin = initial L
        rec plus : N * N -> N | plus z n = n | plus (s m) n = s (plus m n)
        rec without(A) : A * List A -> List A | without _ nil = nil
          | without x (cons y ys) = if x = y then without x ys else cons y (without x ys)
      endspec
      """;

  /** The body starts on line 12. A semicolon is a line break. */
  private static MltReader.Result read(String body, Form form) {
    return MltReader.parse(
        "t.mlt", BASE + "spec T imports Base\n" + body.replace(';', '\n') + "\nendspec", form);
  }

  private static Theory accepted(String body) {
    return theory(read(body, Form.CONSTRUCTORS));
  }

  private static Axiom axiom(Theory theory, String name) {
    return Iterables.getOnlyElement(
        theory.axioms().stream().filter(it -> it.name().equals(name)).toList());
  }

  private static String text(Theory theory, String name) {
    return MltPrinter.print(axiom(theory, name).pattern());
  }

  @Test
  void eachEquationIsAnAxiomOverInferredSorts() {
    Theory theory =
        accepted("rec len(A) : List A -> N;| len nil = z;| len (cons _ xs) =;s (len xs)");
    assertThat(text(theory, "len.Functional"))
        .isEqualTo("forall A : Sort. forall x1 : List A. len x1 : N");
    assertThat(text(theory, "len.Equation.1")).isEqualTo("len nil = z");
    assertThat(text(theory, "len.Equation.2"))
        .isEqualTo(
            "forall A : Sort. forall _1 : A. forall xs : List A. len (cons _1 xs) = s (len xs)");
    Axiom second = axiom(theory, "len.Equation.2");
    assertThat(second.kind()).isEqualTo(Axiom.Kind.DEFINED);
    assertThat(second.origin())
        .isEqualTo(new Origin("T", "t.mlt", 14, 3, 15, "len (cons _ xs) = s (len xs)", ""));
  }

  @Test
  void aConditionalIsAUnionAndYieldsToTheUsersNames() {
    assertThat(text(accepted("rec f : N -> N | f n = if n = z then s n else n"), "f.Equation.1"))
        .isEqualTo("forall n : N. f n = (n = z /\\ s n \\/ n != z /\\ n)");
    String own =
        "function if : N * N * N -> N function then : N rec f : N -> N | f else = if z then else";
    assertThat(text(accepted(own), "f.Equation.1"))
        .isEqualTo("forall else : N. f else = if z then else");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rec ev : N -> N | ev z = z | ev (s n) = od n rec od : N -> N | od z = s z | od (s n) = ev n",
        "rec f(A) : List A -> N | f nil = z | f (cons _ l) = g l rec g(B) : List B -> N | g l = f l",
        "rec nub(A) : List A -> List A | nub nil = nil | nub (cons x l) = cons x (nub (without x l))",
        "notation one := s z rec f : N -> N | f z = one | f one = z | f (s (s n)) = f (s n)",
        "rec f : N * N -> N | f m n = if m = z then if n = z then m else n else s (if m != n <-> top then m else n)",
        "rec f : Tag * Box -> E | f t x = if id t = z then id x else e",
        "rec f : M -> N | f m = out m",
        "rec f : Co -> N | f stop = z | f (go n _) = n",
        "rec size : N | size = if without z nil = nil /\\ nil = nil then z else s z",
        "corec ones : Stream N | ones = more (s z) ones",
        "corec f : Stream N | f = g corec g : Stream N | g = more z f",
        "corec zip(A) : Stream A * Stream A -> Stream A | zip (more x l) r = more x (zip r l)",
        "codata R = r(List R) corec f : R | f = r (cons f nil)",
        "data R = r(List R) rec f : R -> N | f (r l) = fold List z g l rec g : R * N -> N | g t n = plus (f t) n",
        "claim forall x : Fin. fold Fin z plus x : N",
        "notation total l := fold List z plus l axiom total nil = z",
        "claim forall l : List N. fold List (fold N z s (fold List z plus l)) plus l = z",
        "symbols fold, unfold claim fold N = unfold z"
      })
  void accepts(String body) {
    for (Form form : Form.values()) {
      Theory theory = theory(read(body, form));
      String printed = MltWriter.write(List.of(StandaloneSpec.of(theory, false)));
      assertThat(axiomNames(theory(MltReader.parse("again.mlt", printed))))
          .isEqualTo(axiomNames(theory));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          rec f : List E * List E -> N;| f nil _ = z;| f (cons _ _) (cons _ _) = z # 12:5  # no equation for 'f (cons _ _) nil'
          rec f : N -> N;| f z = z;| f (s (s n)) = z                # 12:5  # 'f (s z)'
          rec f : N * N -> N;| f z n = n;| f (s m) n = n;| f m z = m # 15:3  # equations 1 (line 13) and 3 of 'f' overlap: both match 'f z z'
          rec f : N -> N;| f z = z;| f (s n) = plus (f n) (f (s n)) # 14:25 # the call 'f (s n)' in 'f' is not shown to terminate
          rec f : N -> N | f n = g n;rec g : N -> N;| g n = s (f n) # 14:12 # the call 'f n' in 'g'
          rec f : E;| f = f                                         # 13:7  # the call 'f'
          rec f(A) : List A -> N;| f nil = z;| f (cons _ _) = f (cons z nil) # 14:18 # terminate
          rec f(A) : A -> N;| f x = f (cons x nil)                  # 13:9  # too large sorts
          rec f : Co -> N;| f stop = z;| f (go _ c) = s (f c)       # 14:19 # terminate
          rec f : Stream N;| f = more z f                           # 13:14 # write 'corec'
          corec f : Stream N;| f = more z (rest f)                  # 13:20 # the call 'f' in 'f' is not guarded
          corec f : N -> Co;| f n = if n = z then go n (f n) else f n # 13:39 # not guarded
          corec f : Co;| f = if f = stop then go z stop else stop   # 13:10 # not guarded
          corec f : List N;| f = cons z f                           # 13:14 # not guarded
          data D = d(Stream D) corec f : Stream D;| f = more (d f) f # 13:13 # could nest 'D' endlessly
          rec f : Co | f = g;corec g : Co | g = go z f              # 12:5  # only one is corecursive
          rec f : N -> E;| f n = n                                  # 13:9  # 'n' has sort 'N', but 'E' is needed
          rec f(A) : List A -> N;| f nil = z;| f (cons x _) = x     # 14:18 # 'x' has sort 'A'
          rec f : N -> N;| f nil = z                                # 13:5  # 'nil' has sort 'List _'
          rec f : N -> N;| f n = plus n                             # 13:9  # 'plus' takes 2 arguments and has 1
          rec f : N -> N;| f = z                                    # 13:3  # 'f' takes 1 argument and has 0
          rec f : N -> N;| f n = pred n                             # 13:9  # match on the constructor
          rec f : E -> E;| f x = guess x                            # 13:9  # not known to be total
          rec f : E;| f = loose                                     # 13:7  # not known to be total
          rec f : E;| f = free                                      # 13:3  # 'free' is free
          rec f : N;| f = z \\/ s z                                 # 13:9  # may not be one element
          rec f : N;| f = bottom                                    # 13:7  # may not be one element
          rec f : N -> N;| f n = if n then z else z                 # 13:12 # no condition
          rec f : N -> N;| f n = if n = z then z                    # 13:23 # expected 'else'
          rec f : N -> N;| f n = n z                                # 13:9  # applies a variable
          rec f : N * N -> N;| f n n = n                            # 13:7  # occurs twice
          rec f : N -> N;| f (plus m n) = n                         # 13:6  # no constructor
          rec f : N -> N;| g n = n                                  # 13:3  # must start with
          rec f : N -> N;| f _ = _                                  # 13:9  # not declared
          rec f : M -> M;| f (machine o g) = f (g e)                # 13:21 # not shown to terminate
          rec f : M -> M;| f (machine o g) = g o                    # 13:23 # is needed here
          rec f : M -> M;| f m = next m e e                         # 13:9  # too many arguments
          claim forall m : M. unfold M out next m = m               # 12:21 # holds a function
          rec f : M -> M;| f m = next m                             # 13:9  # has sort 'E -> M'
          rec f : M -> M;| f m = f (next m e)                       # 13:9  # not shown to terminate
          rec f : loose -> List loose;| f x = cons x nil            # 13:9  # not known to be a sort
          rec f : (N \\/ E) -> N;| f _ = z                          # 12:5  # the sorts of a definition
          rec plus : N -> N | plus n = n                            # 12:5  # already a defined function
          rec e : E | e = e                                         # 12:5  # already a function
          claim fold E z z                                          # 12:7  # 'data' type
          claim unfold List z z                                     # 12:7  # 'codata' type
          claim fold List z                                         # 12:7  # takes 2 arguments before the value
          claim fold List z s nil                                   # 12:7  # 's' takes 1 argument and has 2
          claim fold N e guess z                                    # 12:7  # not known to be total
          claim unfold Co (plus z) z = unfold Stream s s z          # 12:7  # as many fields
          data D = d(fold)                                          # 12:12 # a sort in a type
          """)
  void oneMistakeIsOneError(String body, String place, String message) {
    for (Form form : Form.values()) {
      MltReader.Result result = read(body, form);
      ReadError error = onlyError(result);
      assertThat(error.message()).contains(message);
      assertThat(error.line() + ":" + error.column()).isEqualTo(place);
      assertThat(Specs.theoryNames(result)).containsExactly("Base");
    }
  }

  @Test
  void aFoldIsOneFunctionOfItsVariablesAtItsMostGeneralSorts() {
    Theory theory = accepted("claim forall x, y : List N. fold List y cons x = fold List x cons y");
    String name = "List.fold($1, cons)";
    assertThat(axiomNames(theory).stream().filter(it -> it.startsWith(name))).hasSize(3);
    assertThat(text(theory, name + ".Functional").replace(name, "f"))
        .isEqualTo("forall A1 : Sort. forall x1, x2 : List A1. f x1 x2 : List A1");
    assertThat(axiom(theory, name + ".Equation.2").origin().text().replace(name, "f"))
        .isEqualTo("f v1 (cons x1 x2) = cons x1 (f v1 x2)");
    assertThat(MltPrinter.print(theory.claims().get(0).pattern()).replace(name, "f"))
        .isEqualTo("forall x, y : List N. f y x = f x y");
    assertThat(theory.abbreviations())
        .extracting(
            it -> MltPrinter.print(it.shorthand()) + " for " + MltPrinter.print(it.expansion()))
        .containsExactly("fold List $1 cons for " + name + " $1");
  }

  @Test
  void anUnfoldTakesAFunctionForEachFieldOrOneThatChoosesTheConstructor() {
    Theory theory =
        accepted(
            "rec down : N -> Step | down z = done | down (s n) = yield n n;"
                + "claim unfold Stream (plus z) s z = unfold Co down z");
    assertThat(theory.axioms().stream().filter(it -> it.name().matches(".*unfold.*Equation.*")))
        .extracting(
            it ->
                it.origin()
                    .text()
                    .replace("Stream.unfold(plus z, s)", "f")
                    .replace("Co.unfold(down)", "g"))
        .containsExactly(
            "f s = more (plus z s) (f (s s))",
            "g.resume done = stop",
            "g.resume (yield x1 x2) = go x1 (g.resume (down x2))",
            "g s = g.resume (down s)");
  }

  @Test
  void specsThatUseOneFoldShareItsAxioms() {
    String use = " imports Base axiom fold N z s z = z endspec\n";
    String text = BASE + "spec A" + use + "spec B" + use + "spec C imports A, B" + use;
    assertThat(axiomNames(theory(MltReader.parse("t.mlt", text))))
        .doesNotHaveDuplicates()
        .contains("N.fold(z, s).Equation.2");
  }
}
