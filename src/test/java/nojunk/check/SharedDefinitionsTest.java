package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Multimaps;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import nojunk.logic.sorted.Definition;
import nojunk.logic.sorted.Equation;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sentence.Kind;
import nojunk.logic.sorted.Sort;
import nojunk.syntax.kore.KorePrinter;
import nojunk.translate.sorted.AxiomIndex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** K's own output, where a folder of it lies beside the checkout. */
class SharedDefinitionsTest {
  private static final Path FOLDER = Path.of("../shared/kore/definitions");
  private static final int PLANTS = Integer.getInteger("nojunk.plants", 1);
  private static final List<String> KOMPILED =
      List.of(
          "hb-empty",
          "hb-imp",
          "hb-simplify-smt",
          "hb-subsorts",
          "hb-wasm-wrc20",
          "ll-cell-collection",
          "ll-imp5-rw-literal",
          "ll-kool-static",
          "ll-non-exec",
          "ll-peano",
          "ll-test8",
          "pg-nat");

  private static Spec read(String name, ReadOptions options) {
    assumeTrue(Files.isDirectory(FOLDER), FOLDER + " is absent");
    return SpecFile.read(FOLDER.resolve(name + ".kore"), options).specs().get(0);
  }

  private static Consistency consistency(String name, ReadOptions options) {
    return DefinitionCheck.check(read(name, options).theory(), Checks.Z3, Checks.SOLVER)
        .consistency();
  }

  @ParameterizedTest
  @FieldSource("KOMPILED")
  void theGeneratedAxiomsAreConsistent(String name) {
    assertThat(consistency(name, ReadOptions.defaults().withAxioms(AxiomChoice.GENERATED)))
        .isInstanceOf(Consistency.Consistent.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hb-empty", "ll-imp5-rw-literal", "hb-wasm-wrc20"})
  void readLiterallyTheseHaveASmallCore(String name) {
    Consistency verdict =
        consistency(name, ReadOptions.defaults().withKoreReading(KoreReading.LITERAL));
    assertThat(((Consistency.Inconsistent) verdict).cores().get(0).axioms()).hasSizeBetween(1, 20);
  }

  /**
   * Each fault is sure to be one: its sides have different constructors or values at their heads.
   */
  @ParameterizedTest
  @FieldSource("KOMPILED")
  void plantedFaultsAreBlamed(String name) {
    Definition sound = read(name, ReadOptions.defaults()).theory().definition().orElseThrow();
    AxiomIndex index = new AxiomIndex(sound.axioms(), List.of());
    Random random = new Random(1);
    List<Formula> equated = equatedConstructors(index);
    List<Formula> spoiled = new ArrayList<>();
    sound.axioms().forEach(axiom -> spoil(axiom, index).ifPresent(spoiled::add));
    for (Kind kind : List.of(Kind.OTHER, Kind.EQUATION, Kind.LEMMA)) {
      List<Formula> faults = kind == Kind.OTHER ? equated : spoiled;
      Collections.shuffle(faults, random);
      assertThat(faults).isNotEmpty();
      for (Formula fault : faults.subList(0, Math.min(PLANTS, faults.size()))) {
        Sentence planted = RandomDefinitions.sentence("Planted", kind, new Fact.Holds(fault));
        assertThat(blamed(sound, planted)).as(KorePrinter.print(fault)).contains("Planted");
      }
    }
  }

  private static List<String> blamed(Definition sound, Sentence planted) {
    ImmutableList<Sentence> axioms =
        ImmutableList.<Sentence>builder().addAll(sound.axioms()).add(planted).build();
    Definition definition =
        new Definition(sound.sorts(), sound.symbols(), axioms, sound.claims(), sound.repairs());
    SliceJudge judge = new SliceJudge(Checks.SOLVER, Checks.Z3);
    Deadline deadline = Deadline.after(Duration.ofSeconds(180));
    return new ConflictSearch(new AxiomIndex(axioms, List.of()), definition, judge, false, deadline)
        .run().stream().flatMap(it -> it.sentences().stream()).map(Sentence::name).toList();
  }

  private static List<Op> constructors(AxiomIndex index) {
    return index.totalSymbols().stream().filter(op -> index.constructor(op).isPresent()).toList();
  }

  private static List<Formula> equatedConstructors(AxiomIndex index) {
    List<Formula> faults = new ArrayList<>();
    for (List<Op> ops : Multimaps.asMap(Multimaps.index(constructors(index), Op::range)).values()) {
      for (int i = 1; i < ops.size(); i++) {
        faults.add(equal(Formulas.generic(ops.get(i - 1), "A"), Formulas.generic(ops.get(i), "B")));
      }
    }
    return faults;
  }

  private static Formula equal(Formula left, Formula right) {
    return Formulas.test(Formula.Test.EQUALS, Sort.parameter("R"), left, right);
  }

  /** An equation that surely applies somewhere, with another value or constructor on its right. */
  private static Optional<Formula> spoil(Sentence axiom, AxiomIndex index) {
    Optional<Equation> plain =
        axiom
            .formula()
            .flatMap(Equation::of)
            .filter(it -> axiom.kind() == Kind.EQUATION && it.guards().isEmpty())
            .filter(
                it ->
                    it.patterns().stream()
                        .flatMap(p -> Formulas.ops(p).stream())
                        .allMatch(
                            op -> index.isInclusion(op) || index.constructor(op).isPresent()));
    return plain.flatMap(
        equation ->
            other(equation.right(), index)
                .map(
                    right ->
                        Formulas.implies(
                            Formulas.and(Sort.parameter("R"), equation.conditions()),
                            equal(equation.left(), right))));
  }

  private static Optional<Formula> other(Formula right, AxiomIndex index) {
    if (right instanceof Formula.Value value && index.isBooleans(value.sort())) {
      return Optional.of(
          new Formula.Value(String.valueOf(value.text().equals("false")), value.sort()));
    } else if (index.isIntegers(right.sort())
        && right.parts().isEmpty()
        && !(right instanceof Formula.Apply)) {
      return Optional.of(new Formula.Value("-4711", right.sort()));
    }
    return right instanceof Formula.Apply call && index.constructor(call.op()).isPresent()
        ? constructors(index).stream()
            .filter(
                op ->
                    op.range().equals(call.sort())
                        && op.domain().isEmpty()
                        && !op.equals(call.op()))
            .findFirst()
            .map(op -> Formulas.apply(op, List.of()))
        : Optional.empty();
  }
}
