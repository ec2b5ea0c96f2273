package nojunk.logic.eval;

import org.jspecify.annotations.Nullable;

/** A constructor with its fields, a term that waits to be evaluated, or a {@link Hole}. */
class Cell {
  static final int OPEN = -1;
  static final Cell[] NONE = {};
  static final Cell FALSE = new Cell(0, NONE);
  static final Cell TRUE = new Cell(1, NONE);

  /** The result of an evaluation that ran out of steps. */
  static final Cell EXHAUSTED = new Cell(OPEN, NONE);

  /** The index of the constructor in its sort, or {@code OPEN}. */
  int tag;

  /** The fields, or the environment of a waiting term. */
  Cell[] fields;

  @Nullable Code code;

  /** What an open cell has turned out to be. */
  @Nullable Cell result;

  /** 0 if it is not known. */
  long fingerprint;

  Cell(int tag, Cell[] fields) {
    this.tag = tag;
    this.fields = fields;
  }

  static Cell waiting(Code code, Cell[] environment) {
    Cell cell = new Cell(OPEN, environment);
    cell.code = code;
    return cell;
  }

  /** A part of a value that is open until the search chooses a constructor for it. */
  static final class Hole extends Cell {
    final Shape shape;
    final @Nullable Hole parent;

    Hole(Shape shape, @Nullable Hole parent) {
      super(OPEN, NONE);
      this.shape = shape;
      this.parent = parent;
    }
  }
}
