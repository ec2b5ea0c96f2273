package nojunk.logic.recognise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import nojunk.logic.Theory;
import nojunk.types.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionFieldsTest {
  private static final String SORTS =
      "sorts I, O  data Bit = lo | hi  data Nat = zero | succ(pred: Nat)\n";

  private static final String MOORE = SORTS + "codata Moore = machine(out: O, next: I -> Moore)\n";

  private static final String BY_HAND =
      """
      sorts I, J, O, M, T
      symbols c, L, K, tie, const, empty, table, t
      data Bit = lo | hi
      axiom [Typing] forall o : O. forall f : L. (forall i : I. f i subset inh M) -> c o f : M
      axiom forall o, f, p, g. c o f = c p g -> o = p /\\ f = g
      axiom [Cojunk] inh M = nu X. c (inh O) (exists f : L. (forall i : I. f i subset X) /\\ f)
      axiom [Bisimulation] forall x, y : M. tie x y subset (nu R. (exists x. tie x x) \\/
        exists o. exists f, g : L. tie (c o f) (c o g) /\\ forall i : I. tie (f i) (g i) subset R)
        -> x = y
      axiom [Loop] forall o : O. ceil (inh I) -> exists s : M. s = c o (const s)
      axiom [Total] forall f : L. forall i : I. exists z. f i = z
      axiom [Constants] (forall x. ceil (inh I) -> const x : L)
        /\\ (forall x. forall i : I. const x i = x) /\\ (not ceil (inh I) -> empty : L)
      axiom [Extensionality] forall f, g : L. (forall i : I. f i = g i) -> f = g
      axiom [Table] forall x, y. (exists z. table x y = z) /\\ table x y lo = x /\\ table x y hi = y
      """;

  private static List<String> leftOut(String declarations, Form form) {
    return Specs.names(Recognition.of(Specs.theory(declarations, form).axioms()).leftOut());
  }

  private static boolean hasTaskForModels(String declarations) {
    Theory theory = Specs.theory(declarations);
    return Recognition.of(theory.axioms())
        .forModels(Optional.of(theory.claims().get(0).pattern()))
        .isPresent();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "codata Moore = machine(out: O, next: I -> Moore)",
        "codata Moore(A, B) = machine(out: B, next: A -> Moore A B)",
        "codata Mealy = mealy(step: I -> O * Mealy)",
        "codata Dfa = state(accepts: Bit, next: Bit -> Dfa)",
        "codata G = g(I -> Bit -> G, Bit -> I -> G, I -> Nat -> G, I -> O)",
        "data Tree = leaf | node(kids: 2 -> Tree)",
        "data Ord = least | above(Ord) | limit(Nat -> Ord)"
      })
  void theGeneratedAxiomsHoldInTheStandardModel(String type) {
    for (Form form : Form.values()) {
      assertThat(leftOut(SORTS + type, form)).as("%s", form).isEmpty();
    }
  }

  @Test
  void soDoTheSameAxiomsByHand() {
    assertThat(leftOut(BY_HAND, Form.CONSTRUCTORS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Cojunk         # forall i : I. f i subset X   # forall i : J. f i subset X
          Cojunk         # f i subset X                 # f i subset inh O
          Bisimulation   # forall i : I. tie            # forall i : J. tie
          Bisimulation   # tie (f i) (g i)              # tie (f i) (f i)
          Bisimulation   # exists f, g : L. tie         # exists f, g. tie
          Bisimulation   # exists o. exists f, g : L. tie (c o f) # exists o, p. exists f, g : L. tie (c p f)
          Bisimulation   # (exists x. tie x x)          # (exists x, y. tie x y /\\ tie x y subset R)
          Loop           # ceil (inh I) -> exists s     # exists s
          Loop           # c o (const s)                # c o (const o)
          Loop           # = nu X.                      # = mu X.
          Constants      # const x i = x                # const x i = i
          Constants      # empty : L                    # lo : L
          Extensionality # forall i : I. f i = g i      # forall i : J. f i = g i
          Total          # sorts I,                     # sorts L, I,
          Table          # table x y hi                 # table x y lo
          Table          # table x y hi                 # table x y t
          """)
  void aChangedAxiomDoesNot(String axiom, String from, String to) {
    assertThat(BY_HAND).contains(from);
    String changed = BY_HAND.replace(from, to);
    if (to.startsWith("sorts L")) {
      changed = changed.replace("c, L, K", "c, K");
    }
    assertThat(leftOut(changed, Form.CONSTRUCTORS)).contains(axiom);
  }

  @Test
  void norDoesRecursionLeftOfAnArrow() {
    assertThat(
            leftOut(BY_HAND.replace(": I.", ": M.").replace("inh I", "inh M"), Form.CONSTRUCTORS))
        .containsExactly("Cojunk");
  }

  /** Labellings of two different sorts have no position in common, so any two would be tied. */
  @ParameterizedTest
  @CsvSource({"I, true", "A, true", "(inh Sort), false", "(def I), false"})
  void aBisimulationTiesLabellingsOfOneSortOnly(String positions, boolean holds) {
    String spec =
        """
        sorts I, M  symbols c, L, tie
        axiom forall A. forall f : L A. forall i : A. exists z. f i = z
        axiom forall f : L I. (forall i : I. f i subset inh M) -> c f : M
        axiom forall f, g. c f = c g -> f = g
        axiom inh M = nu X. c (exists f : L I. (forall i : I. f i subset X) /\\ f)
        axiom [Bisimulation] forall x, y. tie x y subset (nu R. (exists x. tie x x) \\/
          exists A. exists f, g : L %1$s. tie (c f) (c g) /\\ forall i : %1$s. tie (f i) (g i) subset R)
          -> x = y
        """;
    assertThat(leftOut(spec.formatted(positions), Form.CONSTRUCTORS))
        .isEqualTo(holds ? List.of() : List.of("Bisimulation"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "claim exists m : Moore. forall i : I. out (next m i) != out m",
        "axiom forall m, n : Moore. out m = out n  claim bottom",
        "function w : Moore -> Bit  claim forall m, n : Moore. w m = w n",
        "rec same : Moore * Moore -> Bit | same m n = if m = n then hi else lo"
            + " claim forall m, n : Moore. same m n = hi",
        "claim forall m, n : Moore. m = n <-> out m = out n",
        "data Ord = least | limit(at: Nat -> Ord)  claim forall o : Ord. at o zero != o",
        "data T = node(I -> T)  claim forall t : T. bottom",
        "data Void = void(Void)  data T = t(Void -> Bit)  claim forall s, r : T. s = r"
      })
  void whatUnfoldingMayChangeHasNoTaskForModels(String more) {
    assertThat(hasTaskForModels(MOORE + "claim forall m, n : Moore. m = n")).isTrue();
    assertThat(hasTaskForModels(MOORE + more)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"sorts K, true", "symbols K, false"})
  void aLabellingIsAppliedOnlyAtPositionsThatOneElementNames(String positions, boolean read) {
    Theory theory =
        Specs.theory(
            positions
                + """

                sorts O, T
                symbols c, L, get
                axiom forall A. forall f : L A. forall i : A. exists z. f i = z
                axiom forall f : L K. (forall i : K. f i subset inh O) -> c f : T
                axiom forall f, g. c f = c g -> f = g
                axiom inh T = c (exists f : L K. (forall i : K. f i subset inh O) /\\ f)
                axiom forall f. get (c f) = f
                claim forall t : T. forall i : K. get t i : O
                """);
    Recognition recognition = Recognition.of(theory.axioms());
    assertThat(recognition.forProofs(Optional.of(theory.claims().get(0).pattern())).isPresent())
        .isEqualTo(read);
  }

  @Test
  void labellingsThatBehaveAlikeAreNotToldApart() {
    Theory theory = Specs.theory("sorts I  codata U = u(I -> U)  claim forall m, n : U. m = n");
    assertThat(
            Recognition.of(theory.axioms())
                .forModels(Optional.of(theory.claims().get(0).pattern()))
                .orElseThrow()
                .goal())
        .hasToString("forall m : U. forall n : U. true");
  }
}
