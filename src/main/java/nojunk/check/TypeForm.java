package nojunk.check;

/** How the axioms of {@code data} and {@code codata} types are stated. */
public enum TypeForm {
  /** With one symbol for each constructor. The default. */
  CONSTRUCTORS,
  /** With one symbol over shapes and positions, from which the constructors are defined. */
  CONTAINER
}
