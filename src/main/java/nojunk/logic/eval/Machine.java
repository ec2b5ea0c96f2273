package nojunk.logic.eval;

import java.util.ArrayList;
import java.util.List;

/**
 * Evaluates lazily, up to the outermost constructor. A result whose tag is open is the hole that
 * evaluation needs next, or {@code EXHAUSTED}. Codata is compared only up to some depth.
 */
@SuppressWarnings("ReferenceEquality")
final class Machine {
  /** Gives values to undefined functions, and to selectors on other constructors. */
  interface Choices {
    /** The key is a fingerprint of the function and the arguments, which hold no open hole. */
    Cell at(Code call, Cell[] arguments, long key);
  }

  private static final int MAX_DEPTH = 900;
  private static final int CODATA_NODES = 32;

  /** Operands after one that waits for a hole are tried too, but may not end without it. */
  private static final int MAX_SPECULATION = 4;

  private final Choices choices;
  private long fuel;
  private int depth;
  private int speculation;

  /** Why the last fingerprint was 0. */
  private Cell obstacle = Cell.EXHAUSTED;

  Machine(Choices choices) {
    this.choices = choices;
  }

  void refuel(long steps) {
    fuel = steps;
    depth = 0;
    speculation = 0;
  }

  long fuel() {
    return Math.max(fuel, 0);
  }

  Cell run(Code body, Cell[] arguments) {
    Cell[] slots = new Cell[body.index];
    System.arraycopy(arguments, 0, slots, 0, arguments.length);
    return eval(body.parts[0], slots);
  }

  Cell force(Cell cell) {
    if (cell.tag >= 0) {
      return cell;
    } else if (cell.result != null) {
      return cell.result;
    } else if (cell.code == null) {
      return cell;
    }
    Cell result = eval(cell.code, cell.fields);
    if (result != Cell.EXHAUSTED) {
      cell.result = result;
      cell.fields = Cell.NONE;
    }
    return result;
  }

  private Cell eval(Code code, Cell[] slots) {
    if (code.op == Code.Op.VARIABLE) {
      return force(slots[code.index]);
    }
    Cell result = ++depth > MAX_DEPTH ? Cell.EXHAUSTED : reduce(code, slots);
    depth--;
    return result;
  }

  private Cell reduce(Code start, Cell[] environment) {
    Code code = start;
    Cell[] slots = environment;
    while (--fuel >= 0) {
      Code[] parts = code.parts;
      switch (code.op) {
        case ITE -> {
          Cell condition = eval(parts[0], slots);
          if (condition.tag < 0) {
            return condition;
          }
          code = parts[2 - condition.tag];
        }
        case CALL -> {
          slots = delay(parts, slots, code.callee.index);
          code = code.callee.parts[0];
        }
        case TEST -> {
          Cell value = eval(parts[0], slots);
          return value.tag < 0 ? value : value.tag == code.index ? Cell.TRUE : Cell.FALSE;
        }
        case SELECT -> {
          Cell value = eval(parts[0], slots);
          if (value.tag == code.tag) {
            return force(value.fields[code.index]);
          }
          return value.tag < 0 ? value : choose(code, new Cell[] {value});
        }
        case VARIABLE, SHARED, BUILD -> {
          return force(delay(code, slots));
        }
        case JUNCTION -> {
          return junction(code, slots);
        }
        case EQUALS -> {
          return equal(delay(parts[0], slots), delay(parts[1], slots), parts[0].shape);
        }
        case UNDEFINED -> {
          return choose(code, delay(parts, slots, parts.length));
        }
        case BODY, UNKNOWN -> {
          return Cell.EXHAUSTED;
        }
      }
    }
    return Cell.EXHAUSTED;
  }

  private Cell[] delay(Code[] parts, Cell[] slots, int length) {
    Cell[] cells = new Cell[length];
    for (int i = 0; i < parts.length; i++) {
      cells[i] = delay(parts[i], slots);
    }
    return cells;
  }

  private Cell delay(Code code, Cell[] slots) {
    if (code.op == Code.Op.VARIABLE) {
      return slots[code.index];
    } else if (code.op == Code.Op.BUILD) {
      return code.constant != null
          ? code.constant
          : new Cell(code.index, delay(code.parts, slots, code.parts.length));
    } else if (code.op == Code.Op.SHARED) {
      if (slots[code.index] == null) {
        slots[code.index] = delay(code.parts[0], slots);
      }
      return slots[code.index];
    } else if (code.op == Code.Op.SELECT && code.parts[0].op == Code.Op.VARIABLE) {
      Cell whole = slots[code.parts[0].index];
      Cell known = whole.result != null ? whole.result : whole;
      if (known.tag == code.tag) {
        return known.fields[code.index];
      }
    }
    return Cell.waiting(code, slots);
  }

  private Cell junction(Code code, Cell[] slots) {
    Cell result = code.index == 0 ? Cell.TRUE : Cell.FALSE;
    int outer = speculation;
    for (Code part : code.parts) {
      Cell operand = eval(part, slots);
      if (operand.tag == code.index) {
        result = operand;
        break;
      } else if (operand.tag < 0 && result.tag >= 0) {
        result = operand;
        if (++speculation > MAX_SPECULATION) {
          break;
        }
      }
    }
    speculation = outer;
    return result;
  }

