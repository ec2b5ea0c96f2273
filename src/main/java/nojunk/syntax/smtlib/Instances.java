package nojunk.syntax.smtlib;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.data.Fun;
import nojunk.logic.data.Fun.Constructor;
import nojunk.logic.data.Fun.Declared;
import nojunk.logic.data.Sort;
import nojunk.syntax.smtlib.Operator.Role;
import nojunk.syntax.smtlib.Type.Applied;

/** Gives each instance of a sort or function that is used its own {@link Sort} or {@link Fun}. */
final class Instances {
  /** A declared function at some types, which hold no holes. */
  record Use(Operator operator, ImmutableList<Type> types) {}

  private final Names sortNames = new Names("_", List.of());
  private final Map<Applied, Sort> sorts = new LinkedHashMap<>();
  private final Map<Sort, ImmutableList<Constructor>> constructors = new HashMap<>();
  private final Map<Use, Declared> functions = new LinkedHashMap<>();
  private final Set<Declared> taken = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();
  private final Map<Fun, String> qualifiers = new HashMap<>();
  private int polymorphic;

  /** The sorts without parameters keep their names. */
  Instances(List<Former> declared) {
    List<Applied> plain =
        declared.stream().filter(it -> it.arity() == 0).map(Former::type).toList();
    plain.forEach(this::name);
    plain.forEach(this::construct);
  }

  /** In the order of their first use, Bool first. */
  Map<Applied, Sort> sorts() {
    return Collections.unmodifiableMap(sorts);
  }

  /** In the order of their first use. The list grows as functions are asked for. */
  List<Use> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** None for an opaque sort. */
  ImmutableList<Constructor> constructors(Sort sort) {
    return requireNonNull(constructors.get(sort));
  }

  /** Its name with the types that it is used at, such as {@code nil Nat}. */
  String fullName(Fun function) {
    Fun owner = function instanceof Fun.Selector selector ? selector.constructor() : function;
    return function.name() + qualifiers.getOrDefault(owner, "");
  }

  Sort sort(Type type) {
    Applied applied = (Applied) type;
    Sort sort = sorts.get(applied);
    if (sort == null) {
      count();
      sort = name(applied);
      construct(applied);
    }
    return sort;
  }

  private Sort name(Applied type) {
    Sort sort = new Sort(sortNames.fresh(type.toString()), type.former().kind());
    sorts.put(type, sort);
    return sort;
  }

  private void construct(Applied type) {
    Sort sort = sort(type);
    ImmutableList.Builder<Constructor> all = ImmutableList.builder();
    for (Operator it : type.former().constructors()) {
      Constructor constructor =
          new Constructor(it.name(), it.fields(), all(it.domainAt(type.arguments())), sort);
      qualifiers.put(constructor, Type.spelt(type.arguments()));
      all.add(constructor);
    }
    constructors.put(sort, all.build());
  }

  private ImmutableList<Sort> all(List<Type> types) {
    ImmutableList.Builder<Sort> all = ImmutableList.builder();
    types.forEach(type -> all.add(sort(type)));
    return all.build();
  }

  private void count() {
    if (++polymorphic > Limits.INSTANCES) {
      throw new Type.TooLarge();
    }
  }

  Fun function(Operator operator, ImmutableList<Type> types) {
    if (operator.role() == Role.FUNCTION) {
      return declared(new Use(operator, types));
    }
    Type owner =
        operator.role() == Role.CONSTRUCTOR
            ? operator.rangeAt(types)
            : operator.domainAt(types).get(0);
    Constructor constructor = constructors(sort(owner)).get(operator.constructor());
    return switch (operator.role()) {
      case SELECTOR -> new Fun.Selector(constructor, operator.field());
      case TESTER -> new Fun.Tester(constructor);
      default -> constructor;
    };
  }

  Declared declared(Use use) {
    Declared function = functions.get(use);
    if (function == null) {
      if (!use.types().isEmpty()) {
        count();
      }
      Operator operator = use.operator();
      function =
          new Declared(
              operator.name(),
              all(operator.domainAt(use.types())),
              sort(operator.rangeAt(use.types())));
      // Overloads can meet at an instance, and a type variable need not show in the sorts.
      for (int i = 2; !taken.add(function); i++) {
        function = new Declared(operator.name() + "_" + i, function.domain(), function.range());
      }
      functions.put(use, function);
      qualifiers.put(function, Type.spelt(use.types()));
      uses.add(use);
    }
    return function;
  }
}
