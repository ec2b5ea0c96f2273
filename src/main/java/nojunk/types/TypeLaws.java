package nojunk.types;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.types.DataType.Alternative;

/** States the axioms and the principles of one type. */
record TypeLaws(
    Catalogue catalogue,
    Labellings labellings,
    Constructions constructions,
    Output output,
    DataType type) {
  void state() {
    Algebra algebra =
        new Algebra(
            labellings,
            type,
            (a, given) -> constructions.build(type, a, given),
            /* wellSorted= */ false);
    stateSort();
    stateConstructors(algebra);
    stateInhabitants();
    stateDestructors(algebra);
    Optional<Coalgebra> coalgebra =
        type.isFinal() && type.declared()
            ? Optional.of(new Coalgebra(catalogue, labellings, constructions, type))
            : Optional.empty();
    coalgebra.ifPresent(it -> it.state(output));
    Catalogue.slots(type.alternatives()).stream()
        .flatMap(slot -> slot.domains().stream())
        .forEach(domain -> labellings.state(domain, type, output));
    if (type.declared()) {
      statePrinciples();
    }
    coalgebra.ifPresent(it -> it.statePrinciples(output));
  }

  private String name() {
    return type.name().name();
  }

  /** A helper type may take a shape, which is no sort, so it is only said to be one element. */
  private void stateSort() {
    if (type.declared() || type.name().equals(type.source().name())) {
      Context sorts = new Context();
      type.parameters().forEach(parameter -> sorts.add(parameter, Patterns.SORT));
      output.axiom(
          type, name() + ".Sort", sorts.forall(Patterns.hasSort(type.sort(), Patterns.SORT)));
    } else {
      output.axiom(
          type, name() + ".Sort", Values.forParameters(type, Patterns.single(type.sort())));
    }
  }

  private void stateConstructors(Algebra algebra) {
    boolean container = constructions.isContainer(type);
    if (container) {
      new ContainerLaws(catalogue, labellings, constructions, output).state(type);
    }
    for (Alternative alternative : type.alternatives()) {
      List<Pattern> laws = new ArrayList<>(List.of(algebra.typing(alternative)));
      if (!container && (!alternative.slots().isEmpty() || !type.parameters().isEmpty())) {
        laws.add(algebra.totality(alternative));
      }
      // Two types of one functor have the same constructors.
      String owner =
          type.name().equals(type.family())
              ? alternative.constructor().name()
              : name() + "." + Algebra.shortName(alternative);
      output.axiom(type, owner + ".Functional", laws);
    }
    if (!container) {
      algebra
          .freeness()
          .forEach((which, law) -> output.axiom(type, name() + ".No Confusion." + which, law));
    }
  }

  private void stateInhabitants() {
    Pattern inhabitants = new Fixpoints(catalogue, labellings, constructions, type).inhabitants();
    output.axiom(
        type,
        name() + (type.isFinal() ? ".No Cojunk" : ".No Junk"),
        Values.forParameters(type, new Equals(Patterns.inh(type.sort()), inhabitants)));
  }

  private void stateDestructors(Algebra algebra) {
    for (Symbol destructor : algebra.destructors()) {
      String owner = catalogue.isShared(destructor, type) ? name() + "." : "";
      output.axiom(type, owner + destructor.name() + ".Functional", algebra.typing(destructor));
      output.axiom(
          type, name() + ".No Ambiguity." + destructor.name(), algebra.equations(destructor));
    }
  }

  private void statePrinciples() {
    SetVar set = new SetVar("P");
    Pattern step = new Fixpoints(catalogue, labellings, constructions, type).step(set);
    Pattern all = Patterns.inh(type.sort());
    Pattern principle =
        type.isFinal()
            ? new Implies(new Subset(set, step), new Subset(set, all))
            : new Implies(new Subset(step, set), new Subset(all, set));
    output.principle(
        type,
        type.isFinal() ? "Coinduction" : "Induction",
        List.of(Values.forParameters(type, principle)));
    Algebra own =
        new Algebra(
            labellings,
            type,
            (a, given) -> Patterns.apply(a.constructor(), given),
            /* wellSorted= */ true);
    output.principle(type, "Closure", type.alternatives().stream().map(own::typing).toList());
    output.principle(type, "Freeness", List.copyOf(own.freeness().values()));
    output.principle(
        type,
        "Destructors",
        own.destructors().stream().flatMap(d -> own.equations(d).stream()).toList());
  }
}
