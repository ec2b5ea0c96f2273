package nojunk.model;

import static nojunk.smt.Terms.and;
import static nojunk.smt.Terms.call;
import static nojunk.smt.Terms.not;
import static nojunk.smt.Terms.or;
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

class DescentTest {
  private final Simplifier terms = new Simplifier(new Names());
  private final Constructor succ = terms.addConstructor("succ", 1);
  private final Constructor other = terms.addConstructor("other", 1);
  private final Var x = new Var("x", "U");
  private final Var y = new Var("y", "U");

  private Term pred(Term term) {
    return terms.fields(succ, term).get(0);
  }

  private boolean terminates(Term p, Term q) {
    return new Descent(terms)
        .terminates(
            Map.of(
                "p", new Define("p", ImmutableList.of(x, y), Terms.BOOL, p),
                "q", new Define("q", ImmutableList.of(x, y), Terms.BOOL, q)));
  }

  @Test
  void aGuardedSelectorDescends() {
    assertThat(terminates(and(terms.is(succ, x), call("q", pred(x), y)), call("p", x, y))).isTrue();
    assertThat(terminates(or(not(terms.is(succ, x)), call("p", y, pred(x))), Terms.TRUE)).isTrue();
  }

  @Test
  void aSelectorWithoutItsOwnTesterDoesNot() {
    assertThat(terminates(call("p", pred(x), y), Terms.TRUE)).isFalse();
    assertThat(terminates(and(terms.is(other, x), call("p", pred(x), y)), Terms.TRUE)).isFalse();
    assertThat(terminates(or(terms.is(succ, x), call("p", pred(x), y)), Terms.TRUE)).isFalse();
    assertThat(
            terminates(Terms.ite(terms.is(succ, x), Terms.TRUE, call("p", pred(x), y)), Terms.TRUE))
        .isFalse();
  }

  @Test
  void descentsThatUndoEachOtherDoNot() {
    Term first = and(terms.is(succ, x), call("p", pred(x), call(succ.name(), y)));
    Term second = and(terms.is(succ, y), call("p", call(succ.name(), x), pred(y)));
    assertThat(terminates(first, Terms.TRUE)).isTrue();
    assertThat(terminates(or(first, second), Terms.TRUE)).isFalse();
    assertThat(terminates(not(call("q", x, y)), call("p", x, y))).isFalse();
  }
}
