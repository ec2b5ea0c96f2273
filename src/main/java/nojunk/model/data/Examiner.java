package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Row;

/** Checks that a candidate satisfies every axiom of a task and fails its goal. */
final class Examiner {
  private static final List<Integer> DEPTHS = List.of(2, 5, 12, 40, 200);

  /** Whether a demand is met. */
  enum Grade {
    MET,
    FAILED,
    OPEN
  }

  /**
   * How a candidate fared.
   *
   * @param obstacles the axioms that were not shown to hold
   * @param rows those that the check read
   * @param defaults the functions whose default it read
   */
  record Report(
      Grade grade, List<Sentence> obstacles, Set<Row> rows, Set<Fun.Typed> defaults, long steps) {}

  private final Task task;
  private final Demands demands;
  private final Predicate<Task> entailed;
  private final Set<Expr> lemmas = new HashSet<>();
  private final Set<Expr> unproved = new HashSet<>();

  Examiner(Task task, Demands demands, Predicate<Task> entailed) {
    this.task = task;
    this.demands = demands;
    this.entailed = entailed;
  }

  /** Lets the prover try again where it has failed, as it may have more time now. */
  void newRound() {
    unproved.clear();
  }

  /** The limit on steps is for each axiom. */
  Report examine(Candidate candidate, long limit, BooleanSupplier stop) {
    Sitting sitting = new Sitting(candidate, limit, stop);
    Grade grade = sitting.grade(Exprs.not(demands.goal()));
    List<Sentence> open = new ArrayList<>();
    if (grade != Grade.MET) {
      return sitting.report(grade, open);
    }
    for (Sentence axiom : demands.axioms()) {
      grade = lemmas.contains(axiom.formula()) ? Grade.MET : sitting.grade(axiom.formula());
      if (grade == Grade.FAILED) {
        return sitting.report(grade, List.of(axiom));
      } else if (grade == Grade.OPEN) {
        open.add(axiom);
      }
    }
    while (!open.isEmpty() && !stop.getAsBoolean() && isLemma(open.get(0).formula())) {
      open.remove(0);
    }
    return sitting.report(open.isEmpty() ? Grade.MET : Grade.OPEN, open);
  }

  /** What the definitions alone entail holds in every structure. */
  private boolean isLemma(Expr formula) {
    if (!unproved.contains(formula)
        && entailed.test(
            new Task(task.signature(), task.definitions(), ImmutableList.of(), formula))) {
      lemmas.add(formula);
      return true;
    }
    unproved.add(formula);
    return false;
  }

  private final class Sitting {
    private final Candidate candidate;
    private final long limit;
    private final BooleanSupplier stop;
    private final Set<Row> rows = new LinkedHashSet<>();
    private final Set<Fun.Typed> defaults = new LinkedHashSet<>();
    private long steps;

    Sitting(Candidate candidate, long limit, BooleanSupplier stop) {
      this.candidate = candidate;
      this.limit = limit;
      this.stop = stop;
    }

    Report report(Grade grade, List<Sentence> obstacles) {
      return new Report(grade, obstacles, rows, defaults, steps);
    }

    Grade grade(Expr formula) {
      Evaluation evaluation =
          new Evaluation(candidate.structure(), task.definitions(), candidate.hints(), limit, stop);
      try {
        Map<Var, Node> values = new HashMap<>();
        candidate
            .values()
            .forEach((name, value) -> values.put(name, evaluation.graph.of(value, name.sort())));
        for (int depth : DEPTHS) {
          evaluation.cases.limitDepth(depth);
          Grade grade = grade(evaluation, formula, values);
          if (grade != Grade.OPEN) {
            return grade;
          }
        }
        return Grade.OPEN;
      } catch (Evaluation.Exhausted | StackOverflowError tooMuch) {
        return Grade.OPEN;
      } finally {
        steps += evaluation.steps();
        rows.addAll(evaluation.usedRows);
        defaults.addAll(evaluation.usedDefaults);
      }
    }

    private Grade grade(Evaluation evaluation, Expr formula, Map<Var, Node> values) {
      try {
        return evaluation.holds(formula, values) ? Grade.MET : Grade.FAILED;
      } catch (Undecided undecided) {
        return Grade.OPEN;
      }
    }
  }
}
