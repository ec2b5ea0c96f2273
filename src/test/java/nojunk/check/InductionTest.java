package nojunk.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Random;
import nojunk.check.Decider.Search;
import nojunk.logic.Claim;
import nojunk.logic.Theory;
import org.junit.jupiter.api.Test;

class InductionTest {
  private static final String LISTS =
      """
      data Nat = zero | succ(pred: Nat)
      data List = nil | cons(head: Nat, tail: List)
      rec app : List * List -> List
        | app nil ys = ys
        | app (cons x xs) ys = cons x (app xs ys)
      rec rev : List -> List
        | rev nil = nil
        | rev (cons x xs) = app (rev xs) (cons x nil)
      rec len : List -> Nat
        | len nil = zero
        | len (cons x xs) = succ (len xs)
      rec drop : Nat * List -> List
        | drop zero xs = xs
        | drop (succ n) nil = nil
        | drop (succ n) (cons x xs) = drop n xs
      """;

  private static Core lastProof(String declarations) {
    Entailment verdict = Iterables.getLast(Checks.check(declarations).claims()).verdict();
    assertThat(verdict).isInstanceOf(Entailment.Proved.class);
    return ((Entailment.Proved) verdict).core();
  }

  @Test
  void theOutlineNamesTheVariableAndStatesEachLemma() {
    Core core = lastProof(LISTS + "claim forall xs : List. rev (rev xs) = xs");
    assertThat(core.outline())
        .containsExactly(
            "by induction on xs, with lemma 1",
            "lemma 1: rev (app x (cons y nil)) = cons y (rev x), by induction on x");
    assertThat(Checks.names(core))
        .contains("List.No Junk", "app.Equation.2", "rev.Equation.2")
        .doesNotContain("len.Equation.2");
  }

  @Test
  void aLemmaThatIsTheClaimUnderOtherNamesGivesItsOutline() {
    Core core =
        lastProof(
            LISTS
                + """
                claim forall xs : List. rev (rev xs) = xs
                claim forall b : Nat. forall a : List. rev (app a (cons b nil)) = cons b (rev a)
                """);
    assertThat(core.outline()).containsExactly("by induction on a");
  }

  @Test
  void aLemmaThatIsMoreGeneralThanTheClaimIsStated() {
    Core core =
        lastProof(
            LISTS
                + """
                claim forall xs, ys, zs : List. app (app xs ys) zs = app xs (app ys zs)
                claim forall xs : List. app (app xs xs) xs = app xs (app xs xs)
                """);
    assertThat(core.outline())
        .containsExactly(
            "by cases and simplification, with lemma 1",
            "lemma 1: app (app xs ys) zs = app xs (app ys zs), by induction on xs");
  }

  @Test
  void aContradictionByInductionRestsOnItsConstantHavingOneValue() {
    Consistency verdict =
        Checks.check(LISTS + "function k : List  axiom [Odd] len (rev k) != len k").consistency();
    assertThat(Checks.names(((Consistency.Inconsistent) verdict).cores().get(0)))
        .contains("Odd", "k.Functional", "List.No Junk");
  }

  @Test
  void anEarlierClaimServesAsALemmaAndBringsItsAxioms() {
    Core core =
        lastProof(
            LISTS
                + """
                claim forall xs, ys : List. rev (app xs ys) = app (rev ys) (rev xs)
                claim forall xs, ys : List. len (rev (app xs ys)) = len (app (rev ys) (rev xs))
                """);
    assertThat(core.outline().get(0)).isEqualTo("by cases and simplification, with lemma 1");
    assertThat(core.outline().get(1)).contains("rev (app xs ys)");
    assertThat(Checks.names(core)).contains("rev.Equation.2");
  }

  @Test
  void aClaimAboutAllSortsServesAtEachOfThem() {
    Core core =
        lastProof(
            """
            data Bit = lo | hi
            data Seq(A) = end | link(A, Seq A)
            rec join(A) : Seq A * Seq A -> Seq A
              | join end ys = ys
              | join (link x xs) ys = link x (join xs ys)
            claim [Unit] forall A : Sort. forall xs : Seq A. join xs end = xs
            claim forall xs : Seq Bit. join (join xs end) end = xs
            """);
    assertThat(core.outline()).contains("with the claim [Unit]");
    assertThat(Checks.names(core)).contains("Seq.No Junk").doesNotContain("Unit");
  }

  @Test
  void aCollapsedTypeBesideADefinitionGetsItsWarning() {
    Findings findings =
        Checks.check(
            "sorts I codata U = u(I -> U) data Bit = lo | hi rec low : Bit -> Bit | low _ = lo");
    assertThat(findings.warnings()).extracting(Warning::subject).containsExactly("U");
  }

  /** Each random equation goes to both searches alone, so neither hides a mistake of the other. */
  @Test
  void noEquationIsBothProvedAndRefuted() {
    Random random = new Random(6);
    StringBuilder text = new StringBuilder(LISTS);
    for (int i = 0; i < 150; i++) {
      String equation = i % 2 == 0 ? "%s = %s" : "len %s = len %s";
      text.append("claim forall n : Nat. forall xs, ys : List. ")
          .append(equation.formatted(list(random, 2), list(random, 2)))
          .append('\n');
    }
    Theory theory = Checks.theory(text.toString());
    Tasks tasks = Tasks.of(theory);
    int proved = 0;
    int refuted = 0;
    for (Claim claim : theory.claims()) {
      Question question = Question.entailment(theory.axioms(), claim.pattern());
      boolean proof = Checks.overData(question, tasks, Search.PROOFS, 0).isPresent();
      boolean model = Checks.overData(question, tasks, Search.MODELS, 0).isPresent();
      assertThat(proof && model).as(claim.origin().text()).isFalse();
      proved += proof ? 1 : 0;
      refuted += model ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(10);
    assertThat(proved + refuted).isGreaterThan(140);
  }

  private static String list(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(6)) {
      case 0 -> List.of("xs", "xs", "xs", "ys", "nil").get(random.nextInt(5));
      case 1, 2 -> "(rev " + list(random, depth - 1) + ")";
      case 3, 4 -> "(app " + list(random, depth - 1) + " " + list(random, depth - 1) + ")";
      default -> "(drop n " + list(random, depth - 1) + ")";
    };
  }
}
