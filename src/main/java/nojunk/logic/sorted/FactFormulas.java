package nojunk.logic.sorted;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nojunk.logic.sorted.Formula.Apply;
import nojunk.logic.sorted.Formula.Value;
import nojunk.logic.sorted.Formula.Var;

/**
 * States facts by formulas, as far as finitely many can. That constructors differ from one another,
 * from values and from injections takes a set for each, which its fact puts its results into and
 * the signature keeps apart. So no fact's formula changes when another constructor is added.
 */
final class FactFormulas {
  private final SetMultimap<String, Value> values;
  private final ListMultimap<String, String> regions = LinkedListMultimap.create();

  /** The values are those that the definition writes, by the names of their sorts. */
  FactFormulas(SetMultimap<String, Value> values) {
    this.values = values;
  }

  /** Whether its formulas say all that the fact does. */
  static boolean isExact(Fact fact) {
    if (fact instanceof Fact.Hook hook) {
      return HookFormulas.isExact(hook.meaning());
    } else if (fact instanceof Fact.Constructor constructor) {
      return constructor.op().sorts().isEmpty()
          || constructor.op().sorts().equals(constructor.op().range().arguments());
    }
    // These speak of the values that are not written, too.
    return !(fact instanceof Fact.Integers || fact instanceof Fact.DistinctValues);
  }

  List<Formula> of(Fact fact) {
    if (fact instanceof Fact.Holds holds) {
      return PlainForms.of(holds.formula());
    } else if (fact instanceof Fact.Partial partial) {
      return List.of(Laws.partial(partial.op()));
    } else if (fact instanceof Fact.Constructor constructor) {
      Op op = constructor.op();
      List<Formula> laws = Laws.embedding(op);
      laws.add(into(region("built by " + op.name(), op.range()), op));
      return laws;
    } else if (fact instanceof Fact.DistinctValues distinct) {
      return distinct(distinct.sort());
    } else if (fact instanceof Fact.Integers integers) {
      return distinct(integers.sort());
    } else if (fact instanceof Fact.Booleans booleans) {
      List<Formula> both =
          List.of(new Value("true", booleans.sort()), new Value("false", booleans.sort()));
      return List.of(
          Formulas.or(booleans.sort(), both), Formulas.not(Formulas.and(booleans.sort(), both)));
    } else if (fact instanceof Fact.Hook hook) {
      return HookFormulas.of(hook.op(), hook.meaning());
    }
    return inclusions((Fact.Injections) fact);
  }

  private List<Formula> distinct(Sort sort) {
    return Laws.disjoint(sort, valuesOf(sort));
  }

  /** The written values, each at the given instance of their sort. */
  private List<Formula> valuesOf(Sort sort) {
    return values.get(sort.name()).stream()
        .map(Value::text)
        .distinct()
        .sorted()
        .<Formula>map(text -> new Value(text, sort))
        .toList();
  }

  private List<Formula> inclusions(Fact.Injections fact) {
    List<Formula> laws = new ArrayList<>();
    for (Sort upper : fact.below().keySet()) {
      Formula injected = region("injected into " + upper, upper);
      List<Formula> leastSorts = new ArrayList<>();
      for (Sort lower : fact.below().get(upper)) {
        Op inj = instance(fact, lower, upper);
        laws.addAll(Laws.embedding(inj));
        laws.add(into(injected, inj));
        List<Formula> fromBelow = new ArrayList<>();
        for (Sort lowest : fact.below().get(lower)) {
          Apply first = Formulas.generic(instance(fact, lowest, lower), "x");
          laws.add(
              Laws.equal(
                  Formulas.apply(inj, List.of(first)),
                  Formulas.generic(instance(fact, lowest, upper), "x")));
          fromBelow.add(Formulas.exists(Laws.variables(first), first));
        }
        Var own = Var.element("y", lower);
        Formula part =
            fromBelow.isEmpty()
                ? own
                : Formulas.and(lower, List.of(own, Formulas.not(Formulas.or(lower, fromBelow))));
        leastSorts.add(Formulas.exists(List.of(own), Formulas.apply(inj, List.of(part))));
      }
      laws.addAll(Laws.disjoint(upper, leastSorts));
    }
    return laws;
  }

  private static Op instance(Fact.Injections fact, Sort from, Sort to) {
    List<Sort> parameters = fact.inj().sorts();
    return fact.inj().with(Map.of(parameters.get(0), from, parameters.get(1), to));
  }

  private static Formula into(Formula region, Op op) {
    return Formulas.implies(Formulas.generic(op, "x"), region);
  }

  private Formula region(String name, Sort sort) {
    regions.put(sort.name(), name);
    return constant(name, sort);
  }

  private static Formula constant(String region, Sort sort) {
    return Formulas.apply(
        new Op(Vocabulary.HELPER + region, sort.arguments(), ImmutableList.of(), sort), List.of());
  }

  /** That the sets which facts have used so far, and the values, do not meet in the sort. */
  List<Formula> apart(Sort sort) {
    List<Formula> sets = new ArrayList<>();
    for (String region : regions.get(sort.name())) {
      sets.add(constant(region, sort));
    }
    if (values.containsKey(sort.name())) {
      sets.add(Formulas.or(sort, valuesOf(sort)));
    }
    return Laws.disjoint(sort, sets);
  }
}
