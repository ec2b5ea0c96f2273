package nojunk.translate.sorted;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.sorted.Builtin;
import nojunk.logic.sorted.Fact;
import nojunk.logic.sorted.Formula;
import nojunk.logic.sorted.Formulas;
import nojunk.logic.sorted.Op;
import nojunk.logic.sorted.Sentence;
import nojunk.logic.sorted.Shapes;
import nojunk.logic.sorted.Sort;

/**
 * What a theory's axioms say of each symbol and sort, each thing with the sentence that says it.
 */
public final class AxiomIndex {
  /** A symbol is rare if so few laws mention it. */
  private static final int RARE = 6;

  private static final int LARGEST_SLICE = 80;

  private final Map<Op, Sentence> functional = new LinkedHashMap<>();
  private final Map<Op, Sentence> partial = new HashMap<>();
  private final Map<Op, Sentence> constructors = new LinkedHashMap<>();
  private final Map<Op, Sentence> injective = new HashMap<>();
  private final Map<Op, Sentence> hooks = new HashMap<>();
  private final Map<Op, Map<Op, Sentence>> apart = new HashMap<>();
  private final Map<Sort, Sentence> carriers = new HashMap<>();
  private final Map<Sort, Sentence> distinctValues = new HashMap<>();
  private final List<Law> laws = new ArrayList<>();
  private final ListMultimap<Op, Law> byHead = ArrayListMultimap.create();
  private final ListMultimap<Op, Law> byMention = ArrayListMultimap.create();
  private final ListMultimap<Sort, Law> noJunk = ArrayListMultimap.create();
  private Optional<Sentence> injections = Optional.empty();

  /**
   * Rewrite rules are left out: K does not mean them to constrain its functions. Polymorphic axioms
   * are also instantiated for the further symbols, such as those of claims.
   */
  public AxiomIndex(List<Sentence> axioms, Collection<Op> further) {
    for (Sentence sentence : Monomorphism.of(axioms, further)) {
      if (sentence.kind() != Sentence.Kind.REWRITE) {
        add(sentence);
      }
    }
  }

  private void add(Sentence sentence) {
    Fact fact = sentence.fact();
    if (fact instanceof Fact.Holds holds) {
      add(sentence, holds.formula());
    } else if (fact instanceof Fact.Partial it) {
      partial.put(it.op(), sentence);
    } else if (fact instanceof Fact.Constructor it) {
      constructors.put(it.op(), sentence);
    } else if (fact instanceof Fact.Hook it) {
      hooks.put(it.op(), sentence);
    } else if (fact instanceof Fact.Integers it) {
      carriers.put(it.sort(), sentence);
    } else if (fact instanceof Fact.Booleans it) {
      carriers.put(it.sort(), sentence);
    } else if (fact instanceof Fact.DistinctValues it) {
      distinctValues.put(it.sort(), sentence);
    } else {
      injections = Optional.of(sentence);
    }
  }

  private void add(Sentence sentence, Formula formula) {
    Optional<Op> function = Shapes.functional(formula);
    Optional<Op> oneToOne = Shapes.injective(formula);
    Optional<List<Op>> pair = Shapes.apart(formula);
    if (function.isPresent()) {
      functional.putIfAbsent(function.get(), sentence);
    } else if (oneToOne.isPresent()) {
      injective.putIfAbsent(oneToOne.get(), sentence);
    } else if (pair.isPresent()) {
      for (int i = 0; i < 2; i++) {
        apart
            .computeIfAbsent(pair.get().get(i), op -> new LinkedHashMap<>())
            .putIfAbsent(pair.get().get(1 - i), sentence);
      }
    } else {
      Law law = Law.of(sentence);
      laws.add(law);
      law.head().ifPresent(head -> byHead.put(head, law));
      if (sentence.kind() == Sentence.Kind.NO_JUNK) {
        noJunk.put(formula.sort(), law);
      } else {
        Formulas.ops(formula).forEach(op -> byMention.put(op, law));
      }
    }
  }

