package nojunk.logic.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes a finite or cyclic value from a seed. */
final class RandomValues {
  private final SplittableRandom random;
  private final int elementSize;
  private final List<Cell> enclosing = new ArrayList<>();
  private final List<Shape> enclosingShapes = new ArrayList<>();

  private RandomValues(long seed, int limit) {
    random = new SplittableRandom(seed);
    elementSize = Math.min(limit, 1 + random.nextInt(4));
  }

  /** A value with at most about {@code limit} recursive constructors, and small elements. */
  static Cell of(Shape shape, long seed, int limit) {
    RandomValues values = new RandomValues(seed, limit);
    int size = values.random.nextInt(limit + 1);
    // An empty list or a zero tells few terms apart.
    return values.make(shape, size == 0 ? values.random.nextInt(limit + 1) : size);
  }

  private Cell make(Shape shape, int size) {
    if (shape.codata && size <= 0 && enclosingShapes.contains(shape)) {
      int at = random.nextInt(enclosing.size());
      if (random.nextBoolean() || tagOf(shape, false) < 0) {
        return enclosing.get(
            enclosingShapes.get(at).equals(shape) ? at : enclosingShapes.indexOf(shape));
      }
    }
    int tag = tagOf(shape, size > 0);
    if (tag < 0) {
      tag = size > 0 || shape.codata ? random.nextInt(shape.costs.length) : lightest(shape);
    }
    Cell cell = new Cell(tag, new Cell[shape.fields[tag].length]);
    enclosing.add(cell);
    enclosingShapes.add(shape);
    int branches = branches(shape, tag);
    int others = branches == 0 && !isRecursive(shape) ? Math.max(size, elementSize) : elementSize;
    int left = Math.max(size - 1, 0);
    for (int i = 0; i < cell.fields.length; i++) {
      int share;
      if (shape.recursive[tag][i]) {
        share = --branches == 0 ? left : random.nextInt(left + 1);
        left -= share;
      } else {
        share = random.nextInt(others + 1);
      }
      cell.fields[i] = make(shape.fields[tag][i], share);
    }
    enclosing.remove(enclosing.size() - 1);
    enclosingShapes.remove(enclosingShapes.size() - 1);
    return cell;
  }

  /** Some constructor that is recursive, or some that is not; -1 if there is none. */
  private int tagOf(Shape shape, boolean recursive) {
    int chosen = -1;
    for (int tag = 0, seen = 0; tag < shape.costs.length; tag++) {
      if ((branches(shape, tag) > 0) == recursive && random.nextInt(++seen) == 0) {
        chosen = tag;
      }
    }
    return chosen;
  }

  private static int lightest(Shape shape) {
    int tag = 0;
    while (shape.costs[tag] > 0) {
      tag++;
    }
    return tag;
  }

  private static boolean isRecursive(Shape shape) {
    for (int tag = 0; tag < shape.costs.length; tag++) {
      if (branches(shape, tag) > 0) {
        return true;
      }
    }
    return false;
  }

  private static int branches(Shape shape, int tag) {
    int count = 0;
    for (boolean recursive : shape.recursive[tag]) {
      count += recursive ? 1 : 0;
    }
    return count;
  }
}
