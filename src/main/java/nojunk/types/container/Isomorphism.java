package nojunk.types.container;

import java.util.function.UnaryOperator;

/** The isomorphisms of sets that simplify a container, in the order they are tried. */
public enum Isomorphism {
  CONSTANT_FAMILY(
      "constant family",
      "(sum a : A. B) = A * B if B does not mention a",
      SetRules::constantFamily,
      ContainerRules::constantFamily),
  EMPTY_FACTOR("empty factor", "A * 0 = 0", SetRules::emptyFactor, ContainerRules::emptyFactor),
  POWER_OF_ONE("power of one", "1^A = 1", SetRules::powerOfOne, UnaryOperator.identity()),
  TRIVIAL_EXPONENT(
      "trivial exponent",
      "A^0 = 1 and A^1 = A",
      SetRules::trivialExponent,
      ContainerRules::trivialExponent),
  PRODUCT_UNIT("unit of product", "A * 1 = A", SetRules::productUnit, ContainerRules::productUnit),
  SUM_UNIT("unit of sum", "A + 0 = A", SetRules::sumUnit, ContainerRules::sumUnit),
  ASSOCIATIVITY(
      "associativity",
      "(A + B) + C = A + B + C, and likewise for *",
      SetRules::associativity,
      ContainerRules::associativity),
  CURRYING("currying", "(A^B)^C = A^(C * B)", SetRules::currying, ContainerRules::currying),
  ARITHMETIC(
      "arithmetic",
      "finite sets of one size are isomorphic",
      SetRules::arithmetic,
      UnaryOperator.identity()),
  LIKE_POSITIONS(
      "like positions",
      "A * X^P + B * X^P = (A + B) * X^P",
      UnaryOperator.identity(),
      ContainerRules::likePositions),
  DISTRIBUTIVITY(
      "distributivity",
      "A * (B + C) = A * B + A * C",
      UnaryOperator.identity(),
      ContainerRules::distributivity),
  UNITS("units", "A * 1 = A and A + 0 = A", UnaryOperator.identity(), ContainerRules::withoutUnits);

  private final String title;
  private final String law;

  @SuppressWarnings("ImmutableEnumChecker") // The rules are pure functions.
  private final UnaryOperator<SetExpression> onSet;

  @SuppressWarnings("ImmutableEnumChecker")
  private final UnaryOperator<Container> onContainer;

  Isomorphism(
      String title,
      String law,
      UnaryOperator<SetExpression> onSet,
      UnaryOperator<Container> onContainer) {
    this.title = title;
    this.law = law;
    this.onSet = onSet;
    this.onContainer = onContainer;
  }

  public String title() {
    return title;
  }

  /** The isomorphism as an equation. */
  public String law() {
    return law;
  }

  /** Applies it wherever it fits, innermost first. */
  Container apply(Container container) {
    return onContainer.apply(container.map(this::apply, this::applyToSet)).collapsed();
  }

  private SetExpression applyToSet(SetExpression set) {
    if (set instanceof SetExpression.Pairs pairs && pairs.body().mentions(pairs.variable())) {
      // The body reads the elements of the index, which therefore must stay as they are.
      return new SetExpression.Pairs(pairs.variable(), pairs.index(), applyToSet(pairs.body()));
    }
    return onSet.apply(set.map(this::applyToSet));
  }
}
