package nojunk.logic.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Expr.App;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Cell.Hole;
import org.jspecify.annotations.Nullable;

/**
 * Tests conjectures on fixed assignments, of which the early ones are small. Undefined functions
 * and selectors on other constructors have one pseudo-random meaning, which ignores the axioms.
 */
public final class Samples {
  private static final int OPAQUE_ELEMENTS = 4;
  private static final int LARGEST = 6;
  private static final int VALUE_STEPS = 4_000;
  private static final int TRIALS = 200;
  private static final int TRIAL_STEPS = 60_000;
  private static final int NARROWING_STEPS = 30_000;

  private final int count;
  private final Compiler compiler;
  private final Machine machine = new Machine(this::arbitrary);
  private final Map<Long, Cell> chosen = new HashMap<>();
  private final Map<Var, Cell[]> assignments = new HashMap<>();
  private final Map<Expr, @Nullable Object[]> values = new HashMap<>();
  private final Map<Expr, Code> operations = new HashMap<>();

  /** A value, which is compared by its fingerprint. */
  private record Sample(Cell cell, long fingerprint) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Sample it && fingerprint == it.fingerprint;
    }

    @Override
    public int hashCode() {
      return (int) fingerprint;
    }
  }

  public Samples(Task task, int count) {
    this.count = count;
    compiler =
        new Compiler(new Domains(task.signature(), sort -> OPAQUE_ELEMENTS), task.definitions());
  }

  /**
   * The value of a quantifier-free term in each assignment, or null where it took too long. Values
   * of one sort can be compared; codata is compared up to some depth. Do not change the array.
   */
  public @Nullable Object[] values(Expr term) {
    @Nullable Object[] known = values.get(term);
    if (known == null) {
      known = compute(term);
      values.put(term, known);
    }
    return known;
  }

  private @Nullable Object[] compute(Expr term) {
    @Nullable Object[] results = new Object[count];
    if (term instanceof App app) {
      Code operation = operation(app);
      List<@Nullable Object[]> columns = new ArrayList<>();
      app.parts().forEach(part -> columns.add(values(part)));
      Cell[] arguments = new Cell[columns.size()];
      for (int i = 0; i < count; i++) {
        for (int j = 0; j < arguments.length; j++) {
          arguments[j] = columns.get(j)[i] instanceof Sample it ? it.cell : Cell.EXHAUSTED;
        }
        machine.refuel(VALUE_STEPS);
        results[i] = sample(machine.run(operation, arguments), operation.shape);
      }
    } else if (term instanceof Var variable) {
      for (int i = 0; i < count; i++) {
        machine.refuel(VALUE_STEPS);
        results[i] = sample(assigned(variable)[i], compiler.shape(variable.sort()));
      }
    }
    return results;
  }

  private @Nullable Sample sample(Cell cell, Shape shape) {
    long fingerprint = machine.fingerprint(cell, shape);
    return fingerprint == 0 ? null : new Sample(cell, fingerprint);
  }

  /** The term's function, applied to parameters. */
  private Code operation(App app) {
    List<Var> parameters = new ArrayList<>();
    for (Expr part : app.parts()) {
      parameters.add(new Var(Integer.toString(parameters.size()), part.sort()));
    }
    Fun function = app.function();
    return operations.computeIfAbsent(
        new App(function, parameters), call -> compiler.compile(parameters, call));
  }

  /** Whether a quantifier-free formula is found false for some values of its free variables. */
  public boolean refutes(Expr formula) {
    List<Var> variables = List.copyOf(Exprs.free(formula));
    Code code = compiler.compile(variables, formula);
    Cell[][] columns = new Cell[variables.size()][];
    Hole[] holes = new Hole[columns.length];
    for (int j = 0; j < columns.length; j++) {
      columns[j] = assigned(variables.get(j));
      holes[j] = new Hole(compiler.shape(variables.get(j).sort()), null);
    }
    Cell[] arguments = new Cell[columns.length];
    long steps = 0;
    for (int i = 0; i < (columns.length == 0 ? 1 : TRIALS) && steps < TRIAL_STEPS; i++) {
      for (int j = 0; j < columns.length; j++) {
        arguments[j] = columns[j][i];
      }
      machine.refuel(VALUE_STEPS);
      if (machine.run(code, arguments).tag == Cell.FALSE.tag) {
        return true;
      }
      steps += VALUE_STEPS - machine.fuel();
    }
    return new Narrowing(machine, code, /* wanted= */ false, holes, /* scattered= */ false)
        .advance(NARROWING_STEPS);
  }

  private Cell[] assigned(Var variable) {
    Cell[] cells = assignments.get(variable);
    if (cells == null) {
      cells = new Cell[Math.max(count, TRIALS)];
      Shape shape = compiler.shape(variable.sort());
      long seed = Machine.mix(variable.name().hashCode(), variable.sort().hashCode());
      for (int i = 0; i < cells.length; i++) {
        // After the first climb the limits cycle, since small values more often meet premises.
        int limit = i < 6 * LARGEST ? 1 + i / 6 : 2 + i % (LARGEST - 1);
        cells[i] = RandomValues.of(shape, Machine.mix(seed, i), limit);
      }
      assignments.put(variable, cells);
    }
    return cells;
  }

  @SuppressWarnings("UnusedVariable")
  private Cell arbitrary(Code call, Cell[] arguments, long key) {
    return chosen.computeIfAbsent(key, seed -> RandomValues.of(call.shape, seed, 3));
  }
}
