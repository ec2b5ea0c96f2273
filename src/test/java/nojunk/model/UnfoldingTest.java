package nojunk.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import nojunk.check.Checks;
import nojunk.model.Unfolding.Expect;
import nojunk.smt.Command;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Command.Define;
import nojunk.smt.Names;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import nojunk.solver.Answer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whichever query goes first, a call that is still folded decides nothing. */
class UnfoldingTest {
  private static final Oracle Z3 = Checks.oracle(300_000, Duration.ofSeconds(20));

  private final Simplifier terms = new Simplifier(new Names());
  private final Term zero = Terms.call(terms.addConstructor("zero", 0).name());
  private final Constructor successor = terms.addConstructor("s", 1);
  private final Term unknown = Terms.call("x");
  private final Term doubled = Terms.call("twice", unknown);

  @ParameterizedTest
  @EnumSource(Expect.class)
  void aDeepSolutionIsFound(Expect expected) {
    assertThat(solve(terms.equal(doubled, plus(18, zero)), expected, 12))
        .isEqualTo(new Answer.Sat(ImmutableMap.of("x", plus(9, zero))));
  }

  @ParameterizedTest
  @EnumSource(Expect.class)
  void aSolutionBeyondThePassesIsNotDenied(Expect expected) {
    assertThat(solve(terms.equal(doubled, plus(18, zero)), expected, 1))
        .isInstanceOf(Answer.Unknown.class);
  }

  @ParameterizedTest
  @EnumSource(Expect.class)
  void aFoldedCallDoesNotMakeAnOddNumberEven(Expect expected) {
    assertThat(solve(terms.equal(doubled, plus(19, zero)), expected, 12))
        .isInstanceOf(Answer.Unsat.class);
  }

  private Answer solve(Term formula, Expect expected, int passes) {
    Var n = new Var("n", "U");
    Term recursion = Terms.call("twice", terms.fields(successor, n).get(0));
    Term body = Terms.ite(terms.is(successor, n), plus(2, recursion), zero);
    Define twice = new Define("twice", ImmutableList.of(n), "U", body);
    List<Term> formulas = List.of(formula);
    List<Command> declarations =
        List.of(
            new Command.Datatype("U", terms.constructors()),
            new Command.Declare("x", ImmutableList.of(), "U"));
    return new Unfolding(new Program(terms, Map.of("twice", twice), formulas), Z3, expected)
        .ask(declarations, List.of(new Command.Assert(formula)), formulas, List.of("x"), passes);
  }

  private Term plus(int count, Term start) {
    return count == 0 ? start : Terms.call(successor.name(), plus(count - 1, start));
  }
}
