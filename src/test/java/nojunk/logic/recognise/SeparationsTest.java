package nojunk.logic.recognise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nojunk.logic.Axiom;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.logic.Pattern.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of No Confusion and No Ambiguity that large types have. */
class SeparationsTest {
  private static final String WRITTEN =
      """
      sorts T, U  symbols get  function a : T  function b : T -> T  function c : T
      axiom inh T = mu X. a \\/ b X \\/ c
      axiom forall x, y. b x = b y -> x = y
      axiom [Halves] forall v. not (v = a /\\ ((exists x. v = b x) \\/ v = c))
      axiom [Rest] forall v. not ((exists y. v = b y) /\\ v = c)
      axiom forall x. get (b x) = x
      axiom [Others] forall v : T. get v = bottom \\/ (exists z. v = b z)
      """;

  private static List<Axiom> enumeration(int size) {
    return Specs.theory(
            IntStream.range(0, size).mapToObj(i -> "c" + i).collect(joining("|", "data T = ", "")))
        .axioms();
  }

  private static List<Axiom> noConfusion(int size) {
    return enumeration(size).stream().filter(it -> it.name().contains("No Confusion")).toList();
  }

  private static boolean isFree(List<Axiom> axioms) {
    FreeSorts free = FreeSorts.of(axioms);
    return free.datatype(free.sort(Specs.sort("T"))).isPresent();
  }

  private static List<Axiom> spoiled(String right, String wrong) {
    assertThat(WRITTEN).contains(right);
    return Specs.theory(WRITTEN.replace(right, wrong)).axioms();
  }

  @Test
  void onlyLargeTypesAreHalved() {
    assertThat(Specs.names(noConfusion(64))).hasSize(2016).contains("T.No Confusion.c0.c63");
    assertThat(Specs.names(noConfusion(65)))
        .hasSize(64)
        .contains("T.No Confusion.c0-c31.c32-c64", "T.No Confusion.c0.c1");
  }

  @Test
  void theHalvesHoldJustWhereAllPairsDiffer() {
    List<Axiom> halves = noConfusion(65);
    assertThat(holds(halves, 0, 0)).isTrue();
    Random random = new Random(1);
    for (int first = 0; first < 64; first++) {
      assertThat(holds(halves, first, first + 1)).isFalse();
      assertThat(holds(halves, first, first + 1 + random.nextInt(64 - first))).isFalse();
    }
  }

  /** Where each constructor is an element of its own, but the second is that of the first. */
  private static boolean holds(List<Axiom> axioms, int first, int second) {
    ImmutableMap.Builder<Symbol, ImmutableSet<Integer>> symbols = ImmutableMap.builder();
    for (int i = 0; i < 65; i++) {
      symbols.put(new Symbol("c" + i), ImmutableSet.of(i == second ? first : i));
    }
    Evaluator model =
        new Evaluator(new FiniteModel(65, symbols.buildOrThrow(), ImmutableTable.of()));
    return axioms.stream().allMatch(it -> model.holds(it.pattern()));
  }

  @Test
  void eachHalvingIsNeededInAnyOrder() {
    List<Axiom> axioms = Lists.reverse(enumeration(65));
    assertThat(Specs.holdByShape(axioms)).isTrue();
    for (Axiom dropped : noConfusion(65)) {
      assertThat(isFree(axioms.stream().filter(it -> !it.equals(dropped)).toList()))
          .as(dropped.name())
          .isFalse();
    }
  }

  @Test
  void writtenLawsAreRecognised() {
    assertThat(Specs.holdByShape(Specs.theory(WRITTEN).axioms())).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v = b x) \\/ v = c)) | v = b x)))",
        "forall v. not (v = a | forall v, w. not (w = a",
        "forall v. not (v = a | forall v : U. not (v = a",
        "not (v = a /\\ | not (v = a \\/",
        "(exists x. v = b x) | (exists x : U. v = b x)",
        "(exists x. v = b x) | (forall x. v = b x)",
        "(exists x. v = b x) | (exists v. v = b v)",
        "(exists x. v = b x) | v = b v",
        "(exists x. v = b x) | v = b",
        "v = b y) /\\ v = c | v = b y) /\\ v = a"
      })
  void aSpoiledSeparationMakesNoTypeFree(String right, String wrong) {
    assertThat(isFree(spoiled(right, wrong))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "forall v : T. get | forall v : U. get",
        "forall v : T. get | forall v. get",
        "(exists z. v = b z) | v = c",
        "(exists z. v = b z) | (exists z. v = b z) \\/ v = c",
        "(exists z. v = b z) | v = b v",
        "get v = bottom | get a = bottom",
        "get v = bottom | get v = top",
        "axiom [Rest] | axiom forall v. not (v = a /\\ (v = c \\/ v = a)) axiom [Rest]",
        "axiom [Rest] | axiom forall v. not (v = a /\\ v = get) axiom [Rest]"
      })
  void aSpoiledLawIsNotTakenToHold(String right, String wrong) {
    assertThat(Specs.holdByShape(spoiled(right, wrong))).isFalse();
  }
}
