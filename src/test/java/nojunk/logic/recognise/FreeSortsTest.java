package nojunk.logic.recognise;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.check.Mutations;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Prelude;
import nojunk.logic.Theory;
import nojunk.logic.data.Datatype;
import nojunk.syntax.mlt.MltPrinter;
import nojunk.syntax.mlt.MltReader;
import nojunk.types.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FreeSortsTest {
  private static final String TYPES =
      """
      sorts E
      data Nat = zero | succ(pred: Nat)
      data List(A) = nil | cons(head: A, tail: List A)
      data Tree(A) = node(label: A, kids: List (Tree A))
      data Even = none | up(Odd)
      data Odd = down(Even)
      codata Stream(A) = more(first: A, rest: Stream A)
      codata Wide = stop | wide(E, Stream Wide)
      codata Out = put(E, In)
      data In = get(In, E, In) | done(Out)
      functor L(X) = 1 + E * X
      data Finite = initial L
      codata Any = final L
      """;

  private static final Map<String, String> EXPECTED =
      ImmutableMap.<String, String>builder()
          .put("Nat", "DATA zero[] succ[Nat]")
          .put("List Nat", "DATA nil[] cons[Nat, List Nat]")
          .put("Tree E", "DATA node[E, List (Tree E)]")
          .put("Even", "DATA none[] up[Odd]")
          .put("Odd", "DATA down[Even]")
          .put("Stream E", "CODATA more[E, Stream E] bisimulation")
          .put("Wide", "CODATA stop[] wide[E, Stream Wide] bisimulation")
          .put("Out", "CODATA put[E, In] bisimulation")
          .put("In", "DATA get[In, E, In] done[Out]")
          .put("Finite", "DATA L.in1[] L.in2[E, Finite]")
          .put("Any", "CODATA L.in1[] L.in2[E, Any] bisimulation")
          .buildOrThrow();

  private static final String NATURALS =
      """
      sorts Nat  function zero : Nat  function succ : Nat -> Nat
      axiom [Apart] forall n : Nat. succ n != zero
      axiom [Injective] forall m, n : Nat. succ m = succ n -> m = n
      axiom [No Junk] inh Nat = mu X. zero \\/ succ X
      """;

  private static Optional<Datatype> datatype(FreeSorts free, String sort) {
    return free.datatype(free.sort(Specs.sort(sort)));
  }

  private static String describe(FreeSorts free, String sort) {
    return datatype(free, sort)
        .map(
            it ->
                it.sort().kind()
                    + it.constructors().stream()
                        .map(c -> " " + c.name() + c.domain())
                        .collect(joining())
                    + (it.bisimulation().isEmpty() ? "" : " bisimulation"))
        .orElse("opaque");
  }

  private static String describe(String declarations, String sort) {
    return describe(FreeSorts.of(Specs.theory(declarations).axioms()), sort);
  }

  private static Map<String, String> describeAll(List<Axiom> axioms) {
    FreeSorts free = FreeSorts.of(axioms);
    return Maps.toMap(EXPECTED.keySet(), sort -> describe(free, sort));
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void generatedTypesAreFreeWhateverTheirAxiomsAreCalled(Form form) {
    List<Axiom> anonymous =
        Specs.theory(TYPES, form).axioms().reverse().stream()
            .map(
                it ->
                    new Axiom("a", it.pattern(), Axiom.Kind.WRITTEN, Prelude.DEFINEDNESS.origin()))
            .toList();
    assertThat(describeAll(anonymous)).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void theGroundsSufficeAndEachIsNeeded(Form form) {
    FreeSorts free = FreeSorts.of(Specs.theory(TYPES, form).axioms());
    EXPECTED.forEach(
        (sort, expected) -> {
          Datatype datatype = datatype(free, sort).orElseThrow();
          Set<Axiom> grounds = Sets.union(datatype.grounds(), datatype.bisimulation());
          assertThat(describe(FreeSorts.of(List.copyOf(grounds)), sort)).isEqualTo(expected);
          for (Axiom dropped : datatype.grounds()) {
            List<Axiom> rest =
                datatype.grounds().stream().filter(it -> !it.equals(dropped)).toList();
            // Without its definition, a constructor is still there as a compound term.
            assertThat(datatype(FreeSorts.of(rest), sort).isPresent())
                .as(dropped.name())
                .isEqualTo(dropped.name().endsWith(".Definition"));
          }
        });
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void noSpoiledAxiomIsOverlooked(Form form) {
    FreeSorts free = FreeSorts.of(Specs.theory(TYPES, form).axioms());
    Set<Axiom> grounds = new LinkedHashSet<>();
    for (String sort : EXPECTED.keySet()) {
      Datatype datatype = datatype(free, sort).orElseThrow();
      grounds.addAll(Sets.union(datatype.grounds(), datatype.bisimulation()));
    }
    List<Axiom> axioms = List.copyOf(grounds);
    assertThat(describeAll(axioms)).isEqualTo(EXPECTED);
    // Its cases for the data In say more than a datatype promises, and may be lost.
    grounds.removeIf(axiom -> axiom.name().equals("Out.Bisimulation"));
    int tried = 0;
    for (Axiom axiom : grounds) {
      for (Axiom mutant : mutants(axiom)) {
        tried++;
        assertThat(describeAll(replace(axioms, axiom, mutant)))
            .as(() -> axiom.name() + " as " + MltPrinter.print(mutant.pattern()))
            .isNotEqualTo(EXPECTED);
      }
    }
    assertThat(tried).isGreaterThan(100);
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void noSpoiledAxiomIsTakenToHoldInTheStandardModelUnlessItSaysLess(Form form) {
    List<Axiom> axioms =
        Specs.theory(
                "sorts E  data List(A) = nil | cons(head: A, tail: List A)"
                    + "  codata Tree = leaf | fork(left: Tree, label: E, right: List Tree)",
                form)
            .axioms();
    List<String> overlooked = new ArrayList<>();
    for (Axiom axiom : axioms) {
      for (Axiom mutant : mutants(axiom)) {
        if (Specs.holdByShape(replace(axioms, axiom, mutant))) {
          overlooked.add(axiom.name());
        }
      }
    }
    // A relation with fewer cases equates less, and a definition may order the fields at will.
    assertThat(overlooked)
        .allMatch(it -> it.equals("Tree.Bisimulation") || it.endsWith(".Definition"));
    assertThat(Specs.holdByShape(axioms)).isTrue();
  }

  /** Less those that only rename variables. */
  private static List<Axiom> mutants(Axiom axiom) {
    return Stream.of(Mutations.values())
        .flatMap(it -> it.of(axiom.pattern()).stream())
        .map(pattern -> new Axiom(axiom.name(), pattern, axiom.kind(), axiom.origin()))
        .filter(mutant -> !laws(mutant).equals(laws(axiom)))
        .toList();
  }

  private static List<Pattern> laws(Axiom axiom) {
    return Lists.transform(Law.of(List.of(axiom)), Law::canonical);
  }

  private static List<Axiom> replace(List<Axiom> axioms, Axiom axiom, Axiom mutant) {
    return axioms.stream().map(it -> it.name().equals(axiom.name()) ? mutant : it).toList();
  }

  @Test
  void writtenLawsMayHaveGuards() {
    assertThat(describe(NATURALS, "Nat")).isEqualTo("DATA zero[] succ[Nat]");
    assertThat(describe(NATURALS.replace("succ n != zero", "not (zero /\\ succ n)"), "Nat"))
        .isEqualTo("DATA zero[] succ[Nat]");
    assertThat(describe(NATURALS.replace("inh Nat = mu X.", "inh Nat subset mu X : Nat."), "Nat"))
        .isEqualTo("DATA zero[] succ[Nat]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "forall n : Nat. succ n != => forall n : S. succ n !=",
        "forall n : Nat. succ n != => forall s : S. forall n : Nat. succ n !=",
        "forall m, n : Nat. succ m => forall m : Nat. succ m",
        "succ X => succ (inh Nat)",
        "succ X => succ (succ X)",
        "succ X => succ top",
        "function succ => partial succ",
      })
  void weakerLawsMakeNoDatatype(String change) {
    List<String> sides = List.of(change.split(" => ", -1));
    String spec = NATURALS.replace(sides.get(0), sides.get(1)) + "sorts S  symbols n";
    assertThat(describe(spec, "Nat")).isEqualTo("opaque");
  }

  @Test
  void aConstructorMayBeACompoundTerm() {
    Theory lists = MltReader.read(Path.of("examples/lists.mlt")).theories().get(0);
    assertThat(describe(FreeSorts.of(lists.axioms()), "List"))
        .isEqualTo("DATA [cons (pair star iniMor)][] [cons (pair . .)][E, List]");
  }

  @Test
  void dataThatTakesItsPartnerAsGivenMayHoldACycle() {
    String laws =
        """
        sorts A, B  function end : A  function a : B -> A  function b : A -> B
        axiom forall x. end != a x
        axiom forall x, y. (a x = a y -> x = y) /\\ (b x = b y -> x = y)
        axiom inh B = b (inh A)
        """;
    assertThat(describe(laws + "axiom inh A = mu X. end \\/ a (inh B)", "A")).isEqualTo("opaque");
    assertThat(describe(laws + "axiom inh A = mu X. end \\/ a (b X)", "B")).isEqualTo("DATA b[A]");
  }

  @Test
  void typesWithoutValuesAndFunctionsAreOpaque() {
    String types =
        """
        sorts I  symbols Loose
        data Void = void(Void)  data Box = box(Void)  codata Never = never(Void, Never)
        data List(A) = nil | cons(A, List A)  codata Moore = machine(I -> Moore)
        """;
    FreeSorts free = FreeSorts.of(Specs.theory(types).axioms());
    for (String sort : List.of("Void", "Box", "Never", "List", "List Loose")) {
      assertThat(describe(free, sort)).as(sort).isEqualTo("opaque");
    }
    assertThat(describe(free, "List Void")).isEqualTo("DATA nil[] cons[Void, List Void]");
    assertThat(describe(free, "Moore")).isEqualTo("CODATA machine[(I -> Moore)]");
  }

  @Test
  void recursionAtGrowingArgumentsIsGivenUp() {
    String nest =
        """
        sorts E  symbols Nest, Two, end, deeper
        axiom forall A : Sort. Nest A : Sort /\\ Two A A : Sort /\\ end : Nest A
        axiom forall A, B : Sort. Two A B : Sort
        axiom forall A : Sort. forall x : Nest (Two A A). deeper x : Nest A
        axiom forall x, y. end != deeper x /\\ (deeper x = deeper y -> x = y)
        axiom forall A : Sort. inh (Nest A) = (end \\/ deeper (inh (Nest (Two A A))))
        """;
    assertThat(describe(nest, "Nest E")).isEqualTo("opaque");
  }

  @Test
  void aFieldIsNamedAfterItsDestructor() {
    FreeSorts free = FreeSorts.of(Specs.theory("sorts E data T = c(E, second: E)").axioms());
    assertThat(datatype(free, "T").orElseThrow().constructors().get(0).fields())
        .containsExactly("c.1", "second");
  }
}
