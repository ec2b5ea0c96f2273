package nojunk.logic.recognise;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Axiom;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.data.Expr;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sentence;
import nojunk.logic.data.Signature;
import nojunk.logic.data.Sort;

/**
 * The laws that are not the types' own, as formulas. A law about a function with parameters is
 * instantiated for each instance of the function that is needed.
 */
final class Assumptions {
  /** Recursion at growing sorts needs ever more instances. Those beyond the limits get no laws. */
  private static final int MAX_INSTANCES = 64;

  private static final int MAX_SORT = 100;

  /** One instance of a law. */
  record Fact(Law law, Translation translation) {
    Sentence sentence() {
      return new Sentence(
          translation.formula(),
          ImmutableSet.<Axiom>builder().add(law.axiom()).addAll(translation.grounds()).build());
    }
  }

  /**
   * Some functions with all the facts about them.
   *
   * @param missed the laws of which a needed instance is lacking
   */
  record Closure(
      ImmutableSet<Instance> functions, ImmutableList<Fact> facts, ImmutableSet<Law> missed) {}

  private final Shapes shapes;
  private final FreeSorts free;
  private final ListMultimap<Symbol, Meaning> meanings;
  private final List<Law> laws = new ArrayList<>();
  private final List<Typing> functions = new ArrayList<>();
  private final Map<Pattern, Instance> generic = new HashMap<>();
  private final Map<Law, Instance> deferred = new LinkedHashMap<>();
  private final List<Fact> plain = new ArrayList<>();
  private final ListMultimap<Pattern, Law> triggered = ArrayListMultimap.create();

  Assumptions(Shapes shapes, FreeSorts free, StandardModel standard) {
    this.shapes = shapes;
    this.free = free;
    this.meanings = Meaning.of(shapes);
    for (Law law : shapes.laws()) {
      if (!standard.owns(law)) {
        shapes.typings().statedBy(law).ifPresentOrElse(functions::add, () -> laws.add(law));
      }
    }
    functions.stream()
        .filter(typing -> !typing.law().parameters().isEmpty())
        .forEach(typing -> generic.putIfAbsent(typing.symbol(), Instance.generic(typing)));
    for (Law law : laws) {
      Optional<Instance> head = genericHead(law);
      if (law.parameters().isEmpty()) {
        if (head.isPresent() && translator().law(law, head).isPresent()) {
          deferred.put(law, head.get());
        } else {
          translator().law(law, Optional.empty()).ifPresent(it -> plain.add(new Fact(law, it)));
        }
      }
      // An equation is about its head, and any other law about all its functions.
      if (head.isPresent()) {
        triggered.put(head.get().typing().symbol(), law);
      } else if (!generic.isEmpty()) {
        Patterns.subpatterns(law.body()).stream()
            .filter(part -> part instanceof Symbol && generic.containsKey(part))
            .distinct()
            .forEach(symbol -> triggered.put(symbol, law));
      }
    }
  }

  /** The function on the left, if the law is an equation and that has parameters. */
  Optional<Instance> genericHead(Law law) {
    return law.body() instanceof Equals equals
            && Patterns.head(equals.left()) instanceof Symbol head
        ? Optional.ofNullable(generic.get(head))
        : Optional.empty();
  }

  /**
   * The equations without parameters that fit every instance of their head, such as {@code length
   * nil = zero}. A closure has them only if it has such an instance.
   */
  Map<Law, Instance> deferred() {
    return deferred;
  }

  private Translator translator() {
    return new Translator(free, shapes.typings(), meanings);
  }

  Optional<Translation> claim(Pattern claim) {
    return translator().claim(shapes.notations().fold(claim));
  }

  /** Less the typings. */
  List<Law> laws() {
    return laws;
  }

  /** The facts that every closure has. */
  List<Fact> plain() {
    return plain;
  }

  List<Typing> functions() {
    return functions;
  }

  /** The functions without parameters, the given ones, and all that the facts then mention. */
  Closure close(Collection<Instance> needed) {
    Set<Instance> seen = new LinkedHashSet<>();
    functions.stream()
        .filter(typing -> typing.law().parameters().isEmpty())
        .forEach(typing -> seen.add(Instance.generic(typing)));
    seen.addAll(needed);
    plain.forEach(fact -> seen.addAll(fact.translation().functions()));
    Set<Fact> facts = new LinkedHashSet<>(plain);
    Set<Law> missed = new LinkedHashSet<>();
    Map<Symbol, Integer> counts = new HashMap<>();
    List<Instance> queue = new ArrayList<>(seen);
    for (int i = 0; i < queue.size(); i++) {
      Instance instance = queue.get(i);
      Symbol symbol = instance.typing().symbol();
      if (counts.merge(symbol, 1, Integer::sum) > MAX_INSTANCES
          || Patterns.subpatterns(Patterns.and(instance.arguments())).size() > MAX_SORT) {
        missed.addAll(triggered.get(symbol));
        continue;
      }
      for (Law law : triggered.get(symbol)) {
        Optional<Translation> translation = translator().law(law, Optional.of(instance));
        if (translation.isPresent()) {
          facts.add(new Fact(law, translation.get()));
          translation.get().functions().stream().filter(seen::add).forEach(queue::add);
        } else if (!law.parameters().isEmpty()) {
          missed.add(law);
        }
      }
    }
    // The order of the axioms decides which equations define a function, and which are lemmas.
    Map<Law, Integer> places = new HashMap<>();
    laws.forEach(law -> places.put(law, places.size()));
    return new Closure(
        ImmutableSet.copyOf(seen),
        ImmutableList.sortedCopyOf(
            Comparator.comparing(fact -> requireNonNull(places.get(fact.law()))), facts),
        ImmutableSet.copyOf(missed));
  }

  /** All that the facts and the goal mention. */
  Signature signature(Closure closure, Expr goal) {
    Map<Declared, ImmutableSet<Axiom>> declared = new LinkedHashMap<>();
    for (Instance instance : closure.functions()) {
      ImmutableSet<Axiom> grounds = instance.grounds(shapes.typings());
      declared.merge(instance.value(free), grounds, Grounds::union);
      instance.definedness(free).ifPresent(it -> declared.merge(it, grounds, Grounds::union));
    }
    Set<Sort> sorts = Grounds.sorts(goal);
    closure.facts().forEach(fact -> sorts.addAll(Grounds.sorts(fact.translation().formula())));
    return free.signature(sorts, declared);
  }
}
