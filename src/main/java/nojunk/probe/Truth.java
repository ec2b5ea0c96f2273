package nojunk.probe;

/** What evaluation shows of a statement. */
enum Truth {
  FALSE,
  UNCLEAR,
  TRUE;

  static Truth of(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  Truth not() {
    return this == UNCLEAR ? this : of(this == FALSE);
  }

  Truth and(Truth other) {
    return compareTo(other) <= 0 ? this : other;
  }

  Truth or(Truth other) {
    return compareTo(other) >= 0 ? this : other;
  }

  Truth iff(Truth other) {
    return this == UNCLEAR || other == UNCLEAR ? UNCLEAR : of(this == other);
  }
}
