package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.TypeDeclaration.Fixpoint;

/**
 * A type in normal form: a sum of products of powers of sorts.
 *
 * @param family whose constructors it has: its own name, or that of its functor
 * @param declared false for a type that stands for a part of another, such as {@code 1 + X}
 */
record DataType(
    Symbol name,
    Symbol family,
    Fixpoint fixpoint,
    ImmutableList<ElementVar> parameters,
    ImmutableList<Alternative> alternatives,
    boolean declared,
    TypeDeclaration source) {

  /** A constructor and its arguments. */
  record Alternative(Symbol constructor, ImmutableList<Slot> slots) {
    /** Whether the slot is a shape: the sort of another depends on its value. */
    boolean dependsOn(Slot slot) {
      return slots.stream()
          .anyMatch(other -> Variables.free(other.mentions()).contains(slot.variable()));
    }
  }

  /**
   * An argument: a function from each of the domains in turn to the sort. Later slots may depend on
   * its variable.
   */
  record Slot(
      ElementVar variable,
      Optional<Symbol> destructor,
      ImmutableList<Domain> domains,
      Pattern sort) {
    /** What one application of it gives. */
    Slot applied() {
      return new Slot(variable, Optional.empty(), domains.subList(1, domains.size()), sort);
    }

    Slot named(ElementVar other) {
      return new Slot(other, destructor, domains, sort);
    }

    /** Its sort and its domains as one pattern, to look for names in. */
    Pattern mentions() {
      return Patterns.and(sort, Patterns.and(domainSorts()));
    }

    List<Pattern> domainSorts() {
      return domains.stream().map(Domain::sort).toList();
    }

    Slot substitute(Map<ElementVar, Pattern> values) {
      return new Slot(
          variable,
          destructor,
          domains.stream().map(d -> d.substitute(values)).collect(ImmutableList.toImmutableList()),
          Variables.substitute(sort, values));
    }
  }

  /** The type applied to its own parameters. */
  Pattern sort() {
    return Patterns.apply(name, parameters);
  }

  boolean isFinal() {
    return fixpoint == Fixpoint.FINAL;
  }

  /** Its alternatives for these arguments, with slot variables apart from theirs. */
  ImmutableList<Alternative> alternatives(List<Pattern> arguments) {
    ImmutableList.Builder<Alternative> instances = ImmutableList.builder();
    for (Alternative alternative : alternatives) {
      Map<ElementVar, Pattern> values = new HashMap<>();
      for (int i = 0; i < parameters.size(); i++) {
        values.put(parameters.get(i), arguments.get(i));
      }
      Fresh fresh = new Fresh(Patterns.and(arguments));
      ImmutableList.Builder<Slot> slots = ImmutableList.builder();
      for (Slot slot : alternative.slots()) {
        ElementVar variable = fresh.element(slot.variable().name());
        slots.add(slot.substitute(values).named(variable));
        values.put(slot.variable(), variable);
      }
      instances.add(new Alternative(alternative.constructor(), slots.build()));
    }
    return instances.build();
  }
}
