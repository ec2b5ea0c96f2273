package nojunk.check;

/** Which axioms of a Kore definition are read. A .mlt file is always read whole. */
public enum AxiomChoice {
  /** The default. */
  ALL,
  /** Those that K makes from the grammar alone: no equations, lemmas or rewrites. */
  GENERATED
}
