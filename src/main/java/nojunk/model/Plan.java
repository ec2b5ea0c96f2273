package nojunk.model;

/** A guess at how to read the symbols that the axioms leave open, in the order to try. */
public enum Plan {
  /** Constructors are what the axioms treat as such, and the constants of unbounded sorts. */
  USUAL,
  /**
   * Also cyclic values wherever no fixpoint forbids them, any one element in each unbounded sort,
   * and functions that are not constant.
   */
  EXOTIC,
  /** Every symbol into an unbounded sort that has no equations is a constructor. */
  FREE,
  /** The constants of unbounded sorts are unknowns, and may be equal. */
  UNKNOWN_CONSTANTS,
  /** Constructors give nothing outside their sorts. */
  STRICT
}
