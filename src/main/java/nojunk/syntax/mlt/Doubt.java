package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableSet;

/**
 * The names that an error may have kept from being declared. Using one is no further error.
 *
 * @param anyName whether it could be any name, as when an import is missing
 */
record Doubt(ImmutableSet<String> names, boolean anyName) {
  static final Doubt NONE = new Doubt(ImmutableSet.of(), false);
  static final Doubt ANY_NAME = new Doubt(ImmutableSet.of(), true);
}
