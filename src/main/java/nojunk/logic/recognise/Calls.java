package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Exprs;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;
import nojunk.logic.recognise.Destructors.Destructor;

/** Applies symbols at known sorts, and notes the functions and the axioms that this takes. */
final class Calls {
  private final FreeSorts free;
  private final Typings typings;
  private final Set<Instance> functions = new LinkedHashSet<>();
  private final Set<Axiom> grounds = new LinkedHashSet<>();

  Calls(FreeSorts free, Typings typings) {
    this.free = free;
    this.typings = typings;
  }

  ImmutableSet<Instance> functions() {
    return ImmutableSet.copyOf(functions);
  }

  ImmutableSet<Axiom> grounds() {
    return ImmutableSet.copyOf(grounds);
  }

  void requireSorts(List<Pattern> terms) {
    Untranslatable.unless(typings.areSorts(terms, grounds));
  }

  /** Application is pointwise, so a call matches nothing if an argument does. */
  Partial apply(Meaning meaning, ImmutableList<Pattern> instance, List<Partial> arguments) {
    List<Expr> values = Lists.transform(arguments, Partial::value);
    Partial result;
    if (meaning instanceof Meaning.Typed typed) {
      result = call(typed, new Instance(typed.typing(), instance), values);
    } else if (meaning instanceof Meaning.Reading reading) {
      result = read(reading.destructor(), values.get(0));
    } else if (meaning instanceof Meaning.Tabled tabled) {
      result = Partial.total(entry(tabled, values.get(0), values.get(1)));
    } else {
      // The law holds where each variable of the positions is one element. The labels come last.
      requireSorts(instance.subList(0, instance.size() - 1));
      grounds.add(((Meaning.Labelled) meaning).arrow().labelling().functional());
      Declared application = free.application(values.get(0).sort()).orElseThrow();
      result = Partial.total(new Expr.App(application, values));
    }
    return result.where(Exprs.and(Lists.transform(arguments, Partial::condition)));
  }

  private Partial call(Meaning.Typed meaning, Instance instance, List<Expr> values) {
    Declared function = instance.value(free);
    Optional<Constructor> constructor =
        meaning.constructor()
            ? free.constructor(function.range(), meaning.typing().symbol())
            : Optional.empty();
    if (constructor.isPresent()) {
      return Partial.total(new Expr.App(constructor.get(), values));
    }
    grounds.addAll(instance.grounds(typings));
    functions.add(instance);
    return new Partial(
        instance.definedness(free).<Expr>map(it -> new Expr.App(it, values)).orElse(Expr.TRUE),
        new Expr.App(function, values));
  }

  /** The entry may mention neither the table nor the position, so it takes on their grounds. */
  private Expr entry(Meaning.Tabled meaning, Expr table, Expr position) {
    Set<Sort> sorts = Sets.union(Grounds.sorts(table), Grounds.sorts(position));
    free.signature(sorts, Map.of())
        .datatypes()
        .values()
        .forEach(it -> grounds.addAll(it.grounds()));
    return Lookup.of(free, meaning.table().symbol(), meaning.positions(), table, position);
  }

  private Partial read(Destructor destructor, Expr value) {
    destructor.laws().forEach(law -> grounds.add(law.axiom()));
    List<Expr> tests = new ArrayList<>();
    Expr result = null;
    for (Map.Entry<Symbol, Integer> read : destructor.reads().entrySet().asList().reverse()) {
      Constructor constructor =
          free.constructor(value.sort(), read.getKey()).orElseThrow(Untranslatable::new);
      Expr field = Exprs.select(constructor, read.getValue(), value);
      tests.add(Exprs.is(constructor, value));
      result = result == null ? field : Exprs.ite(Exprs.is(constructor, value), field, result);
    }
    boolean total = tests.size() == destructor.family().cases().size();
    return new Partial(total ? Expr.TRUE : Exprs.or(Lists.reverse(tests)), requireNonNull(result));
  }
}
