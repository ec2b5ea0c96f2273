package nojunk.model.data;

import nojunk.model.data.Node.Unknown;
import org.jspecify.annotations.Nullable;

/** Thrown where evaluation has no answer. The fields only advise what to try next. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The unknown whose constructor is needed. */
  final transient @Nullable Unknown unknown;

  /** What that unknown was compared with. */
  final transient @Nullable Node rival;

  Undecided(@Nullable Unknown unknown, @Nullable Node rival) {
    super(null, null, false, false);
    this.unknown = unknown;
    this.rival = rival;
  }

  /** The first that gives advice. */
  Undecided after(@Nullable Undecided earlier) {
    return earlier == null || earlier.unknown == null ? this : earlier;
  }
}
