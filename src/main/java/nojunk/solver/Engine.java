package nojunk.solver;

/** A solver that a query can go to. */
public enum Engine {
  Z3,
  CVC5
}
