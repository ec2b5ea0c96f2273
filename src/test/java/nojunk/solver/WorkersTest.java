package nojunk.solver;

import static nojunk.solver.Queries.AMPLE;
import static nojunk.solver.Queries.UNSAT;
import static nojunk.solver.Queries.assertUnknown;
import static nojunk.solver.Queries.assumeShipped;
import static nojunk.solver.Queries.call;
import static nojunk.solver.Queries.contradiction;
import static nojunk.solver.Queries.endless;
import static nojunk.solver.Queries.limited;
import static nojunk.solver.Queries.query;
import static nojunk.solver.Queries.withOptions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.solver.Answer.Cause;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What healthy workers answer. All tests share them, so each also tests their isolation. */
@Timeout(180)
class WorkersTest {
  private static final Answer SAT = new Answer.Sat(ImmutableMap.of());
  private static final String NAT = "(declare-datatype N ((z) (s (pred N))))";
  private static final String CHAIN =
      """
      (declare-sort U 0) (declare-fun f (U) U) (declare-fun p (U) Bool) (declare-const a U)
      (assert (forall ((x U)) (! (=> (p x) (p (f x))) :pattern ((p x)))))
      (assert (p a))
      (assert (not (p (f (f (f (f (f (f a)))))))))
      """;

  private static Workers workers;

  @BeforeAll
  static void start() {
    workers = Workers.start();
  }

  @AfterAll
  static void stop() {
    workers.close();
  }

  private static Answer solve(Query query) {
    assumeShipped(query.engine());
    return workers.solve(query);
  }

  @ParameterizedTest
  @EnumSource
  void satCarriesTheWantedValuesEvenOfUnusedConstants(Engine engine) {
    String text =
        NAT
            + """
            (declare-const n N) (declare-const b Bool) (declare-const idle N) (declare-const i Bool)
            (define-fun next () N (s n))
            (assert (and ((_ is s) n) (= (pred n) z) (not b)))
            """;
    Answer.Sat sat = (Answer.Sat) solve(query(engine, text, "n", "b", "next", "idle", "i"));
    assertThat(sat.values())
        .containsEntry("n", call("s", call("z")))
        .containsEntry("next", call("s", call("s", call("z"))))
        .containsEntry("b", call("false"));
    assertThat(sat.values().get("idle").toString()).matches("[(s )]*z\\)*");
    assertThat(sat.values().get("i")).isIn(call("true"), call("false"));
  }

  @ParameterizedTest
  @EnumSource
  void deepAndSharedValuesComeWithoutLet(Engine engine) {
    Term tree = call("leaf");
    for (int depth = 0; depth < 200; depth++) {
      tree = call("node", tree, depth < 8 ? tree : call("leaf"));
    }
    String text =
        "(declare-datatype T ((leaf) (node (l T) (r T)))) (declare-const t T) (assert (= t %s))";
    assertThat(solve(query(engine, text.formatted(tree), "t")))
        .isEqualTo(new Answer.Sat(ImmutableMap.of("t", tree)));
  }

  @ParameterizedTest
  @EnumSource
  void unsatCarriesACore(Engine engine) {
    Script script =
        Script.of(
            List.of(
                new Command.Comment("μ, é and 𝔸 are safe here"),
                new Command.Verbatim(
                    "(declare-const x Real) (declare-const y Real) (declare-const idle Bool)"),
                new Command.AssertNamed("a.1", call("<", call("x"), call("y"))),
                new Command.AssertNamed("a.2", call("idle")),
                new Command.AssertNamed("a.3", call("<", call("y"), call("x")))));
    assertThat(solve(query(engine, script, "idle")))
        .isEqualTo(new Answer.Unsat(ImmutableSet.of("a.1", "a.3")));
  }

  @ParameterizedTest
  @EnumSource
  void theCoreIsEmptyWhenUnnamedAssertionsSuffice(Engine engine) {
    Script script =
        Script.of(
            List.of(
                new Command.Verbatim("(declare-const idle Bool) (assert false)"),
                new Command.AssertNamed("a", call("idle"))));
    assertThat(solve(query(engine, script))).isEqualTo(UNSAT);
  }

  @ParameterizedTest
  @EnumSource
  void definitionsDoNotLeak(Engine engine) {
    String recursive =
        NAT
            + "(define-funs-rec ((f ((x N)) Bool)) ((ite ((_ is z) x) %s (f (pred x)))))"
            + "(assert (f (s (s z))))";
    assertThat(solve(query(engine, recursive.formatted("false")))).isEqualTo(UNSAT);
    assertThat(solve(limited(query(engine, recursive.formatted("true")), 20_000, AMPLE)))
        .isNotInstanceOf(Answer.Unsat.class);
    assertThat(solve(query(engine, NAT + "(declare-fun f (N) Bool) (assert (not (f z)))")))
        .isEqualTo(SAT);
    String three = "(declare-const a N) (declare-const b N) (assert (distinct a b z))";
    assertThat(solve(query(engine, "(declare-datatype N ((z) (s)))" + three))).isEqualTo(UNSAT);
    assertThat(solve(query(engine, NAT + three))).isEqualTo(SAT);
  }

