package nojunk.model.sorted;

import static com.google.common.collect.ImmutableSet.toImmutableSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Connective;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sort;
import nojunk.model.sorted.Sample.Built;
import nojunk.model.sorted.Sample.Hole;
import nojunk.model.sorted.Sample.Literal;

/**
 * How the patterns of one equation meet a partly known call. Whatever cannot be decided is taken to
 * match, so an equation that is ruled out really does not apply.
 */
final class Fit {
  private final Population population;
  private final Outline outline;
  private final Map<Var, Sample> bindings = new HashMap<>();
  private final List<Map.Entry<Sample, Formula>> tests = new ArrayList<>();
  private final boolean possible;
  private Optional<Hole> needed = Optional.empty();

  Fit(Outline outline, Population population, List<Formula> patterns, List<Sample> arguments) {
    this.outline = outline;
    this.population = population;
    this.possible = matchAll(patterns, arguments);
  }

  boolean isPossible() {
    return possible;
  }

  /** A hole that the patterns look into. */
  Optional<Hole> needed() {
    return needed;
  }

  /** What the variables of built-in sorts stand for. */
  Map<Var, Sample> bindings() {
    return bindings;
  }

  /** The numbers and truth values that must equal a value, or a variable met before. */
  List<Map.Entry<Sample, Formula>> tests() {
    return tests;
  }

  private boolean matchAll(List<Formula> patterns, List<Sample> samples) {
    return IntStream.range(0, patterns.size())
        .allMatch(i -> match(patterns.get(i), samples.get(i)));
  }

  private boolean match(Formula pattern, Sample sample) {
    if (Formulas.is(Connective.AND, pattern)) {
      return pattern.parts().stream().allMatch(part -> match(part, sample));
    } else if (outline.isBuiltIn(pattern.sort())) {
      if (pattern instanceof Value
          || (pattern instanceof Var variable
              && !variable.isSet()
              && bindings.putIfAbsent(variable, sample) != null)) {
        tests.add(Map.entry(sample, pattern));
      }
      return true;
    } else if (pattern instanceof Value value) {
      return sample instanceof Hole hole
          ? narrow(hole, Set.of(value.sort()))
          : sample.equals(new Literal(value));
    }
    return !(pattern instanceof Apply call) || match(call, sample);
  }

  private boolean match(Apply call, Sample sample) {
    Op op = call.op();
    if (outline.subsorts().includes(op)) {
      Set<Sort> lower = population.owners(op.domain().get(0));
      return lower.containsAll(sample.owners())
          ? match(call.arguments().get(0), sample)
          : sample instanceof Hole hole && narrow(hole, lower);
    } else if (!outline.isConstructor(op) || outline.isRewritten(op)) {
      return true;
    } else if (sample instanceof Hole hole) {
      return narrow(
          hole,
          population.results(op).stream().map(it -> it.op().range()).collect(toImmutableSet()));
    }
    return sample instanceof Built built
        && population.results(op).contains(built.shape())
        && matchAll(call.arguments(), built.fields());
  }

  private boolean narrow(Hole hole, Set<Sort> matching) {
    if (Collections.disjoint(hole.owners(), matching)) {
      return false;
    }
    needed = needed.or(() -> Optional.of(hole));
    return true;
  }
}
