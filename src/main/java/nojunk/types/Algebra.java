package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/**
 * The laws of one type's constructors and destructors. They are stated of the terms that a builder
 * gives: as axioms of the form's own terms, and as principles of the user's constructors.
 */
final class Algebra {
  private final Labellings labellings;
  private final DataType type;
  private final BiFunction<Alternative, List<Pattern>, Pattern> builder;
  private final BiFunction<Values, Alternative, List<Pattern>> arguments;

  /** The arguments are those that freeness and the destructors are stated of. */
  Algebra(
      Labellings labellings,
      DataType type,
      BiFunction<Alternative, List<Pattern>, Pattern> builder,
      BiFunction<Values, Alternative, List<Pattern>> arguments) {
    this.labellings = labellings;
    this.type = type;
    this.builder = builder;
    this.arguments = arguments;
  }

  private Values values() {
    return new Values(labellings, type.sort());
  }

  private Pattern closed(Values values, Pattern body) {
    return Values.forParameters(type, values.context().forall(body));
  }

  /** That the constructor maps its sorts into the type. */
  Pattern typing(Alternative alternative) {
    Values values = values();
    Pattern term = builder.apply(alternative, values.typed(alternative));
    return closed(values, Patterns.hasSort(term, type.sort()));
  }

  /** That it gives one element for all the arguments that freeness speaks of. */
  Pattern totality(Alternative alternative) {
    Values values = values();
    return closed(
        values, Output.isElement(builder.apply(alternative, arguments.apply(values, alternative))));
  }

  /** No confusion, by the constructors that each law is about. */
  Map<String, Pattern> freeness() {
    Map<String, Pattern> laws = new LinkedHashMap<>();
    List<Alternative> alternatives = type.alternatives();
    for (int i = 0; i < alternatives.size(); i++) {
      for (int j = i; j < alternatives.size(); j++) {
        Values values = values();
        List<Pattern> first = arguments.apply(values, alternatives.get(i));
        List<Pattern> second = arguments.apply(values, alternatives.get(j));
        Pattern left = builder.apply(alternatives.get(i), first);
        Pattern right = builder.apply(alternatives.get(j), second);
        String name = shortName(alternatives.get(i));
        if (i < j) {
          laws.put(
              name + "." + shortName(alternatives.get(j)),
              closed(values, new Pattern.Not(new Equals(left, right))));
        } else if (!first.isEmpty()) {
          laws.put(name, closed(values, Constructions.injective(left, right, first, second)));
        }
      }
    }
    return laws;
  }

  static String shortName(Alternative alternative) {
    String name = alternative.constructor().name();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  ImmutableList<Symbol> destructors() {
    return Catalogue.slots(type.alternatives()).stream()
        .flatMap(slot -> slot.destructor().stream())
        .distinct()
        .collect(ImmutableList.toImmutableList());
  }

  /** What the destructor gives for each constructor: its field, or bottom. */
  List<Pattern> equations(Symbol destructor) {
    List<Pattern> equations = new ArrayList<>();
    for (Alternative alternative : type.alternatives()) {
      Values values = values();
      List<Pattern> given = arguments.apply(values, alternative);
      Pattern field = Patterns.BOTTOM;
      for (int i = 0; i < given.size(); i++) {
        field = reads(destructor, alternative.slots().get(i)) ? given.get(i) : field;
      }
      equations.add(
          closed(
              values, new Equals(new App(destructor, builder.apply(alternative, given)), field)));
    }
    return equations;
  }

  private static boolean reads(Symbol destructor, Slot slot) {
    return slot.destructor().equals(Optional.of(destructor));
  }

  /** The destructor's own typing, if all its fields have one sort and hold no labelling. */
  List<Pattern> typing(Symbol destructor) {
    List<Slot> slots =
        Catalogue.slots(type.alternatives()).stream().filter(s -> reads(destructor, s)).toList();
    Pattern sort = slots.get(0).sort();
    if (slots.stream().anyMatch(slot -> !slot.domains().isEmpty() || !slot.sort().equals(sort))) {
      return List.of();
    }
    ElementVar x = Variables.fresh("x", type.sort());
    Pattern call = new App(destructor, x);
    Pattern total = Patterns.hasSort(call, sort);
    boolean partial = slots.size() < type.alternatives().size();
    Pattern body = partial ? Patterns.or(new Equals(call, Patterns.BOTTOM), total) : total;
    return List.of(Values.forParameters(type, Patterns.forall(x, type.sort(), body)));
  }
}
