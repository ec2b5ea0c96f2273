package nojunk.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nojunk.check.Checks;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Theory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TermSearchTest {
  private static final Oracle Z3 = Checks.oracle(300_000, Duration.ofSeconds(20));

  private static final String NATURALS =
      """
      sorts N  function z : N  function s : N -> N  function pred : N -> N  function twice : N -> N
      axiom [First] forall n : N. s n != z
      axiom [Injective] forall m, n : N. s m = s n -> m = n
      axiom [No Junk] inh N = mu X. z \\/ s X
      axiom [Pred Zero] pred z = z
      axiom [Pred Succ] forall n : N. pred (s n) = n
      axiom [Twice Zero] twice z = z
      axiom [Twice Succ] forall n : N. twice (s n) = s (s (twice n))
      """;

  private static final String COLISTS =
      """
      sorts L  function nil : L  function up : L -> L  function omega : L
      axiom forall l : L. up l != nil
      axiom forall k, l : L. up k = up l -> k = l
      axiom inh L = nu X. nil \\/ up X
      axiom omega = up omega
      """;

  private static Problem problem(String declarations) {
    Theory theory = Checks.theory(declarations);
    return Problem.of(theory.axioms(), List.of(), theory.symbols());
  }

  private static Attempt search(String declarations) {
    return new Designs(problem(declarations)).search(Plan.USUAL, 2, Z3, new Passed());
  }

  private static Attempt withRole(Problem problem, Symbol symbol, Role role) {
    Blueprint whole = Blueprint.of(problem, Plan.USUAL);
    Map<Symbol, Role> roles = new LinkedHashMap<>(whole.roles());
    roles.put(symbol, role);
    return TermSearch.search(
        problem,
        new Blueprint(ImmutableMap.copyOf(roles), whole.loops(), whole.optional()),
        2,
        Z3,
        new Passed());
  }

  private static ImmutableList<Role.Clause> broken(List<Role.Clause> clauses, int index) {
    List<Role.Clause> copy = new ArrayList<>(clauses);
    Role.Clause clause = copy.get(index);
    copy.set(
        index,
        new Role.Clause(
            clause.arguments(), clause.guards(), new App(new Symbol("s"), clause.value())));
    return ImmutableList.copyOf(copy);
  }

  @Test
  void breakingAnyOneCaseOfTheModelMakesItsCheckFail() {
    Problem problem = problem(NATURALS);
    assertThat(search(NATURALS)).isInstanceOf(Attempt.Found.class);
    Map<Symbol, Role> roles = Blueprint.of(problem, Plan.USUAL).roles();
    List<Attempt> attempts = new ArrayList<>();
    roles.forEach(
        (symbol, role) -> {
          for (int i = 0; role instanceof Role.Function f && i < f.clauses().size(); i++) {
            attempts.add(
                withRole(
                    problem,
                    symbol,
                    new Role.Function(f.arity(), broken(f.clauses(), i), f.typings())));
          }
          for (int i = 0; role instanceof Role.Relation r && i < r.clauses().size(); i++) {
            attempts.add(
                withRole(problem, symbol, new Role.Relation(r.arity(), broken(r.clauses(), i))));
          }
        });
    assertThat(roles).containsKeys(Patterns.INH, Patterns.DEF);
    assertThat(attempts).hasSize(8).allMatch(Attempt.Missed.class::isInstance);
  }

  @Test
  void theAxiomThatTheModelFailsIsNamed() {
    Attempt attempt =
        search(NATURALS + "axiom [Wrong] forall n : N. pred (twice n) != n \\/ n = z");
    assertThat(((Attempt.Missed) attempt).obstacles()).map(Axiom::name).containsExactly("Wrong");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "omega in nu X. up X",
        "not (omega in mu X. nil \\/ up X)",
        "(mu X. X) = bottom",
        "(nu X. X) = top",
        "(nu X. up X) subset inh L"
      })
  void aFixpointIsExactOnACyclicValue(String fact) {
    assertThat(search(COLISTS + "axiom " + fact)).isInstanceOf(Attempt.Found.class);
    assertThat(search(COLISTS + "axiom not (" + fact + ")")).isInstanceOf(Attempt.Missed.class);
  }

  /** Each is false, and would hold if an approximation were taken for the fixpoint. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "not (z in mu X. s (s (s (s (s (s (s z)))))) \\/ pred X)",
        "z in nu X. (exists n : N. n /\\ s n in X /\\ n != s (s (s (s (s (s z))))))",
        "(mu X. nu Y. X /\\ Y) = top",
        "(nu X. mu Y. X \\/ Y) = bottom"
      })
  void anApproximationIsNotTakenForTheFixpoint(String falsehood) {
    assertThat(search(NATURALS + "axiom " + falsehood)).isInstanceOf(Attempt.Missed.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "function f : N -> N  axiom forall n : N. f n = s (f n)",
        "function f, g : N -> N  axiom forall n : N. f n = s (g n)  axiom forall n : N. g n = f n",
        "symbols p, q  axiom p = (not q)  axiom q = p"
      })
  void equationsWithoutASolutionGiveNoModel(String equations) {
    assertThat(search(NATURALS + equations)).isInstanceOf(Attempt.Missed.class);
  }
}
