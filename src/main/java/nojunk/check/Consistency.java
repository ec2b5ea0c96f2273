package nojunk.check;

import com.google.common.collect.ImmutableList;

/** Whether a theory has a model. */
public sealed interface Consistency {
  /** It has this one. */
  record Consistent(Model model) implements Consistency {}

  /** It has none. There is one core, or with {@link Options#allCores} one or more. */
  record Inconsistent(ImmutableList<Core> cores) implements Consistency {}

  /** Neither a model nor a contradiction was found. */
  record Unknown(Undecided why) implements Consistency {}
}