  @Test
  void optionsOfZ3TakeEffectAndDoNotLeak() {
    Query chain = query(Engine.Z3, CHAIN);
    assertThat(solve(withOptions(chain, Map.of("smt.mbqi", "false")))).isEqualTo(UNSAT);
    Map<String, String> neither = Map.of("smt.mbqi", "false", "smt.ematching", "false");
    assertUnknown(solve(withOptions(chain, neither)), Cause.GAVE_UP);
    assertThat(solve(chain)).isEqualTo(UNSAT);
    Map<String, String> shallow =
        Map.of(
            "smt.mbqi", "false",
            "smt.auto_config", "false",
            "smt.relevancy", "0",
            "smt.random_seed", "7",
            "smt.qi.eager_threshold", "2",
            "smt.qi.lazy_threshold", "2.5");
    assertUnknown(solve(withOptions(chain, shallow)), Cause.GAVE_UP);
    assertThat(solve(withOptions(chain, Map.of("smt.mbqi", "false")))).isEqualTo(UNSAT);
  }

  @Test
  void optionsOfCvc5TakeEffectAndDoNotLeak() {
    Query query =
        query(
            Engine.CVC5,
            "(declare-sort U 0) (declare-fun f (U) U) (assert (forall ((x U)) (distinct (f x) x)))");
    assertThat(solve(withOptions(query, Map.of("finite-model-find", "true")))).isEqualTo(SAT);
    assertUnknown(solve(query), Cause.GAVE_UP);
  }

  @ParameterizedTest
  @EnumSource
  void stepsRunOutAndDoNotLeak(Engine engine) {
    assertUnknown(solve(limited(endless(engine), 20_000, AMPLE)), Cause.LIMIT);
    assertThat(solve(query(engine, Queries.pigeons(6)))).isEqualTo(UNSAT);
  }

  @ParameterizedTest
  @EnumSource
  void aStepLimitAnywhereIsALimitAndTheSameEachTime(Engine engine) {
    Script script =
        Script.of(
            List.of(new Command.Verbatim(CHAIN), new Command.AssertNamed("idle", call("true"))));
    Query satisfiable =
        query(engine, NAT + "(declare-const n N) (assert (distinct n z (s z)))", "n");
    for (Query query : List.of(query(engine, script), satisfiable)) {
      List<Answer> answers = new ArrayList<>();
      for (long steps = 1; steps < 20_000; steps += 1 + steps / 2) {
        answers.add(solve(limited(query, steps, AMPLE)));
        assertThat(answers).last().isEqualTo(solve(limited(query, steps, AMPLE)));
      }
      Answer unlimited = solve(query);
      assertThat(answers).last().isEqualTo(unlimited);
      answers.removeIf(unlimited::equals);
      assertThat(answers).isNotEmpty().allSatisfy(answer -> assertUnknown(answer, Cause.LIMIT));
    }
  }

  @ParameterizedTest
  @EnumSource
  void timeRunsOut(Engine engine) {
    for (long millis : new long[] {-1, 0, 1, 200}) {
      Answer answer = solve(limited(endless(engine), 0, Duration.ofMillis(millis)));
      // On a busy machine the solver can miss the grace.
      assertThat(((Answer.Unknown) answer).reason()).contains("time limit");
    }
    assertThat(solve(contradiction(engine))).isEqualTo(UNSAT);
  }

  @ParameterizedTest
  @EnumSource
  void hugeLimitsDoNotOverflow(Engine engine) {
    for (long steps : new long[] {(1L << 32) + 1, Long.MAX_VALUE}) {
      assertThat(solve(limited(query(engine, CHAIN), steps, ChronoUnit.FOREVER.getDuration())))
          .isEqualTo(UNSAT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFaultyQueryIsNeverAnswered(Engine engine) {
    solve(contradiction(engine));
    List<Query> faulty =
        List.of(
            query(engine, "(assert missing) (assert false)"),
            query(engine, "(assert false) (assert canceled)"),
            query(engine, NAT + "(assert (not z))"),
            query(engine, "(declare-const p Bool) (declare-const p Bool)"),
            query(engine, "(assert true) (assert (not true)"),
            query(engine, "(assert true)) (assert false)"),
            query(engine, "(asert false)"),
            query(engine, "(check-sat) (assert false)"),
            query(engine, "(assert true)", "missing"),
            limited(query(engine, "(assert missing)"), 1, Duration.ZERO),
            withOptions(contradiction(engine), Map.of("smt.no_such_option", "true")),
            withOptions(
                contradiction(engine),
                Map.of(engine == Engine.Z3 ? "smt.mbqi" : "enum-inst", "perhaps")));
    for (Query query : faulty) {
      assertThatIllegalStateException()
          .as(query.toString())
          .isThrownBy(() -> workers.solve(query))
          .withMessageContaining("rejected");
      assertThat(solve(contradiction(engine))).isEqualTo(UNSAT);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aUselessTriggerIsNoFault(Engine engine) {
    String text =
        """
        (declare-sort U 0) (declare-fun p (U) Bool)
        (assert (forall ((x U) (y U)) (! (or (p x) (p y)) :pattern ((p x)))))
        (assert false)
        """;
    assertThat(solve(query(engine, text))).isEqualTo(UNSAT);
  }

  @Test
  void whatTheSolverPrintsDoesNoHarm() {
    Query noisy = query(Engine.CVC5, CHAIN);
    assertThat(solve(withOptions(noisy, Map.of("output", "inst", "verbosity", "3"))))
        .isEqualTo(UNSAT);
  }

  @Test
  void versionsAreKnown() {
    assertThat(workers.version(Engine.Z3)).contains("4.14.1");
    solve(contradiction(Engine.CVC5));
    assertThat(workers.version(Engine.CVC5).orElseThrow()).startsWith("1.3.2");
  }
}
