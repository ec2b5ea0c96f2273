package nojunk.types.unroll;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.syntax.mlt.MltReader;
import nojunk.types.Type;
import nojunk.types.container.RandomFunctors;
import nojunk.types.container.UnsuitableType;
import nojunk.types.unroll.Continuity.Verdict;
import nojunk.types.unroll.Unroller.Request;
import nojunk.types.unroll.Unrolling.Approximant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnrollerTest {
  private static final String COMMON =
      """
      sorts E, I
      data Bit = lo | hi
      data Nat = zero | succ(Nat)
      data Seq(A) = end | link(A, Seq A)
      codata Stream(A) = more(A, Stream A)
      data Unit = unit
      data Void = again(Void)
      """;

  private static Unrolling unroll(String declarations) {
    MltReader.Result read =
        MltReader.parse("t.mlt", "spec S " + COMMON + declarations + " endspec");
    assertThat(read.errors()).isEmpty();
    return Unroller.ofType(
        read.types().get("S").own(), new Symbol("T"), new Request(3, 20, ImmutableMap.of()));
  }

  private static String counts(List<Approximant> chain) {
    return chain.stream().map(step -> step.count().text()).collect(joining(" "));
  }

  private static String pattern(Approximant approximant) {
    return MltPrinter.print(approximant.definitions().get(0).pattern());
  }

  private static void assertSamplesFit(Unrolling unrolling, int limit) {
    for (Approximant step : Iterables.concat(unrolling.fromBottom(), unrolling.fromTop())) {
      assertThat(step.samples().stream().map(Element::text))
          .doesNotHaveDuplicates()
          .hasSize(step.count().atMost(limit));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          data T = nil | cons(E, T);                        0 1 3 7;        1 3 7 15
          data T(A) = tip(A) | fork(T A, T A);              0 2 6 38;       1 3 11 123
          codata T = machine(E, I -> T);                    0 0 0 0;        1 2 8 128
          data T = node(E, F) data F = none | some(T, F);   0 0 2 2;        1 2 4 10
          data T = node(E, Seq T);                          0 0 2 2;        1 2 4 10
          functor L(X) = 1 + E * X codata T = final L;      0 1 3 7;        1 3 7 15
          functor T(Y) = 1 + Y * Y;                         0 1 2 5;        1 2 5 26
          data T = tip | fork(Bit -> T);                    0 1 2 5;        1 2 5 26
          data T = tip | fork(Nat -> T);                    0 1 2 infinite; 1 2 infinite infinite
          data T = fork(Void -> T);                         0 1 1 1;        1 1 1 1
          data T = box(Stream Unit);                        0 1 1 1;        1 1 1 1
          data T = box(Bit, Stream Unit, Seq Void);         0 2 2 2;        1 2 2 2
          data T = box(Stream Void);                        0 0 0 0;        1 0 0 0
          data T = box(Stream Bit, T);                      0 0 0 0;        1 infinite infinite infinite
          data T = box(Seq Unit, T);                        0 0 0 0;        1 infinite infinite infinite
          """)
  void countsBothChains(String declarations, String fromBottom, String fromTop) {
    Unrolling unrolling = unroll(declarations);
    assertThat(counts(unrolling.fromBottom())).isEqualTo(fromBottom);
    assertThat(counts(unrolling.fromTop())).isEqualTo(fromTop);
    assertSamplesFit(unrolling, 20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          data T = tip | fork(Bit -> T, Nat -> E);    CONTINUOUS;     is continuous
          data T = tip | fork(Void, Nat -> T);        CONTINUOUS;     is continuous
          data T = tip | fork(I -> T);                CONDITIONAL;    if I is finite
          data T = tip | fork(Nat -> T);              NOT_CONTINUOUS; does not reach
          data T = tip | fork(Seq E -> Seq T);        NOT_CONTINUOUS; at these sizes
          data T = fork(Nat -> T);                    NOT_CONTINUOUS; still reaches
          data T = tip | fork(Stream T);              MIXED;          both data and codata
          """)
  void judgesContinuity(String declarations, Verdict verdict, String words) {
    Continuity continuity = unroll(declarations).continuity();
    assertThat(continuity.verdict()).isEqualTo(verdict);
    assertThat(continuity.explanation()).contains(words);
  }

  @Test
  void patternsAreSimplified() {
    Unrolling lists = unroll("data T = nil | cons(E, T)");
    assertThat(lists.fromBottom().stream().map(UnrollerTest::pattern))
        .startsWith("bottom", "nil", "nil \\/ cons (inh E) nil");
    assertThat(pattern(lists.fromTop().get(1))).isEqualTo("nil \\/ cons (inh E) top");
  }

  @Test
  void aFunctionIntoNothingNeedsAnEmptyDomain() {
    assertThat(pattern(unroll("data T = fork(I -> T)").fromBottom().get(1)))
        .isEqualTo("fork (iniMor /\\ inh I = bottom)");
    assertThat(pattern(unroll("data T = fork(Bit -> T)").fromBottom().get(1))).isEqualTo("bottom");
  }

  @Test
  void aLargePatternRefersToTheOneBefore() {
    assertThat(pattern(unroll("data T = tip | fork(T, T, T, T)").fromBottom().get(3)))
        .isEqualTo("tip \\/ fork T_2 T_2 T_2 T_2");
  }

  @Test
  void refusesToCountWhatTheOrderOfFixpointsDecides() {
    assertThatThrownBy(() -> unroll("data U = node(Stream U) data T = box(U)"))
        .isInstanceOf(UnsuitableType.class)
        .hasMessageContaining("cannot count U");
  }

  @Test
  void countsAreExactUpToTheLimit() {
    assertThat(Count.of(10).power(Count.of(999))).isEqualTo(Count.of(BigInteger.TEN.pow(999)));
    assertThat(Count.of(10).power(Count.of(1000))).isEqualTo(Count.Beyond.TOO_LARGE);
    assertThat(Count.of(2).power(Count.Beyond.TOO_LARGE)).isEqualTo(Count.Beyond.TOO_LARGE);
    assertThat(Count.Exact.ONE.power(Count.Beyond.INFINITE)).isEqualTo(Count.Exact.ONE);
    assertThat(Count.Exact.ZERO.times(Count.Beyond.INFINITE)).isEqualTo(Count.Exact.ZERO);
  }

  @Property(seed = "32", tries = 1500)
  void samplesAreDistinctAndAllOfASmallApproximant(@ForAll Random random) {
    // Every sort is mentioned, so that each may be given a size.
    Type sorts =
        new Type.Product(
            ImmutableList.of(
                new Type.Numeral(0),
                new Type.Sort(new Symbol("A")),
                new Type.Sort(new Symbol("C"))));
    Type functor = new Type.Sum(ImmutableList.of(new RandomFunctors(random).functor(), sorts));
    ImmutableMap<String, Count> sizes =
        ImmutableMap.of(
            "A",
            Count.of(random.nextInt(4)),
            "C",
            random.nextInt(8) == 0 ? Count.Beyond.INFINITE : Count.of(random.nextInt(4)));
    Unrolling unrolling = Unroller.ofFunctor(RandomFunctors.X, functor, new Request(3, 30, sizes));
    for (Approximant step : Iterables.concat(unrolling.fromBottom(), unrolling.fromTop())) {
      assertThat(step.samples().stream().map(Element::text))
          .doesNotHaveDuplicates()
          .hasSizeLessThanOrEqualTo(step.count().atMost(30));
      assertThat(step.undrawn() + step.samples().size()).isEqualTo(step.count().atMost(30));
      if (step.definitions().get(0).pattern().equals(Patterns.BOTTOM)) {
        assertThat(step.count()).isEqualTo(Count.Exact.ZERO);
      }
    }
  }
}
