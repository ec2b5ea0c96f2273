package nojunk.types.unroll;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static com.google.common.collect.ImmutableSet.toImmutableSet;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;
import com.google.common.graph.Traverser;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Patterns;
import nojunk.logic.Variables;
import nojunk.types.Type;
import nojunk.types.TypeDeclaration;
import nojunk.types.TypeDeclaration.Algebraic;
import nojunk.types.TypeDeclaration.Constructor;
import nojunk.types.TypeDeclaration.Field;
import nojunk.types.TypeDeclaration.Functor;
import nojunk.types.TypeDeclaration.OfFunctor;
import nojunk.types.Types;
import nojunk.types.container.Terms;
import nojunk.types.container.UnsuitableType;

/**
 * The equation of each instance of a declared type, such as {@code List Bit}, and the groups of
 * instances that are recursive through each other.
 */
final class Equations {
  private static final int MAX_INSTANCES = 500;
  private static final int MAX_NAME_NODES = 200;
  private static final int MAX_FUNCTOR_NESTING = 100;
  private static final int MAX_EXPANDED_NODES = 100_000;

  private final Map<Pattern, TypeDeclaration> declarations = new HashMap<>();
  private final Map<Pattern, Equation> equations = new HashMap<>();
  private final Map<Pattern, ImmutableSet<Pattern>> uses = new HashMap<>();
  private final Map<Pattern, ImmutableSet<Pattern>> reached = new HashMap<>();
  private final Map<Pattern, ImmutableSet<Pattern>> groups = new HashMap<>();
  private int expandedNodes;

  Equations(List<TypeDeclaration> declared) {
    declared.forEach(declaration -> declarations.put(declaration.name(), declaration));
  }

  /** Whether the sort is an instance of a declared type, and not abstract. */
  boolean isDeclared(Pattern sort) {
    return declarations.containsKey(Patterns.head(sort));
  }

  Equation of(Pattern instance) {
    Equation equation = equations.get(instance);
    if (equation == null) {
      if (equations.size() >= MAX_INSTANCES) {
        throw new UnsuitableType(
            "this type is built from more than " + MAX_INSTANCES + " types, too many to unroll");
      }
      equation = instantiate(instance);
      equations.put(instance, equation);
    }
    return equation;
  }

  /** The instance first, then those that it uses and that use it. */
  ImmutableSet<Pattern> group(Pattern instance) {
    ImmutableSet<Pattern> group = groups.get(instance);
    if (group == null) {
      group =
          reached(instance).stream()
              .filter(other -> reached(other).contains(instance))
              .collect(toImmutableSet());
      for (Pattern member : group) {
        requirePolynomial(of(member).body(), group);
      }
      groups.put(instance, group);
    }
    return group;
  }

  /** Whether an abstract sort is in the type, or in a type that it is built from. */
  boolean involvesAbstractSort(Type type) {
    Stream<Type> bodies =
        instancesIn(type).flatMap(used -> reached(used).stream()).map(used -> of(used).body());
    return Stream.concat(Stream.of(type), bodies)
        .flatMap(Types::sorts)
        .anyMatch(sort -> !isDeclared(sort));
  }

  private ImmutableSet<Pattern> reached(Pattern instance) {
    return reached.computeIfAbsent(
        instance,
        start -> ImmutableSet.copyOf(Traverser.<Pattern>forGraph(this::uses).breadthFirst(start)));
  }

  private ImmutableSet<Pattern> uses(Pattern instance) {
    return uses.computeIfAbsent(
        instance, user -> instancesIn(of(user).body()).collect(toImmutableSet()));
  }

  private Stream<Pattern> instancesIn(Type type) {
    return Types.sorts(type).flatMap(this::instancesIn);
  }

  private Stream<Pattern> instancesIn(Pattern sort) {
    if (declarations.get(Patterns.head(sort)) instanceof Functor) {
      return instancesIn(expand(new Type.Sort(sort), 0));
    }
    return isDeclared(sort)
        ? Stream.of(sort)
        : Patterns.arguments(sort).stream().flatMap(this::instancesIn);
  }

