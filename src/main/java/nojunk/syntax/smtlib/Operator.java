package nojunk.syntax.smtlib;

import com.google.common.collect.ImmutableList;
import java.util.List;

/**
 * A function as declared, perhaps polymorphic. The scope allows no two that are equal.
 *
 * @param constructor of a constructor, selector or tester, its number in the datatype; else 0
 * @param field of a selector, its number in the constructor; else 0
 * @param fields of a constructor, the names of its selectors
 */
record Operator(
    String name,
    Role role,
    ImmutableList<Former> variables,
    ImmutableList<Type> domain,
    Type range,
    int constructor,
    int field,
    ImmutableList<String> fields) {
  /** What gives it its meaning. */
  enum Role {
    FUNCTION,
    CONSTRUCTOR,
    SELECTOR,
    TESTER
  }

  static Operator function(
      String name, ImmutableList<Former> variables, ImmutableList<Type> domain, Type range) {
    return new Operator(name, Role.FUNCTION, variables, domain, range, 0, 0, ImmutableList.of());
  }

  /** Of this constructor. */
  Operator selector(int index) {
    return new Operator(
        fields.get(index),
        Role.SELECTOR,
        variables,
        ImmutableList.of(range),
        domain.get(index),
        constructor,
        index,
        ImmutableList.of());
  }

  /** Of this constructor. */
  Operator tester(Type bool) {
    return new Operator(
        "is-" + name,
        Role.TESTER,
        variables,
        ImmutableList.of(range),
        bool,
        constructor,
        0,
        ImmutableList.of());
  }

  ImmutableList<Type> domainAt(List<Type> arguments) {
    return Type.with(domain, Type.binding(variables, arguments));
  }

  Type rangeAt(List<Type> arguments) {
    return range.with(Type.binding(variables, arguments));
  }

  /** Its own type variables, as arguments. */
  ImmutableList<Type> generic() {
    return Former.types(variables);
  }
}
