package nojunk.model;

import java.util.HashSet;
import java.util.Set;
import nojunk.smt.Script;

/**
 * The formulas shown valid so far, each with its datatype and definitions in full. The models for
 * one theory's claims differ little, so its axioms need checking only once.
 */
public final class Passed {
  private final Set<Script> statements = new HashSet<>();

  boolean contains(Script statement) {
    return statements.contains(statement);
  }

  void add(Script statement) {
    statements.add(statement);
  }
}
