package nojunk.types.container;

import static com.google.common.collect.ImmutableList.toImmutableList;
import static nojunk.types.container.SetExpression.Finite.ONE;
import static nojunk.types.container.SetExpression.Finite.ZERO;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nojunk.logic.Pattern.ElementVar;
import nojunk.types.Type;
import nojunk.types.Types;
import nojunk.types.container.Container.Choice;
import nojunk.types.container.Container.Dependent;
import nojunk.types.container.Container.Exponential;
import nojunk.types.container.Container.Pairing;
import nojunk.types.container.Container.Uniform;
import nojunk.types.container.Derivation.Rule;
import nojunk.types.container.Derivation.Translated;

/** Translates one functor to a container, part by part. */
final class Translator {
  private final ElementVar variable;
  private final Set<String> names = new HashSet<>();
  private final Map<Type, Translated> translated = new LinkedHashMap<>();

  Translator(ElementVar variable, Type body) {
    this.variable = variable;
    Splitter.onPattern("[ ().^]").split(SetExpression.of(body).text()).forEach(names::add);
  }

  /** A name that neither the functor nor an earlier call has. */
  ElementVar fresh(String hint) {
    String name = hint;
    for (int i = 2; !names.add(name); i++) {
      name = hint + i;
    }
    return new ElementVar(name);
  }

  /** The distinct parts translated so far, each after its own parts. */
  ImmutableList<Translated> translated() {
    return ImmutableList.copyOf(translated.values());
  }

  Container translate(Type type) {
    if (!varies(type)) {
      return note(Rule.CONSTANT, type, new Uniform(SetExpression.of(type), ZERO));
    } else if (type instanceof Type.Sort sort) {
      if (!sort.name().equals(variable)) {
        throw UnsuitableType.inAbstractSort(variable.name(), Terms.text(sort.name()));
      }
      return note(Rule.IDENTITY, type, new Uniform(ONE, ONE));
    } else if (type instanceof Type.Sum sum) {
      return note(Rule.SUM, type, new Choice(fresh("t"), translateAll(sum.summands())));
    } else if (type instanceof Type.Product product) {
      return note(Rule.PRODUCT, type, new Pairing(translateAll(product.factors()), false));
    } else if (type instanceof Type.Power power) {
      if (varies(power.exponent())) {
        throw UnsuitableType.leftOfArrow(variable.name());
      }
      SetExpression exponent = SetExpression.of(power.exponent());
      return note(
          Rule.EXPONENT, type, new Exponential(translate(power.base()), fresh("c"), exponent));
    }
    Type.DependentSum sum = (Type.DependentSum) type;
    if (varies(sum.shapes())) {
      throw UnsuitableType.inShapes(variable.name());
    }
    SetExpression index = SetExpression.of(sum.shapes());
    return note(Rule.DEPENDENT_SUM, type, new Dependent(sum.shape(), index, translate(sum.body())));
  }

  private ImmutableList<Container> translateAll(List<Type> types) {
    return types.stream().map(this::translate).collect(toImmutableList());
  }

  private boolean varies(Type type) {
    return Types.free(type).contains(variable);
  }

  private Container note(Rule rule, Type part, Container container) {
    Container collapsed = container.collapsed();
    translated.putIfAbsent(part, new Translated(rule, part, collapsed));
    return collapsed;
  }
}
