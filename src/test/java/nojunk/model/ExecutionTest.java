package nojunk.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableList;
import java.util.Map;
import nojunk.smt.Command.Constructor;
import nojunk.smt.Command.Define;
import nojunk.smt.Names;
import nojunk.smt.Simplifier;
import nojunk.smt.Term;
import nojunk.smt.Term.Var;
import nojunk.smt.Terms;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  private final Simplifier terms = new Simplifier(new Names());
  private final Term zero = Terms.call(terms.addConstructor("zero", 0).name());
  private final Constructor successor = terms.addConstructor("s", 1);
  private final Constructor pair = terms.addConstructor("pair", 2);
  private final Var parameter = new Var("n", "U");
  private final Term recursion = Terms.call("f", terms.fields(successor, parameter).get(0));

  @Test
  void aCallThatItsGuardRepeatsDoesNotUseUpTheFuel() {
    Term guarded = Terms.ite(terms.is(pair, recursion), zero, next(recursion));
    assertThat(run(guarded, 40)).isEqualTo(number(40));
  }

  @Test
  void aResultThatDoublesAtEachLevelRunsOutOfFuelBeforeItIsTooLarge() {
    Term result = run(Terms.call(pair.name(), recursion, recursion), 40);
    assertThat(Terms.subterms(result)).anyMatch(part -> part.calls("f"));
  }

  /** Applies the function that is zero at zero, and has the given value at a successor. */
  private Term run(Term step, int argument) {
    Term body = Terms.ite(terms.is(successor, parameter), step, zero);
    Define function = new Define("f", ImmutableList.of(parameter), "U", body);
    return new Execution(terms, Map.of("f", function), Map.of())
        .value(Terms.call("f", number(argument)));
  }

  private Term number(int value) {
    return value == 0 ? zero : next(number(value - 1));
  }

  private Term next(Term value) {
    return Terms.call(successor.name(), value);
  }
}
