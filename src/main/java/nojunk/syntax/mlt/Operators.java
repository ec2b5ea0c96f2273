package nojunk.syntax.mlt;

import static com.google.common.collect.ImmutableList.toImmutableList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.syntax.mlt.Roles.Role;
import nojunk.types.TypeTable;

/** The symbols that are known to be total, which are all that a definition may use. */
final class Operators {
  private final TypeTable types;
  private final Roles roles;
  private final SetMultimap<Symbol, Operator> total = LinkedHashMultimap.create();
  private final Set<Pattern> constructors = new HashSet<>();
  private final Map<Symbol, String> obstacles = new HashMap<>();

  Operators(TypeTable types, Roles roles, Collection<Operator> functions) {
    this.types = types;
    this.roles = roles;
    for (TypeTable.Entry type : types.all()) {
      type.cases().forEach(each -> addConstructor(type, each));
      type.cases().stream()
          .flatMap(each -> each.fields().stream())
          .flatMap(field -> field.destructor().stream())
          .distinct()
          .forEach(destructor -> addDestructor(type, destructor));
    }
    functions.forEach(this::add);
  }

  private void addConstructor(TypeTable.Entry type, TypeTable.Case built) {
    constructors.add(built.constructor());
    ImmutableList<Pattern> domain =
        built.fields().stream().flatMap(it -> it.sort().stream()).collect(toImmutableList());
    if (domain.size() == built.fields().size()) {
      add(
          new Operator(
              built.constructor(), Role.CONSTRUCTOR, type.parameters(), domain, type.sort()));
    } else {
      obstacles.put(
          built.constructor(),
          "has a field whose sort depends on another, which definitions do not"
              + " support; use 'function' and 'axiom'");
    }
  }

  private void addDestructor(TypeTable.Entry type, Symbol destructor) {
    List<Optional<Pattern>> sorts =
        type.cases().stream()
            .flatMap(each -> each.fields().stream())
            .filter(field -> field.destructor().equals(Optional.of(destructor)))
            .map(TypeTable.Field::sort)
            .toList();
    if (sorts.contains(Optional.<Pattern>empty())) {
      obstacles.put(
          destructor,
          "has a sort that depends on another field, which definitions do not support;"
              + " use 'function' and 'axiom'");
    } else if (sorts.size() < type.cases().size() || Set.copyOf(sorts).size() > 1) {
      obstacles.put(
          destructor,
          "is not a field of one sort in every constructor of '"
              + type.name().name()
              + "', so it is not total; match on the constructor instead");
    } else {
      ImmutableList<Pattern> domain = ImmutableList.of(type.sort());
      add(
          new Operator(
              destructor, Role.FIELD, type.parameters(), domain, sorts.get(0).orElseThrow()));
    }
  }

  void add(Operator operator) {
    total.put(operator.symbol(), operator);
  }

  TypeTable types() {
    return types;
  }

  /** Several if it is a field of several types, or has several signatures. */
  List<Operator> named(Symbol symbol) {
    return List.copyOf(total.get(symbol));
  }

  /** Whether the sort is that of a field that holds a function. */
  boolean isFunction(Pattern sort) {
    return types.functions().parts(sort).isPresent();
  }

  boolean isConstructor(Pattern head) {
    return constructors.contains(head);
  }

  /** Completes a sentence about a symbol that has no operator. */
  String obstacle(Symbol symbol) {
    return obstacles.getOrDefault(
        symbol,
        "is not known to be total; a definition may use constructors, fields, and what 'function',"
            + " 'rec' and 'corec' declare over named sorts");
  }

  /** Whether it is in {@code Sort}, given that its variables are. */
  boolean isSort(Pattern term) {
    if (types.typeOf(term).isPresent()) {
      return Patterns.arguments(term).stream().allMatch(this::isSort);
    }
    return term instanceof ElementVar
        || term.equals(Patterns.SORT)
        || (term instanceof Symbol symbol && roles.has(symbol.name(), Role.SORT));
  }
}
