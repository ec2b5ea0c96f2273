package nojunk.types;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Implies;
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
  private static final Symbol INITIAL = new Symbol("container.iniMor");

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
    List<Pattern> labels = part(type, alternative, arguments, true);
    Pattern labelling =
        switch (labels.size()) {
          case 0 -> INITIAL;
          case 1 -> labels.get(0);
          default -> Patterns.apply(tuple(labels.size()), labels);
        };
    return cons(
        type,
        Patterns.apply(shape(alternative), part(type, alternative, arguments, false)),
        labelling);
  }

  static Symbol shape(Alternative alternative) {
    return new Symbol(alternative.constructor().name() + ".shape");
  }

  private static Symbol tuple(int size) {
    return new Symbol("container.tuple" + size);
  }

  private static Symbol member(DataType type, String name) {
    return new Symbol(type.family().name() + "." + name);
  }

  private static Pattern cons(DataType type, Pattern shape, Pattern labelling) {
    return new App(member(type, "cons"), Patterns.apply(PAIR, List.of(shape, labelling)));
  }

  /** The arguments at the positions, or the others. All types of one functor split them alike. */
  <T> List<T> part(DataType type, Alternative alternative, List<T> arguments, boolean positions) {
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

  /** The laws of cons, out and nxt, which hold of every shape and labelling. */
  void state(DataType type, Output output) {
    String family = type.family().name();
    List<ElementVar> first = List.of(new ElementVar("a"), new ElementVar("f"));
    List<ElementVar> second = List.of(new ElementVar("a'"), new ElementVar("f'"));
    Pattern value = cons(type, first.get(0), first.get(1));
    output.axiom(type, family + ".cons.Functional", forall(first, Output.isElement(value)));
    output.axiom(
        type,
        family + ".No Confusion",
        forall(
            first,
            forall(
                second,
                injective(value, cons(type, second.get(0), second.get(1)), first, second))));
    List<String> destructors = List.of("out", "nxt");
    for (int i = 0; i < destructors.size(); i++) {
      Pattern read = new App(member(type, destructors.get(i)), value);
      output.axiom(
          type,
          family + ".No Ambiguity.cons." + destructors.get(i),
          forall(first, new Equals(read, first.get(i))));
    }
    ElementVar x = Variables.fresh("x", type.sort());
    Pattern rebuilt = cons(type, new App(member(type, "out"), x), new App(member(type, "nxt"), x));
    output.axiom(
        type,
        type.name().name() + ".No Ambiguity.cons.pair",
        Values.forParameters(type, Patterns.forall(x, type.sort(), new Equals(rebuilt, x))));
    for (Alternative alternative : type.alternatives()) {
      List<ElementVar> arguments = alternative.slots().stream().map(Slot::variable).toList();
      Pattern own = Patterns.apply(alternative.constructor(), arguments);
      Pattern built = build(type, alternative, List.copyOf(arguments));
      output.axiom(
          type,
          alternative.constructor().name() + ".Definition",
          forall(arguments, new Equals(own, built)));
      output.abbreviation(own, built);
      stateLabelling(type, part(type, alternative, arguments, true).size(), output);
    }
  }

  private static void stateLabelling(DataType type, int positions, Output output) {
    if (positions == 0) {
      output.axiom(type, "container.Initial Morphism", Output.isElement(INITIAL));
    } else if (positions > 1) {
      List<ElementVar> first = new ArrayList<>();
      List<ElementVar> second = new ArrayList<>();
      for (int i = 1; i <= positions; i++) {
        first.add(new ElementVar("x" + i));
        second.add(new ElementVar("y" + i));
      }
      Pattern left = Patterns.apply(tuple(positions), first);
      Pattern right = Patterns.apply(tuple(positions), second);
      output.axiom(
          type,
          tuple(positions).name() + ".Labellings",
          forall(
              first,
              Patterns.and(
                  Output.isElement(left), forall(second, injective(left, right, first, second)))));
    }
  }

  /** That the terms are equal only if their parts are. */
  static Pattern injective(
      Pattern left, Pattern right, List<? extends Pattern> first, List<? extends Pattern> second) {
    List<Pattern> equal = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      equal.add(new Equals(first.get(i), second.get(i)));
    }
    return new Implies(new Equals(left, right), Patterns.and(equal));
  }

  private static Pattern forall(List<ElementVar> variables, Pattern body) {
    Context context = new Context();
    variables.forEach(variable -> context.add(variable, List.of()));
    return context.forall(body);
  }
}
