package nojunk.model.data;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Sort;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Domains;
import nojunk.logic.eval.Guesses;
import nojunk.logic.eval.Row;
import nojunk.model.Attempt;
import nojunk.model.Oracle;
import nojunk.model.data.Examiner.Grade;
import nojunk.smt.Term;
import nojunk.solver.Answer;
import org.jspecify.annotations.Nullable;

/**
 * Searches for a model in which the definitions and axioms of a task hold and its goal fails.
 * Enumeration and a solver propose, at growing sizes of the opaque sorts, and {@link Examiner}
 * decides. Each round goes on where the last one stopped.
 */
public final class StandardSearch {
  private static final long FIRST_STEPS = 200_000;
  private static final long SLICE = 200_000;

  /** How many steps of enumeration take as long as one step of the check. */
  private static final int CHECK_COST = 20;

  private static final long MAX_CHECK_STEPS = 1_000_000;
  private static final long MAX_NODES = 200_000;
  private static final int MAX_LEVEL = 12;
  private static final int MAX_EFFORT = 5;

  /** Before it, a counterexample comes only from trying all small values, and so is a smallest. */
  private static final int FIRST_FORAY_ROUND = 3;

  /** An opaque sort whose size does not matter offers so many elements beside its constants. */
  private static final int SPARE_ELEMENTS = 12;

  private final Task task;
  private final Demands demands;
  private final Examiner examiner;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Map<Sort, Integer>> waiting = new ArrayList<>();
  private List<Sort> enumerated = List.of();
  private boolean growing = true;
  private int level;
  private List<Sentence> obstacles = List.of();

  /** A candidate that was neither confirmed nor rejected, and gets more steps in the next round. */
  private @Nullable Candidate doubtful;

  private Attempt.@Nullable Found found;

  /** One choice of sizes and instances. */
  private static final class Stage {
    final Instances instances;
    final Guesses guesses;
    private @Nullable Guesses forays;
    int queries;
    boolean impossible;

    Stage(Instances instances) {
      this.instances = instances;
      guesses = guesses(/* scattered= */ false);
    }

    private Guesses guesses(boolean scattered) {
      return new Guesses(instances.domains, instances.definitions, instances.formula, scattered);
    }

    Guesses forays() {
      if (forays == null) {
        forays = guesses(/* scattered= */ true);
      }
      return forays;
    }

    boolean isOver() {
      return impossible || guesses.isOver();
    }
  }

  /**
   * The predicate gets tasks without axioms, and must accept only those whose goal is entailed. It
   * is asked about an axiom at most once in a round, and only for a model that is otherwise
   * checked.
   */
  public StandardSearch(Task task, Predicate<Task> entailed) {
    this.task = task;
    demands = Demands.of(task);
    examiner = new Examiner(task, demands, entailed);
  }

  /**
   * Round 0 takes some milliseconds and needs no solver. Each later one does three times as much.
   */
  public Attempt search(int round, BooleanSupplier stop, Oracle oracle) {
    try {
      if (found == null) {
        new Round(round, stop).run(oracle);
      }
    } catch (StackOverflowError | Term.TooLarge tooLarge) {
      return new Attempt.Missed(false, ImmutableList.of(), Optional.of("the terms are too large"));
    }
    if (found != null) {
      return found;
    }
    return new Attempt.Missed(
        growing || !waiting.isEmpty() || !stages.isEmpty() || doubtful != null,
        obstacles.stream()
            .flatMap(it -> it.grounds().stream())
            .distinct()
            .collect(toImmutableList()),
        Optional.empty());
  }

  private final class Round {
    private final int number;
    private final long budget;
    private final BooleanSupplier stop;

    Round(int number, BooleanSupplier stop) {
      this.number = number;
      this.stop = stop;
      budget = FIRST_STEPS * (long) Math.pow(3, Math.min(number, 20));
    }

    private boolean goesOn() {
      return found == null && !stop.getAsBoolean();
    }

