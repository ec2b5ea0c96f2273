package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import java.util.Optional;

/** Specs that any file can import without an include. Those of the file itself take precedence. */
@FunctionalInterface
interface Library {
  /** The file that defines the spec. Files are told apart by their names, and include nothing. */
  Optional<SourceText> fileDefining(String spec);

  /** The specs to suggest for a misspelt import. */
  default ImmutableList<String> names() {
    return ImmutableList.of();
  }
}
