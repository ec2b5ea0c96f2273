package nojunk.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import nojunk.smt.Command;
import nojunk.smt.Script;
import nojunk.smt.Term;
import nojunk.solver.Answer.Cause;

/** Queries and checks that the tests of this package share. */
final class Queries {
  static final Duration AMPLE = Duration.ofMinutes(2);
  static final Answer UNSAT = new Answer.Unsat(ImmutableSet.of());

  private Queries() {}

  /** cvc5 comes for some platforms only. */
  static void assumeShipped(Engine engine) {
    assumeFalse(engine == Engine.CVC5 && NativeLibraries.of(engine).isEmpty());
  }

  static void assertUnknown(Answer answer, Cause cause) {
    assertThat(answer)
        .isInstanceOfSatisfying(
            Answer.Unknown.class,
            unknown -> assertThat(unknown.cause()).as(unknown.reason()).isEqualTo(cause));
  }

  static Term call(String function, Term... arguments) {
    return new Term.Call(function, List.of(arguments));
  }

  static Script script(String text) {
    return Script.of(List.of(new Command.Verbatim(text)));
  }

  static Query query(Engine engine, Script script, String... wanted) {
    return new Query(engine, script, ImmutableMap.of(), ImmutableList.copyOf(wanted), 0, AMPLE);
  }

  static Query query(Engine engine, String text, String... wanted) {
    return query(engine, script(text), wanted);
  }

  static Query withOptions(Query query, Map<String, String> options) {
    return new Query(
        query.engine(),
        query.script(),
        ImmutableMap.copyOf(options),
        query.wanted(),
        query.steps(),
        query.limit());
  }

  static Query limited(Query query, long steps, Duration limit) {
    return new Query(query.engine(), query.script(), query.options(), query.wanted(), steps, limit);
  }

  static Query contradiction(Engine engine) {
    return query(engine, "(declare-const p Bool) (assert p) (assert (not p))");
  }

  /** Unsatisfiable, and beyond any solver's patience: 15 pigeons in 14 holes. */
  static Query endless(Engine engine) {
    return query(engine, pigeons(14));
  }

  static String pigeons(int holes) {
    StringBuilder text = new StringBuilder();
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      StringBuilder somewhere = new StringBuilder();
      for (int hole = 0; hole < holes; hole++) {
        text.append("(declare-const p%d_%d Bool)".formatted(pigeon, hole));
        somewhere.append(" p%d_%d".formatted(pigeon, hole));
        for (int other = 0; other < pigeon; other++) {
          text.append("(assert (not (and p%d_%d p%d_%d)))".formatted(pigeon, hole, other, hole));
        }
      }
      text.append("(assert (or").append(somewhere).append("))\n");
    }
    return text.toString();
  }
}
