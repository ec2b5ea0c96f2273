package nojunk.types;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import nojunk.logic.Pattern;
import nojunk.logic.Pattern.ElementVar;
import nojunk.logic.Pattern.Symbol;
import nojunk.logic.Patterns;
import nojunk.types.DataType.Alternative;
import nojunk.types.DataType.Slot;
import nojunk.types.TypeDeclaration.Fixpoint;

/**
 * Brings one declaration to normal form. A sum or product that is not outermost becomes a helper
 * type of its own, which keeps the theory as small as the declaration.
 */
final class Normaliser {
  private static final int MAX_NUMERAL = 200;
  private static final int MAX_FACTORS = 256;

  private final TypeDeclaration source;
  private final Fixpoint fixpoint;
  private final Consumer<DataType> results;
  private int parts;

  Normaliser(TypeDeclaration source, Fixpoint fixpoint, Consumer<DataType> results) {
    this.source = source;
    this.fixpoint = fixpoint;
    this.results = results;
  }

  void algebraic(TypeDeclaration.Algebraic type) {
    ImmutableList.Builder<Alternative> alternatives = ImmutableList.builder();
    for (TypeDeclaration.Constructor constructor : type.constructors()) {
      Fresh fresh = new Fresh(Patterns.and(type.parameters()));
      ImmutableList.Builder<Slot> slots = ImmutableList.builder();
      constructor.fields().forEach(f -> slots.add(slot(f.type(), f.destructor(), fresh, "")));
      alternatives.add(new Alternative(constructor.name(), slots.build()));
    }
    results.accept(
        new DataType(
            type.name(),
            type.name(),
            fixpoint,
            type.parameters(),
            alternatives.build(),
            true,
            type));
  }

  /** A functor is a type without recursion, whose parameter is its variable. */
  void functor(TypeDeclaration.Functor functor) {
    define(functor.name(), ImmutableList.of(functor.variable()), functor.body());
  }

  private Pattern define(Symbol name, ImmutableList<ElementVar> parameters, Type body) {
    ImmutableList.Builder<Alternative> alternatives = ImmutableList.builder();
    List<List<Slot>> products = summands(body, new Fresh(Patterns.and(parameters)));
    for (int i = 0; i < products.size(); i++) {
      Symbol constructor = new Symbol(name.name() + ".in" + (i + 1));
      alternatives.add(new Alternative(constructor, ImmutableList.copyOf(products.get(i))));
    }
    Fixpoint kind = body instanceof Type.Numeral ? Fixpoint.INITIAL : fixpoint;
    results.accept(new DataType(name, name, kind, parameters, alternatives.build(), false, source));
    return Patterns.apply(name, parameters);
  }

  private List<List<Slot>> summands(Type type, Fresh fresh) {
    List<List<Slot>> products = new ArrayList<>();
    if (type instanceof Type.Numeral numeral) {
      if (numeral.size() > MAX_NUMERAL) {
        throw new Rejected(
            numeral.size()
                + " is above the limit of "
                + MAX_NUMERAL
                + " for a numeral; write it as a product");
      }
      while (products.size() < numeral.size()) {
        products.add(List.of());
      }
    } else if (type instanceof Type.Sum sum) {
      sum.summands().forEach(summand -> products.addAll(summands(summand, fresh)));
    } else if (type instanceof Type.DependentSum sum) {
      Slot shape = slot(sum.shapes(), Optional.empty(), fresh, sum.shape().name());
      Type body =
          shape.variable().equals(sum.shape())
              ? sum.body()
              : Types.substitute(sum.body(), Map.of(sum.shape(), shape.variable()));
      for (List<Slot> rest : summands(body, fresh)) {
        products.add(ImmutableList.<Slot>builder().add(shape).addAll(rest).build());
      }
    } else {
      List<Type> factors = factors(type);
      if (factors.size() > MAX_FACTORS) {
        throw new Rejected(
            "a product has more than " + MAX_FACTORS + " factors; name a part of it");
      }
      products.add(factors.stream().map(f -> slot(f, Optional.empty(), fresh, "")).toList());
    }
    return products;
  }

  private static List<Type> factors(Type type) {
    if (type instanceof Type.Product product) {
      return product.factors().stream().flatMap(factor -> factors(factor).stream()).toList();
    }
    return type.equals(new Type.Numeral(1)) ? List.of() : List.of(type);
  }

  private Slot slot(Type type, Optional<Symbol> destructor, Fresh fresh, String hint) {
    ImmutableList.Builder<Domain> domains = ImmutableList.builder();
    Type value = type;
    while (value instanceof Type.Power power) {
      domains.add(Domain.of(sortOf(power.exponent())));
      value = power.base();
    }
    String name = !hint.isEmpty() ? hint : type instanceof Type.Power ? "f" : initial(value);
    return new Slot(fresh.element(name), destructor, domains.build(), sortOf(value));
  }

  private static String initial(Type type) {
    Pattern head = type instanceof Type.Sort sort ? Patterns.head(sort.name()) : Patterns.TOP;
    String name =
        head instanceof Symbol s ? s.name() : head instanceof ElementVar v ? v.name() : "x";
    // SMT-LIB has the empty name.
    char first = name.isEmpty() ? 'x' : Character.toLowerCase(name.charAt(0));
    return first >= 'a' && first <= 'z' ? String.valueOf(first) : "x";
  }

  private Pattern sortOf(Type type) {
    if (type instanceof Type.Sort sort) {
      return sort.name();
    } else if (type instanceof Type.Numeral numeral) {
      return define(new Symbol("Fin." + numeral.size()), ImmutableList.of(), type);
    }
    Symbol name = new Symbol(source.name().name() + ".Part" + ++parts);
    return define(name, ImmutableList.copyOf(Types.free(type)), type);
  }
}
