package nojunk.check;

/** What a Kore definition is taken to say. */
public enum KoreReading {
  /** What K means by it, with K's known faults repaired and reported. The default. */
  INTENDED,
  /** Its axioms as written, with the {@code functional} attribute and distinct domain values. */
  LITERAL
}
