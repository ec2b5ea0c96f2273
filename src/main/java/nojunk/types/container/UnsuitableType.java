package nojunk.types.container;

/** A type or functor that cannot be worked on as asked. The message tells the user why. */
public final class UnsuitableType extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnsuitableType(String message) {
    super(message);
  }

  /** The recursion stands in an exponent. */
  public static UnsuitableType leftOfArrow(String name) {
    return new UnsuitableType(
        name
            + " stands left of an arrow (in an exponent), where a larger "
            + name
            + " does not give a larger result; no container has that form");
  }

  /** The recursion stands in the shapes of a dependent sum. */
  public static UnsuitableType inShapes(String name) {
    return new UnsuitableType(
        name + " stands in the shapes of a sum, which must be a fixed set; write a product");
  }

  /** The recursion is an argument of something that has no definition. */
  public static UnsuitableType inAbstractSort(String name, String sort) {
    return new UnsuitableType("nothing says how the abstract sort " + sort + " depends on " + name);
  }
}
