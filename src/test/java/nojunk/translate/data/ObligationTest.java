package nojunk.translate.data;

import static java.util.stream.Collectors.joining;
import static nojunk.logic.data.Exprs.app;
import static nojunk.logic.data.Exprs.equal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nojunk.check.Checks;
import nojunk.logic.data.Datatype;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Program;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.recursion.Definitions;
import nojunk.solver.Answer;
import nojunk.syntax.smtlib.SmtLibReader;
import org.junit.jupiter.api.Test;

/** The prover is not trusted, so a faulty derivation must fail its check. */
class ObligationTest {
  private static final Program PROGRAM =
      SmtLibReader.parse(
              "t.smt2",
              """
              (declare-datatype N ((z) (s (p N))))
              (declare-codatatypes ((S 0)) (((more (first N) (rest S)))))
              (define-fun-rec copy ((n N)) N (match n ((z z) ((s m) (s (copy m))))))
              (define-fun-rec zeros () S (more z zeros))
              (define-fun-rec noughts () S (more z noughts))
              (define-fun-rec late () S (more z (more (s z) late)))
              (assert (= (copy z) (copy z)))
              """)
          .program()
          .orElseThrow();
  private static final Task TASK =
      Definitions.of(PROGRAM.signature(), PROGRAM.sentences()).task(Expr.FALSE);
  private static final Sort NAT = function("copy").range();
  private static final Constructor ZERO = TASK.signature().constructors(NAT).get(0);
  private static final Constructor NEXT = TASK.signature().constructors(NAT).get(1);
  private static final Var N = new Var("n", NAT);
  private static final Var M = new Var("m", NAT);
  private static final Expr BEFORE = Exprs.select(NEXT, 0, N);
  private static final Order ON_N = new Order.Sizes(ImmutableList.of(ImmutableList.of(N)));

  private static Declared function(String name) {
    return TASK.definitions().keySet().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static Use hypothesis(Map<Var, Expr> values) {
    return new Use.Instance(new Use.Hypothesis(), ImmutableMap.copyOf(values));
  }

  private static boolean checks(Expr claim, Order order, Use... uses) {
    return Obligation.inPortions(TASK, new Derivation(claim, order, List.of(uses)))
        .map(it -> Checks.oracle(100_000, Duration.ofSeconds(30)).ask(it.script(), List.of()))
        .allMatch(Answer.Unsat.class::isInstance);
  }

  @Test
  void inductionNeedsItsHypothesisAndItsMeasure() {
    App copy = app(function("copy"), N);
    Use unfolding = new Use.Unfolding(copy);
    assertThat(checks(equal(copy, N), ON_N, unfolding, hypothesis(Map.of(N, BEFORE)))).isTrue();
    assertThat(checks(equal(copy, N), ON_N, unfolding)).isFalse();
    assertThat(checks(equal(copy, N), Order.Sizes.NONE, unfolding, hypothesis(Map.of(N, BEFORE))))
        .isFalse();
  }

  @Test
  void aCaseThatIsLeftOutFailsItsPortion() {
    String constructors =
        IntStream.range(1, 100).mapToObj(i -> "(c" + i + " (f" + i + " T))").collect(joining());
    Program program =
        SmtLibReader.parse(
                "t.smt2",
                "(declare-datatype T ((c0)"
                    + constructors
                    + "))(declare-const k T)(assert (= k k))")
            .program()
            .orElseThrow();
    Task task = Definitions.of(program.signature(), program.sentences()).task(Expr.FALSE);
    Datatype type = task.signature().datatypes().values().asList().get(0);
    Var t = new Var("t", type.sort());
    // Each case but that of c0 follows from the hypothesis, which is as false as the claim.
    List<Use> uses =
        type.constructors().stream()
            .skip(1)
            .map(it -> hypothesis(Map.of(t, Exprs.select(it, 0, t))))
            .toList();
    Order order = new Order.Sizes(ImmutableList.of(ImmutableList.of(t)));
    Expr claim = Exprs.not(equal(t, t));
    assertThat(portions(task, new Derivation(claim, order, uses)))
        .containsExactly(false, true, true);
    assertThat(portions(task, new Derivation(claim, order, uses.subList(0, 98))))
        .containsExactly(false, true, false);
  }

  private static List<Boolean> portions(Task task, Derivation derivation) {
    return Obligation.inPortions(task, derivation)
        .map(it -> Checks.oracle(5_000_000, Duration.ofSeconds(30)).ask(it.script(), List.of()))
        .map(Answer.Unsat.class::isInstance)
        .toList();
  }

  @Test
  void theHypothesisHoldsOnlyBelowTheCounterexample() {
    Expr isZero = equal(N, app(ZERO));
    assertThat(checks(isZero, ON_N, hypothesis(Map.of()))).isFalse();
    assertThat(checks(isZero, ON_N, hypothesis(Map.of(N, app(NEXT, N))))).isFalse();
  }

  @Test
  void aSelectorOnTheWrongConstructorIsNotSmaller() {
    assertThat(checks(Exprs.not(equal(N, N)), ON_N, hypothesis(Map.of(N, BEFORE)))).isFalse();
  }

  @Test
  void aLaterSumCountsOnlyIfTheEarlierOnesDoNotGrow() {
    Order both = new Order.Sizes(ImmutableList.of(ImmutableList.of(N), ImmutableList.of(M)));
    Use down = hypothesis(Map.of(N, BEFORE, M, app(NEXT, M)));
    Use across = hypothesis(Map.of(N, app(NEXT, N), M, Exprs.select(NEXT, 0, M)));
    Expr bothZero = Exprs.and(List.of(equal(N, app(ZERO)), equal(M, app(ZERO))));
    assertThat(checks(bothZero, both, down, across)).isFalse();
  }

  @Test
  void coinductionMustPassAConstructorWhoseOtherFieldsAgree() {
    App zeros = app(function("zeros"));
    App noughts = app(function("noughts"));
    App late = app(function("late"));
    Use same = hypothesis(Map.of());
    Order order = new Order.Difference(zeros, noughts);
    assertThat(
            checks(
                equal(zeros, noughts),
                order,
                same,
                new Use.Unfolding(zeros),
                new Use.Unfolding(noughts)))
        .isTrue();
    assertThat(checks(equal(zeros, noughts), order, same)).isFalse();
    assertThat(
            checks(
                equal(zeros, late),
                new Order.Difference(zeros, late),
                same,
                new Use.Unfolding(zeros),
                new Use.Unfolding(late)))
        .isFalse();
  }

  @Test
  void aQuantifierCannotCaptureTheCounterexample() {
    Use captured = new Use.ForAll(ImmutableList.of(N), hypothesis(Map.of(N, BEFORE)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checks(equal(N, app(ZERO)), ON_N, captured));
  }

  @Test
  void onlyTheAxiomsOfTheTaskMayBeUsed() {
    Use foreign = new Use.Whole(new Sentence(Expr.FALSE, ImmutableSet.of()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> checks(Expr.FALSE, Order.Sizes.NONE, foreign));
  }
}
