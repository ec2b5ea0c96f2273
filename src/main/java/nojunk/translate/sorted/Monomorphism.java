package nojunk.translate.sorted;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Sort;

/**
 * Adds the instances of polymorphic sentences at the sorts where their symbols are used. The
 * sentences themselves stay, each parameter taken as one more sort. That is sound, since a proof
 * about a sort of which nothing else is assumed is a proof about any.
 */
public final class Monomorphism {
  private static final int ROUNDS = 3;

  private Monomorphism() {}

  /** An instance has the name and origin of its sentence. */
  static List<Sentence> of(List<Sentence> sentences, Collection<Op> alsoUsed) {
    SetMultimap<String, Op> used = LinkedHashMultimap.create();
    alsoUsed.forEach(op -> used.put(op.name(), op));
    List<Sentence> schemas = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Set<Op> ops = ops(sentence.fact());
      if (!parameters(ops).isEmpty()) {
        schemas.add(sentence);
      }
      note(ops, used);
    }
    Set<Sentence> all = new LinkedHashSet<>(sentences);
    for (int round = 0; round < ROUNDS; round++) {
      List<Sentence> found = schemas.stream().flatMap(it -> instances(it, used).stream()).toList();
      found.stream().filter(all::add).forEach(instance -> note(ops(instance.fact()), used));
    }
    return List.copyOf(all);
  }

  private static void note(Set<Op> ops, SetMultimap<String, Op> used) {
    ops.stream()
        .filter(op -> !op.sorts().isEmpty() && op.sorts().stream().allMatch(Sort::isGround))
        .forEach(op -> used.put(op.name(), op));
  }

  /** Only a symbol that fixes all the parameters gives instances. */
  private static List<Sentence> instances(Sentence schema, SetMultimap<String, Op> used) {
    Set<Op> ops = ops(schema.fact());
    List<Sentence> found = new ArrayList<>();
    for (Op op : ops) {
      if (parameters(Set.of(op)).equals(parameters(ops))) {
        used.get(op.name())
            .forEach(use -> op.match(use).ifPresent(it -> found.add(at(schema, it))));
      }
    }
    return found;
  }

  public static Sentence at(Sentence schema, Map<Sort, Sort> sorts) {
    Fact fact = schema.fact();
    if (fact instanceof Fact.Holds holds) {
      fact = new Fact.Holds(Formulas.instantiate(holds.formula(), sorts));
    } else if (fact instanceof Fact.Partial partial) {
      fact = new Fact.Partial(partial.op().with(sorts));
    } else if (fact instanceof Fact.Constructor constructor) {
      fact = new Fact.Constructor(constructor.op().with(sorts));
    } else if (fact instanceof Fact.Hook hook) {
      fact = new Fact.Hook(hook.op().with(sorts), hook.meaning());
    }
    return schema.saying(fact);
  }

  private static Set<Op> ops(Fact fact) {
    if (fact instanceof Fact.Holds holds) {
      return Formulas.ops(holds.formula());
    } else if (fact instanceof Fact.Partial partial) {
      return Set.of(partial.op());
    } else if (fact instanceof Fact.Constructor constructor) {
      return Set.of(constructor.op());
    }
    return fact instanceof Fact.Hook hook ? Set.of(hook.op()) : Set.of();
  }

  /** The parameters that the symbols' sorts mention. */
  public static Set<Sort> parameters(Set<Op> ops) {
    Set<Sort> found = new LinkedHashSet<>();
    ops.forEach(op -> op.sorts().forEach(sort -> collect(sort, found)));
    return found;
  }

  private static void collect(Sort sort, Set<Sort> found) {
    if (sort.isParameter()) {
      found.add(sort);
    }
    sort.arguments().forEach(argument -> collect(argument, found));
  }
}
