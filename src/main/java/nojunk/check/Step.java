package nojunk.check;

import com.google.common.collect.ImmutableMap;
import nojunk.model.Plan;
import nojunk.solver.Engine;
import nojunk.translate.Strategy;
import nojunk.translate.Strategy.Feature;

/** One way to attack a question. */
sealed interface Step {
  /** The first round of the schedule in which it runs. */
  int round();

  default boolean seeksOnlyModels() {
    return this instanceof Finite || this instanceof Terms;
  }

  /** Looks for a contradiction, with the claim negated if there is one. */
  record Proof(int round, Engine engine, Strategy strategy, ImmutableMap<String, String> options)
      implements Step {
    String method() {
      String translation = strategy.has(Feature.SORTED) ? "sorted" : "general";
      return engine.title() + ", " + translation + " translation";
    }

    @Override
    public String toString() {
      return engine
          + " "
          + strategy.features()
          + " depth "
          + strategy.depth()
          + " "
          + options.values();
    }
  }

  /** Looks for a finite model, of that many elements or with that many data elements. */
  record Finite(int round, int size, boolean tabular) implements Step {}

  /**
   * Reads the question as one about free types, and looks for a proof by induction and for a
   * standard model.
   *
   * @param lead how many of its own rounds it is ahead of the schedule's
   */
  record OverData(int round, int lead) implements Step {}

  /** Looks for a term model. */
  record Terms(int round, Plan plan) implements Step {}
}
