package nojunk.prove;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Task;
import nojunk.logic.eval.Samples;
import org.jspecify.annotations.Nullable;

/** Tries conjectures on small values, so that no effort goes into proving false ones. */
final class Tests {
  private static final int SAMPLES = 40;
  private static final int STEPS_IF_FALSE = 40;
  private static final int STEPS_IF_TRUE = 1500;
  private static final int STEPS_IF_TOO_LONG = 10;

  private final Calls calls;
  private final Effort effort;
  private final Supplier<Samples> samples;
  private final Set<Fun> constrained = new HashSet<>();
  private final Set<Expr> evaluated = new HashSet<>();
  private final Map<Clause, Boolean> passed = new HashMap<>();

  Tests(Task task, Calls calls, Effort effort) {
    this.calls = calls;
    this.effort = effort;
    samples = Suppliers.memoize(() -> new Samples(task, SAMPLES));
    calls.from(Lists.transform(task.axioms(), Sentence::formula)).stream()
        .filter(it -> it instanceof Declared && !task.definitions().containsKey(it))
        .forEach(constrained::add);
  }

  /** The samples ignore the axioms, so they say nothing of a function that only axioms describe. */
  boolean canJudge(Fun function) {
    return constrained.isEmpty()
        || (!constrained.contains(function)
            && Collections.disjoint(calls.from(function), constrained));
  }

  boolean canJudge(Clause clause) {
    return constrained.isEmpty()
        || Exprs.functions(clause.formula()).stream().allMatch(this::canJudge);
  }

  /** Whether it can be judged, and no counterexample was found. */
  boolean passes(Clause clause) {
    if (clause.denied().isEmpty() || !canJudge(clause)) {
      return false;
    }
    Clause key = Canonical.of(clause).clause();
    Boolean result = passed.get(key);
    if (result == null) {
      result = !samples.get().refutes(key.formula());
      passed.put(key, result);
      effort.spend(result ? STEPS_IF_TRUE : STEPS_IF_FALSE);
    }
    effort.spend(10);
    return result;
  }

  /** Its value under each of some fixed assignments, or null where that took too long. */
  @Nullable Object[] values(Expr term) {
    @Nullable Object[] values = samples.get().values(term);
    if (evaluated.add(term)) {
      effort.spend(
          SAMPLES / 4
              + STEPS_IF_TOO_LONG * (int) Arrays.stream(values).filter(Objects::isNull).count());
    }
    return values;
  }
}
