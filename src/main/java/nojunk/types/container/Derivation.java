package nojunk.types.container;

import com.google.common.collect.ImmutableList;
import nojunk.logic.Pattern.ElementVar;
import nojunk.types.Type;

/**
 * How a functor becomes a container, and how that is simplified.
 *
 * @param shape a name that is free to stand for a shape of any of the containers
 * @param translation one for each part of the functor, the whole last
 */
public record Derivation(
    ElementVar shape, ImmutableList<Translated> translation, ImmutableList<Step> steps) {

  /** The ways to build a functor, each with its rule of translation. */
  public enum Rule {
    CONSTANT,
    IDENTITY,
    SUM,
    PRODUCT,
    EXPONENT,
    DEPENDENT_SUM
  }

  /** The container of a part of the functor. */
  public record Translated(Rule rule, Type part, Container container) {}

  /** The container after one isomorphism was applied wherever it fits. */
  public record Step(Isomorphism isomorphism, Container container) {}

  /**
   * Derives the container of the functor that takes the variable to the body.
   *
   * @throws UnsuitableType if the functor is not polynomial
   */
  public static Derivation of(ElementVar variable, Type body) {
    Translator translator = new Translator(variable, body);
    ElementVar shape = translator.fresh("s");
    Container current = translator.translate(body);
    ImmutableList.Builder<Step> steps = ImmutableList.builder();
    for (Container before = null; !current.equals(before); ) {
      before = current;
      for (Isomorphism isomorphism : Isomorphism.values()) {
        current = isomorphism.apply(before);
        if (!current.shapes().equals(before.shapes())
            || !current.positions(shape).equals(before.positions(shape))) {
          steps.add(new Step(isomorphism, current));
        }
        if (!current.equals(before)) {
          break;
        }
      }
    }
    return new Derivation(shape, translator.translated(), steps.build());
  }

  /** The whole functor, before any isomorphism. */
  public Translated whole() {
    return translation.get(translation.size() - 1);
  }

  public Container simplified() {
    return steps.isEmpty() ? whole().container() : steps.get(steps.size() - 1).container();
  }
}
