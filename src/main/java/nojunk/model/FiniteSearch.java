package nojunk.model;

import java.util.Optional;
import nojunk.logic.Arities;
import nojunk.logic.Evaluator;
import nojunk.logic.FiniteModel;
import nojunk.smt.Term;
import nojunk.solver.Answer;

/** Asks the solver for a finite model of one size, and has the evaluator check it. */
public final class FiniteSearch {
  /** The evaluator's steps are much cheaper than those of grounding. */
  private static final long EVALUATION_FACTOR = 100;

  private FiniteSearch() {}

  /**
   * Searches one {@link Frame}.
   *
   * @param size the number of elements; with {@code tabular}, of data elements
   * @param work a bound on the steps of grounding
   */
  public static Attempt search(
      Problem problem, int size, boolean tabular, long work, Oracle oracle) {
    try {
      Circuit circuit = new Circuit();
      Frame frame = new Frame(circuit, new Arities(problem.patterns()), size, tabular);
      Grounding grounding = new Grounding(circuit, frame, work);
      int all = circuit.and(problem.patterns().stream().mapToInt(grounding::holds).toArray());
      if (all == Circuit.FALSE) {
        return Attempt.Missed.of(false);
      }
      Answer answer = oracle.ask(circuit.asserting(all), circuit.unknowns());
      if (!(answer instanceof Answer.Sat sat)) {
        return Attempt.Missed.of(answer instanceof Answer.Unknown);
      }
      FiniteModel model = frame.model(sat.values());
      Evaluator evaluator = new Evaluator(model, work * EVALUATION_FACTOR);
      return problem.patterns().stream().allMatch(evaluator::holds)
          ? new Attempt.Found(
              Optional.of(model), () -> new FiniteDescription(problem, model, size).describe())
          : Attempt.Missed.of(false);
    } catch (Term.TooLarge | Evaluator.Exhausted e) {
      return Attempt.Missed.of(true);
    }
  }
}
