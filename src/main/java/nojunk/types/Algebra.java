package nojunk.types;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;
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
  /** Beyond so many constructors, no law is stated for each pair of them. */
  private static final int MAX_PAIRWISE = 64;

  private final ElementVar subject;
  private final boolean wellSorted;
  private final ImmutableSetMultimap<Symbol, Alternative> readers;
  private final Labellings labellings;
  private final DataType type;
  private final BiFunction<Alternative, List<Pattern>, Pattern> builder;

  /** Freeness and the destructors are stated of well-sorted arguments only, or else of any. */
  Algebra(
      Labellings labellings,
      DataType type,
      BiFunction<Alternative, List<Pattern>, Pattern> builder,
      boolean wellSorted) {
    this.labellings = labellings;
    this.type = type;
    this.builder = builder;
    this.wellSorted = wellSorted;
    this.subject = Variables.fresh("v", type.sort());
    ImmutableSetMultimap.Builder<Symbol, Alternative> found = ImmutableSetMultimap.builder();
    for (Alternative alternative : type.alternatives()) {
      alternative.slots().forEach(s -> s.destructor().ifPresent(it -> found.put(it, alternative)));
    }
    this.readers = found.build();
  }

  private List<Pattern> arguments(Values values, Alternative alternative) {
    return wellSorted ? values.typed(alternative) : values.loose(alternative);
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
        values, Patterns.single(builder.apply(alternative, arguments(values, alternative))));
  }

  /** No confusion, by the constructors that each law is about. */
  Map<String, Pattern> freeness() {
    Map<String, Pattern> laws = new LinkedHashMap<>();
    List<Alternative> alternatives = type.alternatives();
    for (int i = 0; i < alternatives.size(); i++) {
      for (int j = i; j < (isLarge() ? i + 1 : alternatives.size()); j++) {
        Values values = values();
        List<Pattern> first = arguments(values, alternatives.get(i));
        List<Pattern> second = arguments(values, alternatives.get(j));
        Pattern left = builder.apply(alternatives.get(i), first);
        Pattern right = builder.apply(alternatives.get(j), second);
        String name = shortName(alternatives.get(i));
        if (i < j) {
          laws.put(
              name + "." + shortName(alternatives.get(j)),
              closed(values, new Pattern.Not(new Equals(left, right))));
        } else if (!first.isEmpty()) {
          laws.put(name, closed(values, injective(left, right, first, second)));
        }
      }
    }
    if (isLarge()) {
      separate(alternatives, alternatives.stream().map(this::builds).toList(), laws);
    }
    return laws;
  }

  /** That the terms are equal only if their parts are. */
  static Pattern injective(
      Pattern left, Pattern right, List<? extends Pattern> first, List<? extends Pattern> second) {
    List<Pattern> equal = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      equal.add(new Equals(first.get(i), second.get(i)));
    }
    return new Pattern.Implies(new Equals(left, right), Patterns.and(equal));
  }

  private boolean isLarge() {
    return type.alternatives().size() > MAX_PAIRWISE;
  }

  /**
   * That no value is built by both halves, and so on within each half. Any two constructors part
   * once, so this says what their pairwise laws would.
   */
  private void separate(List<Alternative> group, List<Pattern> builds, Map<String, Pattern> laws) {
    int size = group.size();
    if (size > 1) {
      int half = size / 2;
      Pattern both =
          Patterns.and(
              Patterns.or(builds.subList(0, half)), Patterns.or(builds.subList(half, size)));
      Values values = values();
      if (wellSorted) {
        values.context().add(subject, type.sort());
      } else {
        values.context().add(subject, List.of());
      }
      laws.put(
          range(group.subList(0, half)) + "." + range(group.subList(half, size)),
          closed(values, new Pattern.Not(both)));
      separate(group.subList(0, half), builds.subList(0, half), laws);
      separate(group.subList(half, size), builds.subList(half, size), laws);
    }
  }

  /** That the constructor gives the subject for some arguments. */
  private Pattern builds(Alternative alternative) {
    Values values = new Values(labellings, Patterns.and(type.sort(), subject));
    Pattern term = builder.apply(alternative, arguments(values, alternative));
    return values.context().exists(new Equals(subject, term));
  }

  private static String range(List<Alternative> group) {
    String first = shortName(group.get(0));
    return group.size() == 1 ? first : first + "-" + shortName(group.get(group.size() - 1));
  }

  static String shortName(Alternative alternative) {
    String name = alternative.constructor().name();
    return name.substring(name.lastIndexOf('.') + 1);
  }

  ImmutableList<Symbol> destructors() {
    return readers.keySet().asList();
  }

  /**
   * What the destructor gives for each constructor: its field, or bottom. A large type says bottom
   * once, of all its values that no constructor with the field builds.
   */
  List<Pattern> equations(Symbol destructor) {
    List<Pattern> equations = new ArrayList<>();
    for (Alternative alternative : isLarge() ? readers.get(destructor) : type.alternatives()) {
      Values values = values();
      List<Pattern> given = arguments(values, alternative);
      Pattern field = Patterns.BOTTOM;
      for (int i = 0; i < given.size(); i++) {
        field = reads(destructor, alternative.slots().get(i)) ? given.get(i) : field;
      }
      equations.add(
          closed(
              values, new Equals(new App(destructor, builder.apply(alternative, given)), field)));
    }
    if (equations.size() < type.alternatives().size()) {
      List<Pattern> cases = new ArrayList<>();
      cases.add(new Equals(new App(destructor, subject), Patterns.BOTTOM));
      readers.get(destructor).forEach(alternative -> cases.add(builds(alternative)));
      equations.add(
          Values.forParameters(type, Patterns.forall(subject, type.sort(), Patterns.or(cases))));
    }
    return equations;
  }

  private static boolean reads(Symbol destructor, Slot slot) {
    return slot.destructor().equals(Optional.of(destructor));
  }

  /** The destructor's own typing, if all its fields have one sort and hold no labelling. */
  List<Pattern> typing(Symbol destructor) {
    List<Slot> slots =
        Catalogue.slots(readers.get(destructor).asList()).stream()
            .filter(s -> reads(destructor, s))
            .toList();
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
