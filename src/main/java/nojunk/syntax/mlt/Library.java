package nojunk.syntax.mlt;

import java.util.Optional;

/** Specs that any file can import without an include. Those of the file itself take precedence. */
@FunctionalInterface
interface Library {
  Library EMPTY = spec -> Optional.empty();

  /** The file that defines the spec. Files are told apart by their names, and include nothing. */
  Optional<SourceText> fileDefining(String spec);
}
