package nojunk.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** The term models that the plans give for one problem. Each is drawn up once. */
public final class Designs {
  private final Problem problem;
  private final Map<Plan, Blueprint> blueprints = new EnumMap<>(Plan.class);

  public Designs(Problem problem) {
    this.problem = problem;
  }

  /**
   * Gives up at once on a plan that reads the problem just as an earlier plan does.
   *
   * @param width the number of free rows in the table of each unknown function, 2 or more
   */
  public Attempt search(Plan plan, int width, Oracle oracle, Passed passed) {
    boolean repeats =
        Stream.of(Plan.values())
            .takeWhile(earlier -> earlier != plan)
            .anyMatch(earlier -> blueprint(earlier).equals(blueprint(plan)));
    return repeats
        ? Attempt.Missed.of(false)
        : TermSearch.search(problem, blueprint(plan), width, oracle, passed);
  }

  private Blueprint blueprint(Plan plan) {
    return blueprints.computeIfAbsent(plan, unused -> Blueprint.of(problem, plan));
  }
}
