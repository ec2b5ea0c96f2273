package nojunk.probe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.translate.sorted.Law;

/** Small values at random, from a seed, among them those near the literals of some laws. */
final class Sampler {
  private static final int[] NUMBERS = {0, 1, 2, -1, 3, -2, 5, 8, -7, 100, 1000};
  private static final int MOST_RELATED = 60;

  private final Grammar grammar;
  private final Random random;
  private final Map<Sort, List<Value>> literals = new HashMap<>();

  Sampler(Grammar grammar, List<Law> laws) {
    this.grammar = grammar;
    random = new Random(laws.get(0).sentence().name().hashCode());
    List<Law> related = new ArrayList<>(laws);
    Set<Op> seen = new LinkedHashSet<>();
    for (int i = 0; i < related.size() && i < MOST_RELATED; i++) {
      Formulas.walk(
          related.get(i).predicate(),
          part -> {
            if (part instanceof Value value) {
              note(value);
            } else if (part instanceof Formula.Apply call && seen.add(call.op())) {
              related.addAll(grammar.rules(call.op()));
            }
          });
    }
  }

  private void note(Value value) {
    List<Value> known = literals.computeIfAbsent(value.sort(), sort -> new ArrayList<>());
    if (!known.contains(value)) {
      known.add(value);
    }
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /**
   * A term of about that depth. A variable in it stands for an element of which nothing is known.
   */
  Formula value(Sort sort, int depth) {
    List<Sort> subsorts = grammar.index().below(sort).asList();
    boolean hasOwn = !grammar.builders(sort).isEmpty() || hasLiterals(sort);
    if (!subsorts.isEmpty() && (!hasOwn || random.nextInt(3) == 0)) {
      List<Sort> builtin = subsorts.stream().filter(grammar::isBuiltin).toList();
      return value(pick(builtin.isEmpty() || random.nextBoolean() ? subsorts : builtin), depth);
    }
    List<Op> builders = grammar.builders(sort);
    if (hasLiterals(sort) && (builders.isEmpty() || random.nextBoolean())) {
      return literal(sort);
    }
    List<Op> leaves = builders.stream().filter(op -> op.domain().isEmpty()).toList();
    List<Op> choices = leaves.isEmpty() || (depth > 0 && random.nextInt(3) > 0) ? builders : leaves;
    if (choices.isEmpty() || (leaves.isEmpty() && depth < -2)) {
      return Var.element("some " + random.nextInt(2), sort);
    }
    return built(pick(choices), depth);
  }

  private Formula built(Op op, int depth) {
    int below = depth - (op.domain().size() > 2 ? 2 : 1);
    return Formulas.apply(op, op.domain().stream().map(sort -> value(sort, below)).toList());
  }

  /** One value for each way of building the sort's elements. */
  List<Formula> ofEachKind(Sort sort) {
    List<Formula> values = new ArrayList<>();
    grammar.builders(sort).forEach(op -> values.add(built(op, 0)));
    grammar.index().below(sort).forEach(lower -> values.add(value(lower, 0)));
    values.add(hasLiterals(sort) ? literal(sort) : value(sort, 0));
    return values;
  }

  private boolean hasLiterals(Sort sort) {
    return grammar.isBuiltin(sort) || !grammar.values(sort).isEmpty();
  }

  private Value literal(Sort sort) {
    Optional<Value> known =
        Optional.ofNullable(literals.get(sort)).filter(all -> random.nextBoolean()).map(this::pick);
    if (grammar.index().isBooleans(sort)) {
      return new Value(String.valueOf(random.nextBoolean()), sort);
    } else if (!grammar.index().isIntegers(sort)) {
      return known.orElseGet(() -> pick(grammar.values(sort)));
    }
    BigInteger number =
        known
            .map(it -> new BigInteger(it.text()).add(BigInteger.valueOf(random.nextInt(3) - 1L)))
            .orElseGet(
                () ->
                    BigInteger.valueOf(
                        NUMBERS[random.nextInt(1 + random.nextInt(NUMBERS.length))]));
    return new Value(number.toString(), sort);
  }
}
