package nojunk.types;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/** Makes the arguments of constructors out of new variables, and binds those in one context. */
final class Values {
  private final Labellings labellings;
  private final Fresh fresh;
  private final Context context = new Context();

  /** The variables stay apart from those free in the pattern. */
  Values(Labellings labellings, Pattern around) {
    this.labellings = labellings;
    this.fresh = new Fresh(around);
  }

  Context context() {
    return context;
  }

  /** Any arguments of the right sorts, with each table spelt out. */
  List<Pattern> typed(Alternative alternative) {
    return arguments(alternative, slot -> spelt(slot, this::typed));
  }

  /** A variable for a slot that has no table, of the right sort. */
  ElementVar typed(Slot slot) {
    ElementVar variable = fresh.element(slot.variable().name());
    if (slot.domains().isEmpty()) {
      context.add(variable, slot.sort());
    } else {
      Pattern values = labellings.into(slot.applied().domains(), Patterns.inh(slot.sort()));
      context.add(variable, labellings.guards(variable, slot.domains().get(0), values));
    }
    return variable;
  }

  /**
   * Any arguments at all. Freeness is stated of these: it is then one law for all instances of a
   * type, and a typing that has lost a guard shows, since it puts every element in a sort.
   */
  List<Pattern> loose(Alternative alternative) {
    return arguments(alternative, this::untyped);
  }

  /** A variable for a member of the set. */
  ElementVar within(Slot slot, Pattern set) {
    ElementVar variable = fresh.element(slot.variable().name());
    context.add(variable, List.of(new Pattern.Subset(variable, set)));
    return variable;
  }

  /**
   * A variable for a slot that has no table, of which no more is said than that it is a labelling.
   */
  ElementVar label(Slot slot) {
    return slot.domains().isEmpty()
        ? untyped(slot)
        : within(slot, labellings.all(slot.domains().get(0)));
  }

  ElementVar untyped(Slot slot) {
    ElementVar variable = fresh.element(slot.variable().name());
    context.add(variable, List.of());
    return variable;
  }

  /** A value for each slot in turn, which later slots then depend on. */
  static List<Pattern> arguments(Alternative alternative, Function<Slot, Pattern> value) {
    Map<ElementVar, Pattern> earlier = new HashMap<>();
    List<Pattern> arguments = new ArrayList<>();
    for (Slot slot : alternative.slots()) {
      Pattern argument = value.apply(slot.substitute(earlier));
      earlier.put(slot.variable(), argument);
      arguments.add(argument);
    }
    return arguments;
  }

  /** The slot's value as tables, down to entries that have none. */
  Pattern spelt(Slot slot, Function<Slot, Pattern> entry) {
    if (slot.domains().isEmpty() || labellings.positions(slot.domains().get(0)).isEmpty()) {
      return entry.apply(slot);
    }
    Domain domain = slot.domains().get(0);
    List<Pattern> entries = new ArrayList<>();
    for (int i = 1; i <= labellings.positions(domain).orElseThrow().size(); i++) {
      entries.add(spelt(slot.applied().named(new ElementVar(slot.variable().name() + i)), entry));
    }
    return labellings.table(domain, entries);
  }

  /** The pattern for all sorts that the type's parameters may be. */
  static Pattern forParameters(DataType type, Pattern body) {
    Context parameters = new Context();
    for (ElementVar parameter : type.parameters()) {
      if (!Variables.free(body).contains(parameter)) {
        continue;
      }
      // A helper type may also take a shape, which is no sort.
      if (type.declared()) {
        parameters.add(parameter, Patterns.SORT);
      } else {
        parameters.add(parameter, List.of());
      }
    }
    return parameters.forall(body);
  }
}
