package nojunk.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import nojunk.logic.Theory;
import nojunk.solver.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts on types with too many constructors for a law about each pair. */
class LargeTypesTest {
  /** The text for each number from 1 to the last, with the number in place of each #. */
  private static String each(int last, String text) {
    return IntStream.rangeClosed(1, last)
        .mapToObj(i -> text.replace("#", Integer.toString(i)))
        .collect(joining("\n"));
  }

  private static List<String> verdicts(Findings findings) {
    assertThat(findings.consistency()).isInstanceOf(Consistency.Consistent.class);
    return findings.claims().stream().map(it -> it.verdict().getClass().getSimpleName()).toList();
  }

  @ParameterizedTest
  @CsvSource({"data, CONSTRUCTORS", "data, CONTAINER", "codata, CONSTRUCTORS"})
  void constructorsAndDestructorsObeyTheirLaws(String keyword, TypeForm form) {
    String text =
        ("sorts E  " + keyword + " T = c0 " + each(70, "| c#(label#: E, next#: T)"))
            + """

            claim forall e : E. forall t : T. c1 e t != c70 e t
            claim forall e : E. forall t : T. next7 (c7 e t) = t /\\ next8 (c7 e t) = bottom
            claim forall e : E. forall s, t : T. c9 e s = c9 e t
            claim forall e : E. forall t : T. next7 (c7 e t) = bottom
            """;
    assertThat(verdicts(SpecCheck.check(Checks.theory(text, form), Checks.Z3, Checks.SOLVER)))
        .containsExactly("Proved", "Proved", "Refuted", "Refuted");
  }

  @Test
  void anEnumerationHasJustItsConstructors() {
    String text =
        ("data T = c0 " + each(70, "| c#"))
            + (" claim forall t : T. t = c0 " + each(70, "\\/ t = c#"))
            + (" claim forall t : T. t = c0 " + each(69, "\\/ t = c#"));
    assertThat(verdicts(Checks.check(text))).containsExactly("Proved", "Refuted");
  }

  @Test
  void inductionCoversEveryConstructor() {
    String text =
        ("data T = c0 " + each(70, "| c#(T)"))
            + (" rec copy : T -> T | copy c0 = c0 " + each(70, "| copy (c# t) = c# (copy t)"))
            + (" rec cut : T -> T | cut c0 = c0 " + each(69, "| cut (c# t) = c# (cut t)"))
            + " | cut (c70 t) = t"
            + " claim forall t : T. copy t = t  claim forall t : T. cut t = t";
    assertThat(verdicts(Checks.check(text))).containsExactly("Proved", "Refuted");
  }

  @Test
  void aStepWithManyCasesIsWrittenInParts() {
    Theory theory =
        Checks.theory(
            ("data T = c0 " + each(70, "| c#(T)"))
                + (" rec copy : T -> T | copy c0 = c0 " + each(70, "| copy (c# t) = c# (copy t)"))
                + " claim forall t : T. copy t = t");
    Question question = Question.entailment(theory.axioms(), theory.claims().get(0).pattern());
    List<ProofScripts.Part> parts =
        ProofScripts.of(Tasks.of(theory).forProofs(question).orElseThrow());
    assertThat(parts)
        .extracting(ProofScripts.Part::suffix)
        .containsExactly("types", "step-1.part-1", "step-1.part-2", "step-2");
    assertThat(parts.get(1).unsat())
        .contains("copy t = t holds, if the other parts of this step are unsat too");
    for (ProofScripts.Part part : parts.subList(1, parts.size())) {
      assertThat(Checks.oracle(5_000_000, Duration.ofSeconds(30)).ask(part.script(), List.of()))
          .isInstanceOf(Answer.Unsat.class);
    }
  }

  @Test
  void hundredsOfConstructorsMayRecurThroughAList() {
    String text = "data List(A) = nil | cons(A, List A)  data T = c0 " + each(520, "| c#(List T)");
    assertThat(verdicts(Checks.check(text + " claim c0 = c520 nil"))).containsExactly("Refuted");
  }

  @Test
  void confusionIsAContradiction() {
    assertThat(Checks.check("data T = c0 " + each(70, "| c#") + " axiom c3 = c68").consistency())
        .isInstanceOf(Consistency.Inconsistent.class);
  }

  @Test
  void aTypeWithManyPairwiseLawsStillGetsAMinimalCore() {
    Findings findings = Checks.check("data T = c0 " + each(20, "| c#") + " claim c3 != c17");
    Core core = ((Entailment.Proved) findings.claims().get(0).verdict()).core();
    assertThat(Checks.names(core)).containsExactly("T.No Confusion.c3.c17");
  }

  @Test
  void anSmtLibDatatypeMayHaveHundredsOfConstructors() {
    String script =
        "(declare-datatype T ((c0) " + each(400, "(c# (next# T))") + "))(declare-const t T)";
    assertThat(consistency(script + "(assert (= t (c400 (c1 c0))))"))
        .isInstanceOf(Consistency.Consistent.class);
    assertThat(consistency(script + "(assert (= (c2 t) (c400 t)))"))
        .isInstanceOf(Consistency.Inconsistent.class);
  }

  @Test
  void aMatchMayHaveAThousandCases() {
    String script =
        ("(declare-datatype T ((c0) " + each(1000, "(c#)") + "))")
            + ("(define-fun f ((t T)) T (match t ((c0 c1) " + each(1000, "(c# c0)") + ")))");
    assertThat(consistency(script + "(assert (= (f c999) c0))"))
        .isInstanceOf(Consistency.Consistent.class);
  }

  private static Consistency consistency(String script) {
    SpecFile file = SpecFile.parse("t.smt2", script + "(check-sat)", TypeForm.CONSTRUCTORS);
    assertThat(file.errors()).isEmpty();
    return SpecCheck.check(file.specs().get(0).theory(), Checks.Z3, Checks.SOLVER).consistency();
  }
}
