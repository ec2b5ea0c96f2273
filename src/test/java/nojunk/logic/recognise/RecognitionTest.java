package nojunk.logic.recognise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Claim;
import nojunk.logic.Pattern;
import nojunk.logic.Theory;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Task;
import nojunk.types.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
  private static final String LISTS =
      """
      sorts E
      data Nat = zero | succ(pred: Nat)
      data List(A) = nil | cons(head: A, tail: List A)
      rec length(A) : List A -> Nat
        | length nil = zero
        | length (cons _ xs) = succ (length xs)
      """;

  private static Optional<Pattern> claim(Theory theory) {
    return theory.claims().stream().findFirst().map(Claim::pattern);
  }

  private static Optional<Task> forProofs(String declarations) {
    Theory theory = Specs.theory(declarations);
    return Recognition.of(theory.axioms()).forProofs(claim(theory));
  }

  private static Optional<Task> forModels(String declarations) {
    Theory theory = Specs.theory(declarations);
    return Recognition.of(theory.axioms()).forModels(claim(theory));
  }

  private static List<String> assumed(String declarations) {
    return forProofs(declarations).orElseThrow().axioms().stream()
        .map(it -> it.formula().toString())
        .toList();
  }

  private static List<String> leftOut(String declarations) {
    Recognition recognition = Recognition.of(Specs.theory(declarations).axioms());
    assertThat(recognition.forModels(Optional.empty()).isEmpty())
        .isEqualTo(!recognition.leftOut().isEmpty());
    return Specs.names(recognition.leftOut());
  }

  @ParameterizedTest
  @EnumSource(Form.class)
  void functionsAreDefinedAtTheInstancesThatTheClaimNeeds(Form form) {
    Theory theory =
        Specs.theory(
            LISTS
                + """
                codata Stream(A) = more(first: A, rest: Stream A)
                corec always(A) : A -> Stream A | always a = more a (always a)
                claim forall A : Sort. forall xs : List A. forall ys : List (List E).
                  first (always (length xs)) = length ys
                """,
            form);
    Recognition recognition = Recognition.of(theory.axioms());
    Task models = recognition.forModels(claim(theory)).orElseThrow();
    assertThat(models.definitions()).isNotEmpty();
    assertThat(models.axioms()).isEmpty();
    assertThat(models.definitions().keySet().stream().map(it -> it.name() + it.domain()))
        .containsExactlyInAnyOrder("length[List A]", "length[List (List E)]", "always[Nat]");
    assertThat(Specs.names(Specs.beyondTheTypes(theory.axioms())))
        .hasSize(5)
        .allMatch(name -> name.startsWith("length.") || name.startsWith("always."));
    assertThat(recognition.forProofs(claim(theory)).orElseThrow().definitions())
        .isEqualTo(models.definitions());
  }

  @Test
  void aConstantWithOneEquationIsDefinedAndAFieldIsNot() {
    Theory theory =
        Specs.theory("data Nat = zero | succ(pred: Nat) function c : Nat axiom c = zero");
    Task task = Recognition.of(theory.axioms()).forProofs(Optional.empty()).orElseThrow();
    assertThat(task.definitions().keySet()).extracting(Fun::name).containsExactly("c");
  }

  @Test
  void theGroundsGiveTheSameTask() {
    Theory theory =
        Specs.theory(
            LISTS
                + """
                function e : E  function weight : E -> Nat
                axiom forall xs : List E. xs = nil \\/ weight (head xs) != length xs
                claim exists xs : List E. tail xs = nil
                """);
    Task task = Recognition.of(theory.axioms()).forProofs(claim(theory)).orElseThrow();
    Set<Axiom> grounds = new LinkedHashSet<>();
    task.axioms().forEach(it -> grounds.addAll(it.grounds()));
    task.definitions().values().forEach(it -> grounds.addAll(it.grounds()));
    task.signature().datatypes().values().forEach(it -> grounds.addAll(it.grounds()));
    Task again = Recognition.of(List.copyOf(grounds)).forProofs(claim(theory)).orElseThrow();
    assertThat(task.axioms()).hasSize(1);
    assertThat(again.axioms()).isEqualTo(task.axioms());
    assertThat(again.goal()).isEqualTo(task.goal());
    assertThat(Specs.names(grounds)).doesNotContain("Nat.No Ambiguity.pred", "head.Functional");
  }

  @Test
  void anAxiomAboutASortIsAssumedOnlyIfThatCannotBeEmpty() {
    String spec = LISTS + "function f : E -> Nat  axiom forall x : E. f x != f x\n";
    assertThat(assumed(spec)).isEmpty();
    assertThat(assumed(spec + "partial p : Nat -> E")).isEmpty();
    assertThat(assumed(spec + "claim forall xs : List E. xs != nil")).isEmpty();
    assertThat(assumed(spec + "function g : Nat -> E")).hasSize(1);
    assertThat(assumed(spec + "axiom ceil (inh E)")).hasSize(2);
    assertThat(assumed(spec + "claim forall x : E. f x = zero")).hasSize(1);
    assertThat(assumed(spec + "data T = l(E) | n(T, T)  claim forall s, t : T. s = t")).hasSize(1);
  }

  @Test
  void orIfTheClaimHoldsWhereItIsEmpty() {
    String spec = LISTS + "axiom forall x : E. x != x\n";
    assertThat(assumed(spec + "claim forall xs : List E. length xs = zero")).hasSize(1);
    assertThat(assumed(spec + "claim forall xs : List E. length xs != zero")).isEmpty();
    assertThat(assumed(spec + "claim forall xs : List (List E). length xs = zero")).isEmpty();
  }

  @Test
  void anIdleVariableKeepsAnEquationFromDefining() {
    Task task = forProofs(LISTS + "function c : Nat  axiom forall x : E. c = zero").orElseThrow();
    assertThat(task.definitions()).isEmpty();
    assertThat(task.axioms()).isEmpty();
  }

  @Test
  void aWitnessMustBeKnownToExist() {
    assertThat(forProofs(LISTS + "claim exists xs : List E. xs != nil")).isEmpty();
    assertThat(forProofs(LISTS + "function e : E claim exists xs : List E. xs != nil")).isPresent();
    assertThat(forProofs(LISTS + "codata S = a(S) | b(S)  claim exists s : S. s = a (b s)"))
        .isEmpty();
  }

  @Test
  void aVariableWithoutASortIsNarrowedOnlyWhereThatIsSound() {
    String spec = LISTS + "vars n  function f : Nat -> Nat\n";
    assertThat(assumed(spec + "axiom f n != n")).containsExactly("forall n : Nat. f n != n");
    assertThat(leftOut(spec + "axiom [Wide] f n != n")).containsExactly("Wide");
    assertThat(forProofs(spec + "claim f n = n")).isEmpty();
    assertThat(forModels(spec + "claim f n = n")).isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nil != zero",
        "forall xs : List E. forall ys : List Nat. xs != ys",
        "zero : E",
        "floor zero",
        "zero \\/ succ zero",
        "(zero \\/ succ zero) = zero",
        "succ = succ",
        "exists x. x != zero"
      })
  void whatDependsOnTheCarrierHasNoTask(String claim) {
    assertThat(forProofs(LISTS + "claim " + claim)).isEmpty();
    assertThat(forModels(LISTS + "claim " + claim)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "axiom [X] inh E subset inh Nat",
        "axiom [X] forall A : Sort. forall x, y : A. x = y",
        "axiom [X] forall A : Sort. forall xs : List A. length xs != zero",
        "axiom [X] forall A : Sort. forall xs : List (List A). length xs != succ zero",
        "function f : Nat -> Nat axiom [X] forall A : Sort. forall x : A. f x = x",
        "symbols any axiom [X] forall A : Sort. any : A",
        "symbols f axiom [X] forall A : Sort. forall x : List A. f x : Nat",
        "symbols f axiom [X] forall x : List E. f x : Nat axiom forall x : List Nat. f x : Nat",
        "axiom [X] zero : E",
        "axiom [X] forall n : Nat. pred n : Nat",
        "axiom [X] E : Nat",
        "symbols f axiom [X] forall s : Sort. f s : Nat",
        "data Void = void(Void) symbols v axiom [X] v : Void",
        "data Void = void(Void) axiom [X] exists v : Void. top",
        "axiom [X] exists n : Nat. n = succ n /\\ inh Nat",
        "axiom [X] forall x, y. cons x y != cons y x",
        "axiom [X] forall x. cons x = x",
      })
  void anAxiomThatTheStandardModelMayBreakForbidsIt(String more) {
    assertThat(leftOut(LISTS + more)).contains("X");
  }

  @Test
  void anEquationThatDefinesNothingIsInEveryTaskForModels() {
    assertThat(forModels(LISTS + "axiom length nil = succ zero").orElseThrow().axioms()).hasSize(1);
    assertThat(leftOut(LISTS + "axiom forall A : Sort. forall xs : List A. length xs = zero"))
        .isNotEmpty();
  }

  @Test
  void aDefinitionThatTellsItsInstancesApartForbidsAModel() {
    String spec =
        """
        symbols f
        notation choose p := (p /\\ zero) \\/ (not p /\\ succ zero)
        axiom [X] forall A : Sort. forall xs : List A. f xs : Nat
        axiom forall A : Sort. forall xs : List A. f xs = choose (%s)
        """;
    assertThat(leftOut(LISTS + spec.formatted("xs = nil"))).isEmpty();
    assertThat(leftOut(LISTS + spec.formatted("forall x, y : A. x = y"))).containsExactly("X");
  }

  @Test
  void anEquationThatATaskMayLackDefinesNothingButItsHead() {
    assertThat(leftOut(LISTS + "function c : Nat  axiom [X] length nil = c")).containsExactly("X");
    assertThat(
            leftOut(
                LISTS
                    + """
                    endspec spec U imports T symbols size
                    axiom forall A : Sort. forall xs : List A. size xs : Nat
                    axiom [X] forall A : Sort. forall xs : List A. length xs = size xs
                    """))
        .containsExactly("X");
  }

  @Test
  void anAxiomIsNotLostForWantOfASortToReadItAt() {
    List<Axiom> axioms =
        Specs.theory(LISTS + "axiom [X] length nil != zero").axioms().stream()
            .filter(axiom -> !axiom.name().equals("Sort"))
            .toList();
    assertThat(Specs.names(Recognition.of(axioms).leftOut())).containsExactly("X");
  }

  @Test
  void aLoopOfDataIsASentenceAndNotALawOfTheType() {
    assertThat(forModels(LISTS + "axiom exists n : Nat. n = succ n").orElseThrow().axioms())
        .hasSize(1);
  }

  @Test
  void dataAroundCodataHasNoStandardModel() {
    assertThat(leftOut("codata S(A) = more(A, S A)  data T = leaf | node(S T)"))
        .containsExactly("T.No Junk");
    assertThat(leftOut("data L(A) = nil | cons(A, L A)  codata T = node(L T)")).isEmpty();
  }

  @Test
  void anEmptyTypeAllowsAModelButNotAQuestionAboutIt() {
    String spec = LISTS + "data Void = void(Void)\n";
    assertThat(forModels(spec)).isPresent();
    assertThat(forModels(spec + "claim forall xs : List Void. xs = nil")).isEmpty();
  }

  @Test
  void aSymbolMayServeSeveralTypes() {
    String spec =
        """
        sorts E  data A = a(name: E) | b(E, name: E) | c  data B = d(name: A)
        claim forall x : B. forall e : E. name (name x) = e
        """;
    assertThat(forModels(spec).orElseThrow().goal())
        .hasToString(
            "forall x : B. forall e : E. (is-a (name x) \\/ is-b (name x))"
                + " /\\ (if is-a (name x) then a.1 (name x) else b.2 (name x)) = e");
  }

  @Test
  void twoImportsMayStateOneLaw() {
    String part = "sorts E function e : E data %s = %s(2, E) endspec spec %s ";
    assertThat(
            leftOut(part.formatted("A", "a", "U") + part.formatted("B", "b", "V") + "imports T, U"))
        .isEmpty();
  }
}
