package nojunk.model;

import static java.util.Objects.requireNonNull;
import static nojunk.model.Circuit.FALSE;
import static nojunk.model.Circuit.TRUE;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Variable;
import nojunk.logic.Variables;
import nojunk.smt.Term;

/**
 * Says, as a circuit over a frame's unknowns, that a pattern holds. It only guides the search: the
 * evaluator judges the result.
 */
final class Grounding {
  private static final int MAX_SET_VARIABLE_BITS = 12;

  /** A set: a literal for each element, or one for all. Equal sets are one object. */
  private static final class Value {
    final int[] literals;

    Value(int[] literals) {
      this.literals = literals;
    }

    int at(int element) {
      return literals[literals.length == 1 ? 0 : element];
    }
  }

  /** The values of one subpattern so far, by the values of its free variables. */
  private record Memo(ImmutableList<Variable> free, Map<List<Value>, Value> values) {}

  private final Circuit circuit;
  private final Frame frame;
  private final Map<ImmutableIntArray, Value> sets = new HashMap<>();
  private final IdentityHashMap<Pattern, Memo> memos = new IdentityHashMap<>();
  private final Map<Variable, Value> valuation = new HashMap<>();
  private final List<Value> singletons = new ArrayList<>();
  private final long work;
  private long visits;

  /** Throws {@link Term.TooLarge} after about so many steps. */
  Grounding(Circuit circuit, Frame frame, long work) {
    this.circuit = circuit;
    this.frame = frame;
    this.work = work;
    for (int element = 0; element < frame.size(); element++) {
      int[] members = new int[frame.size()];
      Arrays.fill(members, FALSE);
      members[element] = TRUE;
      singletons.add(set(members));
    }
  }

  /** The literal that the pattern matches every element under every valuation. */
  int holds(Pattern pattern) {
    Pattern closed = pattern;
    List<Variable> free = new ArrayList<>();
    for (Variable variable : Variables.free(pattern).asList().reverse()) {
      if (variable instanceof Pattern.ElementVar element) {
        closed = new Pattern.Forall(element, closed);
      } else {
        free.add(variable);
      }
    }
    int bits = free.size() * frame.size();
    if (bits > MAX_SET_VARIABLE_BITS) {
      throw new Term.TooLarge();
    }
    int[] cases = new int[1 << bits];
    for (int choice = 0; choice < cases.length; choice++) {
      for (int i = 0; i < free.size(); i++) {
        int subset = choice >> (i * frame.size());
        int[] members = new int[frame.size()];
        Arrays.setAll(members, element -> (subset >> element & 1) == 1 ? TRUE : FALSE);
        valuation.put(free.get(i), set(members));
      }
      long before = spent();
      cases[choice] = circuit.and(value(closed).literals);
      if (cases[choice] == FALSE) {
        return FALSE;
      } else if (choice == 2 && (spent() - before) << bits > work) {
        throw new Term.TooLarge();
      }
    }
    return circuit.and(cases);
  }

  /** A gate costs the solver much more than a visit costs here. */
  private long spent() {
    return visits + 8L * circuit.size();
  }

  private Value set(int... literals) {
    int same = 1;
    while (same < literals.length && literals[same] == literals[0]) {
      same++;
    }
    int[] kept = same == literals.length ? new int[] {literals[0]} : literals;
    return sets.computeIfAbsent(ImmutableIntArray.copyOf(kept), unused -> new Value(kept));
  }

  private Value value(Pattern pattern) {
    if (pattern instanceof Variable variable) {
      return requireNonNull(valuation.get(variable));
    }
    visits++;
    if (spent() > work) {
      throw new Term.TooLarge();
    }
    Memo memo =
        memos.computeIfAbsent(pattern, p -> new Memo(Variables.free(p).asList(), new HashMap<>()));
    List<Value> key = new ArrayList<>(memo.free().size());
    memo.free().forEach(variable -> key.add(requireNonNull(valuation.get(variable))));
    Value value = memo.values().get(key);
    if (value == null) {
      value = compute(pattern);
      memo.values().put(key, value);
    }
    return value;
  }

