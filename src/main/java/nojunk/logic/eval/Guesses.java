package nojunk.logic.eval;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.data.Definition;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.eval.Cell.Hole;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates values of the undefined functions that seem to make a formula true, smallest first.
 */
public final class Guesses {
  private static final int MAX_HOLES = 20_000;
  private static final int READING_STEPS = 2_000_000;
  private static final int MAX_NODES = 1_000;

  private final Domains domains;
  private final Machine machine = new Machine(this::holeAt);
  private final Code formula;
  private final Narrowing narrowing;
  private final Map<Long, Hole> holes = new HashMap<>();
  private @Nullable Map<Long, Call> calls;
  private int nodes;

  private record Call(Code code, List<Cell> arguments, Hole result) {}

  private record Enclosing(Cell cell, Shape shape, long fingerprint) {}

  /**
   * The formula must be closed, and it and the definitions free of quantifiers.
   *
   * @param scattered whether to try large values at random, in place of all small ones
   */
  public Guesses(
      Domains domains, Map<Declared, Definition> definitions, Expr formula, boolean scattered) {
    this.domains = domains;
    this.formula = new Compiler(domains, definitions).compile(List.of(), formula);
    narrowing = new Narrowing(machine, this.formula, /* wanted= */ true, new Hole[0], scattered);
  }

  /** The steps taken so far. */
  public long steps() {
    return narrowing.steps();
  }

  /** Whether there is no further guess. */
  public boolean isOver() {
    return narrowing.isOver();
  }

  /** The next guess, if about so many more steps find it. It has only the rows that matter. */
  public Optional<ImmutableList<Row>> next(long steps) {
    if (holes.size() > MAX_HOLES) {
      holes.values().removeIf(hole -> hole.tag < 0);
    }
    if (!narrowing.advance(steps)) {
      return Optional.empty();
    }
    Map<Long, Call> made = new LinkedHashMap<>();
    calls = made;
    machine.refuel(READING_STEPS);
    machine.run(formula, Cell.NONE);
    calls = null;
    ImmutableList.Builder<Row> rows = ImmutableList.builder();
    for (Call call : made.values()) {
      if (call.result.tag >= 0) {
        ImmutableList.Builder<Value> arguments = ImmutableList.builder();
        for (int i = 0; i < call.arguments.size(); i++) {
          arguments.add(read(call.arguments.get(i), call.code.parts[i].shape));
        }
        Value result = read(call.result, call.code.shape);
        rows.add(new Row((Fun.Typed) call.code.function, arguments.build(), result));
      }
    }
    return Optional.of(rows.build());
  }

  private Cell holeAt(Code code, Cell[] arguments, long key) {
    Hole hole = holes.get(key);
    if (hole == null) {
      hole = new Hole(code.shape, null);
      holes.put(key, hole);
    }
    if (calls != null) {
      calls.putIfAbsent(key, new Call(code, List.of(arguments), hole));
    }
    return hole;
  }

  private Value read(Cell cell, Shape shape) {
    nodes = 0;
    return read(cell, shape, new ArrayList<>());
  }

  private Value read(Cell cell, Shape shape, List<Enclosing> path) {
    Cell value = machine.force(cell);
    if (value.tag < 0 || ++nodes > MAX_NODES) {
      return domains.smallest(shape.sort);
    }
    long fingerprint = shape.codata ? machine.fingerprint(value, shape) : 0;
    for (int i = 0; shape.codata && i < path.size(); i++) {
      Enclosing above = path.get(i);
      if (above.shape.equals(shape)
          && (above.cell.equals(value) || (fingerprint != 0 && above.fingerprint == fingerprint))) {
        return new Value.Loop(path.size() - i);
      }
    }
    path.add(new Enclosing(value, shape, fingerprint));
    ImmutableList.Builder<Value> fields = ImmutableList.builder();
    for (int i = 0; i < value.fields.length; i++) {
      fields.add(read(value.fields[i], shape.fields[value.tag][i], path));
    }
    path.remove(path.size() - 1);
    return new Value.Built(shape.constructors.get(value.tag), fields.build());
  }
}
