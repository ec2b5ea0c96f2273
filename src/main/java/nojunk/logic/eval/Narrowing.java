package nojunk.logic.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import nojunk.logic.eval.Cell.Hole;
import org.jspecify.annotations.Nullable;

/**
 * Searches for values that give a formula some truth value, smallest first. It chooses a
 * constructor only where evaluation needs one, so one run settles all values that share its
 * choices.
 *
 * <p>A <em>scattered</em> search makes short forays instead, each with random choices among much
 * larger values. It never ends.
 */
final class Narrowing {
  private static final int RUN_STEPS = 20_000;

  /** What it takes to make a choice and start a run, in steps of evaluation. */
  private static final int OVERHEAD = 8;

  private static final int MAX_BOUND = 2_000;
  private static final int FORAY_BOUND = 120;
  private static final int FORAY_RETREATS = 30;

  private final Machine machine;
  private final Code formula;
  private final int wanted;
  private final Hole[] variables;
  private final Deque<Choice> choices = new ArrayDeque<>();
  private final @Nullable SplittableRandom scatter;
  private long foray;
  private int retreats;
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
    final int firstTag;
    int option = -1;

    Choice(Hole hole, int sizeBefore, int firstTag) {
      this.firstTag = firstTag;
      this.hole = hole;
      this.sizeBefore = sizeBefore;
    }
  }

  Narrowing(Machine machine, Code formula, boolean wanted, Hole[] variables, boolean scattered) {
    scatter = scattered ? new SplittableRandom(0) : null;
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

  /**
   * Goes on for about so many steps. If it finds values, the holes hold them until the next call.
   */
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
        choices.push(new Choice(hole, size, firstTag(hole.shape)));
      } else {
        cut |= result.tag < 0;
        retreats++;
      }
      backtrack();
    }
    return false;
  }

  /** Takes the next option of the latest choice that has one, or else starts on larger values. */
  private void backtrack() {
    while (!choices.isEmpty()) {
      Hole hole = choices.element().hole;
      hole.tag = Cell.OPEN;
      hole.result = null;
      if ((scatter == null || retreats < FORAY_RETREATS) && takeNext(choices.element())) {
        return;
      }
      choices.pop();
    }
    size = 0;
    if (scatter == null) {
      over = !cut || bound > MAX_BOUND;
      cut = false;
      bound += 1 + bound / 16;
    } else {
      foray = scatter.nextLong();
      retreats = 0;
      bound = scatter.nextInt(FORAY_BOUND);
    }
  }

  /** In each foray a sort has its own leaning to grow, so that long lists get small elements. */
  private int firstTag(Shape shape) {
    if (scatter == null) {
      return 0;
    }
    int leaning = 4 + Math.floorMod(Machine.mix(foray, shape.sort.hashCode()), 12);
    boolean grow = scatter.nextInt(16) < leaning;
    int tag = scatter.nextInt(shape.costs.length);
    for (int i = 0; i < shape.costs.length && (shape.costs[tag] > 0) != grow; i++) {
      tag = (tag + 1) % shape.costs.length;
    }
    return tag;
  }

  private boolean takeNext(Choice choice) {
    Hole hole = choice.hole;
    Shape shape = hole.shape;
    while (++choice.option < shape.costs.length) {
      int tag = (choice.firstTag + choice.option) % shape.costs.length;
      size = choice.sizeBefore + shape.costs[tag];
      if (size <= bound) {
        Shape[] fields = shape.fields[tag];
        hole.tag = tag;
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
