package nojunk.report;

import com.google.common.collect.ImmutableList;
import nojunk.check.InputError;

/** All that one run of {@code check} or {@code diff} found. */
public sealed interface Results permits Report, DiffReport {
  ImmutableList<InputError> errors();

  /** The specs on which the program itself failed, each as an error about its whole file. */
  ImmutableList<InputError> faults();

  /** The lines around the statements that the results name. */
  Sources sources();

  boolean hasFailure();

  boolean hasUnknown();

  /** The warnings that fail the run only if it is strict. */
  long warnings();
}
