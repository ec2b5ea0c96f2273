package nojunk.logic.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import nojunk.logic.eval.Cell.Hole;

/**
 * Searches for values that give a formula some truth value, smallest first. It chooses a
 * constructor only where evaluation needs one, so one run settles all values that share its choices.
 */
final class Narrowing {
  private static final int RUN_STEPS = 20_000;

  /** What it takes to make a choice and start a run, in steps of evaluation. */
  private static final int OVERHEAD = 8;

  private final Machine machine;
  private final Code formula;
  private final int wanted;
  private final Hole[] variables;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private long steps;
  private int bound;
  private int size;

  /** Whether the bound on size or steps has hidden something. */
  private boolean cut;

  private boolean over;
  private boolean found;

  /** A hole and its option: first the constructors, then for codata the values around it. */
  private static final class Choice {
    final Hole hole;
    final int sizeBefore;
    int option = -1;

    Choice(Hole hole, int sizeBefore) {
      this.hole = hole;
      this.sizeBefore = sizeBefore;
    }
  }

  Narrowing(Machine machine, Code formula, boolean wanted, Hole[] variables) {
    this.machine = machine;
    this.formula = formula;
    this.wanted = wanted ? 1 : 0;
    this.variables = variables;
  }

  /** The steps taken so far. */
  long steps() {
    return steps;
  }

  /** Whether all values have been tried. */
  boolean isOver() {
    return over;
  }

  /** Goes on for about so many steps. If it finds values, the holes hold them until the next call. */
  boolean advance(long budget) {
    long end = steps + budget;
    if (found) {
      found = false;
      backtrack();
    }
    while (!over && steps < end) {
      long fuel = RUN_STEPS * (bound + 1L);
      machine.refuel(Math.min(fuel, Math.max(budget, RUN_STEPS)));
      long before = machine.fuel();
      Cell result = machine.run(formula, variables);
      steps += before - machine.fuel() + OVERHEAD;
      if (result.tag == wanted) {
        found = true;
        return true;
      } else if (result.tag < 0 && result instanceof Hole hole) {
        choices.push(new Choice(hole, size));
      } else if (result.tag < 0) {
        cut = true;
      }
      backtrack();
    }
    return false;
  }

  /** Takes the next option of the latest choice that has one, or else starts on larger values. */
  private void backtrack() {
    while (!choices.isEmpty()) {
      if (takeNext(choices.element())) {
        return;
      }
      choices.pop();
    }
    over = !cut;
    cut = false;
    size = 0;
    bound += 1 + bound / 16;
  }

  private boolean takeNext(Choice choice) {
    Hole hole = choice.hole;
    Shape shape = hole.shape;
    hole.tag = Cell.OPEN;
    hole.result = null;
    while (++choice.option < shape.costs.length) {
      size = choice.sizeBefore + shape.costs[choice.option];
      if (size <= bound) {
        Shape[] fields = shape.fields[choice.option];
        hole.tag = choice.option;
        hole.fields = new Cell[fields.length];
        for (int i = 0; i < fields.length; i++) {
          hole.fields[i] = new Hole(fields[i], hole);
        }
        return true;
      }
      cut = true;
    }
    size = choice.sizeBefore;
    int skipped = choice.option - shape.costs.length;
    for (Hole above = hole.parent; shape.codata && above != null; above = above.parent) {
      if (above.shape.equals(shape) && skipped-- == 0) {
        hole.result = above;
        return true;
      }
    }
    return false;
  }
}
