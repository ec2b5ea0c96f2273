package nojunk.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/**
 * The terms that build a type's values in the chosen {@link Form}.
 *
 * <p>A container's value is {@code cons <a, f>}. The shape a holds the arguments without recursion.
 * The labelling f of no positions is the initial morphism, that of one is the element itself, and
 * that of a sum of positions is a tuple of labellings.
 */
final class Constructions {
  private static final Symbol PAIR = new Symbol("container.pair");
  static final Symbol INITIAL = new Symbol("container.iniMor");

  private final Catalogue catalogue;
  private final Form form;
  private final Map<Symbol, Map<Symbol, Alternative>> byConstructor = new HashMap<>();

  Constructions(Catalogue catalogue, Form form) {
    this.catalogue = catalogue;
    this.form = form;
  }

  /** Numerals are sets of shapes or positions, and not themselves containers. */
  boolean isContainer(DataType type) {
    return form == Form.CONTAINER && (type.declared() || !type.name().name().startsWith("Fin."));
  }

  Pattern build(DataType type, Alternative alternative, List<Pattern> arguments) {
    if (!isContainer(type)) {
      return Patterns.apply(alternative.constructor(), arguments);
    }
    List<Pattern> labels = labels(type, alternative, arguments);
    Pattern labelling =
        switch (labels.size()) {
          case 0 -> INITIAL;
          case 1 -> labels.get(0);
          default -> Patterns.apply(tuple(labels.size()), labels);
        };
    return cons(
        type,
        Patterns.apply(shape(alternative), shapeArguments(type, alternative, arguments)),
        labelling);
  }

  static Symbol shape(Alternative alternative) {
    return new Symbol(alternative.constructor().name() + ".shape");
  }

  static Symbol tuple(int size) {
    return new Symbol("container.tuple" + size);
  }

  static Symbol member(DataType type, String name) {
    return new Symbol(type.family().name() + "." + name);
  }

  static Pattern cons(DataType type, Pattern shape, Pattern labelling) {
    return new App(member(type, "cons"), Patterns.apply(PAIR, List.of(shape, labelling)));
  }

  /** The arguments at the positions. */
  <T> List<T> labels(DataType type, Alternative alternative, List<T> arguments) {
    return part(type, alternative, arguments, /* positions= */ true);
  }

  /** The arguments without recursion. */
  <T> List<T> shapeArguments(DataType type, Alternative alternative, List<T> arguments) {
    return part(type, alternative, arguments, /* positions= */ false);
  }

  /** All types of one functor split their arguments alike. */
  private <T> List<T> part(
      DataType type, Alternative alternative, List<T> arguments, boolean positions) {
    DataType family = catalogue.named(type.family());
    List<Slot> slots =
        requireNonNull(
                byConstructor
                    .computeIfAbsent(
                        family.name(),
                        unused -> Maps.uniqueIndex(family.alternatives(), Alternative::constructor))
                    .get(alternative.constructor()))
            .slots();
    List<T> part = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      if (isPosition(family, slots.get(i)) == positions) {
        part.add(arguments.get(i));
      }
    }
    return part;
  }

  private boolean isPosition(DataType family, Slot slot) {
    return family.source() instanceof TypeDeclaration.Functor functor
        ? Variables.free(slot.sort()).contains(functor.variable())
        : Catalogue.symbolsOf(slot.sort()).stream()
            .anyMatch(name -> catalogue.isType(name) && catalogue.areMutual(family.name(), name));
  }
}
