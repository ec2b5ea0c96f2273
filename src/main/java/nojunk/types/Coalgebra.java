package nojunk.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/**
 * What makes a greatest fixpoint a final coalgebra, as far as axioms can: bisimilar values are
 * equal, and the simplest infinite values exist. No Cojunk alone allows duplicates, and none.
 */
final class Coalgebra {
  private static final SetVar RELATION = new SetVar("R");

  private final Catalogue catalogue;
  private final Labellings labellings;
  private final Constructions constructions;
  private final DataType type;
  private final Symbol tie;
  private final Map<Pattern, Integer> distances;

  Coalgebra(
      Catalogue catalogue, Labellings labellings, Constructions constructions, DataType type) {
    this.catalogue = catalogue;
    this.labellings = labellings;
    this.constructions = constructions;
    this.type = type;
    this.tie = new Symbol(type.name().name() + ".tie");
    this.distances = distances();
  }

  void state(Output output) {
    if (Catalogue.slots(type.alternatives()).stream().noneMatch(this::recurs)) {
      return;
    }
    String name = type.name().name();
    ElementVar x = Variables.fresh("x", type.sort());
    ElementVar y = Variables.fresh("y", type.sort());
    Context any = new Context().add(x, List.of()).add(y, List.of());
    output.axiom(type, tie.name() + ".Functional", any.forall(Patterns.single(tie(x, y))));
    // Equal values count as related, so that a proof need not show them bisimilar.
    List<Pattern> cases = new ArrayList<>(List.of(new Pattern.Exists(x, tie(x, x))));
    for (Pattern instance : catalogue.instancesIn(type.sort())) {
      if (catalogue.instancesIn(instance).contains(type.sort())) {
        Context shapes = new Context();
        Variables.free(instance).stream()
            .filter(variable -> !type.parameters().contains(variable))
            .forEach(variable -> shapes.add((ElementVar) variable, List.of()));
        catalogue
            .alternatives(instance)
            .forEach(a -> cases.add(shapes.exists(related(instance, a))));
      }
    }
    Pattern bisimilar = new Subset(tie(x, y), new Pattern.Nu(RELATION, Patterns.or(cases)));
    Context both = new Context().add(x, type.sort()).add(y, type.sort());
    output.axiom(
        type,
        name + ".Bisimulation",
        Values.forParameters(type, both.forall(new Pattern.Implies(bisimilar, new Equals(x, y)))));
    output.axiom(type, name + ".Loop", recursive().stream().map(this::loop).toList());
  }

  /** That a constructor whose recursion is plain has at most one endless repetition. */
  void statePrinciples(Output output) {
    output.principle(
        type,
        "Unique Loops",
        recursive().stream()
            .filter(
                a ->
                    a.slots().stream()
                        .allMatch(
                            s ->
                                !recurs(s)
                                    || (s.domains().isEmpty() && s.sort().equals(type.sort()))))
            .map(this::uniqueLoop)
            .toList());
  }

  private Pattern uniqueLoop(Alternative alternative) {
    Cycle cycle = new Cycle();
    Pattern solves = new Equals(cycle.self, cycle.through(type.sort(), alternative));
    ElementVar other = Variables.fresh("t", solves, type.sort());
    Pattern unique =
        new Context()
            .add(cycle.self, type.sort())
            .add(other, type.sort())
            .forall(
                new Pattern.Implies(
                    Patterns.and(solves, Variables.substitute(solves, cycle.self, other)),
                    new Equals(cycle.self, other)));
    return Values.forParameters(type, cycle.values.context().forall(unique));
  }

  private List<Alternative> recursive() {
    Set<Pattern> leadingBack = distances.keySet();
    return type.alternatives().stream()
        .filter(a -> a.slots().stream().anyMatch(slot -> leadingBack.contains(slot.sort())))
        .toList();
  }

  private boolean recurs(Slot slot) {
    return catalogue.instancesIn(slot.sort()).contains(type.sort());
  }

  private Pattern tie(Pattern left, Pattern right) {
    return Patterns.apply(tie, List.of(left, right));
  }

  /** The ties of two values of one shape whose labels are related at each position. */
  private Pattern related(Pattern instance, Alternative alternative) {
    Values values = new Values(labellings, Patterns.and(instance, type.sort()));
    List<Pattern> right = new ArrayList<>();
    List<Pattern> conditions = new ArrayList<>();
    List<Pattern> left =
        Values.arguments(
            alternative,
            slot -> {
              List<Pattern> twins =
                  recurs(slot)
                      ? twins(slot, values, conditions)
                      : Collections.nCopies(2, values.untyped(slot));
              right.add(twins.get(1));
              return twins.get(0);
            });
    DataType owner = catalogue.typeOf(instance).orElseThrow();
    conditions.add(
        0,
        tie(
            constructions.build(owner, alternative, left),
            constructions.build(owner, alternative, right)));
    return values.context().exists(Patterns.and(conditions));
  }