  private void requirePolynomial(Type body, Set<Pattern> group) {
    for (Type type : Types.within(body).toList()) {
      if (type instanceof Type.Power power) {
        for (String name : members(power.exponent(), group)) {
          throw UnsuitableType.leftOfArrow(name);
        }
      } else if (type instanceof Type.Sort sort && !isDeclared(sort.name())) {
        for (String name : members(sort, group)) {
          throw UnsuitableType.inAbstractSort(name, Terms.text(sort.name()));
        }
      } else if (type instanceof Type.DependentSum sum) {
        for (String name : members(sum.shapes(), group)) {
          throw UnsuitableType.inShapes(name);
        }
        for (Pattern member : instancesIn(sum.body()).filter(group::contains).toList()) {
          if (Variables.free(member).contains(sum.shape())) {
            throw new UnsuitableType(
                "cannot unroll recursion through "
                    + Terms.text(member)
                    + ", which is another type for each shape");
          }
        }
      }
    }
  }

  private List<String> members(Type type, Set<Pattern> group) {
    return instancesIn(type).filter(group::contains).map(Terms::text).toList();
  }

  private Equation instantiate(Pattern instance) {
    TypeDeclaration declaration = declarations.get(Patterns.head(instance));
    if (declaration instanceof OfFunctor type) {
      bind(instance, List.of());
      Type body = new Type.Sort(new Pattern.App(type.functor(), instance));
      return new Equation(type.fixpoint(), ImmutableList.of(), expand(body, 0));
    }
    if (!(declaration instanceof Algebraic type)) {
      throw new UnsuitableType(Terms.text(instance) + " is no declared type");
    }
    Map<ElementVar, Pattern> arguments = bind(instance, type.parameters());
    ImmutableList.Builder<Constructor> constructors = ImmutableList.builder();
    ImmutableList.Builder<Type> summands = ImmutableList.builder();
    for (Constructor constructor : type.constructors()) {
      ImmutableList<Field> fields =
          constructor.fields().stream()
              .map(f -> new Field(f.destructor(), expand(Types.substitute(f.type(), arguments), 0)))
              .collect(toImmutableList());
      constructors.add(new Constructor(constructor.name(), fields));
      summands.add(new Type.Product(fields.stream().map(Field::type).collect(toImmutableList())));
    }
    return new Equation(type.fixpoint(), constructors.build(), new Type.Sum(summands.build()));
  }

  /** Replaces each use of a functor by its body. */
  private Type expand(Type type, int nesting) {
    if (nesting > MAX_FUNCTOR_NESTING || ++expandedNodes > MAX_EXPANDED_NODES) {
      throw new UnsuitableType("the functors of this type use themselves, or expand too far");
    }
    if (type instanceof Type.Sort sort) {
      if (Patterns.subpatterns(sort.name()).size() > MAX_NAME_NODES) {
        throw new UnsuitableType(
            "cannot unroll "
                + Terms.text(Patterns.head(sort.name()))
                + ": its arguments are too large, or grow with each level of recursion");
      }
      if (declarations.get(Patterns.head(sort.name())) instanceof Functor functor) {
        Map<ElementVar, Pattern> argument = bind(sort.name(), List.of(functor.variable()));
        return expand(Types.substitute(functor.body(), argument), nesting + 1);
      }
    }
    return Types.map(type, part -> expand(part, nesting));
  }

  private static Map<ElementVar, Pattern> bind(Pattern use, List<ElementVar> parameters) {
    List<Pattern> arguments = Patterns.arguments(use);
    if (arguments.size() != parameters.size()) {
      throw new UnsuitableType(
          Terms.text(Patterns.head(use))
              + " takes "
              + parameters.size()
              + (parameters.size() == 1 ? " argument, not " : " arguments, not ")
              + arguments.size());
    }
    Map<ElementVar, Pattern> values = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(parameters.get(i), arguments.get(i));
    }
    return values;
  }
}
