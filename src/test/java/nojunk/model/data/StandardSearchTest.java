package nojunk.model.data;

import static nojunk.model.data.Tasks.NUMBERS;
import static nojunk.model.data.Tasks.STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.check.Checks;
import nojunk.logic.Axiom;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Domains;
import nojunk.model.Attempt;
import nojunk.model.Description;
import nojunk.model.Oracle;
import nojunk.model.data.Examiner.Grade;
import nojunk.solver.Answer;
import nojunk.syntax.mlt.MltPrinter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StandardSearchTest {
  private static final Oracle Z3 = Checks.oracle(1_000_000, Duration.ofSeconds(20));

  private static final String UNIT_STREAMS =
      """
      (declare-sort E 0)
      (declare-codatatypes ((U 0) (V 0)) (((u (next U))) ((v (item E) (after V)))))
      """;

  private static StandardSearch searchFor(Task task) {
    return new StandardSearch(task, lemma -> false);
  }

  private static Attempt run(StandardSearch search) {
    Attempt attempt = search.search(0, () -> false, Z3);
    for (int round = 1; round < 3; round++) {
      attempt = search.search(round, () -> false, Z3);
    }
    return attempt;
  }

  private static Attempt run(String text) {
    return run(searchFor(Tasks.of(text)));
  }

  private static Description model(String text) {
    Attempt attempt = run(text);
    assertThat(attempt).isInstanceOf(Attempt.Found.class);
    return ((Attempt.Found) attempt).description().get();
  }

  private static Map<String, String> counterexample(String text) {
    return Maps.transformValues(model(text).values(), MltPrinter::print);
  }

  /** In the structure that has one element of each opaque sort, and smallest values elsewhere. */
  private static Grade grade(String declarations, String formula) {
    Task task = Tasks.of(declarations + "(prove (not " + formula + "))");
    Structure structure =
        new Structure(
            new Domains(task.signature(), sort -> 1),
            ImmutableListMultimap.of(),
            ImmutableMap.of());
    Demands whole = new Demands(task.axioms(), ImmutableList.of(), task.goal());
    return new Examiner(task, whole, lemma -> false)
        .examine(
            new Candidate(structure, ImmutableMap.of(), ImmutableListMultimap.of()),
            200_000,
            () -> false)
        .grade();
  }

  @Test
  void reportsASmallestCounterexampleInTheOrderOfBinding() {
    assertThat(counterexample(NUMBERS + "(prove (forall ((y L) (x L)) (= (app y x) (app x y))))"))
        .containsExactly(Map.entry("y", "cons zero nil"), Map.entry("x", "cons (succ zero) nil"));
  }

  @Test
  void reachesALongCounterexample() {
    String twenty = "(succ ".repeat(20) + "zero" + ")".repeat(20);
    assertThat(counterexample(NUMBERS + "(prove (forall ((x L)) (le (len x) " + twenty + ")))"))
        .containsEntry("x", "cons zero (".repeat(20) + "cons zero nil" + ")".repeat(20));
  }

  @Test
  void findsAndShrinksACounterexampleBeyondEnumeration() {
    String text =
        """
        (define-fun-rec put ((n Nat) (l L)) L
          (ite (or ((_ is nil) l) (le n (head l))) (cons n l) (cons (head l) (put n (tail l)))))
        (define-fun-rec sort ((l L)) L (ite ((_ is nil) l) nil (put (head l) (sort (tail l)))))
        (define-fun-rec sum ((l L)) Nat (ite ((_ is nil) l) zero (plus (head l) (sum (tail l)))))
        (define-fun twice ((n Nat)) Nat (plus n n))
        (prove (forall ((x L))
          (le (sum (sort x)) (twice (twice (twice (twice (twice (succ zero)))))))))
        """;
    Attempt attempt = searchFor(Tasks.of(NUMBERS + text)).search(3, () -> false, Z3);
    assertThat(attempt).isInstanceOf(Attempt.Found.class);
    String list = MltPrinter.print(((Attempt.Found) attempt).description().get().values().get("x"));
    assertThat(list.split("succ", -1)).hasSize(33 + 1);
    assertThat(list).doesNotContain("cons zero");
  }

  @Test
  void findsACycleOfTwo() {
    assertThat(counterexample(STREAMS + "(prove (forall ((s S)) (distinct (flip s) (rest s))))"))
        .containsEntry("s", "nu X0. more false (more true X0)");
  }

  @Test
  void namesElementsAfterTheirSortAndShowsTheRowsThatMatter() {
    Description model =
        model(
            """
            (declare-sort Elem 0) (declare-fun f (Elem) Elem) (declare-fun unused (Elem) Bool)
            (prove (forall ((x Elem)) (= (f x) x)))
            """);
    assertThat(model.facts().stream().map(fact -> MltPrinter.print(fact.left())))
        .containsExactly("inh Elem", "f _");
    assertThat(MltPrinter.print(model.facts().get(0).right())).isEqualTo("e0 \\/ e1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MET    | (= (flip (flip (always true))) (more true (always true)))
          FAILED | (= (flip (always true)) (more false (more false (always true))))
          MET    | (forall ((s S)) (= s (more (first s) (rest s))))
          MET    | (forall ((s S)) (=> (= s (always true)) (first (rest s))))
          MET    | (forall ((s S)) (exists ((t S)) (= (rest t) s)))
          OPEN   | (forall ((s S)) (= (flip (flip s)) s))
          OPEN   | (forall ((s S)) (distinct s (more true s)))
          OPEN   | (= (from zero) (steps zero))
          FAILED | (= (from zero) (from (succ zero)))
          MET    | (forall ((x U) (y U)) (= x y))
          MET    | (forall ((x V) (y V)) (= x y))
          FAILED | (forall ((x S) (y S)) (= x y))
          MET    | (forall ((x L) (n Nat)) (distinct x (cons n x)))
          MET    | (forall ((m Nat) (n Nat)) (=> (= (succ m) (succ n)) (= (plus m m) (plus n m))))
          FAILED | (forall ((n Nat)) (le n (succ (succ (succ (succ (succ (succ zero))))))))
          OPEN   | (forall ((n Nat)) (le n n))
          OPEN   | (= (grow (grow (grow (grow (succ (succ zero)))))) zero)
          """)
  void gradesExactlyOrNotAtAll(Grade expected, String formula) {
    String more =
        """
        (declare-codatatypes ((C 0)) (((count (now Nat) (later C)))))
        (define-fun-rec from ((n Nat)) C (count n (from (succ n))))
        (define-fun-rec steps ((n Nat)) C (count n (steps (succ n))))
        (define-fun-rec grow ((n Nat)) Nat
          (ite ((_ is zero) n) (succ zero) (plus (grow (pred n)) (grow (pred n)))))
        """;
    assertThat(grade(NUMBERS + STREAMS + UNIT_STREAMS + more, formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(declare-const x U) (declare-const y U) (assert (distinct x y))",
        "(assert (forall ((a E) (b E)) (= a b))) (assert (exists ((x V) (y V)) (distinct x y)))",
        "(declare-fun f (S) Bool) (assert (f (always true))) (assert (not (f (flip (always false)))))",
        "(assert (distinct (pred zero) (pred (plus zero zero))))",
        "(declare-const x L) (assert (= (len x) (succ (len x))))",
        // Every cyclic stream comes round, but not every stream does.
        """
        (define-fun-rec skip ((n Nat) (s S)) S (ite ((_ is zero) n) s (skip (pred n) (rest s))))
        (assert (forall ((s S)) (exists ((m Nat) (n Nat)) (= (skip m s) (skip (succ (plus m n)) s)))))
        """,
        // They differ only beyond the depth at which guesses compare streams.
        """
        (define-fun-rec pad ((n Nat) (s S)) S (ite ((_ is zero) n) s (more true (pad (pred n) s))))
        (define-fun twice ((n Nat)) Nat (plus n n))
        (assert (= (always true)
          (pad (twice (twice (twice (twice (twice (twice (succ zero))))))) (always false))))
        """
      })
  void findsNoModelOfAContradiction(String text) {
    assertThat(run(NUMBERS + STREAMS + UNIT_STREAMS + text)).isInstanceOf(Attempt.Missed.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "(declare-const x V) (declare-const y V) (assert (distinct x y))",
        "(assert (and (distinct (pred zero) zero) (= (tail nil) (cons (pred zero) nil))))",
        "(assert (exists ((s S)) (and (= s (rest (rest s))) (distinct s (rest s)))))",
        "(declare-fun f (S) Bool) (assert (forall ((s S)) (=> (f s) (first s)))) (assert (f (always true)))",
        """
        (declare-sort F 0) (declare-fun f (F) F)
        (assert (forall ((a E) (b E)) (= a b)))
        (assert (forall ((x F)) (and (distinct (f x) x) (= (f (f (f x))) x))))
        """
      })
  void findsAModel(String text) {
    assertThat(run(NUMBERS + STREAMS + UNIT_STREAMS + text)).isInstanceOf(Attempt.Found.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(assert (and (= x (flip (rest x))) (distinct y x (rest x)) (= (rest y) x)))",
        "(assert (and (= (len l) (plus (head l) (succ (f l)))) (le (succ zero) (f (app l l)))))"
      })
  void theSolverAloneProposesAModel(String text) {
    String constants =
        "(declare-const x S) (declare-const y S) (declare-const l L) (declare-fun f (L) Nat)";
    Task task = Tasks.of(NUMBERS + STREAMS + constants + text);
    Demands demands = Demands.of(task);
    Instances instances =
        new Instances(task, demands, new Domains(task.signature(), sort -> 1), 1, 10_000);
    SolverGuess guess = new SolverGuess(task.signature(), instances, 0);
    Candidate candidate =
        Completion.of(task.signature(), instances, guess.rows((Answer.Sat) guess.ask(Z3)));
    Examiner examiner = new Examiner(task, demands, lemma -> false);
    assertThat(examiner.examine(candidate, 10_000, () -> false).grade()).isEqualTo(Grade.MET);
  }

  @Test
  void aLemmaIsAnObstacleUnlessTheDefinitionsEntailIt() {
    Task task =
        Tasks.of(NUMBERS + "(assert (! (forall ((n Nat)) (= (plus n zero) n)) :named unit))");
    Attempt.Missed missed = (Attempt.Missed) run(searchFor(task));
    assertThat(missed.obstacles()).map(Axiom::name).containsExactly("unit");

    List<Task> asked = new ArrayList<>();
    assertThat(run(new StandardSearch(task, asked::add))).isInstanceOf(Attempt.Found.class);
    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).axioms()).isEmpty();
    assertThat(asked.get(0).goal()).isEqualTo(task.axioms().get(0).formula());
  }

  @Test
  void saysWhenNothingIsLeftToTry() {
    assertThat(run(NUMBERS + "(prove (forall ((n Nat)) (le zero n)))"))
        .isEqualTo(Attempt.Missed.of(false));
    assertThat(run(NUMBERS + "(prove (forall ((n Nat)) (le n n)))"))
        .isEqualTo(Attempt.Missed.of(true));
  }

  @Test
  void goesOnAfterItWasStopped() {
    StandardSearch search = searchFor(Tasks.of(NUMBERS + "(prove (forall ((n Nat)) (le n zero)))"));
    assertThat(search.search(0, () -> true, Z3)).isEqualTo(Attempt.Missed.of(true));
    assertThat(search.search(0, () -> false, Z3)).isInstanceOf(Attempt.Found.class);
  }
}
