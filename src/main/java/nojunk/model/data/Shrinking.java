package nojunk.model.data;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nojunk.logic.data.Expr.Var;
import nojunk.logic.data.Sort;
import nojunk.logic.eval.Value;
import nojunk.model.data.Examiner.Grade;
import nojunk.model.data.Examiner.Report;

/** Makes the data of a counterexample smaller, for as long as it passes the check. */
final class Shrinking {
  private static final long MAX_STEPS = 1_000_000;
  private static final int MAX_TRIES = 500;

  private Candidate best;
  private Report report;
  private long steps;
  private int tries;

  Shrinking(Candidate model, Report report) {
    best = model;
    this.report = report;
  }

  Candidate best() {
    return best;
  }

  Report report() {
    return report;
  }

  void run(Function<Candidate, Report> examiner) {
    boolean shrunk = true;
    while (shrunk) {
      shrunk = shrinkOnce(examiner);
    }
  }

  private boolean shrinkOnce(Function<Candidate, Report> examiner) {
    for (Map.Entry<Var, Value> entry : best.values().entrySet()) {
      for (Value smaller : smaller(entry.getValue())) {
        if (steps > MAX_STEPS || ++tries > MAX_TRIES) {
          return false;
        }
        Map<Var, Value> values = new LinkedHashMap<>(best.values());
        values.put(entry.getKey(), smaller);
        Candidate next = new Candidate(best.structure(), ImmutableMap.copyOf(values), best.hints());
        Report outcome = examiner.apply(next);
        steps += outcome.steps();
        if (outcome.grade() == Grade.MET) {
          best = next;
          report = outcome;
          return true;
        }
      }
    }
    return false;
  }

  /** The value with a field in the place of some node. Codata stays, as it may hold cycles. */
  private static List<Value> smaller(Value value) {
    List<Value> all = new ArrayList<>();
    if (value instanceof Value.Built built
        && built.constructor().range().kind() == Sort.Kind.DATA) {
      List<Value> fields = built.fields();
      for (int i = 0; i < fields.size(); i++) {
        if (built.constructor().domain().get(i).equals(built.constructor().range())) {
          all.add(fields.get(i));
        }
      }
      for (int i = 0; i < fields.size(); i++) {
        for (Value field : smaller(fields.get(i))) {
          List<Value> changed = new ArrayList<>(fields);
          changed.set(i, field);
          all.add(new Value.Built(built.constructor(), ImmutableList.copyOf(changed)));
        }
      }
    }
    return all;
  }
}
