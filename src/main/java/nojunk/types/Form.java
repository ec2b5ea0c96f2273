package nojunk.types;

/** How the theory of a type is stated. Both say the same of the user's own symbols. */
public enum Form {
  /** One symbol for each constructor. */
  CONSTRUCTORS,
  /** One symbol over pairs of a shape and a labelling, with the constructors defined from it. */
  CONTAINER
}
