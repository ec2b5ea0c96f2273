package nojunk.types;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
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

  Coalgebra(
      Catalogue catalogue, Labellings labellings, Constructions constructions, DataType type) {
    this.catalogue = catalogue;
    this.labellings = labellings;
    this.constructions = constructions;
    this.type = type;
    this.tie = new Symbol(type.name().name() + ".tie");
  }

  void state(Output output) {
    if (Catalogue.slots(type.alternatives()).stream().noneMatch(this::recurs)) {
      return;
    }
    String name = type.name().name();
    ElementVar x = Variables.fresh("x", type.sort());
    ElementVar y = Variables.fresh("y", type.sort());
    Context any = new Context().add(x, List.of()).add(y, List.of());
    output.axiom(type, tie.name() + ".Functional", any.forall(Output.isElement(tie(x, y))));
    List<Pattern> cases = new ArrayList<>();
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
    output.axiom(
        type,
        name + ".Loop",
        type.alternatives().stream()
            .filter(a -> a.slots().stream().anyMatch(slot -> slot.sort().equals(type.sort())))
            .map(this::loop)
            .toList());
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
    List<Pattern> twins = new ArrayList<>();
    List<Pattern> conditions = new ArrayList<>();
    List<Pattern> left =
        Values.arguments(
            alternative,
            slot ->
                values.spelt(
                    slot,
                    entry -> {
                      ElementVar first = values.typed(entry);
                      ElementVar second = recurs(entry) ? values.typed(entry) : first;
                      twins.add(second);
                      if (recurs(entry)) {
                        conditions.add(everywhere(entry.domains(), first, second));
                      }
                      return first;
                    }));
    Iterator<Pattern> next = twins.iterator();
    List<Pattern> right = Values.arguments(alternative, s -> values.spelt(s, entry -> next.next()));
    DataType owner = catalogue.typeOf(instance).orElseThrow();
    conditions.add(
        0,
        tie(
            constructions.build(owner, alternative, left),
            constructions.build(owner, alternative, right)));
    return values.context().exists(Patterns.and(conditions));
  }

  private Pattern everywhere(List<Domain> domains, Pattern first, Pattern second) {
    if (domains.isEmpty()) {
      return new Subset(tie(first, second), RELATION);
    }
    ElementVar i =
        Variables.fresh(
            "i", first, second, Patterns.and(domains.stream().map(Domain::sort).toList()));
    return Patterns.forall(
        i,
        domains.get(0).sort(),
        everywhere(domains.subList(1, domains.size()), new App(first, i), new App(second, i)));
  }

  /** That the constructor, with all else fixed, can be repeated forever. */
  private Pattern loop(Alternative alternative) {
    ElementVar self = Variables.fresh("s", type.sort());
    Values values = new Values(labellings, Patterns.and(type.sort(), self));
    List<Pattern> inhabited = new ArrayList<>();
    List<Pattern> arguments =
        Values.arguments(
            alternative,
            slot -> {
              if (!slot.sort().equals(type.sort())) {
                return values.spelt(slot, values::typed);
              }
              Pattern labelling = self;
              for (Domain domain : slot.domains().reverse()) {
                labelling = labellings.constant(domain, labelling);
                if (labellings.positions(domain).isEmpty()) {
                  inhabited.add(new Pattern.Ceil(Patterns.inh(domain.sort())));
                }
              }
              return labelling;
            });
    Pattern exists =
        Patterns.exists(
            self, type.sort(), new Equals(self, constructions.build(type, alternative, arguments)));
    Pattern guarded =
        inhabited.isEmpty() ? exists : new Pattern.Implies(Patterns.and(inhabited), exists);
    return Values.forParameters(type, values.context().forall(guarded));
  }
}