  /** The formulas that have none of the structural shapes, in the theory's order. */
  public List<Law> laws() {
    return Collections.unmodifiableList(laws);
  }

  /** The equations and lemmas whose left side calls the symbol. */
  public List<Law> withHead(Op op) {
    return byHead.get(op);
  }

  /** The laws that mention the symbol, less those of no junk. */
  List<Law> mentioning(Op op) {
    return byMention.get(op);
  }

  /**
   * The laws that bear on the instances: those about the symbols that they call, those about the
   * symbols that these call, and so on for so many steps. A rare symbol brings all that mention it.
   */
  public List<Law> around(Collection<Instance> instances, int steps) {
    Set<Op> frontier = new LinkedHashSet<>();
    for (Instance instance : instances) {
      frontier.addAll(Formulas.ops(instance.law().predicate()));
      instance.values().values().forEach(value -> frontier.addAll(Formulas.ops(value)));
    }
    Set<Law> found = new LinkedHashSet<>();
    for (int step = 0; step < steps; step++) {
      List<Law> next = new ArrayList<>();
      for (Op op : frontier) {
        if (hook(op).isEmpty() && !isInclusion(op)) {
          next.addAll(mentioning(op).size() <= RARE ? mentioning(op) : withHead(op));
        }
      }
      frontier.clear();
      for (Law law : next) {

        if (found.size() < LARGEST_SLICE && found.add(law)) {
          frontier.addAll(Formulas.ops(law.predicate()));
        }
      }
    }
    return List.copyOf(found);
  }

  public List<Law> noJunk(Sort sort) {
    return noJunk.get(sort);
  }

  /** The symbols that have exactly one result for all arguments. */
  public Set<Op> totalSymbols() {
    return ImmutableSet.<Op>builder()
        .addAll(functional.keySet())
        .addAll(constructors.keySet())
        .build();
  }

  public Optional<Sentence> total(Op op) {
    return Optional.ofNullable(functional.get(op)).or(() -> constructor(op));
  }

  Optional<Sentence> partial(Op op) {
    return Optional.ofNullable(partial.get(op));
  }

  public Optional<Sentence> constructor(Op op) {
    return Optional.ofNullable(constructors.get(op));
  }

  /** The axiom of that shape, and not the declaration. */
  Optional<Sentence> injective(Op op) {
    return Optional.ofNullable(injective.get(op));
  }

  /** The symbols that an axiom keeps apart from this one. */
  public Map<Op, Sentence> apartFrom(Op op) {
    return apart.getOrDefault(op, Map.of());
  }

  Optional<Sentence> hook(Op op) {
    return Optional.ofNullable(hooks.get(op));
  }

  public Optional<Builtin> meaning(Op op) {
    return hook(op).map(sentence -> ((Fact.Hook) sentence.fact()).meaning());
  }

  Optional<Sentence> carrier(Sort sort) {
    return Optional.ofNullable(carriers.get(sort));
  }

  public boolean isIntegers(Sort sort) {
    return carrier(sort).filter(it -> it.fact() instanceof Fact.Integers).isPresent();
  }

  public boolean isBooleans(Sort sort) {
    return carrier(sort).filter(it -> it.fact() instanceof Fact.Booleans).isPresent();
  }

  Optional<Sentence> distinctValues(Sort sort) {
    return Optional.ofNullable(distinctValues.get(sort));
  }

  Optional<Sentence> injections() {
    return injections;
  }

  private Optional<Fact.Injections> inclusions() {
    return injections.map(sentence -> (Fact.Injections) sentence.fact());
  }

  /** Whether the symbol is an injection that is the inclusion of a subsort. */
  public boolean isInclusion(Op op) {
    return !op.sorts().isEmpty() && inclusions().filter(it -> it.includes(op)).isPresent();
  }

  /** The sorts that are proper subsets of this one. */
  public ImmutableSet<Sort> below(Sort sort) {
    return inclusions().map(it -> it.below().get(sort)).orElse(ImmutableSet.of());
  }

  public boolean isWithin(Sort lower, Sort upper) {
    return lower.equals(upper) || below(upper).contains(lower);
  }
}
