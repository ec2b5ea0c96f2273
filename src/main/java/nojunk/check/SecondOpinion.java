package nojunk.check;

import com.google.common.collect.Comparators;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.time.Duration;
import nojunk.solver.Answer;
import nojunk.solver.Engine;
import nojunk.solver.Query;
import nojunk.solver.Solver;

/** Puts each {@code unsat}, the only answer that a verdict rests on, to the other solver too. */
record SecondOpinion(Solver solver) implements Solver {
  private static final Duration LIMIT = Duration.ofMillis(250);

  /** Throws {@link IllegalStateException} if the other solver says {@code sat}. */
  @Override
  public Answer solve(Query query) {
    Answer answer = solver.solve(query);
    if (answer instanceof Answer.Unsat) {
      Engine other = query.engine() == Engine.Z3 ? Engine.CVC5 : Engine.Z3;
      Duration limit = Comparators.min(LIMIT, query.limit());
      Query again =
          new Query(other, query.script(), ImmutableMap.of(), ImmutableList.of(), 0, limit);
      if (solver.solve(again) instanceof Answer.Sat) {
        throw new IllegalStateException("Z3 and cvc5 disagree on:\n" + query.script().text());
      }
    }
    return answer;
  }
}
