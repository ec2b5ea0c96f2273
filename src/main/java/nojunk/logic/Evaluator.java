package nojunk.logic;

import com.google.common.collect.ImmutableSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern.And;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Binder;
import nojunk.logic.Pattern.Ceil;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Exists;
import nojunk.logic.Pattern.Fixpoint;
import nojunk.logic.Pattern.Floor;
import nojunk.logic.Pattern.Iff;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.Mu;
import nojunk.logic.Pattern.Not;
import nojunk.logic.Pattern.Or;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Pattern.Variable;

/**
 * The semantics of patterns in a finite model, computed by the definition. It is the judge of every
 * finite model, so it stays plain and shares no code with the searches.
 */
public final class Evaluator {
  /** Thrown when an evaluation takes more steps than it was allowed. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super("the model is too large to evaluate the pattern in");
    }
  }

  private final FiniteModel model;
  private long steps;

  public Evaluator(FiniteModel model) {
    this(model, Long.MAX_VALUE);
  }

  public Evaluator(FiniteModel model, long steps) {
    this.model = model;
    this.steps = steps;
  }

  /** Whether the pattern matches every element under every valuation of its free variables. */
  public boolean holds(Pattern pattern) {
    return holds(pattern, Variables.free(pattern).asList(), Map.of());
  }

  private boolean holds(Pattern pattern, List<Variable> open, Map<Variable, BitSet> valuation) {
    if (open.isEmpty()) {
      return isAll(value(pattern, valuation));
    }
    Variable variable = open.get(0);
    boolean element = variable instanceof ElementVar;
    if (!element && model.size() >= Long.SIZE - 1) {
      throw new Exhausted();
    }
    long count = element ? model.size() : 1L << model.size();
    for (long i = 0; i < count; i++) {
      BitSet value = element ? singleton((int) i) : BitSet.valueOf(new long[] {i});
      if (!holds(pattern, open.subList(1, open.size()), with(valuation, variable, value))) {
        return false;
      }
    }
    return true;
  }

  /** The elements that a pattern without free variables matches. */
  public ImmutableSet<Integer> value(Pattern closed) {
    return value(closed, Map.of()).stream().boxed().collect(ImmutableSet.toImmutableSet());
  }

  /** Returns a new set, which the caller may change. */
  private BitSet value(Pattern pattern, Map<Variable, BitSet> valuation) {
    if (--steps < 0) {
      throw new Exhausted();
    }
    if (pattern instanceof Variable variable) {
      BitSet value = valuation.get(variable);
      if (value == null) {
        throw new IllegalArgumentException("no value for " + variable.name());
      }
      return (BitSet) value.clone();
    } else if (pattern instanceof Symbol symbol) {
      BitSet result = new BitSet();
      model.valueOf(symbol).forEach(result::set);
      return result;
    } else if (pattern instanceof App app) {
      return apply(value(app.function(), valuation), value(app.argument(), valuation));
    } else if (pattern instanceof Fixpoint fixpoint) {
      return fixpoint(fixpoint, valuation);
    } else if (pattern instanceof Binder binder) {
      return quantifier(binder, valuation);
    }
    return connective(pattern, valuation);
  }

  private BitSet connective(Pattern pattern, Map<Variable, BitSet> valuation) {
    List<Pattern> operands = pattern.children();
    if (pattern instanceof And || pattern instanceof Or) {
      boolean union = pattern instanceof Or;
      BitSet result = truth(!union);
      for (int i = 0; i < operands.size() && !isSettled(result, union); i++) {
        combine(result, value(operands.get(i), valuation), union);
      }
      return result;
    }
    BitSet first = value(operands.get(0), valuation);
    if (pattern instanceof Not) {
      return complement(first);
    } else if (pattern instanceof Ceil) {
      return truth(!first.isEmpty());
    } else if (pattern instanceof Floor) {
      return truth(isAll(first));
    } else if (pattern instanceof Equals) {
      return truth(first.equals(value(operands.get(1), valuation)));
    } else if (pattern instanceof Iff) {
      first.xor(value(operands.get(1), valuation));
      return complement(first);
    } else if (pattern instanceof Implies || pattern instanceof Subset) {
      if (!first.isEmpty()) {
        first.andNot(value(operands.get(1), valuation));
      }
      return pattern instanceof Subset ? truth(first.isEmpty()) : complement(first);
    }
    throw new AssertionError(pattern);
  }

  private BitSet apply(BitSet functions, BitSet arguments) {
    BitSet result = new BitSet();
    steps -= (long) functions.cardinality() * arguments.cardinality();
    for (int f = functions.nextSetBit(0); f >= 0; f = functions.nextSetBit(f + 1)) {
      for (int a = arguments.nextSetBit(0); a >= 0; a = arguments.nextSetBit(a + 1)) {
        model.apply(f, a).forEach(result::set);
      }
    }
    return result;
  }

  private BitSet quantifier(Binder binder, Map<Variable, BitSet> valuation) {
    boolean union = binder instanceof Exists;
    BitSet result = truth(!union);
    for (int i = 0; i < model.size() && !isSettled(result, union); i++) {
      combine(
          result, value(binder.body(), with(valuation, binder.variable(), singleton(i))), union);
    }
    return result;
  }

  /** Iterates from the bottom or the top, which in a finite lattice reaches the fixpoint. */
  private BitSet fixpoint(Fixpoint fixpoint, Map<Variable, BitSet> valuation) {
    BitSet current = truth(!(fixpoint instanceof Mu));
    for (int i = 0; i <= model.size(); i++) {
      BitSet next = value(fixpoint.body(), with(valuation, fixpoint.variable(), current));
      if (next.equals(current)) {
        return next;
      }
      current = next;
    }
    throw new IllegalArgumentException(fixpoint.variable().name() + " is not positive");
  }

  private static Map<Variable, BitSet> with(
      Map<Variable, BitSet> valuation, Variable variable, BitSet value) {
    Map<Variable, BitSet> extended = new HashMap<>(valuation);
    extended.put(variable, value);
    return extended;
  }

  private static void combine(BitSet result, BitSet operand, boolean union) {
    if (union) {
      result.or(operand);
    } else {
      result.and(operand);
    }
  }

  private boolean isSettled(BitSet result, boolean union) {
    return union ? isAll(result) : result.isEmpty();
  }

  private boolean isAll(BitSet set) {
    return set.cardinality() == model.size();
  }

  private BitSet truth(boolean holds) {
    return holds ? complement(new BitSet()) : new BitSet();
  }

  private BitSet complement(BitSet set) {
    set.flip(0, model.size());
    return set;
  }

  private static BitSet singleton(int element) {
    BitSet set = new BitSet();
    set.set(element);
    return set;
  }
}