    void run(Oracle oracle) {
      examiner.newRound();
      Candidate again = doubtful;
      if (again != null) {
        doubtful = null;
        examine(again);
      }
      long left = budget;
      // The older stages share half the steps, and each new one gets half of what is left.
      List<Stage> older = List.copyOf(stages);
      for (Stage stage : older) {
        left -= enumerate(stage, budget / (growing ? 2 : 1) / older.size());
      }
      while (goesOn() && addStage()) {
        left -= enumerate(stages.get(stages.size() - 1), growing ? left / 2 : left);
      }
      stages.removeIf(Stage::isOver);
      List<Stage> asked =
          stages.stream()
              .filter(stage -> stage.queries < MAX_EFFORT && hasUndefined(stage.instances))
              .sorted(Comparator.comparingInt(stage -> stage.queries))
              .limit(4L * number)
              .toList();
      for (Stage stage : asked) {
        if (goesOn()) {
          consult(stage, oracle);
        }
      }
      stages.removeIf(Stage::isOver);
    }

    /** Whether there was a further stage that is small enough for this round. */
    private boolean addStage() {
      if (waiting.isEmpty()) {
        if (!growing || level >= 2 + 2 * number) {
          return false;
        }
        waiting.addAll(Sizes.upTo(++level, enumerated));
      }
      Map<Sort, Integer> sizes = waiting.get(0);
      long room = Math.min(MAX_NODES, budget / 50);
      try {
        Instances instances =
            instances(sort -> sizes.getOrDefault(sort, level == 1 ? 1 : plenty(sort)), room);
        if (level == 1) {
          enumerated = List.copyOf(instances.enumerated);
          instances = instances(sort -> enumerated.contains(sort) ? 1 : plenty(sort), room);
        }
        growing = level < MAX_LEVEL && !(enumerated.isEmpty() && instances.isExact());
        waiting.remove(0);
        stages.add(new Stage(instances));
        return true;
      } catch (Instances.TooMany tooMany) {
        if (room == MAX_NODES) {
          waiting.remove(0);
          growing = false;
        }
        return false;
      }
    }

    private Instances instances(ToIntFunction<Sort> sizes, long room) {
      return new Instances(task, demands, new Domains(task.signature(), sizes), level, room);
    }

    private int plenty(Sort sort) {
      return SPARE_ELEMENTS
          + (int)
              task.signature().functions().keySet().stream()
                  .filter(function -> function.range().equals(sort))
                  .count();
    }

    /** Returns the steps that it took. */
    private long enumerate(Stage stage, long steps) {
      long spent = enumerate(stage, stage.guesses, steps);
      return number < FIRST_FORAY_ROUND || stage.isOver() || !goesOn()
          ? spent
          : spent + enumerate(stage, stage.forays(), steps / 4);
    }

    private long enumerate(Stage stage, Guesses guesses, long steps) {
      long spent = 0;
      while (spent < steps && !stage.isOver() && goesOn()) {
        long before = guesses.steps();
        Optional<ImmutableList<Row>> guess = guesses.next(Math.min(SLICE, steps - spent));
        spent += guesses.steps() - before;
        if (guess.isPresent()) {
          spent += CHECK_COST * (100 + examine(stage, guess.get()));
        }
      }
      return spent;
    }

    /** Without undefined functions there are only values to choose, which enumeration does best. */
    private boolean hasUndefined(Instances instances) {
      Expr formula = instances.formula;
      return !task.axioms().isEmpty()
          || Exprs.functions(formula).stream()
              .anyMatch(
                  it ->
                      it instanceof Declared
                          && !instances.isInvented(it)
                          && !task.definitions().containsKey(it));
    }

    private void consult(Stage stage, Oracle oracle) {
      SolverGuess guess = new SolverGuess(task.signature(), stage.instances, stage.queries++);
      Answer answer = guess.ask(oracle);
      if (answer instanceof Answer.Sat sat) {
        examine(stage, guess.rows(sat));
      }
      stage.impossible = answer instanceof Answer.Unsat && !guess.isBounded();
    }

    private long examine(Stage stage, List<Row> guess) {
      return examine(Completion.of(task.signature(), stage.instances, guess));
    }

    /** Returns the steps that it took. */
    private long examine(Candidate candidate) {
      long limit = Math.min(MAX_CHECK_STEPS, budget / CHECK_COST);
      Examiner.Report report = examiner.examine(candidate, limit, stop);
      if (report.grade() == Grade.MET) {
        Shrinking model = new Shrinking(candidate, report);
        model.run(smaller -> examiner.examine(smaller, limit, stop));
        found = Attempt.Found.definitional(() -> Portrait.of(task, model.best(), model.report()));
      } else if (doubtful == null) {
        obstacles = report.obstacles();
        if (report.grade() == Grade.OPEN && limit < MAX_CHECK_STEPS) {
          doubtful = candidate;
        }
      }
      return report.steps();
    }
  }
}
