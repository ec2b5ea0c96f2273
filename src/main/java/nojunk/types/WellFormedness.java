package nojunk.types;

import java.util.List;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.DataType.Slot;

/** The conditions under which a declaration is the fixpoint of a container. */
final class WellFormedness {
  private final Catalogue catalogue;

  WellFormedness(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Checks that need no instance of a type; all types must pass them before the others. */
  void checkReferences(DataType type) {
    for (Slot slot : Catalogue.slots(type.alternatives())) {
      slot.domainSorts().forEach(domain -> checkReference(type, domain));
      checkReference(type, slot.sort());
    }
  }

  private void checkReference(DataType owner, Pattern sort) {
    List<Pattern> arguments = Patterns.arguments(sort);
    arguments.forEach(argument -> checkReference(owner, argument));
    String name = owner.source().name().name();
    if (!(Patterns.head(sort) instanceof Symbol head) || !catalogue.isType(head)) {
      if (arguments.stream().anyMatch(argument -> isRecursive(owner, argument))) {
        throw insideUnknown(owner);
      }
      return;
    }
    int wanted = catalogue.named(head).parameters().size();
    if (arguments.size() != wanted) {
      throw new Rejected(
          String.format(
              "'%s' takes %d type argument%s and is given %d",
              head.name(), wanted, wanted == 1 ? "" : "s", arguments.size()));
    }
    if (catalogue.areMutual(owner.name(), head)
        && arguments.stream()
            .anyMatch(a -> !(a instanceof ElementVar) && !Variables.free(a).isEmpty())) {
      throw new Rejected(
          "'"
              + name
              + "' recurs with an argument that grows, so it is made of endlessly many types; pass its parameters on as they are");
    }
  }

  private boolean isRecursive(DataType owner, Pattern sort) {
    return (owner.source() instanceof TypeDeclaration.Functor functor
            && Variables.free(sort).contains(functor.variable()))
        || Catalogue.symbolsOf(sort).stream()
            .anyMatch(s -> catalogue.isType(s) && catalogue.areMutual(owner.name(), s));
  }

  /** Recursion must be strictly positive, also through the parameters of other types. */
  void checkPositivity(DataType type) {
    for (Pattern instance : catalogue.instancesIn(type.sort())) {
      for (Slot slot : Catalogue.slots(catalogue.alternatives(instance))) {
        for (Pattern domain : slot.domainSorts()) {
          boolean functor =
              type.source() instanceof TypeDeclaration.Functor
                  && type.name().equals(type.source().name());
          if (functor && Variables.free(domain).contains(type.parameters().get(0))) {
            throw leftOfArrow(type.parameters().get(0).name(), type);
          } else if (!functor && catalogue.instancesIn(domain).contains(type.sort())) {
            throw leftOfArrow(type.source().name().name(), type);
          }
        }
      }
    }
  }

  /** Each cycle of the type must pass through the type itself, and through containers only. */
  void checkCycles(DataType type) {
    String name = type.source().name().name();
    for (Pattern instance : catalogue.instancesIn(type.sort())) {
      if (type.declared()
          && Patterns.head(instance).equals(type.name())
          && !leadsTo(type, instance)) {
        throw new Rejected(
            "'"
                + name
                + "' recurs at other arguments than its parameters; pass those on as they are, or declare that instance as a type of its own");
      }
      for (DataType.Alternative alternative : catalogue.alternatives(instance)) {
        for (Slot slot : alternative.slots()) {
          if (Patterns.subpatterns(slot.mentions()).stream().anyMatch(part -> hides(type, part))) {
            throw insideUnknown(type);
          }
          if (alternative.dependsOn(slot) && leadsTo(type, slot.sort())) {
            throw new Rejected(
                "'"
                    + name
                    + "' recurs in the shapes of a sum, so it is no container; take the shapes from another sort");
          }
        }
      }
    }
  }

  private boolean leadsTo(DataType type, Pattern sort) {
    return catalogue.instancesIn(sort).contains(type.sort());
  }

  /** Whether it is a sort of unknown make, applied to one that leads to the type. */
  private boolean hides(DataType type, Pattern sort) {
    return !catalogue.isType(Patterns.head(sort))
        && Patterns.arguments(sort).stream().anyMatch(argument -> leadsTo(type, argument));
  }

  private static Rejected insideUnknown(DataType type) {
    return new Rejected(
        "'"
            + type.source().name().name()
            + "' recurs inside a sort that is not declared by data, codata or functor, so nothing is known of how it is used there; declare that sort as a type");
  }

  private static Rejected leftOfArrow(String name, DataType type) {
    return new Rejected(
        String.format(
            "'%s' occurs left of an arrow, or as an exponent, in the declaration of '%s'. That is not monotone and has no fixpoint in sets, as there are more functions from a set than it has elements; take the argument from another sort",
            name, type.source().name().name()));
  }
}