  /** Two values for the slot, with the conditions that relate them. */
  private List<Pattern> twins(Slot slot, Values values, List<Pattern> conditions) {
    List<Pattern> seconds = new ArrayList<>();
    Pattern left =
        values.spelt(
            slot,
            entry -> {
              ElementVar first = values.label(entry);
              ElementVar second = values.label(entry);
              seconds.add(second);
              conditions.add(everywhere(entry, first, second));
              return first;
            });
    Iterator<Pattern> next = seconds.iterator();
    return List.of(left, values.spelt(slot, entry -> next.next()));
  }

  private Pattern everywhere(Slot slot, Pattern first, Pattern second) {
    if (slot.domains().isEmpty()) {
      return new Subset(tie(first, second), RELATION);
    }
    ElementVar i = Variables.fresh("i", first, second, slot.mentions());
    List<Pattern> results = List.of(new App(first, i), new App(second, i));
    Pattern domain = slot.domains().get(0).sort();
    if (slot.applied().domains().isEmpty()) {
      return Patterns.forall(i, domain, everywhere(slot.applied(), results.get(0), results.get(1)));
    }
    Values values = new Values(labellings, Patterns.and(Patterns.and(results), slot.mentions()));
    List<Pattern> conditions = new ArrayList<>();
    List<Pattern> twins = twins(slot.applied(), values, conditions);
    conditions.addAll(
        0,
        List.of(
            new Equals(results.get(0), twins.get(0)), new Equals(results.get(1), twins.get(1))));
    return Patterns.forall(i, domain, values.context().exists(Patterns.and(conditions)));
  }

  /**
   * That the constructor, with all else fixed, can be repeated forever. If it has no field of the
   * type itself, the cycle takes a shortest way back through the other types.
   */
  private Pattern loop(Alternative alternative) {
    Cycle cycle = new Cycle();
    Pattern term = cycle.through(type.sort(), alternative);
    Pattern exists = Patterns.exists(cycle.self, type.sort(), new Equals(cycle.self, term));
    Pattern guarded =
        cycle.inhabited.isEmpty()
            ? exists
            : new Pattern.Implies(Patterns.and(cycle.inhabited), exists);
    return Values.forParameters(type, cycle.values.context().forall(guarded));
  }

  /** For each sort that leads back to the type, the number of constructors on a shortest way. */
  private Map<Pattern, Integer> distances() {
    Map<Pattern, Integer> found = new HashMap<>(Map.of(type.sort(), 0));
    for (int steps = 1; found.containsValue(steps - 1); steps++) {
      Set<Pattern> near = Set.copyOf(found.keySet());
      for (Pattern instance : catalogue.instancesIn(type.sort())) {
        if (Catalogue.slots(catalogue.alternatives(instance)).stream()
            .anyMatch(s -> near.contains(s.sort()))) {
          found.putIfAbsent(instance, steps);
        }
      }
    }
    return found;
  }

  private final class Cycle {
    private final ElementVar self = Variables.fresh("s", type.sort());
    private final Values values = new Values(labellings, Patterns.and(type.sort(), self));
    private final List<Pattern> inhabited = new ArrayList<>();

    private int distance(Slot slot) {
      return distances.getOrDefault(slot.sort(), Integer.MAX_VALUE);
    }

    private int distance(Alternative alternative) {
      return alternative.slots().stream().mapToInt(this::distance).min().orElse(Integer.MAX_VALUE);
    }

    Pattern through(Pattern instance, Alternative alternative) {
      int nearest = distance(alternative);
      List<Pattern> arguments =
          Values.arguments(
              alternative,
              slot -> distance(slot) == nearest ? back(slot) : values.spelt(slot, values::typed));
      return constructions.build(catalogue.typeOf(instance).orElseThrow(), alternative, arguments);
    }

    private Pattern back(Slot slot) {
      Pattern labelling =
          slot.sort().equals(type.sort())
              ? self
              : through(
                  slot.sort(),
                  Collections.min(
                      catalogue.alternatives(slot.sort()),
                      Comparator.comparing((Alternative a) -> distance(a))));
      for (Domain domain : slot.domains().reverse()) {
        labelling = labellings.constant(domain, labelling);
        if (labellings.positions(domain).isEmpty()) {
          inhabited.add(new Pattern.Ceil(Patterns.inh(domain.sort())));
        }
      }
      return labelling;
    }
  }
}