  /** Loops along the last field, so that a long list or a large number takes no stack. */
  private Cell equal(Cell first, Cell second, Shape sort) {
    if (sort.holdsCodata) {
      return alike(first, second, sort);
    }
    Cell left = first;
    Cell right = second;
    Shape shape = sort;
    Cell result = Cell.TRUE;
    while (left != right && result != Cell.FALSE) {
      Cell one = force(left);
      Cell other = one.tag < 0 ? one : force(right);
      if (other.tag < 0 || other.tag != one.tag) {
        return both(result, other.tag < 0 ? other : Cell.FALSE);
      } else if (one.fields.length == 0) {
        break;
      } else if (--fuel < 0 || depth > MAX_DEPTH) {
        return both(result, Cell.EXHAUSTED);
      }
      int last = one.fields.length - 1;
      depth++;
      for (int i = 0; i < last && result != Cell.FALSE; i++) {
        result = both(result, equal(one.fields[i], other.fields[i], shape.fields[one.tag][i]));
      }
      depth--;
      left = one.fields[last];
      right = other.fields[last];
      shape = shape.fields[one.tag][last];
    }
    return result;
  }

  private static Cell both(Cell first, Cell second) {
    return first == Cell.TRUE || second == Cell.FALSE ? second : first;
  }

  private record Pair(Cell left, Cell right, Shape shape) {}

  private Cell alike(Cell left, Cell right, Shape sort) {
    if (left == right) {
      return Cell.TRUE;
    }
    List<Pair> queue = new ArrayList<>(List.of(new Pair(left, right, sort)));
    Cell result = Cell.TRUE;
    for (int next = 0; next < Math.min(queue.size(), CODATA_NODES); next++) {
      Pair pair = queue.get(next);
      Cell one = force(pair.left);
      Cell other = one.tag < 0 ? one : force(pair.right);
      fuel--;
      if (other.tag < 0) {
        result = both(result, other);
      } else if (one.tag != other.tag) {
        return Cell.FALSE;
      } else if (one != other) {
        for (int i = 0; i < one.fields.length; i++) {
          Shape field = pair.shape.fields[one.tag][i];
          if (field.holdsCodata) {
            queue.add(new Pair(one.fields[i], other.fields[i], field));
          } else {
            result = both(result, equal(one.fields[i], other.fields[i], field));
          }
        }
      }
      if (result == Cell.FALSE) {
        break;
      }
    }
    return result;
  }

  private Cell choose(Code call, Cell[] arguments) {
    long key = mix(call.function.name().hashCode(), call.shape.sort.hashCode());
    for (int i = 0; i < arguments.length; i++) {
      Shape shape = call.parts[i].shape;
      long fingerprint = fingerprint(arguments[i], shape);
      if (fingerprint == 0) {
        return obstacle;
      }
      key = mix(mix(key, shape.sort.hashCode()), fingerprint);
    }
    return force(choices.at(call, arguments, key));
  }

  /** A number that equal values share and others hardly do, or 0 if the value is not all there. */
  long fingerprint(Cell cell, Shape shape) {
    Cell value = force(cell);
    if (value.fingerprint != 0) {
      return value.fingerprint;
    } else if (value.tag < 0 || --fuel < 0 || depth > MAX_DEPTH) {
      obstacle = value.tag < 0 ? value : Cell.EXHAUSTED;
      return 0;
    }
    depth++;
    long fingerprint =
        shape.holdsCodata ? fingerprintCodata(value, shape) : fingerprintData(value, shape);
    depth--;
    // A hole changes as the search goes on. Any other cell that holds one lasts for one run.
    if (!(value instanceof Cell.Hole) && value.fields.length > 0) {
      value.fingerprint = fingerprint;
    }
    return fingerprint;
  }

  private long fingerprintData(Cell value, Shape shape) {
    long fingerprint = mix(1, value.tag);
    for (int i = 0; i < value.fields.length; i++) {
      long field = fingerprint(value.fields[i], shape.fields[value.tag][i]);
      if (field == 0) {
        return 0;
      }
      fingerprint = mix(fingerprint, field);
    }
    return fingerprint;
  }

  /** Goes breadth first, so that it reads the same nodes however the value is folded. */
  private long fingerprintCodata(Cell root, Shape sort) {
    List<Cell> cells = new ArrayList<>(List.of(root));
    List<Shape> shapes = new ArrayList<>(List.of(sort));
    long fingerprint = 1;
    for (int next = 0; next < Math.min(cells.size(), CODATA_NODES); next++) {
      Cell value = force(cells.get(next));
      fuel--;
      if (value.tag < 0) {
        obstacle = value;
        return 0;
      }
      fingerprint = mix(fingerprint, value.tag);
      for (int i = 0; i < value.fields.length; i++) {
        Shape shape = shapes.get(next).fields[value.tag][i];
        if (shape.holdsCodata) {
          cells.add(value.fields[i]);
          shapes.add(shape);
        } else {
          long field = fingerprint(value.fields[i], shape);
          if (field == 0) {
            return 0;
          }
          fingerprint = mix(fingerprint, field);
        }
      }
    }
    return fingerprint;
  }

  /** Never 0. */
  static long mix(long seed, long more) {
    long mixed = (Long.rotateLeft(seed, 23) + more + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
    return (mixed ^ (mixed >>> 29)) | Long.MIN_VALUE;
  }
}