  private Value body(Pattern.Binder binder, Value bound) {
    Value outer = valuation.put(binder.variable(), bound);
    Value value = value(binder.body());
    valuation.compute(binder.variable(), (variable, inner) -> outer);
    return value;
  }

  private Value compute(Pattern pattern) {
    if (pattern instanceof Pattern.Symbol symbol) {
      return set(frame.valueOf(symbol));
    } else if (pattern instanceof Pattern.Fixpoint fixpoint) {
      Value value = set(fixpoint instanceof Pattern.Mu ? FALSE : TRUE);
      // A tabular frame gets one round more for its partial applications, which seldom chain.
      for (int i = 0; i < Math.min(frame.size(), frame.data() + 1); i++) {
        value = body(fixpoint, value);
      }
      return value;
    } else if (pattern instanceof Pattern.Binder binder) {
      boolean union = binder instanceof Pattern.Exists;
      return junction(union, frame.size(), i -> body(binder, singletons.get(i)));
    }
    List<Pattern> operands = pattern.children();
    if (pattern instanceof Pattern.And || pattern instanceof Pattern.Or) {
      return junction(pattern instanceof Pattern.Or, operands.size(), i -> value(operands.get(i)));
    }
    Value first = value(operands.get(0));
    if (pattern instanceof Pattern.App) {
      return apply(first, value(operands.get(1)));
    } else if (pattern instanceof Pattern.Not) {
      return not(first);
    } else if (pattern instanceof Pattern.Ceil) {
      return set(circuit.or(first.literals));
    } else if (pattern instanceof Pattern.Floor) {
      return set(circuit.and(first.literals));
    }
    Value related = junction(true, 2, i -> i == 0 ? not(first) : value(operands.get(1)));
    if (pattern instanceof Pattern.Iff || pattern instanceof Pattern.Equals) {
      Value converse = junction(true, 2, i -> i == 0 ? first : not(value(operands.get(1))));
      related = junction(false, 2, List.of(related, converse)::get);
    }
    return pattern instanceof Pattern.Equals || pattern instanceof Pattern.Subset
        ? set(circuit.and(related.literals))
        : related;
  }

  /** Stops at an operand that settles the result, which skips all that a false guard protects. */
  private Value junction(boolean union, int count, IntFunction<Value> operand) {
    int settled = union ? TRUE : FALSE;
    List<Value> operands = new ArrayList<>();
    int width = 1;
    for (int i = 0; i < count; i++) {
      Value next = operand.apply(i);
      if (next.literals.length == 1 && next.at(0) == settled) {
        return next;
      } else if (next.literals.length > 1 || next.at(0) != -settled) {
        operands.add(next);
        width = Math.max(width, next.literals.length);
      }
    }
    visits += (long) width * operands.size() / 16;
    int[] members = new int[width];
    int[] column = new int[operands.size()];
    for (int element = 0; element < width; element++) {
      for (int i = 0; i < column.length; i++) {
        column[i] = operands.get(i).at(element);
      }
      members[element] = union ? circuit.or(column) : circuit.and(column);
    }
    return set(members);
  }

  private Value not(Value value) {
    int[] members = new int[value.literals.length];
    Arrays.setAll(members, element -> -value.literals[element]);
    return set(members);
  }

  private Value apply(Value functions, Value arguments) {
    Map<Integer, ImmutableIntArray.Builder> ways = new TreeMap<>();
    for (int f = 0; f < frame.size(); f++) {
      List<Frame.Span> row = functions.at(f) == FALSE ? List.of() : frame.row(f);
      for (int a = 0; a < row.size(); a++) {
        int both = circuit.and(functions.at(f), arguments.at(a));
        List<Integer> results = row.get(a).literals();
        for (int i = 0; both != FALSE && i < results.size(); i++) {
          ways.computeIfAbsent(row.get(a).first() + i, unused -> ImmutableIntArray.builder())
              .add(circuit.and(both, results.get(i)));
        }
      }
    }
    int[] members = new int[frame.size()];
    Arrays.fill(members, FALSE);
    ways.forEach((result, when) -> members[result] = circuit.or(when.build().toArray()));
    return set(members);
  }
}
