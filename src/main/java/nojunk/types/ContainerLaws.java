package nojunk.types;

import static nojunk.types.Constructions.INITIAL;
import static nojunk.types.Constructions.cons;
import static nojunk.types.Constructions.member;
import static nojunk.types.Constructions.tuple;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.App;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;

/** The axioms that only {@link Form#CONTAINER} has, which make its {@link Constructions} free. */
record ContainerLaws(
    Catalogue catalogue, Labellings labellings, Constructions constructions, Output output) {
  void state(DataType type) {
    stateCons(type);
    stateShapes(type);
  }

  /** The laws of cons, out and nxt, which hold of every shape and labelling. */
  private void stateCons(DataType type) {
    String family = type.family().name();
    List<ElementVar> first = List.of(new ElementVar("a"), new ElementVar("f"));
    List<ElementVar> second = List.of(new ElementVar("a'"), new ElementVar("f'"));
    Pattern value = cons(type, first.get(0), first.get(1));
    output.axiom(type, family + ".cons.Functional", forall(first, Patterns.single(value)));
    output.axiom(
        type,
        family + ".No Confusion",
        forall(
            first,
            forall(
                second,
                Algebra.injective(
                    value, cons(type, second.get(0), second.get(1)), first, second))));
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
      Pattern built = constructions.build(type, alternative, List.copyOf(arguments));
      output.axiom(
          type,
          alternative.constructor().name() + ".Definition",
          forall(arguments, new Equals(own, built)));
      output.abbreviation(own, built);
      stateLabelling(type, constructions.labels(type, alternative, arguments).size());
    }
  }

  private void stateLabelling(DataType type, int positions) {
    if (positions == 0) {
      output.axiom(type, "container.Initial Morphism", Patterns.single(INITIAL));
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
                  Patterns.single(left),
                  forall(second, Algebra.injective(left, right, first, second)))));
    }
  }

  /** The shapes are a sum of products, free like any other. */
  private void stateShapes(DataType type) {
    DataType family = catalogue.named(type.family());
    ImmutableList.Builder<Alternative> shapes = ImmutableList.builder();
    for (Alternative alternative : family.alternatives()) {
      List<Slot> slots = constructions.shapeArguments(family, alternative, alternative.slots());
      shapes.add(new Alternative(alternative.constructor(), ImmutableList.copyOf(slots)));
    }
    DataType sum =
        new DataType(
            family.name(),
            family.name(),
            family.fixpoint(),
            family.parameters(),
            shapes.build(),
            false,
            type.source());
    Algebra algebra =
        new Algebra(
            labellings,
            sum,
            (a, given) -> Patterns.apply(Constructions.shape(a), given),
            /* wellSorted= */ false);
    for (Alternative alternative : sum.alternatives()) {
      output.axiom(
          type,
          Constructions.shape(alternative).name() + ".Functional",
          algebra.totality(alternative));
    }
    algebra
        .freeness()
        .forEach(
            (which, law) ->
                output.axiom(type, family.name().name() + ".No Confusion." + which, law));
  }

  private static Pattern forall(List<ElementVar> variables, Pattern body) {
    Context context = new Context();
    variables.forEach(variable -> context.add(variable, List.of()));
    return context.forall(body);
  }
}
