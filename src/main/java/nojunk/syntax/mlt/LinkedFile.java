package nojunk.syntax.mlt;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSetMultimap;

/**
 * A file with its specs elaborated.
 *
 * @param own its specs, in the order written
 * @param visible by name, its specs and those of all files that it includes
 * @param mayLackSpecs whether a reported error may have kept a spec out of sight
 */
record LinkedFile(
    ImmutableList<ElaboratedSpec> own,
    ImmutableSetMultimap<String, ElaboratedSpec> visible,
    boolean mayLackSpecs) {

  static final LinkedFile UNREADABLE =
      new LinkedFile(ImmutableList.of(), ImmutableSetMultimap.of(), true);
}
