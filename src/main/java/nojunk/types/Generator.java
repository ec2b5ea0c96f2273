package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.Equals;
import nojunk.logic.Pattern.Implies;
import nojunk.logic.Pattern.SetVar;
import nojunk.logic.Pattern.Subset;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;
import nojunk.types.Generated.TypeError;

/** Turns type declarations into axioms, which are then checked like any others. */
public final class Generator {
  private final Catalogue catalogue = new Catalogue();
  private final Labellings labellings;
  private final Constructions constructions;
  private final Output output = new Output();
  private final Map<TypeDeclaration, TypeError> errors = new LinkedHashMap<>();

  private Generator(Form form) {
    constructions = new Constructions(catalogue, form);
    labellings = new Labellings(catalogue, constructions);
  }

  /** The theory of a spec's own declarations, which may refer to the imported ones. */
  public static Generated generate(
      List<TypeDeclaration> own, List<TypeDeclaration> imported, Form form) {
    return new Generator(form).run(own, imported);
  }

  private Generated run(List<TypeDeclaration> own, List<TypeDeclaration> imported) {
    List<TypeDeclaration> all = new ArrayList<>(imported);
    all.addAll(own);
    all.sort(Comparator.comparing(TypeDeclaration.OfFunctor.class::isInstance));
    all.forEach(declaration -> attempt(declaration, () -> catalogue.add(declaration)));
    List<DataType> ownTypes =
        catalogue.all().stream().filter(t -> own.contains(t.source())).toList();
    WellFormedness rules = new WellFormedness(catalogue);
    ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkReferences(type)));
    if (errors.isEmpty()) {
      ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkPositivity(type)));
      ownTypes.forEach(type -> attempt(type.source(), () -> rules.checkCycles(type)));
    }
    if (errors.isEmpty()) {
      needed(ownTypes).forEach(type -> attempt(type.source(), () -> state(type)));
    }
    return errors.isEmpty()
        ? output.build()
        : new Generated(
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.of(),
            ImmutableList.copyOf(errors.values()));
  }

  private void attempt(TypeDeclaration declaration, Runnable step) {
    try {
      step.run();
    } catch (Rejected rejected) {
      errors.putIfAbsent(
          declaration, new TypeError(declaration, String.valueOf(rejected.getMessage())));
    }
  }

  /** The spec's declared types, and the helper types that they are made of. */
  private Set<DataType> needed(List<DataType> own) {
    Set<DataType> needed = new LinkedHashSet<>();
    for (DataType type : own.stream().filter(DataType::declared).toList()) {
      needed.add(type);
      catalogue.all().stream()
          .filter(
              other ->
                  !other.declared() && catalogue.mentionedBy(type.name()).contains(other.name()))
          .forEach(needed::add);
    }
    return needed;
  }

  private void state(DataType type) {
    String name = type.name().name();
    if (type.declared() || type.name().equals(type.source().name())) {
      Context sorts = new Context();
      type.parameters().forEach(parameter -> sorts.add(parameter, Patterns.SORT));
      output.axiom(
          type, name + ".Sort", sorts.forall(Patterns.hasSort(type.sort(), Patterns.SORT)));
    } else {
      output.axiom(type, name + ".Sort", Values.forParameters(type, Output.isElement(type.sort())));
    }
    Algebra algebra =
        new Algebra(
            labellings,
            type,
            (a, given) -> constructions.build(type, a, given),
            /* wellSorted= */ false);
    if (constructions.isContainer(type)) {
      constructions.state(type, output);
      stateShapes(type);
    }
    for (Alternative alternative : type.alternatives()) {
      List<Pattern> laws = new ArrayList<>(List.of(algebra.typing(alternative)));
      if (!constructions.isContainer(type)
          && (!alternative.slots().isEmpty() || !type.parameters().isEmpty())) {
        laws.add(algebra.totality(alternative));
      }
      // Two types of one functor have the same constructors.
      String owner =
          type.name().equals(type.family())
              ? alternative.constructor().name()
              : name + "." + Algebra.shortName(alternative);
      output.axiom(type, owner + ".Functional", laws);
    }
    if (!constructions.isContainer(type)) {
      algebra
          .freeness()
          .forEach((which, law) -> output.axiom(type, name + ".No Confusion." + which, law));
    }
    Pattern inhabitants = new Fixpoints(catalogue, labellings, constructions, type).inhabitants();
    output.axiom(
        type,
        name + (type.isFinal() ? ".No Cojunk" : ".No Junk"),
        Values.forParameters(type, new Equals(Patterns.inh(type.sort()), inhabitants)));
    Set<Symbol> shared = destructorsOutside(type);
    for (Symbol destructor : algebra.destructors()) {
      String owner = shared.contains(destructor) ? name + "." : "";
      output.axiom(type, owner + destructor.name() + ".Functional", algebra.typing(destructor));
      output.axiom(
          type, name + ".No Ambiguity." + destructor.name(), algebra.equations(destructor));
    }
    if (type.isFinal() && type.declared()) {
      new Coalgebra(catalogue, labellings, constructions, type).state(output);
    }
    Catalogue.slots(type.alternatives()).stream()
        .flatMap(slot -> slot.domains().stream())
        .forEach(domain -> labellings.state(domain, type, output));
    if (type.declared()) {
      statePrinciples(type);
    }
    if (type.isFinal() && type.declared()) {
      new Coalgebra(catalogue, labellings, constructions, type).statePrinciples(output);
    }
  }

  private Set<Symbol> destructorsOutside(DataType type) {
    return catalogue.all().stream()
        .filter(other -> !other.name().equals(type.name()))
        .flatMap(other -> Catalogue.slots(other.alternatives()).stream())
        .flatMap(slot -> slot.destructor().stream())
        .collect(Collectors.toSet());
  }

  /** A container's shapes are a sum of products, free like any other. */
  private void stateShapes(DataType type) {
    DataType family = catalogue.named(type.family());
    ImmutableList.Builder<Alternative> shapes = ImmutableList.builder();
    for (Alternative alternative : family.alternatives()) {
      List<Slot> slots = constructions.part(family, alternative, alternative.slots(), false);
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

  private void statePrinciples(DataType type) {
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
